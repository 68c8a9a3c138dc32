#include "core/analyses/stress.h"

#include "core/base/parallel.h"
#include "core/stress/revaluation.h"
#include "core/stress/shaping/precedent.h"

namespace vertice {
namespace {

Date stressDateOf(const Study& study, const Request& request, const ScenarioModel& model) {
    return request.date ? quoteDateOf(study, request) : model.factors().history.rates.dates.back();
}

StressTest testOn(std::span<const Position> portfolio, const Study& study, const Request& request,
                  const ScenarioModel& model, const Scenario& scenario) {
    StressTest test =
        runStress(study.market(), study.plan(model.lead()), model.shockOf(scenario, study.stress().tail),
                  portfolio, stressDateOf(study, request, model));
    test.precedent = RealMoves{model.factors(), scenario.holdingDays}.against(test.shock);
    return test;
}

/// What all the scenarios of one date and one holding period share.
struct SharedStart {
    MarketCurve base;
    std::optional<Backtest> backtest;
    DiscountedFlows flows;
    Valuation totals;
    Revaluation revaluation;
    ModelRevaluation underModel;
    RealMoves realMoves;

    static SharedStart of(const Study& study, const ScenarioModel& model, Date date, int holdingDays) {
        const SeriesPlan& plan = study.plan(model.lead());
        const MarketCurve base = marketCurveOn(study.market(), plan, date);
        const PricedBook book = priceBook(study.stress().portfolio, {{plan.curve, base}}, study.market(), date);
        return {base,
                backtestFrom(base, study.market(), plan, holdingDays),
                book.flows,
                {.value = book.value, .hasFlows = !book.flows.empty(), .isInPart = book.isInPart()},
                Revaluation{book.flows},
                {book.flows, model.factors().model(study.stress().tail), holdingDays},
                {model.factors(), holdingDays}};
    }

    [[nodiscard]] StressTest test(Shock shock) const {
        Valuation valuation = totals;
        if (shock.isOfModel()) {
            valuation.gain = underModel.gainUnder(shock.xi());
        } else {
            std::vector<double> moves(flows.size());
            std::ranges::transform(flows, moves.begin(),
                                   [&](const DiscountedFlow& flow) { return shock.at(flow.term); });
            valuation.gain = revaluation.gainUnder(moves);
        }
        std::optional<Precedent> precedent = realMoves.countAgainst(shock);
        return {base, std::move(shock), backtest, std::move(valuation), std::move(precedent)};
    }
};

/// A value at risk may know nothing of what came after its date, although a scenario's shape may.
Simulation simulateFromPast(const Study& study, const ScenarioModel& model, const StressTest& test,
                            const Monitor& monitor) {
    if (model.factors().history.rates.dates.back() <= test.base.date)
        return simulate(test, study.stress().simulation, monitor);
    Study past = study;
    past.stress().factors.period.to = test.base.date;
    return simulate(test.valuation.priced, factorsOf(past, model.lead(), monitor).model(study.stress().tail),
                    test.shock.scenario().holdingDays, study.stress().simulation, monitor);
}

} // namespace

FactorAnalysis factorsOf(const Study& study, CurveId curve, const Monitor& monitor) {
    study.requireQuotes(curve);
    return analyseFactors(historyOf(study.market(), study.plan(curve), study.stress().factors, monitor));
}

Results describeFactorsThroughTime(const Study& study, const FactorAnalysis& factors, const Monitor& monitor) {
    Results results = describeFactors(factors);
    results.append(
        describeRolling(rollingComponents(factors.history.changes, study.stress().factors.window, monitor)));
    return results;
}

ScenarioModel scenarioModelOf(const Study& study, CurveId lead, const Monitor& monitor) {
    std::vector plans{study.plan(lead)};
    for (const CurveId curve : study.market().curves())
        if (curve != lead && !study.quotesFor(curve).of(curve).empty())
            plans.push_back(study.plan(curve));
    return {study.market(), plans, study.stress().factors, monitor};
}

Tail liabilitiesTailOf(const Study& study) {
    const Tail own = study.liabilities().tail;
    return study.stress().liabilitiesKeepTail || own != LiabilityOptions{}.tail ? own : study.stress().tail;
}

void setTail(Study& study, Tail tail) {
    study.stress().tail = tail;
    study.stress().liabilitiesKeepTail = false;
    study.liabilities().tail = LiabilityOptions{}.tail;
}

StressTest testScenario(const Study& study, const Request& request, const ScenarioModel& model,
                        const Scenario& scenario) {
    return testOn(study.stress().portfolio, study, request, model, scenario);
}

StressTest testShock(const Study& study, const Request& request, const ScenarioModel& model,
                     const Scenario& scenario) {
    return testOn({}, study, request, model, scenario);
}

std::vector<StressTest> testScenarios(const Study& study, const Request& request, const ScenarioModel& model,
                                      const Monitor& monitor) {
    const std::vector<Scenario>& scenarios = study.stress().scenarios.all;
    const Date date = stressDateOf(study, request, model);
    std::map<std::pair<Date, int>, std::vector<std::size_t>> alike;
    for (std::size_t i = 0; const Scenario& one : scenarios)
        alike[{startOf(one, study.market(), study.plan(model.lead()), date), one.holdingDays}].push_back(i++);

    std::vector<std::optional<StressTest>> tests(scenarios.size());
    for (const auto& group : alike) {
        const SharedStart setting = SharedStart::of(study, model, group.first.first, group.first.second);
        forEachInParallel(group.second.size(), [&](std::size_t i) {
            monitor.throwIfCancelled();
            tests[group.second[i]] =
                setting.test(model.shockOf(scenarios[group.second[i]], study.stress().tail));
        });
    }
    std::vector<StressTest> inOrder;
    inOrder.reserve(tests.size());
    for (std::optional<StressTest>& test : tests)
        inOrder.push_back(std::move(test).value());
    return inOrder;
}

Results StressAnalysis::results() const {
    Results all{{shocks, anchors, scenarios, definitions, portfolio}, warnings};
    if (risk)
        all.tables.push_back(*risk);
    all.tables.push_back(largerMoves);
    return all;
}

Table notingExample(const Study& study, Table scenarios) {
    const Scenario example = ScenarioList{}.current();
    if (std::ranges::count(study.stress().scenarios.all, example) > 0)
        scenarios.title =
            Text::tr("%1 (“%2” is the program's example, unchanged)").arg(scenarios.title).arg(example.name);
    return scenarios;
}

StressAnalysis analyseStress(const Study& study, const Request& request, const ScenarioModel& model,
                             const Monitor& monitor) {
    study.requireQuotes(request.curve);
    const ScenarioList& list = study.stress().scenarios;
    StressAnalysis analysis{testScenario(study, request, model, list.current())};
    const StressTest& test = analysis.test;
    analysis.shocks =
        shocksTable(test, request.vertices.empty() ? verticesToShow(test.shock) : request.vertices);
    analysis.anchors = anchorsTable(test.shock);
    analysis.scenarios = scenariosTable(testScenarios(study, request, model, monitor));
    analysis.definitions = definitionsTable(list.all);
    analysis.portfolio = portfolioTable(test.valuation);
    analysis.largerMoves = largerMovesTable(test);

    analysis.warnings = test.warnings();
    try {
        if (test.valuation.hasFlows) {
            analysis.simulation = simulateFromPast(study, model, test, monitor);
            analysis.risk = riskTable(*analysis.simulation);
        }
    } catch (const InputError& error) {
        analysis.warnings.push_back(
            Text::tr("There is no VaR from the history up to %1. %2").arg(test.base.date).arg(error.text()));
    }
    // With a portfolio, the test has said so already.
    if (request.date && study.stress().portfolio.empty() && test.base.date != quoteDateOf(study, request))
        analysis.warnings.push_back(Text::tr("The scenario starts from its own date, %1.").arg(test.base.date));
    std::ranges::move(model.factors().warnings(), std::back_inserter(analysis.warnings));
    return analysis;
}

} // namespace vertice
