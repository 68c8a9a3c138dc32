find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Concurrent Network PrintSupport Test)
find_program(LRELEASE lrelease HINTS /usr/lib/qt6/bin ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
find_package(Qt6Svg QUIET)
find_package(Qt6Charts QUIET)
message(STATUS "Qt Svg: ${Qt6Svg_VERSION}. Qt Charts: ${Qt6Charts_VERSION}. Both are optional.")

find_package(QCustomPlotQt6 REQUIRED)
if(WIN32) # or its signals would have other addresses than it knows, and nothing would connect to them
    target_compile_definitions(QCustomPlotQt6::QCustomPlotQt6 INTERFACE QCUSTOMPLOT_USE_LIBRARY)
endif()
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(NLopt REQUIRED)
if(NOT TARGET NLopt::nlopt) # as it is called when built with its C++ algorithms
    add_library(NLopt::nlopt ALIAS NLopt::nlopt_cxx)
endif()
find_package(hwy REQUIRED)
find_package(TBB REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)

find_package(PkgConfig REQUIRED)
pkg_check_modules(XlsxWriter REQUIRED IMPORTED_TARGET xlsxwriter)
pkg_check_modules(Zip REQUIRED IMPORTED_TARGET libzip)
if(WIN32) # where these two are static, so that zlib must follow them
    find_package(ZLIB REQUIRED)
    set_property(TARGET PkgConfig::XlsxWriter PkgConfig::Zip APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${ZLIB_LIBRARIES})
endif()

# The fonts that are embedded, from Debian's fonts-roboto-unhinted and fonts-dejavu-core.
foreach(font Roboto-Regular Roboto-Medium Roboto-Bold DejaVuSans)
    find_file(FONT_${font} ${font}.ttf REQUIRED NO_CMAKE_FIND_ROOT_PATH
        PATHS /usr/share/fonts/truetype PATH_SUFFIXES roboto/unhinted/RobotoTTF dejavu)
    list(APPEND VERTICE_FONTS ${FONT_${font}})
endforeach()
