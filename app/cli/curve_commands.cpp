#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/results/data_tables.h"
#include "core/results/fit_tables.h"
#include "core/results/series_tables.h"

namespace vertice::cli {

Action declareImport(const OptionGroup& options) {
    const auto inputs = std::make_shared<Inputs>();
    const auto changes = std::make_shared<Changes<Study>>();
    inputs->declare(options);
    declarePreset(options.group("Method"), *changes);
    return [inputs, changes] {
        Study study = inputs->load().study;
        changes->applyTo(study);
        Results results = describeData(study, inputs->options.curve, inputs->options.date);
        inputs->save(study);
        return results;
    };
}

Action declareFit(const OptionGroup& options) {
    const auto date = std::make_shared<DateOptions>();
    date->declare(options);
    return [date, terms = declareTerms(options)] {
        return date->run([&](const ChosenDate& on) {
            const Method& method = on.study.plan(on.curve).method;
            return describeFit(std::make_shared<const Estimate>(estimate(on.problem(), method)), method,
                               *terms);
        });
    };
}

Action declareSeries(const OptionGroup& options) {
    const auto chain = std::make_shared<ChainOptions>();
    const auto both = std::make_shared<bool>();
    chain->declare(options);
    options.group("Output").flag("--both-methods", "Add the long rates under the anchored method and SUSEP's",
                                 [both] { *both = true; });
    return [chain, both, terms = declareTerms(options)] {
        return chain->run([&](const Study& study, const SeriesPlan& plan) {
            const Series series = fitSeries(study.market(), plan, {progressOnConsole()});
            series.requireEstimates();
            Results results = describeSeries(series, *terms);
            if (*both)
                results.tables.push_back(
                    methodsTable(fitBothMethods(study.market(), plan, progressOnConsole())));
            return results;
        });
    };
}

} // namespace vertice::cli
