#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/files/files.h"
#include "core/report/printing.h"
#include "core/report/verification.h"
#include <QLocale>

namespace vertice::cli {

Action declareRun(const OptionGroup& options) {
    struct Given {
        Inputs inputs;
        Changes<Study> method;
        Changes<ReportOptions> changes;
        std::optional<std::string> pdf;
        bool verify = false;
    };
    const auto given = std::make_shared<Given>();
    given->inputs.declare(options);
    declarePreset(options.group("Method"), given->method);
    const OptionGroup report = options.group("Report");
    const auto toParts = [](const std::string& text) {
        std::vector<ReportPart> parts;
        std::ranges::transform(toList(text), std::back_inserter(parts), toChoice<ReportPart>);
        std::ranges::sort(parts);
        return parts;
    };
    const auto option = [&](const char* name, const std::string& placeholder, const char* help, auto convert,
                            auto ReportOptions::*member) {
        report.option(name, placeholder, help,
                      given->changes.option(convert, [member](ReportOptions& chosen, const auto& value) {
                          chosen.*member = value;
                      }));
    };
    report.value("--pdf", "FILE", "Write the report as a PDF, in --language", given->pdf, std::identity{});
    option("--sections", codesOf<ReportPart>() + ",...", "Default: all", toParts, &ReportOptions::parts);
    option("--notes", "TEXT", "Printed after the summary", std::identity{}, &ReportOptions::notes);
    option("--table-step", codesOf<TableStep>(), "Of curve_table; default: month", toChoice<TableStep>,
           &ReportOptions::step);
    option("--table-compounding", codesOf<Compounding>(), "Of curve_table; default: the market's",
           toChoice<Compounding>, &ReportOptions::compounding);
    report.flag("--verify", "Compute the study's last report again, and list any difference",
                [given] { given->verify = true; });

    return [given] {
        const Inputs& inputs = given->inputs;
        Study study = inputs.load().study;
        given->method.applyTo(study);
        if (given->verify) {
            require(!given->pdf && !inputs.saveAs,
                    Text::tr("--verify writes nothing, so it takes no --pdf or --save."));
            return verifyReported(study, progressOnConsole());
        }
        ReportOptions& chosen = study.presentation().report;
        given->changes.applyTo(chosen);
        if (inputs.options.curve) {
            chosen.curve = inputs.options.curve;
            chosen.everyCurve = false;
        }
        // New files bring a new last date, which is the one that a monthly script means.
        if (inputs.options.date || inputs.files.size() > 1)
            chosen.date = inputs.options.date;
        // With no date of its own, the report is of the test that the study was saved with.
        ReportOptions settled = chosen;
        if (const auto test = study.presentation().commands.find("lat");
            !settled.date && test != study.presentation().commands.end())
            settled.date = test->second.date;

        const Report made = makeReport(study, settled, progressOnConsole());
        if (given->pdf) {
            Study printed = study;
            printed.presentation().report = made.options;
            printReport(printed,
                        QLocale{}.language() == QLocale::Portuguese ? Language::Portuguese : Language::English,
                        toPath(QString::fromStdString(*given->pdf)));
        }
        study.presentation().reported = storedFrom(made);
        inputs.warnOfOtherDate(study, made.options.date);
        inputs.save(study, {made.options.curve.value(), made.options.date});
        return made.results();
    };
}

} // namespace vertice::cli
