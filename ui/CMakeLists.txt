vertice_precompiled(widget_headers <QApplication> <QBoxLayout> <QLabel> <QPainter> <QScrollArea> <QTimer>)
target_link_libraries(widget_headers PRIVATE Qt6::Widgets)

if(NOT DEFINED CMAKE_AUTOMOC) # the lint preset builds nothing, and turns it off
    set(CMAKE_AUTOMOC ON)
endif()

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
set(icon_type svg)
if(NOT TARGET Qt6::Svg)
    set(icon_type png)
    set(drawings ${icons})
    set(icons)
    foreach(drawing IN LISTS drawings)
        cmake_path(GET drawing STEM name)
        list(APPEND icons ${CMAKE_CURRENT_BINARY_DIR}/${name}.png)
        vertice_render(${drawing} 192 ${CMAKE_CURRENT_BINARY_DIR}/${name}.png)
    endforeach()
endif()

vertice_layer(widgets
    USES vertice::study Qt6::Widgets
    HIDES $<TARGET_NAME_IF_EXISTS:Qt6::Svg>
    PRECOMPILED widget_headers)
foreach(file IN LISTS icons VERTICE_FONTS)
    cmake_path(GET file FILENAME name)
    set_source_files_properties(${file} PROPERTIES QT_RESOURCE_ALIAS ${name})
endforeach()
qt_add_resources(vertice_widgets icons PREFIX /icons FILES ${icons})
qt_add_resources(vertice_widgets fonts PREFIX /fonts FILES ${VERTICE_FONTS})
qt_add_resources(vertice_widgets look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/style.qss)

vertice_layer(charts
    USES vertice::widgets
    HIDES QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport
        $<TARGET_NAME_IF_EXISTS:Qt6::Charts> $<TARGET_NAME_IF_EXISTS:Qt6::Svg>
    PRECOMPILED widget_headers)
if(NOT TARGET Qt6::Charts)
    set_source_files_properties(charts/qt_charts_bar_view.cpp PROPERTIES HEADER_FILE_ONLY ON)
endif()
foreach(layer vertice_widgets vertice_charts)
    target_compile_definitions(${layer} PRIVATE VERTICE_ICON_TYPE="${icon_type}"
        VERTICE_HAS_QT_SVG=$<TARGET_EXISTS:Qt6::Svg> VERTICE_HAS_QT_CHARTS=$<TARGET_EXISTS:Qt6::Charts>)
endforeach()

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
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(vertice_shell manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})
