#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/results/calibration_tables.h"

namespace vertice::cli {
Action declareSweep(const OptionGroup& options) {
    const auto chain = std::make_shared<ChainOptions>();
    chain->declare(options);
    chain->settings.preferSusep();
    chain->calibrates = true;
    const OptionGroup sweep = options.group("Sweep");
    sweep.option("--step", "X", "Between weights; default 0.01",
                 chain->changes.option(toNumber, [](Study& s, double v) { s.calibration().sweep.step = v; }));
    sweep.option("--max-weight", "X", "Default: 0.3", chain->changes.option(toNumber, [](Study& s, double v) {
        s.calibration().sweep.maxWeight = v;
    }));
    return [chain] {
        return chain->run([](const Study& study, const SeriesPlan& plan) {
            return describeSweep(
                sweepWeights(study.market(), plan, study.calibration().sweep, {progressOnConsole()}));
        });
    };
}

Action declareSpread(const OptionGroup& options) {
    const auto chain = std::make_shared<ChainOptions>();
    const auto rate = std::make_shared<std::optional<LongRate>>();
    chain->declare(options);
    chain->settings.preferSusep();
    const OptionGroup spread = options.group("Spread");
    spread.option("--seeds", "N", "How many, from --seed up; default 32",
                  chain->changes.option(toInteger, [](Study& s, int v) { s.calibration().spreadSeeds = v; }));
    spread.choice("--rate", "The rate of the table spread; default beta0", *rate);
    return [chain, rate] {
        return chain->run([&rate](const Study& study, const SeriesPlan& plan) {
            const Spread fan =
                spreadOverSeeds(study.market(), plan, study.calibration().spreadSeeds, {progressOnConsole()});
            return describeSpread(fan, plan.curve, rate->value_or(LongRate::Beta0));
        });
    };
}

Action declareTune(const OptionGroup& options) {
    const auto chain = std::make_shared<ChainOptions>();
    const auto grid = std::make_shared<TuningGrid>();
    chain->declare(options);
    chain->settings.preferSusep();
    chain->calibrates = true;
    const OptionGroup tune = options.group("Comparison");
    tune.option("--seeds", "N", "For each date and setting; default 4",
                chain->changes.option(toInteger, [](Study& s, int v) { s.calibration().tuningSeeds = v; }));
    tune.value("--sigmas", "X,...",
               "Values to try in every combination; default: each parameter halved and doubled", grid->sigmas,
               toNumbers);
    tune.value("--etas", "X,...", "Likewise", grid->survivals, toNumbers);
    tune.value("--alphas", "X,...", "Likewise", grid->alphas, toNumbers);
    tune.value("--pis", "X,...", "Likewise", grid->mutations, toNumbers);
    return [chain, grid] {
        return chain->run([&](const Study& study, const SeriesPlan& plan) {
            return describeTuning(tuneGenetic(study.market(), plan, *grid, study.calibration().tuningSeeds,
                                              {progressOnConsole()}));
        });
    };
}

Action declareMap(const OptionGroup& options) {
    const auto date = std::make_shared<DateOptions>();
    date->declare(options);
    date->settings.preferSusep();
    return [date] {
        return date->run([](const ChosenDate& on) {
            const Problem problem = on.problem();
            const Method& method = on.study.plan(on.curve).method;
            Results results = describeLandscape(surveyLandscape(problem, method));
            if (method.solver == Solver::Genetic)
                results.tables.push_back(convergenceTable(recordEvolution(problem, method)));
            return results;
        });
    };
}

} // namespace vertice::cli
