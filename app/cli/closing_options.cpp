#include "app/cli/closing_options.h"

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/analyses/closings.h"
#include "core/files/files.h"
#include "core/report/closing_report.h"
#include "core/report/printing.h"
#include "core/report/verification.h"
#include "core/results/data_tables.h"
#include "core/study/valuation.h"

#include <QLocale>

namespace vertice::cli {
namespace {

std::pair<std::string, std::string> nameAndValueIn(const std::string& item, const char* form) {
    const std::size_t sign = item.rfind('=');
    require(sign != std::string::npos,
            Text::tr("“%1” is not %2. Commas separate the items, so write decimals after a point.")
                .arg(item)
                .arg(std::string(form)));
    return {std::string(trimmed(item.substr(0, sign))), item.substr(sign + 1)};
}

void setSpreads(Study& study, const std::string& text) {
    for (const std::string& item : toNames(text)) {
        const auto [group, size] = nameAndValueIn(item, "GROUP=BP");
        study.liabilities().books[group].spreadBasisPoints = toNumber(size);
    }
}

} // namespace

Indexation toIndexation(const std::string& text) {
    Indexation indexation;
    for (const std::string& item : toList(text)) {
        const auto [index, percent] = nameAndValueIn(item, "INDEX=PCT");
        indexation[toChoice<Index>(index)] = toNumber(percent);
    }
    validateIndexation(indexation);
    return indexation;
}

void declareSignatory(const OptionGroup& group, Changes<ReportOptions>& changes) {
    group.option("--entity", "NAME", "Whose closing it is",
                 changes.option(std::identity{}, [](ReportOptions& options, const std::string& name) {
                     options.entity = name;
                 }));
    group.option("--actuary", "NAME", "Who signs its report, with their registration",
                 changes.option(std::identity{}, [](ReportOptions& options, const std::string& name) {
                     options.actuary = name;
                 }));
}

void printLater(const Inputs& inputs, const Report& report, const std::string& pdf) {
    const Language language =
        QLocale{}.language() == QLocale::Portuguese ? Language::Portuguese : Language::English;
    inputs.writes->emplace_back([report, language, path = toPath(QString::fromStdString(pdf))] {
        printReport(report, language, path);
    });
}

void ClosingOptions::declare(const OptionGroup& group, Inputs& inputs, Changes<Study>& changes) {
    group.flag("--close", "Freeze the inputs, curves and results of this base date in the study",
               [&inputs] { inputs.closing.choosesDate = true; });
    group.value("--reopen", "REASON", "Reopen the closing of --date first; the study records it",
                inputs.closing.reopenFor, std::identity{});
    group.flag("--carry-over", "Start the closing of --date on the last one's flows and participants",
               [this] { carriesOver = true; });
    group.option("--spread", "GROUP=BP,...", "Added to the rates that discount each group",
                 changes.option(std::identity{}, setSpreads));
    group.value("--indexation", "INDEX=PCT,...", "Each index's variation since the closing before", indexation,
                toIndexation);
    group.option("--locked-in", "YYYY-MM-DD", "The earlier closing whose rates are locked in",
                 changes.option(toDate, [](Study& study, Date date) {
                     study.closings().current().lockedIn = study.closings().at(date).baseDate;
                 }));
    group.value("--pdf", "FILE", "Write the closing's report, in --language", pdf, std::identity{});
    declareSignatory(group, report);
}

void ClosingOptions::prepare(Study& study, const Inputs& inputs, bool hadSettings) const {
    const std::optional<Date> asked = inputs.options.date;
    const Closing& closing = study.closing();
    const bool isAnothers = asked && closing.baseDate && study.closings().near(*asked) != &closing;
    if (carriesOver) {
        require(isAnothers || closing.liabilities.empty(),
                Text::tr("--carry-over needs the --date of a new closing, and no new flows."));
        if (isAnothers)
            study.closings().start(*asked);
        study.closings().carryOver();
    } else if (isAnothers && closing.isDateChosen) {
        require(!closing.isClosed() && !inputs.closing.choosesDate,
                Text::tr("There is no closing on %1, and the flows at hand are those of %2. Give the new "
                         "closing's flows or participants, or take the same ones again.")
                    .arg(*asked)
                    .arg(*closing.baseDate)
                    .settledBy("--carry-over"));
        warn({Text::tr("The flows and the carrying amounts are those of the closing of %1, but they are valued "
                       "on %2.")
                  .arg(*closing.baseDate)
                  .arg(*asked)});
    }
    if (inputs.closing.choosesDate && !hadSettings)
        study.liabilities().source = CurveSource::OfficialFirst;
}

void ClosingOptions::conclude(Study& study, const Inputs& inputs, const AdequacyTables& tables,
                              const Adequacy& test, Results& results) const {
    const bool closes = inputs.closing.choosesDate && !study.closing().isClosed();
    if (closes)
        closeWith(study, test, today());
    else if (test.curves.date && (inputs.saveAs || pdf))
        study.closings().current().baseDate = test.curves.date;
    if ((closes || inputs.closing.reopenFor) && !inputs.saveAs)
        results.warnings.push_back(
            Text::tr("The study was not saved, so this is not kept.").settledBy("--save"));
    if (indexation) {
        const Closing* last = test.curves.date ? study.closings().before(*test.curves.date) : nullptr;
        require(last != nullptr,
                Text::tr("There is no earlier closing with flows or participants.").settledBy("--indexation"));
        study.closings().current().indexation[last->baseDate.value()] = *indexation;
    }
    results.append(describeClosings(study, &test, progressOnConsole()));

    report.applyTo(study.presentation().report);
    if (study.closing().isClosed())
        results.front = frontOf(study.closing(), tables, study.presentation().report, study.isSimulated());
    if (pdf) {
        ReportOptions options = study.presentation().report;
        options.notes = study.closing().reported.value_or(Reported{}).options.notes;
        const Report made = makeClosingReport(study, options, progressOnConsole());
        printLater(inputs, made, *pdf);
        keepReported(study, storedFrom(made));
    }
}

Action declareMovement(const OptionGroup& options) {
    struct Given {
        Inputs inputs;
        MovementRequest request;
    };
    const auto given = std::make_shared<Given>();
    given->inputs.declare(options);
    const OptionGroup group = options.group("Movement");
    group.value("--from", "YYYY-MM-DD", "The earlier closing; default: the one before --to",
                given->request.from, toLastDate);
    group.value("--to", "YYYY-MM-DD", "The later closing; default: the last", given->request.to, toLastDate);
    group.value("--indexation", "INDEX=PCT,...",
                "Each index's variation between them; default: as the closings have it",
                given->request.indexation, toIndexation);
    group.value("--locked-in", "YYYY-MM-DD", "Also value the later one at this closing's rates",
                given->request.lockedIn, toLastDate);
    return [given] {
        Study study = given->inputs.load().study;
        MovementRequest request = given->request;
        request.to = request.to ? request.to : given->inputs.options.date;
        const MovementAnalysis moved = analyseMovement(study, request, progressOnConsole());

        study.closings().select(moved.to);
        Closing& later = study.closings().current();
        for (const auto& [index, percent] : request.indexation)
            later.indexation[moved.from][index] = percent;
        if (request.lockedIn)
            later.lockedIn = study.closings().at(*request.lockedIn).baseDate;
        given->inputs.save(study);
        return markedIfSimulated(study, moved.results());
    };
}

} // namespace vertice::cli
