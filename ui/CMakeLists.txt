vertice_precompiled(widget_headers <QApplication> <QBoxLayout> <QLabel> <QPainter> <QScrollArea> <QTimer>)
target_link_libraries(widget_headers PRIVATE Qt6::Widgets)

if(NOT DEFINED CMAKE_AUTOMOC) # the lint preset builds nothing, and turns it off
    set(CMAKE_AUTOMOC ON)
endif()

vertice_layer(widgets
    USES vertice::study Qt6::Widgets
    HIDES Qt6::Svg
    PRECOMPILED widget_headers)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(vertice_widgets look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/style.qss)

vertice_layer(charts
    USES vertice::widgets
    HIDES QCustomPlotQt6::QCustomPlotQt6 Qt6::Charts Qt6::PrintSupport Qt6::Svg
    PRECOMPILED widget_headers)

vertice_layer(document
    USES vertice::widgets
    PRECOMPILED widget_headers)

vertice_layer(pages
    USES vertice::charts vertice::document
    PRECOMPILED widget_headers)

vertice_layer(report
    USES vertice::charts
    PRECOMPILED widget_headers)

vertice_layer(shell
    USES vertice::pages
    HIDES Qt6::Concurrent
    PRECOMPILED widget_headers)
