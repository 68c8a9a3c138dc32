vertice_precompiled(widget_headers <QApplication> <QBoxLayout> <QFutureWatcher> <QLabel> <QPainter> <QScrollArea> <QTimer>)
target_link_libraries(widget_headers PRIVATE Qt6::Widgets)

if(NOT DEFINED CMAKE_AUTOMOC) # the lint preset builds nothing, and turns it off
    set(CMAKE_AUTOMOC ON)
endif()

vertice_layer(widgets
    SOURCES cell_view.cpp fields.cpp parts.cpp saving.cpp settings_panel.cpp table_card.cpp table_model.cpp theme.cpp
            typed.cpp
    USES vertice::study Qt6::Widgets
    HIDES Qt6::Svg
    PRECOMPILED widget_headers)
file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(vertice_widgets look PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${icons} ${PROJECT_SOURCE_DIR}/resources/style.qss)

vertice_layer(charts
    SOURCES bar_view.cpp chart.cpp chart_card.cpp chart_view.cpp handle_driver.cpp histogram.cpp legend.cpp
            plot_items.cpp plot_view.cpp
    USES vertice::widgets
    HIDES QCustomPlotQt6::QCustomPlotQt6 Qt6::Charts Qt6::PrintSupport Qt6::Svg
    PRECOMPILED widget_headers)

vertice_layer(document
    SOURCES document.cpp job.cpp
    USES vertice::widgets
    HIDES Qt6::Concurrent
    PRECOMPILED widget_headers)

vertice_layer(pages
    SOURCES curve_traces.cpp factor_settings.cpp liability_inputs.cpp method_remedies.cpp page.cpp pages.cpp plan_settings.cpp
            series_traces.cpp tabbed_page.cpp
            calibration/algorithm_tab.cpp calibration/calibration_page.cpp calibration/landscape_chart.cpp
            calibration/map_tab.cpp calibration/seeds_tab.cpp calibration/weight_tab.cpp
            curve/curve_charts.cpp curve/curve_page.cpp
            data/data_page.cpp
            factors/factor_charts.cpp factors/factors_page.cpp
            history/history_charts.cpp history/history_page.cpp
            learn/learn_page.cpp learn/lessons.cpp
            liabilities/flows_tab.cpp liabilities/liabilities_page.cpp liabilities/liability_charts.cpp
            liabilities/liability_tab.cpp liabilities/participants_tab.cpp liabilities/risk_tabs.cpp
            liabilities/scenario_risk_tab.cpp liabilities/test_tab.cpp
            models/break_even_tab.cpp models/comparison_tab.cpp models/dates_tab.cpp models/models_page.cpp
            models/overlay_tabs.cpp models/published_tab.cpp
            stress/editor_tab.cpp stress/handle_editor.cpp stress/portfolio_tab.cpp stress/scenarios_tab.cpp
            stress/stress_charts.cpp stress/stress_page.cpp stress/stress_tab.cpp
    USES vertice::charts vertice::document
    PRECOMPILED widget_headers)

vertice_layer(report
    SOURCES page_flow.cpp pdf_report.cpp
    USES vertice::charts
    PRECOMPILED widget_headers)

vertice_layer(shell
    SOURCES download_dialog.cpp import_dialog.cpp import_preview.cpp job_status.cpp keeper.cpp main_window.cpp
            menus.cpp opener.cpp preferences.cpp presenting.cpp recovery.cpp remembered_imports.cpp
            report_dialog.cpp reporter.cpp screenshots.cpp top_bar.cpp
    USES vertice::pages
    HIDES Qt6::Concurrent
    PRECOMPILED widget_headers)
