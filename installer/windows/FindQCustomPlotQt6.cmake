# vcpkg's QCustomPlot comes without Debian's package file, so this stands in for it.
find_path(QCustomPlot_INCLUDE qcustomplot.h REQUIRED)
find_library(QCustomPlot_LIBRARY NAMES qcustomplot2 qcustomplot REQUIRED)
add_library(QCustomPlotQt6::QCustomPlotQt6 UNKNOWN IMPORTED)
set_target_properties(QCustomPlotQt6::QCustomPlotQt6 PROPERTIES
    IMPORTED_LOCATION ${QCustomPlot_LIBRARY}
    INTERFACE_INCLUDE_DIRECTORIES ${QCustomPlot_INCLUDE}
    INTERFACE_COMPILE_DEFINITIONS QCUSTOMPLOT_USE_LIBRARY)
set(QCustomPlotQt6_FOUND TRUE)
