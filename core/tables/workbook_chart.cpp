#include "core/tables/workbook_chart.h"

#include "core/tables/localised.h"
#include <QString>
#include <array>
#include <xlsxwriter.h>

namespace vertice {

void addChart(lxw_workbook* workbook, lxw_worksheet* sheet, const Table& table) {
    constexpr std::size_t mostSeries = 40;
    constexpr std::array<lxw_color_t, 7> colours{0x0B6CB0, 0xE08E00, 0x009E73, 0xB8609A,
                                                 0xD55E00, 0x56B4E9, 0x586879};
    const Plot& plot = table.plot.value();
    const auto place = [&](const Column* column) {
        return static_cast<lxw_col_t>(column - table.columns.data());
    };
    // The library takes a name that starts with "=" for a formula.
    const auto words = [](const Text& text) {
        return (localised(text).startsWith('=') ? ' ' + localised(text) : localised(text)).toStdString();
    };

    lxw_chart* chart = workbook_add_chart(workbook, LXW_CHART_SCATTER_STRAIGHT);
    std::vector<PlotSeries> all = seriesOf(table);
    all.resize(std::min(all.size(), mostSeries));
    for (std::size_t i = 0; const PlotSeries& one : all) {
        const auto first = static_cast<lxw_row_t>(one.firstRow + 1);
        const auto last = static_cast<lxw_row_t>(one.endRow);
        const lxw_col_t x = place(table.column(plot.x));
        lxw_chart_series* series = chart_add_series(chart, nullptr, nullptr);
        chart_series_set_categories(series, table.name.c_str(), first, x, last, x);
        chart_series_set_values(series, table.name.c_str(), first, place(one.y), last, place(one.y));
        chart_series_set_name(series, words(one.name).c_str());

        lxw_chart_line line{.color = colours[i++ % colours.size()],
                            .none = static_cast<std::uint8_t>(one.dots),
                            .width = 1.75F};
        lxw_chart_fill fill{.color = line.color};
        chart_series_set_line(series, &line);
        if (one.dots) {
            chart_series_set_marker_type(series, LXW_CHART_MARKER_CIRCLE);
            chart_series_set_marker_size(series, 5);
            chart_series_set_marker_fill(series, &fill);
        }
    }
    chart_title_set_name(chart, words(table.title).c_str());
    chart_axis_set_name(chart->x_axis, words(table.column(plot.x)->heading).c_str());
    chart_axis_set_name(chart->y_axis, words(plot.measure).c_str());
    chart_axis_set_label_position(chart->x_axis, LXW_CHART_AXIS_LABEL_POSITION_LOW);
    chart_axis_set_num_format(chart->x_axis, plot.x == "date" ? "yyyy-mm" : "General");
    chart_axis_set_num_format(chart->y_axis, "General");
    if (plot.logarithmic)
        chart_axis_set_log_base(chart->y_axis, 10);
    chart_legend_set_position(chart, LXW_CHART_LEGEND_BOTTOM);
    lxw_chart_options size{.x_scale = 1.7, .y_scale = 1.5};
    worksheet_insert_chart_opt(sheet, 1, static_cast<lxw_col_t>(table.columns.size() + 1), chart, &size);
}

} // namespace vertice
