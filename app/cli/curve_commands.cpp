#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/analyses/curves.h"
#include "core/results/data_tables.h"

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
        return date->run([&](const Study& study, const Request& on) {
            return analyseCurve(study, {on.curve, on.date, *terms}, progressOnConsole()).tables.results();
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
        return chain->run([&](const Study& study, const Request& of) {
            const auto [series, tables] = analyseHistory(study, {of.curve, {}, *terms}, {progressOnConsole()});
            series.requireEstimates();
            Results results = tables.results();
            if (*both)
                results.tables.push_back(
                    methodsTable(fitBothMethods(study.market(), series.plan, progressOnConsole())));
            return results;
        });
    };
}

} // namespace vertice::cli
