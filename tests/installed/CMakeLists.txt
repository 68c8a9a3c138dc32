# Built against the installed package, as someone else's program is.
cmake_minimum_required(VERSION 3.25)
project(Released LANGUAGES CXX)
find_package(Vertice REQUIRED)

file(STRINGS ../../installer/released_headers.txt includes REGEX "^core/")
list(TRANSFORM includes REPLACE "^([^ ]+).*" "#include \"\\1\"")
list(JOIN includes "\n" includes)
file(CONFIGURE OUTPUT every_released_header.h CONTENT "${includes}\n")

add_executable(released released.cpp)
target_include_directories(released PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(released PRIVATE vertice::study)
