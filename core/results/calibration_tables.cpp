#include "core/results/calibration_tables.h"

#include "core/results/fit_tables.h"
#include "core/study/published.h"

namespace vertice {
namespace {

/// A row for each date of each chain, whose first column `key` tells the chains apart.
template <class Chain, class Key>
Table pathsTable(std::string name, Text title, const std::vector<Chain>& chains, const Column& key,
                 Key Chain::*keyOf) {
    struct Row {
        Key key;
        Date date;
        std::array<double, LongRatePaths::count> percents{};
    };
    std::vector<Row> rows;
    for (const Chain& chain : chains) {
        for (std::size_t i = 0; i < chain.paths.dates.size(); ++i) {
            Row& row = rows.emplace_back(Row{chain.*keyOf, chain.paths.dates[i]});
            std::ranges::transform(chain.paths.percents, row.percents.begin(),
                                   [i](const auto& path) { return path[i]; });
        }
    }
    TableOf table{std::move(name), std::move(title), std::move(rows)};
    table.add(key.name, key.heading, &Row::key, key.digits).add("date", Text::tr("Date"), &Row::date);
    for (const auto& rate : choicesOf(LongRate{}))
        table.add(columnNameOf(rate.value), Text::tr("%1, %").arg(rate.name),
                  [i = static_cast<std::size_t>(rate.value)](const Row& row) { return row.percents[i]; });
    return table.asDetail().done();
}

} // namespace

Table sweepTable(const Sweep& sweep) {
    using T = const WeightTrial&;
    const WeightTrial* chosen = sweep.chosen();
    const std::optional<double> chosenWeight = chosen != nullptr ? std::optional{chosen->weight} : std::nullopt;
    return TableOf{"sweep", Text::tr("Weights"), sweep.trials}
        .add("weight", Text::tr("Weight"), &WeightTrial::weight, {3})
        .add("sd_beta0_pct", Text::tr("SD of β0, pp"), [](T t) { return t.calibration.beta0; }, {3})
        .add("sd_llr_pct", Text::tr("SD of the LLR, pp"), [](T t) { return t.calibration.llr; }, {3})
        .add("rmse_bp", Text::tr("RMSE, bp"), &WeightTrial::rmseBasisPoints)
        .add("chosen", Text::tr("Chosen"), [chosenWeight](T t) { return t.weight == chosenWeight; })
        .add("sd_beta0_after_pct", Text::tr("β0 after, pp"), [](T t) { return t.after.beta0; }, {3})
        .add("sd_llr_after_pct", Text::tr("LLR after, pp"), [](T t) { return t.after.llr; }, {3})
        .add("holds_after", Text::tr("Holds after"),
             [](T t) { return t.after.llr ? std::optional{t.after.holds()} : std::nullopt; })
        .done();
}

Results describeSweep(const Sweep& sweep) {
    const WeightTrial* chosen = sweep.chosen();
    Results results{{sweepTable(sweep), pathsTable("paths", Text::tr("Series by weight"), sweep.trials,
                                                   {"weight", Text::tr("Weight"), {3}}, &WeightTrial::weight)}};

    if (chosen != nullptr && chosen->adrift)
        results.warnings.push_back(
            Text::tr("At the chosen weight, β0 is over 5 points from the last liquid rate on some dates."));
    if (sweep.overAllDates)
        results.warnings.push_back(
            Text::tr("The calibration period has fewer than two dates, so all the dates were used."));
    if (chosen == nullptr && !sweep.trials.empty())
        results.warnings.push_back(Text::tr("No weight up to %1 makes β0 steadier than the last liquid rate.")
                                       .arg(sweep.trials.back().weight, 3));
    return results;
}

Results describeSpread(const Spread& spread, CurveId curve, LongRate rate) {
    const auto published = [months = publishedBySusep(curve),
                            rate](const FanSlice& slice) -> std::optional<double> {
        const auto found = std::ranges::find(months, monthOf(slice.date),
                                             [](const PublishedMonth& month) { return monthOf(month.date); });
        if (found == months.end() || rate > LongRate::Llr)
            return std::nullopt;
        return rate == LongRate::Beta0 ? found->beta0 : found->llr;
    };
    return {{TableOf{"spread", Text::tr("%1 over the runs").arg(nameOf(rate)), spread.fan(rate)}
                 .add("date", Text::tr("Date"), &FanSlice::date)
                 .add("seeds", Text::tr("Repeated runs"), &FanSlice::seeds)
                 .add("min_pct", Text::tr("Lowest, %"), &FanSlice::lowest)
                 .add("p25_pct", Text::tr("1st quartile, %"), &FanSlice::lowerQuartile)
                 .add("median_pct", Text::tr("Median, %"), &FanSlice::median)
                 .add("p75_pct", Text::tr("3rd quartile, %"), &FanSlice::upperQuartile)
                 .add("max_pct", Text::tr("Highest, %"), &FanSlice::highest)
                 .add("global_pct", Text::tr("Global search, %"), &FanSlice::global)
                 .add("susep_pct", Text::tr("SUSEP, %"), published)
                 .done(),
             pathsTable("chains", Text::tr("Series by run"), spread.chains, {"seed", Text::tr("Draw")},
                        &SeedChain::seed)}};
}

Table tuningTable(const Tuning& tuning) {
    using S = const SettingScore&;
    const SettingScore* best = tuning.recommended();
    const std::optional<GeneticOptions> recommended =
        best != nullptr ? std::optional{best->options} : std::nullopt;
    return TableOf{"tune", Text::tr("Settings compared"), tuning.scores}
        .add("sigma", Text::verbatim("σ"), [](S s) { return s.options.sigma; }, {3})
        .add("eta", Text::verbatim("η"), [](S s) { return s.options.survival; }, {3})
        .add("alpha", Text::verbatim("α"), [](S s) { return s.options.alpha; }, {1})
        .add("pi", Text::verbatim("π"), [](S s) { return s.options.mutation; }, {3})
        .add("runs", Text::tr("Runs"), &SettingScore::runs)
        .add("lowest_pct", Text::tr("Reached the lowest, %"), [](S s) { return s.hitRate() * percentPerUnit; },
             {0})
        .add("standard_error_pct", Text::tr("Standard error, pp"),
             [](S s) { return s.standardError() * percentPerUnit; }, {0})
        .add("evaluations", Text::tr("Evaluations a run"), &SettingScore::evaluationsPerRun, {0})
        .add("recommended", Text::tr("Recommended"), [recommended](S s) { return s.options == recommended; })
        .done();
}

Results describeTuning(const Tuning& tuning) {
    return {{tuningTable(tuning)}};
}

Results describeLandscape(const Landscape& landscape) {
    const auto map = std::make_shared<const DecayMap>(landscape.map);
    const std::size_t width = map->lambda2.size();
    Table grid{"map", Text::tr("The objective over the decays"), map->objective.size()};
    grid.columns = {{"lambda1",
                     Text::verbatim("λ1"),
                     {4},
                     [map, width](std::size_t row) { return Cell{map->lambda1[row / width]}; }},
                    {"lambda2",
                     Text::verbatim("λ2"),
                     {4},
                     [map, width](std::size_t row) { return Cell{map->lambda2[row % width]}; }},
                    {"objective", Text::tr("Objective"), scientific,
                     [map](std::size_t row) { return Cell{map->objective[row]}; }}};
    grid.isDetail = true;
    return {{minimaTable(landscape.minima, landscape.convention()), grid}};
}

Table convergenceTable(const Recording& recording) {
    struct Row {
        std::size_t generation;
        double best;
        double median;
    };
    std::vector<Row> rows;
    for (const Generation& generation : recording.generations)
        rows.push_back({rows.size() + 1, generation.best, generation.median});
    return TableOf{"convergence", Text::tr("Convergence"), std::move(rows)}
        .add("generation", Text::tr("Generation"), &Row::generation)
        .add("best", Text::tr("Best objective"), &Row::best, scientific)
        .add("median", Text::tr("Median objective"), &Row::median, scientific)
        .asDetail()
        .done();
}

} // namespace vertice
