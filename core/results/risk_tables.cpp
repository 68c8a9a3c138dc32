#include "core/results/risk_tables.h"
#include "core/liabilities/sensitivity.h"
#include "core/results/adequacy_tables.h"
#include "core/results/scenario_tables.h"

namespace vertice {
namespace {

/// The papers' other comparison: the mean over the models, from one date to another.
Table dateRangeTable(const ModelRisk& risk) {
    struct Row : Dispersion {
        Cell group;
    };
    std::vector<Row> rows;
    std::map<std::pair<std::string, bool>, std::size_t> places;
    for (const GroupDispersion& one : risk.rows) {
        const auto [place, isNew] = places.try_emplace({one.group, one.isTotal}, rows.size());
        if (isNew)
            rows.push_back({{}, groupCell(one.group, one.isTotal)});
        rows[place->second].balances.push_back({one.mean()});
    }
    return TableOf{"date_range", Text::tr("Across the dates"), std::move(rows)}
        .add("group", Text::tr("Group"), &Row::group)
        .add("dates", Text::tr("Dates"), [](const Row& row) { return row.balances.size(); })
        .add("lowest", Text::tr("Lowest, R$"), &Dispersion::lowest, {0})
        .add("highest", Text::tr("Highest, R$"), &Dispersion::highest, {0})
        .add("range", Text::tr("Range, R$"), &Dispersion::range, {0})
        .add("variation_pct", Text::tr("Variation, %"),
             [](const Row& row) { return row.variation() * percentPerUnit; }, {1})
        .done();
}

} // namespace

Results describeModelRisk(const ModelRisk& risk) {
    struct Row : Balance {
        Cell group;
        Date date;
        Label model;
        bool setApart;
    };
    std::vector<Row> rows;
    for (const GroupDispersion& one : risk.rows)
        for (std::size_t i = 0; i < one.models.size(); ++i)
            rows.push_back({one.balances[i], groupCell(one.group, one.isTotal), one.date, one.models[i],
                            one.isSetApart(i)});

    using G = const GroupDispersion&;
    return {{TableOf{"dispersion", Text::tr("Dispersion"), risk.rows}
                 .add("date", Text::tr("Date"), &GroupDispersion::date)
                 .add("group", Text::tr("Group"), [](G g) { return groupCell(g.group, g.isTotal); })
                 .add("mean_term", Text::tr("Mean term"), &GroupDispersion::meanTerm, {1})
                 .add("lowest", Text::tr("Lowest, R$"), &Dispersion::lowest, {0})
                 .add("highest", Text::tr("Highest, R$"), &Dispersion::highest, {0})
                 .add("range", Text::tr("Range, R$"), &Dispersion::range, {0})
                 .add("variation_pct", Text::tr("Variation, %"),
                      [](G g) { return g.variation() * percentPerUnit; }, {1})
                 .add("reverses", Text::tr("Reverses the verdict"), &Dispersion::reversesVerdict)
                 .done(),
             TableOf{"comparison", Text::tr("By model"), std::move(rows)}
                 .add("date", Text::tr("Date"), &Row::date)
                 .add("group", Text::tr("Group"), &Row::group)
                 .add("model", Text::tr("Model"), &Row::model)
                 .add("current_estimate", Text::tr("Current estimate, R$"), &Row::estimate, {0})
                 .add("surplus", Text::tr("Surplus, R$"), &Row::surplus, {0})
                 .add("verdict", Text::tr("Verdict"), &Row::finding)
                 .add("set_apart", Text::tr("Set apart"), &Row::setApart)
                 .asDetail()
                 .done(),
             dateRangeTable(risk)},
            risk.warnings};
}

Results describeEstimateHistory(const EstimateHistory& history) {
    using H = const EstimateHistory&;
    return {{TableOf{"history", Text::tr("The estimate through time"), history.months}
                 .add("date", Text::tr("Date"), &DatedEstimate::date)
                 .add("with_weight", Text::tr("With the weight, R$"), &DatedEstimate::weighted, {0})
                 .add("without_weight", Text::tr("Without it, R$"), &DatedEstimate::unweighted, {0})
                 .add("difference", Text::tr("Difference, R$"),
                      [](const DatedEstimate& one) { return one.unweighted - one.weighted; }, {0})
                 .done(),
             TableOf{"swings", Text::tr("Typical monthly swing"), std::vector{history}}
                 .add("with_weight", Text::tr("With the weight, R$"),
                      [](H h) { return h.swing(&DatedEstimate::weighted); }, {0})
                 .add("without_weight", Text::tr("Without it, R$"),
                      [](H h) { return h.swing(&DatedEstimate::unweighted); }, {0})
                 .done()},
            history.warnings};
}

Results describeSeedEstimates(const SeedEstimates& estimates) {
    using Row = std::pair<std::uint64_t, Money>;
    return {{TableOf{"seeds", Text::tr("The estimate by run"),
                     std::vector<Row>{estimates.bySeed.begin(), estimates.bySeed.end()}}
                 .add("seed", Text::tr("Draw"), &Row::first)
                 .add("current_estimate", Text::tr("Current estimate, R$"), &Row::second, {0})
                 .add("over_global", Text::tr("Less the global search's, R$"),
                      [global = estimates.global](const Row& row) { return row.second - global; }, {0})
                 .done()}};
}

Results describeScenarioRisk(const ScenarioRisk& risk) {
    struct Row : StressedAdequacy {
        Cell name;
    };
    std::vector<Row> rows;
    for (const StressedAdequacy& one : risk.scenarios)
        rows.push_back({one, one.shock.scenario().name});
    if (risk.reverse)
        rows.push_back({*risk.reverse, Label{"reverse", Text::tr("Reverse stress")}});

    using R = const Row&;
    Results results{
        {TableOf{"stressed", Text::tr("Under the scenarios"), std::move(rows)}
             .add("scenario", Text::tr("Scenario"), &Row::name)
             .add("current_estimate", Text::tr("Current estimate, R$"),
                  [](R r) { return r.settlement.total.estimate; }, {0})
             .add("change", Text::tr("Change, R$"),
                  [base = risk.test.total.balance.estimate](R r) { return r.settlement.total.estimate - base; },
                  {0})
             .add("surplus", Text::tr("Surplus, R$"), [](R r) { return r.settlement.total.surplus(); }, {0})
             .add("verdict", Text::tr("Verdict"), [](R r) { return verdictCell(r.settlement); })
             .add("pcc", Text::tr("PCC, R$"), [](R r) { return r.settlement.pcc; }, {0})
             .add("distance", Text::tr("Size, in deviations"), [](R r) { return r.shock.distance(); })
             .add("holding_days", Text::tr("Holding"), [](R r) { return r.shock.scenario().holdingDays; })
             .add("parallel_shift_bp", Text::tr("Parallel shift, bp"),
                  [total = risk.test.total](R r) { return shiftThatGives(r.settlement.total.estimate, total); },
                  {0})
             .add("tail_probability", Text::tr("Chance, this way"), &Row::tailProbability, {4})
             .done()},
        risk.warnings};
    Table& reverse = results.tables.emplace_back(
        definitionsTable(risk.reverse ? std::vector{risk.reverse->shock.scenario()} : std::vector<Scenario>{}));
    reverse.name = "reverse";
    reverse.title = Text::tr("Reverse stress");
    reverse.columns.front().cell = [](std::size_t) {
        return Cell{Label{"reverse", Text::tr("Reverse stress")}};
    };
    reverse.isDetail = false;
    return results;
}

} // namespace vertice
