#include "ui/report/pdf_report.h"

#include "core/base/overloaded.h"
#include "core/files/files.h"
#include "core/report/audit_trail.h"
#include "core/tables/localised.h"
#include "ui/charts/chart_card.h"
#include "ui/report/page_flow.h"
#include <QApplication>
#include <QBuffer>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>

namespace vertice::ui {
namespace {

Chart chartOfPlot(const Table& table) {
    const Plot& plot = table.plot.value();
    const Column& x = table.at(plot.x);
    Chart chart{table.title,
                {x.heading, plot.x == "date" ? Axis::Scale::Dates : Axis::Scale::Linear},
                {plot.measure, plot.logarithmic ? Axis::Scale::Logarithmic : Axis::Scale::Linear}};
    chart.y.leavesOutSpikes = plot.x == "date";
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
    card.setChart(chartOfPlot(table));
    card.show();
    for (int turn = 0; turn < 3; ++turn) // a layout starts another
        QApplication::processEvents();
    flow.picture(card.vectors(), height + 6);
}

/// With the columns that fit across a page, in the order in which they are read.
Table onPaper(Table table) {
    if (table.name == "about")
        return table.with({"version", "date", "curve"});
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
    if (table.column("meaning") != nullptr) { // in place of the setting's code, which is for scripts
        table.columns.front() = table.columns.back();
        table.columns.pop_back();
    }
    return table;
}

/// The test comes first, since it is what an auditor opens the report for. One date makes no history.
std::vector<Chapter> chaptersOnPaper(const Report& report) {
    std::vector<Chapter> chapters = report.chapters;
    std::erase_if(chapters, [](const Chapter& chapter) {
        return chapter.tables.empty() || (chapter.part == ReportPart::History && chapter.tables.size() > 1 &&
                                          chapter.tables.front().rows == 1);
    });
    std::ranges::stable_partition(chapters, [](const Chapter& chapter) {
        return chapter.part == ReportPart::Liabilities || chapter.part == ReportPart::ModelRisk;
    });
    chapters.push_back(report.audit);
    return chapters;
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

void addSummary(const Report& report, PageFlow& flow) {
    flow.paragraph(localised(report.verdict.empty() ? Text::tr("Yield curves")
                                                    : Text::tr("Yield curves and liability adequacy")),
                   printFont(22, QFont::Medium), theme().text);
    flow.paragraph(localised(Text::tr("Valuation date: %1").arg(report.options.date.value())), printFont(11),
                   theme().muted);
    if (report.simulated)
        flow.paragraph(localised(Text::tr("The quotes or the participants in this report are simulated.")),
                       printFont(10, QFont::Medium), theme().ink(Ink::Red));
    flow.space(14);
    if (!report.verdict.empty()) {
        flow.paragraph(localised(report.verdict), printFont(11, QFont::Medium), theme().text);
        flow.space(10);
    }
    for (const Text& alert : report.alerts)
        flow.paragraph(localised(alert), printFont(9, QFont::Medium), theme().ink(Ink::Red));
    constexpr std::size_t mostSummaryRows = 10;
    for (Table table : report.summary.tables) {
        if (table.rows > mostSummaryRows && !table.plot) { // only the total, which is the last row
            for (Column& column : table.columns)
                column.cell = [cell = column.cell, last = table.rows - 1](std::size_t) { return cell(last); };
            table.rows = 1;
        }
        addTable(table, flow);
    }
    flow.paragraph(localised(Text::tr("Warnings: %1, listed in the audit trail at the end. These curves are "
                                      "not the official ones, and this "
                                      "report claims no compliance with any regulation.")
                                 .arg(report.warnings.size())),
                   printFont(8.5), theme().muted);
    flow.newPage();
}

void drawFoot(const Report& report, const PageFlow& flow, std::size_t page, double top, QPainter& painter) {
    const QRectF foot{0, top, flow.width(), 20};
    const Text about = Text::tr("Vértice %1 · %2").arg(programVersion()).arg(report.options.date.value());
    painter.fillRect(QRectF{0, top, flow.width(), 0.6}, theme().border);
    painter.setFont(printFont(7.5));
    painter.setPen(theme().muted);
    painter.drawText(foot, Qt::AlignLeft | Qt::AlignBottom,
                     localised(report.simulated ? Text::tr("%1 (simulated data)").arg(about) : about));
    painter.drawText(foot, Qt::AlignRight | Qt::AlignBottom,
                     localised(Text::tr("Page %1 of %2").arg(page + 1).arg(flow.pages())));
}

} // namespace

void writePdfReport(const Report& report, const std::filesystem::path& path) {
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter pdf{&bytes};
    pdf.setResolution(QPicture{}.logicalDpiX());
    pdf.setPageSize(QPageSize{QPageSize::A4});
    pdf.setPageMargins({16, 16, 16, 12}, QPageLayout::Millimeter);
    pdf.setCreator("Vértice");
    pdf.setTitle(localised(Text::tr("Valuation date: %1").arg(report.options.date.value())));

    const double bottom = pdf.height() - 30;
    PageFlow flow{{static_cast<double>(pdf.width()), bottom}, pdf};
    addSummary(report, flow);
    if (!report.options.notes.empty()) {
        addHeading(Text::tr("Notes"), flow, 0);
        flow.paragraph(QString::fromStdString(report.options.notes), printFont(9.5), theme().text);
    }
    const std::vector<Chapter> chapters = chaptersOnPaper(report);
    std::vector<std::size_t> starts;
    addHeading(Text::tr("Contents"), flow, 80);
    for (std::size_t i = 0; i < chapters.size(); ++i)
        flow.reference(localised(chapters[i].title), [&starts, i] { return starts[i]; });

    for (const Chapter& chapter : chapters) {
        if (&chapter == &chapters.back())
            flow.newPage();
        addHeading(chapter.title, flow, chapter.tables.front().plot ? 320 : 300);
        starts.push_back(flow.pages());
        for (const Table& table : chapter.tables)
            addTable(table, flow);
    }

    QPainter painter{&pdf};
    for (std::size_t page = 0; page < flow.pages(); ++page) {
        if (page > 0)
            pdf.newPage();
        flow.draw(page, painter);
        drawFoot(report, flow, page, bottom + 8, painter);
    }
    if (!painter.end() || !bytes.data().trimmed().endsWith("%%EOF"))
        throw cannotWrite(path, Text::tr("it could not be drawn"));
    writeAtomically(path, bytes.data().toStdString());
}

} // namespace vertice::ui
