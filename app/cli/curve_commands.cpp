#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/plan_options.h"
#include "core/study/data_tables.h"
#include "core/study/fit_tables.h"
#include "core/study/series_tables.h"

namespace vertice::cli {
namespace {

std::vector<Term> toTerms(const std::string& text) {
    std::vector<Term> terms;
    for (const double years : toNumbers(text)) {
        require(years >= 0 && years <= longestTerm.inYears(), Text::tr("A term must be from 0 to 200 years."));
        terms.push_back(Term::years(years));
    }
    return terms;
}

std::shared_ptr<std::vector<Term>> declareTerms(const OptionGroup& options) {
    auto terms = std::make_shared<std::vector<Term>>(standardTerms());
    options.group("Output").value("--terms", "YEARS,...", "The terms of the table of rates", *terms, toTerms);
    return terms;
}

} // namespace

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
        return date->run([&](const Problem& problem, const Method& method) {
            return describeFit(std::make_shared<const Estimate>(estimate(problem, method)), method, *terms);
        });
    };
}

Action declareSeries(const OptionGroup& options) {
    const auto chain = std::make_shared<ChainOptions>();
    chain->declare(options);
    return [chain, terms = declareTerms(options)] {
        return chain->run([&](const Study& study, const SeriesPlan& plan) {
            const Series series = fitSeries(study.quotes(), plan, {progressOnConsole()});
            series.requireEstimates();
            return describeSeries(series, *terms);
        });
    };
}

} // namespace vertice::cli
