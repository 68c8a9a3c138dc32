add_compile_definitions(VERTICE_VERSION="${PROJECT_VERSION}")

# It includes <windows.h>, whose macros must not reach the sources that it would be joined to.
set_source_files_properties(system/standard_streams.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(vertice WIN32 vertice.cpp system/standard_streams.cpp)
target_link_libraries(vertice PRIVATE vertice::shell vertice::report vertice::translations)
if(NOT WIN32) # where Qt renames main(), with a macro that the precompiled headers lack
    target_precompile_headers(vertice REUSE_FROM widget_headers)
endif()
vertice_describe_to_windows(vertice "Vértice")

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
add_executable(vertice-cli vertice_cli.cpp system/standard_streams.cpp ${commands})
target_link_libraries(vertice-cli PRIVATE vertice::study vertice::translations CLI11::CLI11)
target_precompile_headers(vertice-cli REUSE_FROM qt_core_headers)
vertice_describe_to_windows(vertice-cli "Vértice's command line")
