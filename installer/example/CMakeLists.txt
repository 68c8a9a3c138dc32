cmake_minimum_required(VERSION 3.25)
project(LastCurve LANGUAGES CXX)

find_package(Vertice REQUIRED)
add_executable(last-curve last_curve.cpp)
target_link_libraries(last-curve PRIVATE vertice::study)
