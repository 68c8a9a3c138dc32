#include "core/analyses/stress.h"

namespace vertice {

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

StressTest testScenario(const Study& study, const Request& request, const FactorAnalysis& factors,
                        const Scenario& scenario) {
    const StressOptions& stress = study.stress();
    const Date date = request.date ? quoteDateOf(study, request) : factors.history.rates.dates.back();
    return runStress(study.market(), study.plan(request.curve), {scenario, factors.model(stress.tail)},
                     stress.portfolio, date);
}

Results StressAnalysis::results() const {
    Results all{{shocks, anchors, scenarios, definitions, portfolio}, warnings};
    if (risk)
        all.tables.push_back(*risk);
    return all;
}

StressAnalysis analyseStress(const Study& study, const Request& request, const FactorAnalysis& factors,
                             const Monitor& monitor) {
    const ScenarioList& list = study.stress().scenarios;
    StressAnalysis analysis{.selected = list.selected};
    for (const Scenario& scenario : list.all)
        analysis.tests.push_back(testScenario(study, request, factors, scenario));

    const StressTest& test = analysis.tests.at(list.selected);
    analysis.shocks =
        shocksTable(test, request.vertices.empty() ? verticesToShow(test.shock) : request.vertices);
    analysis.anchors = anchorsTable(test.shock);
    analysis.scenarios = scenariosTable(analysis.tests);
    analysis.definitions = definitionsTable(list.all);
    analysis.portfolio = portfolioTable(test.valuation);
    if (!test.valuation.flows.empty()) {
        analysis.simulation = simulate(test, study.stress().simulation, monitor);
        analysis.risk = riskTable(*analysis.simulation);
    }

    analysis.warnings = test.warnings();
    // With a portfolio, the test has said so already.
    if (request.date && study.stress().portfolio.empty() && test.base.date != quoteDateOf(study, request))
        analysis.warnings.push_back(Text::tr("The scenario starts from its own date, %1.").arg(test.base.date));
    std::ranges::move(factors.warnings(), std::back_inserter(analysis.warnings));
    return analysis;
}

} // namespace vertice
