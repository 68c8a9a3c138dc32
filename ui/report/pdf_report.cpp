#include "ui/report/pdf_report.h"

#include "core/files/files.h"
#include "core/report/audit_trail.h"
#include "core/tables/localised.h"
#include "ui/report/blocks.h"
#include "ui/report/closing_pages.h"
#include "ui/widgets/fonts.h"
#include "ui/widgets/theme.h"

#include <QBuffer>
#include <QPageLayout>
#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>

namespace vertice::ui {
namespace {

Table withoutLiabilitySettings(const Table& settings) {
    return rowsWhere(settings, "setting",
                     [](const Cell& path) { return !std::get<std::string>(path).starts_with("liabilities."); });
}

/// The test comes first and the whole balance sheet next, since they are what the report is opened for. One
/// date makes no history.
std::vector<Chapter> chaptersOnPaper(const Report& report) {
    std::vector<Chapter> chapters = report.chapters;
    std::erase_if(chapters, [](const Chapter& chapter) {
        return chapter.tables.empty() || (chapter.part == ReportPart::History && chapter.tables.size() > 1 &&
                                          chapter.tables.front().rows == 1);
    });
    std::ranges::stable_partition(chapters,
                                  [](const Chapter& chapter) { return !chapter.part && !chapter.curve; });
    std::ranges::stable_partition(chapters, [](const Chapter& chapter) {
        return chapter.part == ReportPart::Liabilities || chapter.part == ReportPart::ModelRisk;
    });
    chapters.push_back(report.audit);
    for (Table& table : chapters.back().tables)
        if (table.name == "settings" && !report.options.closing && report.verdict.empty())
            table = withoutLiabilitySettings(table);
    return chapters;
}

Text titleOfReport(const Report& report) {
    if (!report.verdict.empty())
        return Text::tr("Yield curves and liability adequacy");
    return report.summary.paragraphs.empty() ? Text::tr("Yield curves")
                                             : Text::tr("Yield curves and interest-rate risk");
}

void addSummary(const Report& report, PageFlow& flow) {
    flow.paragraph(localised(titleOfReport(report)), printFont(22, QFont::Medium), theme().text);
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
    for (const Text& conclusion : report.summary.paragraphs)
        addParagraph(conclusion, flow);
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

/// `starts` gets the page of each chapter, and must last until the pages are drawn.
void layOutStudy(const Report& report, PageFlow& flow, std::vector<std::size_t>& starts) {
    addSummary(report, flow);
    if (!report.options.notes.empty()) {
        addHeading(Text::tr("Notes"), flow, 0);
        flow.paragraph(QString::fromStdString(report.options.notes), printFont(9.5), theme().text);
    }
    const std::vector<Chapter> chapters = chaptersOnPaper(report);
    addHeading(Text::tr("Contents"), flow, 80);
    for (std::size_t i = 0; i < chapters.size(); ++i)
        flow.reference(localised(chapters[i].title), [&starts, i] { return starts[i]; });

    for (const Chapter& chapter : chapters) {
        if (&chapter == &chapters.back())
            flow.newPage();
        addHeading(chapter.title, flow, chapter.tables.front().plot ? 320 : 300);
        starts.push_back(flow.pages());
        for (const Text& paragraph : chapter.paragraphs)
            flow.paragraph(localised(paragraph), printFont(9.5), theme().text);
        for (const Table& table : chapter.tables)
            addTable(table, flow);
    }
}

Text subjectOf(const Report& report) {
    const Date date = report.options.date.value();
    if (!report.options.isOfClosing)
        return Text::tr("Vértice %1 · %2").arg(programVersion()).arg(date);
    const Text test = Text::tr("Liability adequacy test of %1").arg(date);
    return report.options.entity.empty() ? test : Text::tr("%1 · %2").arg(report.options.entity).arg(test);
}

void drawFoot(const Report& report, const PageFlow& flow, std::size_t page, double top, QPainter& painter) {
    const QRectF foot{0, top, flow.width(), 20};
    const Text about = subjectOf(report);
    painter.fillRect(QRectF{0, top, flow.width(), 0.6}, theme().border);
    painter.setFont(printFont(7.5));
    painter.setPen(theme().muted);
    painter.drawText(foot, Qt::AlignLeft | Qt::AlignBottom,
                     painter.fontMetrics().elidedText(
                         localised(report.simulated ? Text::tr("%1 (simulated data)").arg(about) : about),
                         Qt::ElideMiddle, static_cast<int>(0.85 * flow.width())));
    painter.drawText(foot, Qt::AlignRight | Qt::AlignBottom,
                     localised(Text::tr("Page %1 of %2").arg(page + 1).arg(flow.pages())));
}

} // namespace

void writePdfReport(const Report& report, const std::filesystem::path& path) {
    if (!canWriteWith(printFont(10)))
        throw cannotWrite(path, Text::tr("no font could be loaded, so it would have no text"));
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter pdf{&bytes};
    pdf.setResolution(QPicture{}.logicalDpiX());
    pdf.setPageSize(QPageSize{QPageSize::A4});
    pdf.setPageMargins({16, 16, 16, 12}, QPageLayout::Millimeter);
    pdf.setCreator("Vértice");
    pdf.setTitle(localised(report.options.isOfClosing
                               ? subjectOf(report)
                               : Text::tr("Valuation date: %1").arg(report.options.date.value())));

    const double bottom = pdf.height() - 30;
    PageFlow flow{{static_cast<double>(pdf.width()), bottom}, pdf};
    std::vector<std::size_t> starts;
    if (report.options.isOfClosing)
        layOutClosing(report, flow, starts);
    else
        layOutStudy(report, flow, starts);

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
