#include "ui/shell/reporting/reporter.h"

#include "core/files/files.h"
#include "core/report/printing.h"
#include "core/report/verification.h"
#include "core/tables/table_writers.h"
#include "core/tables/workbook.h"
#include "ui/widgets/saving.h"
#include "ui/widgets/tables/table_card.h"
#include <QBoxLayout>

namespace vertice::ui {

Reporter::Reporter(Document& document, QWidget* window)
    : document_(document), window_(window), job_(document.jobs(), Text::tr("Computing the report")) {
    connect(&job_, &Job::changed, this, [this] {
        if (job_.state() == Job::State::Failed)
            Q_EMIT failed(job_.failure());
        if (job_.state() == Job::State::Failed || job_.state() == Job::State::Cancelled)
            job_.abandon();
    });
}

void Reporter::ask(Language language, bool isOfRisk) {
    ReportOptions options = reportOptionsOf(document_.study());
    if (isOfRisk && !options.sections && options.parts == ReportOptions{}.parts) {
        options.parts = {ReportPart::Stress};
        options.sections = std::vector<std::string>{"risk", "backtest"};
    }
    options.curve = document_.curve();
    options.date = document_.date();
    options.closing =
        document_.study().liabilities().empty() ? std::nullopt : document_.study().closing().baseDate;
    if (options.date)
        ask(options, language);
    else
        Q_EMIT failed(Text::tr("There are no quotes."));
}

void Reporter::askOfClosing(Language language) {
    const Closing& closing = document_.study().closing();
    const ReportOptions& kept = document_.study().presentation().report;
    if (closing.liabilities.empty() || !closing.baseDate)
        Q_EMIT failed(closing.liabilities.empty() ? Text::tr("There are no flows and no participants.")
                                                  : Text::tr("A closing needs a base date."));
    else
        ask({.date = closing.baseDate,
             .notes = closing.reported.value_or(Reported{}).options.notes,
             .closing = closing.baseDate,
             .isOfClosing = true,
             .entity = kept.entity,
             .actuary = kept.actuary},
            language);
}

void Reporter::ask(const ReportOptions& options, Language language) {
    if (job_.state() == Job::State::Running) {
        Q_EMIT failed(Text::tr("A report is still being written."));
        return;
    }
    auto* dialog = new ReportDialog(options, language, window_);
    connect(dialog, &QDialog::finished, this, [this, dialog](int result) {
        dialog->deleteLater();
        if (result != QDialog::Accepted)
            return;
        const ReportOptions chosen = dialog->options();
        const ReportDialog::Output output = dialog->output();
        const Language spoken = dialog->language();
        document_.edit(Text::tr("Report"), [&](Study& study) {
            ReportOptions& kept = study.presentation().report;
            if (!chosen.isOfClosing)
                kept = chosen; // so that the notes survive a failure
            kept.closing.reset();
            kept.entity = chosen.entity;
            kept.actuary = chosen.actuary;
        });
        const Text ofStudy =
            output == ReportDialog::Output::CurveTable ? Text::tr("Curve table") : Text::tr("Report");
        const QString name = localised(chosen.isOfClosing ? Text::tr("Adequacy test") : ofStudy) + ' ' +
                             QString::fromStdString(toIso(chosen.date.value()));
        saveAs(window_, name, std::array{"pdf", "xlsx", "csv"}.at(static_cast<std::size_t>(output)),
               [&](const std::filesystem::path& path) { write(chosen, output, spoken, path); });
    });
    dialog->open();
}

void Reporter::write(const ReportOptions& options, ReportDialog::Output output, Language language,
                     const std::filesystem::path& path) {
    Study study = document_.study();
    study.presentation().report = options;
    if (output == ReportDialog::Output::CurveTable) {
        study.presentation().report.parts = {ReportPart::Curves};
        study.presentation().report.sections.emplace();
    }
    job_.start([this, study, output, language, path](const Job::Context& context) -> Job::Delivery {
        const Report report = makeReport(study, study.presentation().report, context.monitor);
        if (output == ReportDialog::Output::Pdf)
            printReport(report, language, path, context.monitor);
        else if (output == ReportDialog::Output::Workbook)
            writeWorkbook(path, report.results(), Headings::Words);
        else
            writeAtomically(path, toLocalCsv(report.results().table("curve_table")));
        Text outcome = Text::tr("%1 was written.").arg(fromPath(path).toStdString());
        if (output == ReportDialog::Output::CurveTable && report.options.everyCurve)
            for (const CurveId curve : study.market().curves())
                if (std::ranges::count(report.chapters, std::optional{curve}, &Chapter::curve) == 0)
                    outcome = Text::tr("%1 It leaves out %2, which has no curve on that date.")
                                  .arg(outcome)
                                  .arg(nameOf(curve));
        if (output == ReportDialog::Output::Workbook)
            for (const Text& warning : splitIntoSheets(report.results().tables).warnings)
                outcome = Text::tr("%1 %2").arg(outcome).arg(warning);
        return [this, outcome, output, sources = study.sources(), reported = storedFrom(report)] {
            // A curve table is no report, and must not take the place of the one that the auditor has.
            if (output != ReportDialog::Output::CurveTable && sources == document_.study().sources())
                document_.edit(Text::tr("Report"), [&](Study& edited) { keepReported(edited, reported); });
            Q_EMIT done(outcome);
        };
    });
}

void Reporter::writeSlides(bool withNotes, Language language, const std::filesystem::path& path) {
    job_.start([this, study = document_.bookmarked(), withNotes, language,
                path](const Job::Context& context) -> Job::Delivery {
        printSlides(study, language, withNotes, path, context.monitor);
        return [this, path] { Q_EMIT done(Text::tr("%1 was written.").arg(fromPath(path).toStdString())); };
    });
}

void Reporter::verify() {
    if (job_.state() == Job::State::Running) {
        Q_EMIT failed(Text::tr("A report is still being written."));
        return;
    }
    job_.start([this, study = document_.study()](const Job::Context& context) -> Job::Delivery {
        return [this, results = verifyReported(study, context.monitor)] {
            if (results.failed)
                showDifferences(results);
            else
                Q_EMIT done(results.conclusion);
        };
    });
}

void Reporter::showDifferences(const Results& results) {
    auto* dialog = new QDialog(window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(localised(Text::tr("Differences")));
    dialog->resize(1000, 520);
    auto* notice = new Notice;
    auto* table = new TableCard;
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(notice);
    column->addWidget(table, 1);
    notice->say(Notice::Tone::Warning, {results.conclusion});
    table->setTables({results.table("differences_by_table").without({"column"}),
                      results.table("differences").with({"closing", "description", "change"})});
    dialog->open();
}

} // namespace vertice::ui
