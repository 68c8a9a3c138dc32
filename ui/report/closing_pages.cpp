#include "ui/report/closing_pages.h"

#include "core/tables/localised.h"
#include "ui/report/blocks.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace vertice::ui {
namespace {

void addTitle(const Report& report, PageFlow& flow) {
    flow.paragraph(localised(Text::tr("Liability adequacy test")), printFont(24, QFont::Medium), theme().text);
    if (!report.options.entity.empty())
        flow.paragraph(QString::fromStdString(report.options.entity), printFont(14), theme().text);
    flow.space(8);
    const QString blank = "________________________________";
    if (report.options.entity.empty())
        flow.paragraph(localised(Text::tr("Entity")) + ": " + blank, printFont(10), theme().muted);
    flow.paragraph(localised(Text::tr("Base date: %1").arg(report.options.date.value())),
                   printFont(10, QFont::Medium), theme().text);
    flow.paragraph(localised(Text::tr("Date of issue: %1").arg(report.issued.value())), printFont(10),
                   theme().muted);
    flow.paragraph(localised(report.summary.title), printFont(10), theme().muted);
    if (report.simulated)
        flow.paragraph(localised(Text::tr("The quotes or the participants in this report are simulated.")),
                       printFont(10, QFont::Medium), theme().ink(Ink::Red));
}

void addConclusion(const Report& report, PageFlow& flow) {
    addHeading(Text::tr("Conclusion"), flow, 0);
    for (const Text& paragraph : report.summary.paragraphs)
        flow.paragraph(localised(paragraph), printFont(10.5, QFont::Medium), theme().text);
    flow.space(6);
    for (const Text& alert : report.alerts)
        flow.paragraph(localised(alert), printFont(9, QFont::Medium), theme().ink(Ink::Red));
    if (!report.warnings.empty())
        flow.paragraph(localised(Text::tr("Warnings: %1. They are listed under “Limits and warnings”.")
                                     .arg(report.warnings.size())),
                       printFont(9), theme().muted);
    flow.space(10);
    for (const Table& table : report.summary.tables)
        addTable(table, flow);
}

/// A rule to sign on and one for the date, with their captions beneath.
void addSignature(const Report& report, PageFlow& flow) {
    constexpr double height = 92;
    constexpr double ruleAt = 52;
    const double width = flow.width();
    QPicture picture;
    QPainter painter{&picture};
    painter.setFont(printFont(9));
    const QString role = localised(Text::tr("Responsible actuary"));
    const QString signer =
        report.options.actuary.empty() ? role : QString::fromStdString(report.options.actuary) + '\n' + role;
    for (const auto& [area, caption] : {std::pair{QRectF{0, ruleAt, 0.58 * width, height - ruleAt}, signer},
                                        std::pair{QRectF{0.66 * width, ruleAt, 0.34 * width, height - ruleAt},
                                                  localised(Text::tr("Place and date"))}}) {
        painter.fillRect(QRectF{area.topLeft(), QSizeF{area.width(), 0.7}}, theme().text);
        painter.setPen(theme().text);
        painter.drawText(area.adjusted(0, 4, 0, 0), Qt::TextWordWrap | Qt::TextDontClip, caption);
    }
    painter.end();
    flow.picture(picture, height);
}

} // namespace

void layOutClosing(const Report& report, PageFlow& flow, std::vector<std::size_t>& starts) {
    std::vector<Chapter> chapters = report.chapters;

    if (!report.options.notes.empty())
        chapters.insert(chapters.begin(), {.title = Text::tr("The actuary's notes"),
                                           .paragraphs = {Text::verbatim(report.options.notes)}});
    const std::size_t numbered = chapters.size() - 1; // the last is the annex of long tables
    for (std::size_t i = 0; i < numbered; ++i)
        chapters[i].title = Text::tr("%1. %2").arg(i + 1).arg(chapters[i].title);
    chapters.push_back(report.audit);

    addTitle(report, flow);
    addConclusion(report, flow);
    addSignature(report, flow);
    addHeading(Text::tr("Contents"), flow, 80);
    for (std::size_t i = 0; i < chapters.size(); ++i)
        flow.reference(localised(chapters[i].title), [&starts, i] { return starts[i]; });

    for (std::size_t i = 0; i < chapters.size(); ++i) {
        if (i == 0 || i == numbered)
            flow.newPage();
        addHeading(chapters[i].title, flow, chapters[i].tables.empty() ? 120 : 240);
        starts.push_back(flow.pages());
        for (const Text& paragraph : chapters[i].paragraphs)
            addParagraph(paragraph, flow);
        for (const Table& table : chapters[i].tables)
            addTable(table, flow);
    }
}

} // namespace vertice::ui
