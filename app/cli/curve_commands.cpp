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

struct FitCommand {
    Inputs inputs;
    PlanOptions settings;
    std::vector<Term> terms = standardTerms();
    bool chain = false;

    [[nodiscard]] Results run() const {
        auto [study, hadSettings, curve] = inputs.load();
        study.requireQuotes(curve, inputs.options.date);
        const Date date = inputs.options.date.value_or(study.quotes().of(curve).back().date);
        // A study is chained as in the window, unless it is told which curve came before this date.
        const bool chained = chain || (hadSettings && !settings.hasPrevious());
        settings.applyTo(study, curve, chained ? std::nullopt : std::optional{date});

        const SeriesPlan& plan = study.plan(curve);
        const auto previous =
            chained ? chainBefore(study.quotes(), plan, date, progressOnConsole()) : std::nullopt;
        EstimatePtr fitted;
        try {
            fitted = std::make_shared<const Estimate>(
                estimate(plan.problemOn(study.quotes(), date, previous), plan.method));
        } catch (const InputError& error) {
            throw InputError(Text::tr("%1: %2").arg(date).arg(error.text()));
        }
        inputs.save(study);
        return from(study, describeFit(fitted, plan.method, terms));
    }
};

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
    const auto fit = std::make_shared<FitCommand>();
    fit->inputs.declare(options);
    fit->settings.declareMethod(options);
    options.group("Method").flag("--chain", "Fit the earlier month ends first, as a study does",
                                 [&chain = fit->chain] { chain = true; });
    options.group("Output").value("--terms", "YEARS,...", "The terms of the table of rates", fit->terms,
                                  toTerms);
    return [fit] { return fit->run(); };
}

Action declareSeries(const OptionGroup& options) {
    const auto chain = std::make_shared<ChainOptions>();
    const auto terms = std::make_shared<std::vector<Term>>(standardTerms());
    chain->declare(options);
    options.group("Output").value("--terms", "YEARS,...", "The terms of the table of rates", *terms, toTerms);
    return [chain, terms] {
        return chain->run([&](const Study& study, const SeriesPlan& plan) {
            const Series series = fitSeries(study.quotes(), plan, {progressOnConsole()});
            series.requireEstimates();
            return describeSeries(series, *terms);
        });
    };
}

} // namespace vertice::cli
