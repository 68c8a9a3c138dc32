#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/analyses/calibration.h"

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
        return chain->run([](const Study& study, const Request& request) {
            return describeSweep(sweepOf(study, request, {progressOnConsole()}));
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
        return chain->run([&rate](const Study& study, const Request& request) {
            const Spread fan = spreadOf(study, request, {progressOnConsole()});
            return describeSpread(fan, request.curve, rate->value_or(LongRate::Beta0));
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
        return chain->run([&](const Study& study, const Request& request) {
            return describeTuning(tuningOf(study, request, *grid, {progressOnConsole()}));
        });
    };
}

Action declareMap(const OptionGroup& options) {
    const auto date = std::make_shared<DateOptions>();
    date->declare(options);
    date->settings.preferSusep();
    return [date] {
        return date->run([](const Study& study, const Request& request) {
            const Landscape landscape = landscapeOf(study, request, progressOnConsole());
            Results results = describeLandscape(landscape);
            if (landscape.method.solver == Solver::Genetic)
                results.tables.push_back(
                    convergenceTable(recordEvolution(landscape.problem, landscape.method)));
            return results;
        });
    };
}

} // namespace vertice::cli
