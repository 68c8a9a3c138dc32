#include "ui/report/blocks.h"

#include "core/base/overloaded.h"
#include "core/results/risk/var_tables.h"
#include "core/tables/localised.h"
#include "ui/charts/chart_card.h"
#include "ui/charts/tornado.h"
#include "ui/charts/waterfall.h"
#include <ranges>

#include <QApplication>

namespace vertice::ui {
namespace {

Chart chartOfPlot(const Table& table) {
    const Plot& plot = table.plot.value();
    const Column& x = table.at(plot.x);
    Chart chart{table.title,
                {x.heading, plot.x == "date" ? Axis::Scale::Dates : Axis::Scale::Linear},
                {plot.measure, plot.logarithmic ? Axis::Scale::Logarithmic : Axis::Scale::Linear}};
    chart.y.leavesOutSpikes = plot.x == "date" && !plot.firstIsDots; // dots are what happened, such as losses
    chart.simulated = table.simulated;
    const auto number = [](const Cell& cell) {
        return std::visit(Overloaded{[](double value) { return value; },
                                     [](std::int64_t value) { return static_cast<double>(value); },
                                     [](Date date) { return axisValue(date); },
                                     [](const auto&) { return std::nan(""); }},
                          cell);
    };
    for (const PlotSeries& series : seriesOf(table)) {
        Trace trace = nthLine(chart.traces.size(), series.name);
        trace.mark = series.dots ? Mark::Specks : trace.mark;
        for (std::size_t row = series.firstRow; row < series.endRow; ++row)
            if (const double y = number(series.y->cell(row)); std::isfinite(y))
                trace.add(number(x.cell(row)), y);
        if (chart.traces.size() < 12)
            chart.traces.push_back(std::move(trace));
    }
    return chart;
}

void addChartOf(const Table& table, PageFlow& flow) {
    constexpr int height = 270;
    ChartCard card{{}};
    card.setAttribute(Qt::WA_DontShowOnScreen);
    card.setFixedSize(static_cast<int>(flow.width()), height);
    if (table.plot->isTornado)
        card.setChart(tornadoOf(table));
    else
        card.setChart(table.plot->isWaterfall ? waterfallOf(table) : chartOfPlot(table));
    card.show();
    for (int turn = 0; turn < 3; ++turn) // a layout starts another
        QApplication::processEvents();
    flow.picture(card.vectors(), height + 6);
}

/// With the columns that fit across a page, in the order in which they are read.
Table onPaper(Table table) {
    if (table.name == "about")
        return table.with({"version", "date", "curve"});
    if (table.name == "carrying" && table.columns.size() == 3 && table.column("other") != nullptr)
        return table.without({"other"}); // the amounts were given as totals, which it would only repeat
    if (table.name == "hedge")
        return rowsWhere(table, "quantity",
                         [](const Cell& quantity) { return std::abs(std::get<double>(quantity)) >= 0.5; });
    if (table.name == "backtest")
        return coverageInWords(table);
    if (table.name == "residuals" || table.name == "rates") // whose date is in the chapter's title
        std::erase_if(table.columns, [](const Column& column) {
            return column.name == "date" || column.name == "relative_error";
        });
    if (table.name == "fits") {
        bool hasSecondHump = false;
        for (std::size_t row = 0; row < table.rows; ++row) {
            const Cell beta3 = table.at("beta3").cell(row);
            hasSecondHump =
                hasSecondHump || (std::holds_alternative<double>(beta3) && std::get<double>(beta3) != 0);
        }
        const Table shown = table.with({"date", "beta0", "beta1", "beta2", "beta3", "lambda1", "lambda2",
                                        "points", "beta0_pct", "llr_pct", "rate_50y_pct", "rmse_bp"});
        return hasSecondHump ? shown : shown.without({"beta3", "lambda2"});
    }
    if (table.name == "definitions")
        std::erase_if(table.columns, [&table](const Column& column) {
            return std::ranges::all_of(std::views::iota(std::size_t{0}, table.rows),
                                       [&column](std::size_t row) {
                                           return std::holds_alternative<std::monostate>(column.cell(row));
                                       });
        });
    if (table.column("meaning") != nullptr) { // in place of the setting's code, which is for scripts
        table.columns.front() = table.columns.back();
        table.columns.pop_back();
    }
    return table;
}

} // namespace

Table rowsWhere(Table table, std::string_view column, const std::function<bool(const Cell&)>& passes) {
    std::vector<std::size_t> kept;
    for (std::size_t row = 0; row < table.rows; ++row)
        if (passes(table.at(column).cell(row)))
            kept.push_back(row);
    for (Column& each : table.columns)
        each.cell = [cell = each.cell, kept](std::size_t row) { return cell(kept[row]); };
    table.rows = kept.size();
    return table;
}

void addTable(const Table& table, PageFlow& flow) {
    if (table.plot)
        addChartOf(table, flow);
    if (table.isDetail)
        return;
    flow.need(70 + 17 * static_cast<double>(table.rows <= 12 ? table.rows : 5)); // a short table stays whole
    flow.paragraph(localised(table.title), printFont(9.5, QFont::Medium), theme().text);
    if (table.rows == 0) {
        flow.paragraph(localised(Text::tr("None.")), printFont(8), theme().muted);
        flow.space(10);
    }
    flow.table(onPaper(table));
}

void addHeading(const Text& title, PageFlow& flow, double keptWithIt) {
    flow.space(14);
    flow.need(keptWithIt);
    flow.paragraph(localised(title), printFont(14, QFont::Medium), theme().accent);
    flow.space(4);
}

void addParagraph(const Text& words, PageFlow& flow) {
    flow.paragraph(localised(words), printFont(9.5), theme().text);
    flow.space(8);
}

} // namespace vertice::ui
