# find_package(Vertice), then link vertice::study, which brings every layer below it.
include(CMakeFindDependencyMacro)
find_dependency(Qt6 6.4 COMPONENTS Core Network)
find_dependency(Eigen3 3.4 NO_MODULE)
foreach(library NLopt hwy TBB fmt nlohmann_json PkgConfig)
    find_dependency(${library})
endforeach()
pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET xlsxwriter)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)

include(${CMAKE_CURRENT_LIST_DIR}/VerticeTargets.cmake)
