#include "core/analyses/risk.h"

#include "core/analyses/stress.h"

#include <set>

namespace vertice {
namespace {

/// Of those of the sheet's curves that have a history in the period. `leftOut` gets the others.
JointHistory historyBehind(const Study& study, const BalanceSheet& sheet, const Period& period,
                           Warnings& leftOut, const Monitor& monitor) {
    const FactorOptions& factors = study.stress().factors;
    std::vector<int> typed = factors.typed;
    std::ranges::sort(typed);
    Histories histories;
    std::vector<CurveId> curves;
    Text whyNot = Text::tr("Nothing in the balance sheet answers to a curve.");
    for (const CurveId curve : sheet.curves()) {
        try {
            study.requireQuotes(curve);
            const SeriesPlan& plan = study.plan(curve);
            RateHistory history = ratesOf(
                study.market(), plan,
                factors.vertices == VertexSet::Typed ? typed : quotedVertices(study.market(), plan, period),
                period, monitor);
            takeChanges(history);
            histories[curve] = std::move(history);
            curves.push_back(curve);
        } catch (const InputError& error) {
            whyNot = Text::tr("%1: %2").arg(nameOf(curve)).arg(error.text());
            leftOut.push_back(Text::tr("The risk of %1 is left out. %2").arg(nameOf(curve)).arg(error.text()));
        }
    }
    require(!curves.empty(), whyNot);
    return joinHistories(histories, curves);
}

/// The curves that have no history, and what the sheet itself leaves out.
Text allLeftOut(const BalanceSheet& sheet, const Warnings& ofCurves) {
    Text all = sheet.leftOut;
    for (const Text& one : ofCurves)
        all = all.empty() ? one : Text::tr("%1 %2").arg(all).arg(one);
    return all;
}

/// Whatever is left out stands after the conclusion too.
Results resultsOver(const JointHistory& history, int holdingDays, const Study& study, const BalanceSheet& sheet,
                    const Warnings& leftOut, const Text& conclusion) {
    const Text lacking = allLeftOut(sheet, leftOut);
    Results results{{}, leftOut, lacking.empty() ? conclusion : Text::tr("%1 %2").arg(conclusion).arg(lacking)};
    std::ranges::move(warningsOf(sheet), std::back_inserter(results.warnings));
    std::ranges::copy(history.warnings, std::back_inserter(results.warnings));
    if (const int asked = study.stress().risk.holdingDays; 5 * std::abs(holdingDays - asked) > asked)
        results.warnings.push_back(
            Text::tr(
                "The dates that the curves share are about %1 business days apart, so the holding period is %2 "
                "and not %3. Load daily quotes of every curve for another.")
                .arg(history.stepDays, 0)
                .arg(holdingDays)
                .arg(asked));
    return results;
}

Table reverseTable(const std::optional<SurplusReverse>& reverse) {
    Table table = definitionsTable(reverse ? std::vector{reverse->scenario} : std::vector<Scenario>{})
                      .with({"curve", "business_days", "shock_bp", "holding_days"});
    table.name = "reverse_stress";
    table.title = Text::tr("Reverse stress");
    table.columns.push_back(
        {"distance", Text::tr("Deviations"), {}, [reverse](std::size_t) { return Cell{reverse->distance}; }});
    return table;
}

void dropRepeats(Warnings& warnings) {
    std::set<std::string> said;
    std::erase_if(warnings, [&said](const Text& warning) { return !said.insert(warning.english()).second; });
}

} // namespace

VarAnalysis analyseVar(const Study& study, const BalanceSheet& sheet, const Monitor& monitor) {
    Period period = study.stress().factors.period;
    period.to = std::min(period.to.value_or(sheet.date), sheet.date);
    Warnings leftOut;
    const PastMoves past =
        PastMoves::of(historyBehind(study, sheet, period, leftOut, monitor), study.stress().risk.holdingDays);
    VarAnalysis analysis{valueAtRiskOf(sheet, past, study.stress().risk, monitor), worstPeriodsOf(sheet, past)};
    analysis.date = sheet.date;
    analysis.leftOut = allLeftOut(sheet, leftOut);
    const bool hasBothSides = sheet.liabilities && !sheet.book.holdings.empty();
    if (hasBothSides)
        analysis.reverse =
            reverseStressOf(sheet, past.history, study.liabilities().reverseHoldingDays, monitor);

    Results& results = analysis.results =
        resultsOver(past.history, past.holdingDays(), study, sheet, leftOut, conclusionOf(analysis.risk));
    results.tables = {varTable(analysis.risk), contributionsTable(analysis.risk),
                      worstPeriodsTable(analysis.worst), reverseTable(analysis.reverse)};
    std::ranges::copy(analysis.risk.warnings, std::back_inserter(results.warnings));
    if (hasBothSides && !analysis.reverse)
        results.warnings.push_back(
            Text::tr("The reverse stress found no likely move within %1 bp that brings the surplus to zero.")
                .arg(largestShockBasisPoints, 0));
    if (const Date last = past.history.changes.dates.back();
        sheet.date - last > std::chrono::days{10} + longestClosure)
        results.warnings.push_back(
            Text::tr("The last move that the VaR draws on ends on %1, well before its date.").arg(last));
    return analysis;
}

Results analyseRisk(const Study& study, const Request& request, const Monitor& monitor) {
    if (study.stress().portfolio.empty() && study.liabilities().empty()) {
        Results curves = analyseScenariosOnAllCurves(study, request, monitor);
        curves.warnings.push_back(Text::tr("There are no positions and no liabilities."));
        return curves;
    }
    const BalanceSheet sheet = balanceSheetOf(study, request, monitor);
    Results results;
    try {
        results = analyseVar(study, sheet, monitor).results;
    } catch (const InputError& error) {
        results.warnings = {Text::tr("There is no VaR. %1").arg(error.text())};
        results.conclusion = sheet.leftOut;
    }
    results.append(analyseBalance(study, sheet).results);
    results.append(
        analyseSheetScenarios(study, sheet, scenarioModelOf(study, request.curve, monitor), monitor));
    Table& stressed = *std::ranges::find(results.tables, "balance_scenarios", &Table::name);
    stressed = notingExample(study, stressed);
    dropRepeats(results.warnings);
    return results;
}

BacktestAnalysis analyseBacktest(const Study& study, const Request& request, const Monitor& monitor) {
    const BalanceSheet sheet = balanceSheetOf(study, request, monitor);
    Warnings leftOut;
    const JointHistory history = historyBehind(study, sheet, study.stress().factors.period, leftOut, monitor);
    BacktestAnalysis analysis{backtestVar(sheet.legs, history, study.stress().risk, monitor)};
    analysis.results =
        resultsOver(history, analysis.test.holdingDays, study, sheet, leftOut, conclusionOf(analysis.test));
    analysis.results.tables = {coverageTable(analysis.test), exceedancesTable(analysis.test),
                               testedPeriodsTable(analysis.test)};
    if (const Date last = analysis.test.periods.back().end; last > sheet.date)
        analysis.results.warnings.push_back(
            Text::tr("The backtest goes on to %1, past the book's date of %2. To use only the past, end its "
                     "period in an earlier month.")
                .arg(last)
                .arg(sheet.date));
    return analysis;
}

ListedAnalysis listedRisk() {
    return {.code = "risk",
            .summary = "Value assets against liabilities, with their VaR, gaps and scenarios",
            .run = analyseRisk,
            .sectionTitle = Text::tr("Risk of the balance sheet"),
            .isOfBalanceSheet = true};
}

ListedAnalysis listedBacktest() {
    return {.code = "backtest",
            .summary = "Take the balance sheet through history, and test each method's VaR",
            .run = [](const Study& study, const Request& request,
                      const Monitor& monitor) { return analyseBacktest(study, request, monitor).results; },
            .sectionTitle = Text::tr("Backtest of the VaR"),
            .isOfBalanceSheet = true};
}

} // namespace vertice
