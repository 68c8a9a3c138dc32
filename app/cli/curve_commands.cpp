#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/study/data_tables.h"
#include "core/study/fit_tables.h"
#include "core/study/series_tables.h"

namespace vertice::cli {

Action declareImport(const OptionGroup& options) {
    const auto inputs = std::make_shared<Inputs>();
    inputs->declare(options);
    return [inputs] {
        const Study study = inputs->load().study;
        Results results = describeData(study, inputs->options.curve, inputs->options.date);
        inputs->save(study);
        return results;
    };
}

Action declareFit(const OptionGroup& options) {
    const auto date = std::make_shared<DateOptions>();
    date->declare(options);
    return [date, terms = declareTerms(options)] {
        return date->run([&](const Occasion& on) {
            const Method& method = on.study.plan(on.curve).method;
            return describeFit(std::make_shared<const Estimate>(estimate(on.problem(), method)), method,
                               *terms);
        });
    };
}

Action declareSeries(const OptionGroup& options) {
    const auto chain = std::make_shared<ChainOptions>();
    chain->declare(options);
    return [chain, terms = declareTerms(options)] {
        return chain->run([&](const Study& study, const SeriesPlan& plan) {
            const Series series = fitSeries(study.market(), plan, {progressOnConsole()});
            series.requireEstimates();
            return describeSeries(series, *terms);
        });
    };
}

} // namespace vertice::cli
