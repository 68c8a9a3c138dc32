#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/analyses/list.h"
#include "core/files/files.h"
#include "core/report/printing.h"
#include "core/report/verification.h"
#include <QLocale>

namespace vertice::cli {

namespace {

std::string sectionCodes() {
    std::string codes = codesOf<ReportPart>();
    for (const ListedAnalysis* analysis : listedSections())
        codes += '|' + std::string(analysis->code);
    return codes;
}

/// Of its options, only `parts` and `sections`.
ReportOptions toSections(const std::string& text) {
    ReportOptions named{.parts = {}, .sections = std::vector<std::string>{}};
    for (const std::string& code : toList(text)) {
        if (const std::optional<ReportPart> part = fromCode<ReportPart>(code))
            named.parts.push_back(*part);
        else if (std::ranges::count(listedSections(), code, &ListedAnalysis::code) > 0)
            named.sections->push_back(code);
        else
            throw InputError(Text::tr("“%1” is not one of %2.").arg(code).arg(sectionCodes()));
    }
    std::ranges::sort(named.parts);
    return named;
}

} // namespace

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
    const auto option = [&](const char* name, const std::string& placeholder, const char* help, auto convert,
                            auto ReportOptions::*member) {
        report.option(name, placeholder, help,
                      given->changes.option(convert, [member](ReportOptions& chosen, const auto& value) {
                          chosen.*member = value;
                      }));
    };
    report.value("--pdf", "FILE", "Write the report as a PDF, in --language", given->pdf, std::identity{});
    report.option("--sections", sectionCodes() + ",...", "Default: all",
                  given->changes.option(toSections, [](ReportOptions& chosen, const ReportOptions& named) {
                      chosen.parts = named.parts;
                      chosen.sections = named.sections;
                  }));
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

        const Report made = makeReport(study, study.presentation().reportOptions(), progressOnConsole());
        if (given->pdf) {
            const bool inPortuguese = QLocale{}.language() == QLocale::Portuguese;
            inputs.writes->emplace_back(
                [made, inPortuguese, pdf = toPath(QString::fromStdString(*given->pdf))] {
                    printReport(made, inPortuguese ? Language::Portuguese : Language::English, pdf);
                });
        }
        study.presentation().reported = storedFrom(made);
        inputs.warnOfOtherDate(study, made.options.date);
        inputs.save(study, {made.options.curve.value(), made.options.date});
        return made.results();
    };
}

} // namespace vertice::cli
