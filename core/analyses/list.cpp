#include "core/analyses/list.h"

#include "core/analyses/adequacy.h"
#include "core/analyses/calibration.h"
#include "core/analyses/closings.h"
#include "core/analyses/curves.h"
#include "core/analyses/extrapolation.h"
#include "core/analyses/models.h"
#include "core/analyses/risk.h"
#include "core/analyses/stress.h"
#include "core/results/flow_tables.h"
#include "core/results/projection/shock_tables.h"
#include "core/results/risk_tables.h"

namespace vertice {

const std::vector<ListedAnalysis>& listedAnalyses() {
    using S = const Study&;
    using R = const Request&;
    using M = const Monitor&;
    static const std::vector<ListedAnalysis> all{
        {"fit", "Estimate one date's curve",
         [](S s, R r, M m) { return analyseCurve(s, r, m).tables.results(); }},
        {"series", "Estimate the curve of every date",
         [](S s, R r, M m) { return analyseHistory(s, r, {m}).tables.results(); }},
        {"sweep", "Find the smallest stability weight that meets SUSEP's criterion",
         [](S s, R r, M m) { return describeSweep(sweepOf(s, r, {m})); }},
        {"spread", "Run the genetic algorithm under many seeds",
         [](S s, R r, M m) { return describeSpread(spreadOf(s, r, {m}), r.curve, LongRate::Beta0); }},
        {"tune", "Compare settings of the genetic algorithm",
         [](S s, R r, M m) { return describeTuning(tuningOf(s, r, {}, {m})); }},
        {"map", "List one date's local minima, and its objective over the decays",
         [](S s, R r, M m) { return describeLandscape(landscapeOf(s, r, m)); }},
        {"models", "Compare the models on one date",
         [](S s, R r, M m) { return analyseModels(s, r, m).tables.results(); }},
        listedExtrapolation(),
        {"breakeven", "Break-even inflation from the fixed-rate curve and a real one",
         [](S s, R r, M m) { return analyseBreakEven(s, r, m).results; }},
        {"pca", "Level, slope and curvature in a history, and their volatilities",
         [](S s, R r, M m) { return describeFactorsThroughTime(s, factorsOf(s, r.curve, m), m); }},
        {"stress", "Shock one curve, and the positions on it",
         [](S s, R r, M m) { return analyseStress(s, r, scenarioModelOf(s, r.curve, m), m).results(); }},
        listedRisk(),
        listedBacktest(),
        {"project", "Project participants' flows and provisions",
         [](S s, R r, M m) { return describeProjection(projectionOf(s, r, m)); }},
        {"lat", "Test the adequacy of the liabilities",
         [](S s, R r, M m) { return analyseAdequacy(s, r, m).results(); }},
        {"movement", "Explain how the estimate moved from one closing to another",
         [](S s, R r, M m) { return analyseMovement(s, {.to = r.date}, m).results(); }},
        {.code = "shocks",
         .run = [](S s, R r, M m) { return describeAssumptionShocks(assumptionShocksOf(s, r, m)); },
         .partOf = "lat"},
        {.code = "models",
         .run = [](S s, R r, M m) { return describeModelRisk(modelRiskOf(s, valuationDateOf(s, r), true, m)); },
         .partOf = "lat"},
        {.code = "history",
         .run = [](S s, R r,
                   M m) { return describeEstimateHistory(estimateHistoryOf(s, valuationDateOf(s, r), m)); },
         .partOf = "lat"},
        {.code = "seeds",
         .run = [](S s, R r,
                   M m) { return describeSeedEstimates(seedEstimatesOf(s, valuationDateOf(s, r), {m})); },
         .partOf = "lat"},
        {.code = "scenarios",
         .run =
             [](S s, R r, M m) {
                 return describeScenarioRisk(
                     scenarioRiskOf(s, assess(s, valuationDateOf(s, r), m), r.curve, m));
             },
         .partOf = "lat"}};
    return all;
}

std::vector<const ListedAnalysis*> listedSections() {
    std::vector<const ListedAnalysis*> sections;
    for (const ListedAnalysis& analysis : listedAnalyses())
        if (!analysis.sectionTitle.empty())
            sections.push_back(&analysis);
    return sections;
}

} // namespace vertice
