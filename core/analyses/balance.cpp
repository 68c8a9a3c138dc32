#include "core/analyses/balance.h"

#include "core/analyses/adequacy.h"
#include "core/analyses/stress.h"
#include "core/base/parallel.h"
#include "core/time/exchange.h"

#include <ranges>
#include <set>

namespace vertice {
namespace {

std::set<CurveId> curvesOfPositions(std::span<const Position> positions) {
    std::set<CurveId> curves;
    for (const Position& position : positions)
        if (!floats(position.asset))
            curves.insert(position.curve());
    return curves;
}

std::set<CurveId> curvesOfBook(const Study& study) {
    std::set<CurveId> curves = curvesOfPositions(study.stress().portfolio);
    for (const CurveId curve : study.liabilities().curves())
        curves.insert(curve);
    return curves;
}

std::optional<Date> lastSharedDate(const Study& study) {
    std::vector<CurveId> quoted;
    std::ranges::copy_if(curvesOfBook(study), std::back_inserter(quoted),
                         [&](CurveId curve) { return !study.quotesFor(curve).of(curve).empty(); });
    if (quoted.empty())
        return std::nullopt;
    const std::vector<Date> dates = study.quotesFor(quoted.front()).dates(quoted.front(), Frequency::Daily);
    for (const Date date : dates | std::views::reverse)
        if (std::ranges::none_of(quoted,
                                 [&](CurveId curve) { return study.quotesFor(curve).on(curve, date).empty(); }))
            return date;
    return dates.back();
}

/// Of every curve that has quotes then, with a warning of each that has none and that positions need.
std::map<CurveId, MarketCurve> marketsOn(Date date, const Study& study, Warnings& warnings) {
    const std::set<CurveId> held = curvesOfPositions(study.stress().portfolio);
    std::map<CurveId, MarketCurve> markets;
    for (const auto& [curve, code, name] : choicesOf(CurveId{})) {
        try {
            markets[curve] =
                marketCurveOn(study.market(), study.plan(curve), quoteDateOf(study, {curve, date}));
            if (const Date quoted = markets[curve].date; held.contains(curve) && hasTradedSince(quoted, date))
                warnings.push_back(Text::tr("%1 has no quotes on %2, so its positions are valued on %3.")
                                       .arg(name)
                                       .arg(date)
                                       .arg(quoted));
        } catch (const InputError& error) {
            if (held.contains(curve))
                warnings.push_back(
                    Text::tr("The positions on %1 are left out. %2").arg(name).arg(error.text()));
        }
    }
    return markets;
}

/// Their value is the current estimate, so what is said of carrying amounts has no part here. If they cannot be
/// valued, the assets still can.
std::optional<Adequacy> liabilitiesIn(const Study& study, Date date, Warnings& warnings,
                                      const Monitor& monitor) {
    if (study.liabilities().empty())
        return std::nullopt;
    try {
        Adequacy test = testOf(study, study.closing(), date, MissingCurve::LeavesOutItsGroups, monitor);
        const Warnings onCarrying = notesOnCarrying(test);
        std::ranges::copy_if(test.warnings, std::back_inserter(warnings), [&](const Text& warning) {
            return std::ranges::count(onCarrying, warning.english(), &Text::english) == 0;
        });
        return test;
    } catch (const InputError& error) {
        if (study.stress().portfolio.empty())
            throw;
        warnings.push_back(Text::tr("The liabilities are left out. %1").arg(error.text()));
        return std::nullopt;
    }
}

} // namespace

Date balanceDateOf(const Study& study, const Request& request) {
    const bool owes = !study.liabilities().empty();
    for (const std::optional<Date> date :
         {request.date, owes ? study.closing().baseDate : std::nullopt, study.liabilities().baseDate()})
        if (date)
            return *date;
    if (const std::optional<Date> shared = lastSharedDate(study))
        return *shared;
    return owes ? valuationDateOf(study, request) : quoteDateOf(study, request);
}

BalanceSheet balanceSheetOf(const Study& study, const Request& request, const Monitor& monitor) {
    const std::vector<Position>& portfolio = study.stress().portfolio;
    require(!portfolio.empty() || !study.liabilities().empty(),
            Text::tr("There are no positions and no liabilities."));
    const Date date = balanceDateOf(study, request);
    Warnings warnings;
    std::map<CurveId, MarketCurve> markets = marketsOn(date, study, warnings);
    PricedBook book = priceBook(portfolio, markets, study.market(), date);
    std::optional<Adequacy> liabilities = liabilitiesIn(study, date, warnings, monitor);
    BalanceSheet sheet = balanceSheetOf(date, std::move(markets), std::move(book), std::move(liabilities),
                                        !study.liabilities().empty());
    sheet.warnings.insert(sheet.warnings.begin(), warnings.begin(), warnings.end());
    if (portfolio.empty())
        sheet.warnings.push_back(Text::tr("There are no positions, so the assets count as nothing."));
    if (!sheet.liabilities &&
        std::ranges::all_of(sheet.book.holdings, [](const Holding& one) { return one.unpriced.has_value(); }))
        throw InputError(Text::tr("No position can be valued on %1. %2").arg(date).arg(sheet.warnings.front()));
    return sheet;
}

Warnings warningsOf(const BalanceSheet& sheet) {
    Warnings all = sheet.warnings;
    if (!sheet.leftOut.empty())
        all.insert(all.begin(), sheet.leftOut);
    return all;
}

BalanceAnalysis analyseBalance(const Study& study, const BalanceSheet& sheet) {
    const std::vector<Position>& chosen = study.stress().risk.hedges;
    std::vector<Position> hedges = chosen.empty() ? usualHedges(sheet, study.market()) : chosen;
    // Where the day's prices give no VNA, the portfolio's own may.
    for (Position& hedge : hedges)
        for (const Holding& held : sheet.book.holdings)
            if (!hedge.knownFace() && !held.unpriced && held.position.asset == hedge.asset)
                hedge.face = held.face;
    Gaps gaps = gapsOf(sheet, priceBook(hedges, sheet.markets, study.market(), sheet.date));

    Results results{{balanceTable(sheet, gaps), holdingsTable(sheet), keyRateGapsTable(gaps),
                     flowGapsTable(gaps), hedgeTable(gaps)},
                    warningsOf(sheet)};
    if (!chosen.empty())
        std::ranges::copy(gaps.warnings, std::back_inserter(results.warnings));
    if (chosen.empty() && !hedges.empty())
        for (const CurveId curve : sheet.curves())
            if (!curvesOfPositions(hedges).contains(curve))
                results.warnings.push_back(
                    Text::tr(
                        "The hedge leaves out %1, which has no quoted bonds. Name the instruments to cover it.")
                        .arg(nameOf(curve))
                        .settledBy("--hedge"));
    return {sheet.value(), std::move(gaps), std::move(results)};
}

StressedSheet stressSheet(const Study& study, const BalanceSheet& sheet, const ScenarioModel& model,
                          const Scenario& scenario) {
    std::vector<CurveId> curves = sheet.curves();
    if (curves.empty())
        for (const auto& [curve, market] : sheet.markets)
            curves.push_back(curve);
    StressedSheet stressed{scenario.name, model.onEach(curves, scenario, study.stress().tail)};
    stressed.change = sheet.changeUnder(stressed.shocks.shifts());
    return stressed;
}

Results analyseSheetScenarios(const Study& study, const BalanceSheet& sheet, const ScenarioModel& model,
                              const Monitor& monitor) {
    const std::vector<Scenario>& scenarios = study.stress().scenarios.all;
    std::vector<StressedSheet> stressed(scenarios.size());
    forEachInParallel(scenarios.size(), [&](std::size_t i) {
        monitor.throwIfCancelled();
        stressed[i] = stressSheet(study, sheet, model, scenarios[i]);
    });

    Results results{.warnings = warningsOf(sheet)};
    if (const std::optional<Date> last = model.lastDate(); last > sheet.date)
        results.warnings.push_back(
            Text::tr("The scenarios take their shapes from the history up to %1, which goes on after "
                     "the balance sheet's date. To use the past alone, end the factors' period on %2.")
                .arg(*last)
                .arg(sheet.date)
                .settledBy("--to"));
    std::set<std::string> said;
    for (const StressedSheet& one : stressed)
        for (const Text& warning : one.shocks.warnings())
            if (said.insert(warning.english()).second)
                results.warnings.push_back(Text::tr("%1: %2").arg(one.name).arg(warning));
    results.tables = {stressedSheetsTable(sheet, stressed),
                      stressedCurvesTable(sheet, stressed, study.stress().risk.exportVertices)};
    if (Text& title = results.tables.front().title; !sheet.leftOut.empty())
        title = Text::tr("%1 (in part)").arg(title);
    return results;
}

Results analyseScenariosOnAllCurves(const Study& study, const Request& request, const Monitor& monitor) {
    const ScenarioModel model = scenarioModelOf(study, request.curve, monitor);
    if (!study.stress().portfolio.empty() || !study.liabilities().empty())
        return analyseSheetScenarios(study, balanceSheetOf(study, request, monitor), model, monitor);
    const Date date = quoteDateOf(study, request);
    Warnings unused;
    Results results = analyseSheetScenarios(study, {date, marketsOn(date, study, unused)}, model, monitor);
    results.tables = {results.table("stressed_curves")};
    return results;
}

} // namespace vertice
