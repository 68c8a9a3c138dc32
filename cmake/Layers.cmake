# The standard headers are most of each file's compile time, so they are compiled once.
function(vertice_precompiled name)
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    target_precompile_headers(${name} PRIVATE
        <algorithm> <chrono> <cmath> <filesystem> <functional> <map> <memory> <optional> <ranges> <span>
        <string> <variant> <vector> ${ARGN})
endfunction()
vertice_precompiled(standard_headers)
vertice_precompiled(qt_core_headers <QCoreApplication> <QLocale> <QString>)
target_link_libraries(qt_core_headers PRIVATE Qt6::Core)

# Under the sanitizers only the core is optimised: the rest takes far longer to optimise than to run.
target_compile_options(standard_headers PRIVATE $<$<CONFIG:Sanitize>:-O1>)

# vertice_layer(<name> [FOLDERS ...] [USES ...] [HIDES ...] [PRECOMPILED <target>])
# A library of every source in and below its folders, by default the one of its name. USES shows in its headers;
# HIDES stays inside it. A library that does not link Qt cannot include it, and tests/layers.cmake checks that our
# own includes point down only.
function(vertice_layer name)
    cmake_parse_arguments(layer "" "PRECOMPILED" "FOLDERS;USES;HIDES" ${ARGN})
    if(NOT layer_PRECOMPILED)
        set(layer_PRECOMPILED standard_headers)
    endif()
    if(NOT layer_FOLDERS)
        set(layer_FOLDERS ${name})
    endif()
    list(TRANSFORM layer_FOLDERS APPEND /*.cpp)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer_FOLDERS})
    add_library(vertice_${name} STATIC ${sources})
    add_library(vertice::${name} ALIAS vertice_${name})
    target_include_directories(vertice_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    target_compile_features(vertice_${name} PUBLIC cxx_std_20)
    set_target_properties(vertice_${name} PROPERTIES EXPORT_NAME ${name})
    target_link_libraries(vertice_${name} PUBLIC ${layer_USES} PRIVATE ${layer_HIDES})
    if(layer_PRECOMPILED STREQUAL standard_headers)
        target_compile_options(vertice_${name} PRIVATE $<$<CONFIG:Sanitize>:-O1>)
    endif()
    target_precompile_headers(vertice_${name} REUSE_FROM ${layer_PRECOMPILED})
endfunction()
