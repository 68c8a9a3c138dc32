#include "app/cli/closing_options.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/analyses/list.h"
#include "core/report/verification.h"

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

/// Whether the study's closing is closed, and nothing speaks of the market: no curve, new file or other date.
bool asksOnlyForClosed(const Study& study, const Inputs& inputs) {
    const std::optional<Date> date = inputs.options.date;
    return study.closing().isClosed() && !inputs.options.curve && inputs.files.size() <= 1 &&
           (!date || study.closings().near(*date) == &study.closing());
}

/// Its notes are its own, and the entity and the actuary are the study's.
ReportOptions optionsOfClosing(Study& study, std::optional<Date> date, const Changes<ReportOptions>& changes) {
    const Closing& closing = date ? study.closings().at(*date) : study.closing();
    ReportOptions& kept = study.presentation().report;
    ReportOptions options{.notes = closing.reported.value_or(Reported{}).options.notes,
                          .closing = closing.baseDate,
                          .isOfClosing = true,
                          .entity = kept.entity,
                          .actuary = kept.actuary};
    changes.applyTo(options);
    kept.entity = options.entity;
    kept.actuary = options.actuary;
    return options;
}

ReportOptions optionsOfStudy(Study& study, const Inputs& inputs, const Changes<ReportOptions>& changes) {
    ReportOptions& kept = study.presentation().report;
    changes.applyTo(kept);
    if (inputs.options.curve) {
        kept.curve = inputs.options.curve;
        kept.everyCurve = false;
    }
    // New files bring a new last date, which is the one that a monthly script means.
    if (inputs.options.date || inputs.files.size() > 1)
        kept.date = inputs.options.date;
    ReportOptions options = reportOptionsOf(study);
    if (options.closing && !kept.date && inputs.files.size() > 1 && !study.market().curves().empty())
        options.date =
            CurveSupply{study.market(), {study.plan(kept.curve.value_or(study.market().curves().front()))}}
                .lastDate();
    return options;
}

} // namespace

Action declareRun(const OptionGroup& options) {
    struct Given {
        Inputs inputs;
        Changes<Study> method;
        Changes<ReportOptions> changes;
        std::optional<std::string> pdf;
        std::optional<Date> closing;
        bool choosesSections = false;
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
                  given->changes.option(
                      [asked = given.get()](const std::string& text) {
                          asked->choosesSections = true;
                          return toSections(text);
                      },
                      [](ReportOptions& chosen, const ReportOptions& named) {
                          chosen.parts = named.parts;
                          chosen.sections = named.sections;
                      }));
    option("--notes", "TEXT", "Printed after the summary", std::identity{}, &ReportOptions::notes);
    option("--table-step", codesOf<TableStep>(), "Of curve_table; default: month", toChoice<TableStep>,
           &ReportOptions::step);
    option("--table-compounding", codesOf<Compounding>(), "Of curve_table; default: the market's",
           toChoice<Compounding>, &ReportOptions::compounding);
    report.value("--closing", "YYYY-MM-DD",
                 "That closing's own report; the default for a closed one, without --sections", given->closing,
                 toLastDate);
    declareSignatory(report, given->changes);
    report.flag("--verify", "Compute the study's reports again, and list any difference",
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
        const bool isOfClosing =
            given->closing || (!given->choosesSections && asksOnlyForClosed(study, inputs));
        const Report made = makeReport(study,
                                       isOfClosing ? optionsOfClosing(study, given->closing, given->changes)
                                                   : optionsOfStudy(study, inputs, given->changes),
                                       progressOnConsole());
        if (given->pdf)
            printLater(inputs, made, *given->pdf);
        keepReported(study, storedFrom(made));
        if (isOfClosing) {
            inputs.save(study);
            return made.results();
        }
        inputs.warnOfOtherDate(study, made.options.date);
        inputs.save(study, {made.options.curve.value(), made.options.date});
        return made.results();
    };
}

} // namespace vertice::cli
