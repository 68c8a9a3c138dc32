add_compile_definitions(VERTICE_VERSION="${PROJECT_VERSION}")

# These include <windows.h>, whose macros must not reach other sources.
add_library(vertice_system OBJECT system/ending.cpp system/standard_streams.cpp)
target_include_directories(vertice_system PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(vertice_system PRIVATE Qt6::Core)
if(MINGW)
    target_link_options(vertice_system INTERFACE LINKER:--wrap=exit)
endif()

add_executable(vertice WIN32 vertice.cpp)
target_link_libraries(vertice PRIVATE vertice::shell vertice::report vertice::translations vertice_system)
if(NOT WIN32) # where Qt renames main(), with a macro that the precompiled headers lack
    target_precompile_headers(vertice REUSE_FROM widget_headers)
endif()
vertice_describe_to_windows(vertice "Vértice")

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
add_executable(vertice-cli vertice_cli.cpp ${commands})
target_link_libraries(vertice-cli PRIVATE vertice::study vertice::translations vertice_system CLI11::CLI11)
target_precompile_headers(vertice-cli REUSE_FROM qt_core_headers)
vertice_describe_to_windows(vertice-cli "Vértice's command line")
