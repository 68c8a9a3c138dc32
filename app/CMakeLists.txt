add_compile_definitions(VERTICE_VERSION="${PROJECT_VERSION}")

add_executable(vertice WIN32 vertice.cpp)
target_link_libraries(vertice PRIVATE vertice::shell vertice::report vertice::translations)
target_precompile_headers(vertice REUSE_FROM widget_headers)

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
add_executable(vertice-cli vertice_cli.cpp ${commands})
target_link_libraries(vertice-cli PRIVATE vertice::study vertice::translations CLI11::CLI11)
target_precompile_headers(vertice-cli REUSE_FROM qt_core_headers)
