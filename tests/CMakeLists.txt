find_package(Catch2 2.13 REQUIRED)
if(MINGW)
    add_library(rapidcheck INTERFACE)
    target_include_directories(rapidcheck INTERFACE support/without_rapidcheck ${PROJECT_SOURCE_DIR})
else()
    find_package(rapidcheck REQUIRED)
endif()
include(Catch)

# The tests also run under a locale with a decimal comma, which few machines have installed.
set(locales ${CMAKE_CURRENT_BINARY_DIR}/locales)
add_custom_command(OUTPUT ${locales}/pt_BR.UTF-8/LC_NUMERIC
    COMMAND ${CMAKE_COMMAND} -E make_directory ${locales}
    COMMAND localedef -i pt_BR -f UTF-8 ${locales}/pt_BR.UTF-8)
add_custom_target(test_locales DEPENDS ${locales}/pt_BR.UTF-8/LC_NUMERIC)

add_compile_options($<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O1>)
add_compile_definitions(SANITIZED=$<IF:$<CONFIG:Sanitize>,true,false>)
vertice_precompiled(test_headers <catch2/catch.hpp> <rapidcheck.h> <QCoreApplication>)
target_link_libraries(test_headers PRIVATE Qt6::Core Catch2::Catch2 rapidcheck)

add_library(test_support STATIC support/command_line.cpp support/loopback_server.cpp support/support.cpp support/zipped.cpp)
target_link_libraries(test_support PUBLIC vertice::study vertice::translations Catch2::Catch2WithMain rapidcheck
    PRIVATE Qt6::Network PkgConfig::Zip)
target_precompile_headers(test_support REUSE_FROM test_headers)
target_compile_definitions(test_support PRIVATE
    FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures" LOCALES="${locales}" PROGRAMS="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
add_dependencies(test_support test_locales)

# A test tagged [heavy] repeats arithmetic that other tests reach, and takes a minute under the sanitizers.
set(left_out "~[exhaustive]")
if(CMAKE_BUILD_TYPE STREQUAL Sanitize)
    string(APPEND left_out "~[heavy]")
endif()
# docs/windows.md says why these cannot run there.
if(WIN32)
    string(APPEND left_out "~[full-disk]~[links]~[pdftotext]")
endif()

# vertice_tests(<folder> [libraries...]): one program from every source in the folder.
function(vertice_tests folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${folder}_tests ${sources})
    target_link_libraries(${folder}_tests PRIVATE test_support vertice_system ${ARGN})
    target_precompile_headers(${folder}_tests REUSE_FROM test_headers)
    set_target_properties(${folder}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    vertice_describe_to_windows(${folder}_tests Tests)
    catch_discover_tests(${folder}_tests TEST_SPEC "${left_out}" TEST_PREFIX "${folder}: " PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

vertice_tests(core hwy::hwy nlohmann_json::nlohmann_json)
vertice_tests(cli nlohmann_json::nlohmann_json Qt6::Network)
vertice_tests(ui vertice::shell Qt6::Test)
vertice_tests(reference Eigen3::Eigen NLopt::nlopt)
# Minutes of pure arithmetic: they start first, so that the cores end together, and run under one locale only.
catch_discover_tests(reference_tests TEST_SPEC "[exhaustive]" TEST_PREFIX "exhaustive: " PROPERTIES SKIP_RETURN_CODE 77 COST 100)
add_dependencies(cli_tests vertice-cli vertice)
add_dependencies(ui_tests vertice-cli vertice)
add_dependencies(reference_tests vertice-cli)

# Debian's Python, which has Debian's openpyxl, comes before any other on the path.
find_program(VERTICE_PYTHON python3 HINTS /usr/bin)
add_test(NAME read-back COMMAND
    ${VERTICE_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/read_back.py ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:vertice-cli>)
if(CMAKE_CROSSCOMPILING)
    return()
endif()

set(prefix ${CMAKE_CURRENT_BINARY_DIR}/prefix)
add_test(NAME installed:remove COMMAND ${CMAKE_COMMAND} -E rm -rf ${prefix})
add_test(NAME installed:install
    COMMAND ${CMAKE_COMMAND} --install ${PROJECT_BINARY_DIR} --component core --prefix ${prefix})
add_test(NAME installed:released-headers COMMAND ${CMAKE_CTEST_COMMAND}
    --build-and-test ${CMAKE_CURRENT_SOURCE_DIR}/installed ${prefix}/build --build-generator ${CMAKE_GENERATOR}
    --build-options -DCMAKE_PREFIX_PATH=${prefix} --test-command released)
set_tests_properties(installed:remove PROPERTIES FIXTURES_SETUP empty_prefix)
set_tests_properties(installed:install PROPERTIES FIXTURES_REQUIRED empty_prefix FIXTURES_SETUP package)
set_tests_properties(installed:released-headers PROPERTIES FIXTURES_REQUIRED package)

add_test(NAME layers COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/layers.cmake)

# Built with the tests so that it keeps compiling, and run only by ./run bench.
find_package(benchmark REQUIRED)
add_executable(vertice-bench benchmarks/solvers.cpp)
target_link_libraries(vertice-bench PRIVATE vertice::study benchmark::benchmark fmt::fmt)
add_executable(vertice-drag-bench benchmarks/drag.cpp)
target_link_libraries(vertice-drag-bench PRIVATE vertice::shell vertice::translations)
foreach(work projection reading risk)
    add_executable(vertice-${work}-bench benchmarks/${work}.cpp)
    target_link_libraries(vertice-${work}-bench PRIVATE vertice::study fmt::fmt)
    target_precompile_headers(vertice-${work}-bench REUSE_FROM qt_core_headers)
endforeach()

add_executable(last-curve ${PROJECT_SOURCE_DIR}/installer/example/last_curve.cpp)
target_link_libraries(last-curve PRIVATE vertice::study)
add_test(NAME example COMMAND last-curve)
set_tests_properties(example PROPERTIES PASS_REGULAR_EXPRESSION "^2021-09-30: .* worth R. [0-9]")

add_library(fuzz_targets OBJECT fuzz/parsers.cpp)
target_link_libraries(fuzz_targets PUBLIC vertice::study)
if(VERTICE_FUZZ)
    foreach(parser fuzz_targets vertice_io vertice_study)
        target_compile_options(${parser} PRIVATE -fsanitize=fuzzer-no-link)
        set_target_properties(${parser} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
    endforeach()
    add_executable(vertice-fuzz)
    target_link_libraries(vertice-fuzz PRIVATE fuzz_targets -fsanitize=fuzzer)
endif()
