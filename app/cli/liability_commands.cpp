#include "app/cli/closing_options.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/factor_options.h"
#include "app/cli/projection_options.h"
#include "core/analyses/adequacy.h"
#include "core/files/decoding.h"
#include "core/files/files.h"
#include "core/results/adequacy_tables.h"
#include "core/results/data_tables.h"
#include "core/results/flow_tables.h"
#include "core/results/projection/shock_tables.h"
#include "core/results/risk_tables.h"
#include "core/tables/table_writers.h"
#include "core/tables/workbook.h"
#include <QString>
#include <set>

namespace vertice::cli {
namespace {

/// What `lat` can add to the test itself.
enum class Extra { Models, Papers, History, Seeds, Scenarios, Shocks };

const Choices<Extra>& choicesOf(Extra) {
    static const Choices<Extra> all{{Extra::Models, "models", {}},       {Extra::Papers, "papers", {}},
                                    {Extra::History, "history", {}},     {Extra::Seeds, "seeds", {}},
                                    {Extra::Scenarios, "scenarios", {}}, {Extra::Shocks, "shocks", {}}};
    return all;
}

/// One amount for all the groups together, or GROUP=AMOUNT for each.
void setCarrying(Study& study, const std::string& text) {
    LiabilityOptions& options = study.liabilities();
    if (text.find('=') == std::string::npos) {
        options.wholeCarrying = toMoney(text);
        return;
    }
    options.wholeCarrying.reset();
    for (const std::string& item : toNames(text)) {
        const std::size_t sign = item.rfind('=');
        require(
            sign != std::string::npos,
            Text::tr(
                "“%1” is not GROUP=AMOUNT. Commas separate the groups, so write the centavos after a point.")
                .arg(item));
        const std::string group{trimmed(item.substr(0, sign))};
        study.closings().current().noteTypedAmount(group);
        Books& books = options.books[group];
        books.accounts = lumped(toMoney(item.substr(sign + 1)));
        books.named.clear();
    }
}

void setOffsetting(Study& study, const std::string& text) {
    LiabilityOptions& options = study.liabilities();
    options.offsetAll = text == "all";
    for (auto& [group, books] : options.books)
        books.pool.clear();
    if (text != "all" && text != "none")
        for (const std::string& pool : toNames(text))
            for (const std::string& group : toNames(pool, '+'))
                options.books[group].pool = pool;
}

bool hasQuotesFor(const CurveSupply& supply, const SeriesPlan& plan, Date date) try {
    return supply.quoteDate(plan, date) <= date;
} catch (const InputError&) {
    return false;
}

/// A closing's own date stands against one that a command saved, and against the market's last day of its
/// month.
std::optional<Date> dateOfTest(const Study& study, std::optional<Date> asked, std::optional<Date> saved) {
    const Closing& closing = study.closing();
    if (!closing.isDateChosen)
        return saved;
    return !asked || study.closings().near(*asked) == &closing ? closing.baseDate : asked;
}

/// `--curve`, or else the first that the flows need.
CurveId mainCurveOf(const Inputs& inputs, const Study& study) {
    return inputs.options.curve.value_or(study.liabilities().curves().front());
}

CurveSet typedCurve(const Coefficients& coefficients, const Inputs& inputs, Study& study,
                    std::optional<Date> date) {
    const CurveId curve = mainCurveOf(inputs, study);
    const std::optional<Compounding> compounding =
        curve == CurveId::Usd ? inputs.options.compounding.value_or(Compounding::Linear)
                              : inputs.options.compounding;
    require(compounding.has_value(), Text::tr("Say how the coefficients compound: --compounding "
                                              "continuous, as SUSEP's, or annual, as ANBIMA's."));
    require(date || !inputs.saveAs, Text::tr("To save typed coefficients, give their --date."));
    const OfficialCurve typed{curve, date.value_or(Date{}), *compounding, coefficients};
    typed.coefficients.validate();
    return useTypedCurve(study, typed, date.has_value());
}

void declareCurves(const OptionGroup& group, Inputs& inputs, std::optional<Coefficients>& coefficients,
                   Changes<Study>& changes) {
    group.moreFiles("--market", inputs.market, "Quotes, bonds, official coefficients or a study");
    group.value("--coefficients", "b0,b1,b2,b3,l1,l2", "Or the curve itself, with --compounding", coefficients,
                toCoefficients);
    group.option("--curves", codesOf<CurveSource>(),
                 "Which to discount on; default: fitted, or under --close official-first",
                 changes.option(toChoice<CurveSource>,
                                [](Study& study, CurveSource source) { study.liabilities().source = source; }));
}

struct LatOptions : DateOptions {
    std::optional<Coefficients> coefficients;
    std::set<Extra> extras;
    std::optional<CurveId> history;
    bool isPartial = false;
    ClosingOptions closing;

    void declareTest(const OptionGroup& group) {
        const auto option = [&](const char* name, const std::string& placeholder, const char* help,
                                auto convert, auto LiabilityOptions::*member) {
            group.option(name, placeholder, help,
                         changes.option(convert, [member](Study& study, const auto& value) {
                             study.liabilities().*member = value;
                         }));
        };
        declareCurves(group, inputs, coefficients, changes);
        option("--timing", codesOf<Timing>(), "Of a flow in its year or month; default: end", toChoice<Timing>,
               &LiabilityOptions::timing);
        group.option("--carrying-amount", "X|GROUP=X,...", "In reais: of all the groups together, or of each",
                     changes.option(std::identity{}, setCarrying));
        group.option("--offset", "none|all|A+B,...", "The groups that offset each other",
                     changes.option(std::identity{}, setOffsetting));
        option("--htm-gain", "REAIS", "The eligible gain on bonds held to maturity", toMoney,
               &LiabilityOptions::heldToMaturityGain);

        group.flag("--partial", "If a curve is missing, value the groups that do not need it",
                   [this] { isPartial = true; });
        closing.declare(group.group("Closing"), inputs, changes);

        const OptionGroup more = group.group("Further analyses");
        more.option("--with", codesOf<Extra>() + ",...", "Add these", [this](const std::string& text) {
            std::ranges::transform(toList(text), std::inserter(extras, extras.end()), toChoice<Extra>);
        });
        declareContenders(more, changes);
        more.option("--seeds", "N", "Default: 32",
                    changes.option(toInteger, [](Study& s, int v) { s.calibration().spreadSeeds = v; }));
        more.choice("--history", "The curve whose factors shape the scenarios; default: --curve", history);
        declareTail(more, changes);
        option("--holding", "DAYS", "Of the reverse stress; default: 252", toInteger,
               &LiabilityOptions::reverseHoldingDays);
        declareFactorOptions(group, changes, "history-");
    }

    [[nodiscard]] CurveId mainCurve(const Study& study) const { return mainCurveOf(inputs, study); }

    /// Applies the options to each curve that the flows need, and returns the valuation date.
    [[nodiscard]] Date settleCurves(Study& study, bool hadSettings, std::optional<Date> asked) const {
        for (const CurveId curve : study.liabilities().curves())
            settings.applyMethodTo(study.plan(curve), hadSettings);
        const CurveSupply supply = supplyOf(study);
        const Date date = valuationDateOf(study, {.date = asked});
        for (const SeriesPlan& plan : supply.plans) {
            if (study.closing().isClosed() || !supply.fits(plan, date) ||
                (isPartial && !hasQuotesFor(supply, plan, date)))
                continue;
            if (plan.curve == mainCurve(study))
                applyEditsTo(study, hadSettings, plan.curve, supply.quoteDate(plan, date));
            if (standsAlone(hadSettings))
                breakChain(study, supply, plan, date);
        }
        return date;
    }

    /// On the valuation date, and on the earlier ones that the models are compared on.
    void breakChain(Study& study, const CurveSupply& supply, const SeriesPlan& plan, Date date) const {
        std::vector<Date> dates{supply.quoteDate(plan, date)};
        if (extras.contains(Extra::Models))
            std::ranges::copy(earlierDatesToCompare({study.market(), {plan}}, date), std::back_inserter(dates));
        for (const Date alone : dates)
            study.plan(plan.curve).breakChainAt(study.market(), alone);
    }

    [[nodiscard]] Results further(Extra extra, Study study, const Adequacy& test) const {
        require(test.unvalued.empty(), verdictOf(test));
        if (extra == Extra::Shocks)
            return describeAssumptionShocks(shockAssumptions(test, study.liabilities(), progressOnConsole()));
        require(test.curves.date || extra == Extra::Papers || extra == Extra::Scenarios,
                Text::tr("--with %1 needs a --date.").arg(codeOf(extra)));
        const Date date = test.curves.date.value_or(makeDate(2011, 6, 30).value());
        if (extra == Extra::History)
            return describeEstimateHistory(estimateHistoryOf(study, date, progressOnConsole()));
        if (extra == Extra::Seeds)
            return describeSeedEstimates(seedEstimatesOf(study, date, {progressOnConsole()}));
        if (extra == Extra::Scenarios)
            return describeScenarioRisk(scenarioRiskOf(study, test, history.value_or(mainCurve(study))));
        study.liabilities().comparesPublished = extra == Extra::Papers;
        return describeModelRisk(modelRiskOf(study, date));
    }

    [[nodiscard]] Results test() const {
        require(!extras.contains(Extra::Models) || !extras.contains(Extra::Papers),
                Text::tr("Give --with models or --with papers, not both."));
        auto [study, hadSettings, firstCurve, saved] = inputs.load();
        closing.prepare(study, inputs, hadSettings);
        const Closings before = study.closings();
        changes.applyTo(study);
        study.validate();
        study.closings().requireClosedAsIn(before);
        require(!study.liabilities().empty(), Text::tr("There are no flows and no participants."));
        if (coefficients)
            study.closing().requireOpen();

        const std::optional<Date> date = dateOfTest(study, inputs.options.date, saved);
        const AdequacyAnalysis analysis =
            coefficients
                ? analyseAdequacyOn(typedCurve(*coefficients, inputs, study,
                                               inputs.options.date ? date : study.closing().chosenDate()),
                                    study)
                : (isPartial ? analyseAdequacyInPart : analyseAdequacy)(
                      study, {.date = settleCurves(study, hadSettings, date)}, progressOnConsole());
        const Adequacy& adequacy = analysis.test;
        inputs.warnOfOtherDate(study, adequacy.curves.date);
        Results results = analysis.results();
        for (const Extra extra : extras)
            results.append(further(extra, study, adequacy));
        if (!extras.contains(Extra::Shocks) && adequacy.unvalued.empty())
            results.tables.push_back(shocksTableOnDemand(adequacy, study.liabilities()));
        closing.conclude(study, inputs, analysis.tables, adequacy, results);
        inputs.save(study, {mainCurve(study), adequacy.curves.date});
        return markedIfSimulated(study, std::move(results));
    }
};

struct ProjectOptions {
    Inputs inputs;
    Changes<Study> changes;
    std::optional<Coefficients> coefficients;
    std::optional<int> line;
    std::optional<std::string> templateFile;

    void writeTemplate() const {
        const std::filesystem::path path = toPath(QString::fromStdString(templateFile.value()));
        require(!isPresent(path), Text::tr("%1 exists already.").arg(*templateFile));
        const Table example = participantsTable(templateRoster());
        if (path.extension() == ".xlsx")
            writeWorkbook(path, {&example, 1});
        else
            writeAtomically(path, toCsv(example));
    }

    [[nodiscard]] Results project() const {
        auto [study, hadSettings, firstCurve, saved] = inputs.load();
        const Closings before = study.closings();
        changes.applyTo(study);
        study.validate();
        const LiabilityOptions& held = study.liabilities();
        require(!held.roster->participants.empty(),
                Text::tr("There are no participants. --template writes an example of their file."));
        const std::optional<Date> date = dateOfTest(study, inputs.options.date, saved);
        const CurveSet curves = coefficients ? typedCurve(*coefficients, inputs, study, date)
                                             : curvesAtHand(study, {.date = date}, progressOnConsole());
        if (inputs.saveAs)
            study.closings().requireClosedAsIn(before);
        if (Closing& closing = study.closings().current(); !closing.isDateChosen && inputs.options.date)
            closing.baseDate = curves.date;
        curves.curves.empty() ? inputs.save(study)
                              : inputs.save(study, {mainCurveOf(inputs, study), curves.date});
        if (line)
            return markedIfSimulated(
                study, analyseParticipant(static_cast<std::size_t>(std::max(*line, 0)), curves, study));

        Results results = describeProjection(projectionOn(curves, study));
        results.tables.push_back(participantsTable(held.roster));
        if (!curves.curves.empty() && curves.missing.empty())
            results.tables.push_back(shocksTableOnDemand(curves, held));
        if (curves.date && !inputs.options.date)
            results.conclusion = Text::tr("Valuation date: %1").arg(*curves.date);
        return markedIfSimulated(study, std::move(results));
    }
};

} // namespace

Action declareProject(const OptionGroup& options) {
    const auto given = std::make_shared<ProjectOptions>();
    given->inputs.declare(options);
    declareAssumptions(options, given->inputs, given->changes);
    declareCurves(options.group("The curve that the assets earn"), given->inputs, given->coefficients,
                  given->changes);
    const OptionGroup output = options.group("Output");
    output.value("--participant", "LINE", "Only the one on that line of the file, step by step", given->line,
                 toInteger);
    output.value("--template", "FILE", "Only write an example of a participant file: CSV, or .xlsx",
                 given->templateFile, std::identity{});
    return [given] {
        if (!given->templateFile)
            return given->project();
        given->writeTemplate();
        return Results{};
    };
}

Action declareLat(const OptionGroup& options) {
    const auto given = std::make_shared<LatOptions>();
    given->declareTest(options.group("The test"));
    given->declare(options);
    declareAssumptions(options, given->inputs, given->changes);
    return [given] { return given->test(); };
}

} // namespace vertice::cli
