#include "core/study/fit_tables.h"

namespace vertice {
namespace {

/// β0 to λ2 of whatever `coefficientsOf` finds in a row.
template <class Row, class Getter>
void addCoefficients(TableOf<Row>& table, Getter coefficientsOf) {
    for (const auto& parameter : choicesOf(Parameter{}))
        table.add(std::string(parameter.code), parameter.name,
                  [coefficientsOf, p = parameter.value](const Row& row) {
                      return std::invoke(coefficientsOf, row)[p];
                  },
                  {6});
}

Label boundsOf(const Summary& summary) {
    std::string codes;
    std::string names;
    for (const ActiveBound& bound : summary.activeBounds) {
        codes += (codes.empty() ? "" : " ") + codeOf(bound.parameter);
        names += (names.empty() ? "" : ", ") + nameOf(bound.parameter).english();
    }
    return {codes, Text::verbatim(names)};
}

} // namespace

std::vector<Term> standardTerms() {
    std::vector<Term> terms;
    for (const double years :
         {0.25, 0.5, 1., 2., 3., 5., 7., 10., 15., 20., 30., 40., 50., 60., 80., 100., 120.})
        terms.push_back(Term::years(years));
    return terms;
}

Table fitsTable(std::vector<EstimatePtr> estimates) {
    using E = const EstimatePtr&;
    const auto percent = [](LongRate which) { return [which](E e) { return longRate(*e, which).percent(); }; };
    TableOf table{"fits", Text::tr("Fits"), std::move(estimates)};
    table.add("date", Text::tr("Date"), &Estimate::date);
    addCoefficients(table, [](E e) { return e->fit.coefficients; });
    return table
        .add(
            "objective", Text::tr("Objective"), [](E e) { return e->fit.summary.objective.total(); },
            scientific)
        .add("points", Text::tr("Points"), [](E e) { return e->problem.selection.keptCount(); })
        .add("llp_years", Text::tr("LLP, years"), [](E e) { return e->lastLiquid().term.inYears(); })
        .add("beta0_pct", Text::verbatim("β0, %"), percent(LongRate::Beta0))
        .add("llr_pct", Text::verbatim("LLR, %"), percent(LongRate::Llr))
        .add("rmse_bp", Text::tr("RMSE, bp"), &Estimate::rmseBasisPoints)
        .add("rate_30y_pct", Text::tr("30 years, %"), percent(LongRate::Years30))
        .add("rate_50y_pct", Text::tr("50 years, %"), percent(LongRate::Years50))
        .add("rate_120y_pct", Text::tr("120 years, %"), percent(LongRate::Years120))
        .done();
}

Table solverTable(std::vector<EstimatePtr> estimates) {
    using E = const EstimatePtr&;
    return TableOf{"solver", Text::tr("Solver"), std::move(estimates)}
        .add("date", Text::tr("Date"), &Estimate::date)
        .add("stop", Text::tr("Why it stopped"), [](E e) { return e->fit.summary.stop; })
        .add(
            "fit_part", Text::tr("Fit part"), [](E e) { return e->fit.summary.objective.fit; }, scientific)
        .add(
            "stability_part", Text::tr("Stability part"),
            [](E e) { return e->fit.summary.objective.stability; }, scientific)
        .add("active_bounds", Text::tr("On a bound"), [](E e) { return boundsOf(e->fit.summary); })
        .add("generations", Text::tr("Generations"), [](E e) { return e->fit.summary.generations; })
        .add("evaluations", Text::tr("Evaluations"), [](E e) { return e->fit.summary.evaluations; })
        .add("compounding", Text::tr("Coefficients"), [](E e) { return e->convention().fitted; })
        .done();
}

Table ratesTable(std::span<const EstimatePtr> estimates, std::span<const Term> terms) {
    struct Row {
        EstimatePtr estimate;
        Term term;
    };
    std::vector<Row> rows;
    for (const EstimatePtr& estimate : estimates)
        for (const Term term : terms)
            rows.push_back({estimate, term});
    return TableOf{"rates", Text::tr("Rates"), std::move(rows)}
        .add("term_years", Text::tr("Term, years"), [](const Row& r) { return r.term.inYears(); })
        .add("rate_pct", Text::tr("Spot, % a year"),
             [](const Row& r) { return r.estimate->spot(r.term).percent(); }, {4})
        .add("forward_pct", Text::tr("Forward, % a year"),
             [](const Row& r) { return r.estimate->forward(r.term).percent(); }, {4})
        .add("discount", Text::tr("Discount factor"),
             [](const Row& r) { return r.estimate->curve->discount(r.term); }, {8})
        .add("date", Text::tr("Date"), [](const Row& r) { return r.estimate->date(); })
        .done();
}

Table residualsTable(std::span<const EstimatePtr> estimates) {
    std::vector<Residual> rows;
    for (const EstimatePtr& estimate : estimates)
        std::ranges::copy(estimate->residuals(), std::back_inserter(rows));
    using R = const Residual&;
    return TableOf{"residuals", Text::tr("Points"), std::move(rows)}
        .add("date", Text::tr("Date"), [](R r) { return r.judged.quote.date; })
        .add("maturity", Text::tr("Maturity"), [](R r) { return r.judged.quote.maturity; })
        .add("business_days", Text::tr("Business days"), [](R r) { return r.judged.quote.businessDays(); })
        .add("term_years", Text::tr("Term, years"), [](R r) { return r.judged.quote.term.inYears(); }, {3})
        .add("market_pct", Text::tr("Market, %"), [](R r) { return r.judged.quote.percent; }, {3})
        .add("fitted_pct", Text::tr("Fitted, %"), [](R r) { return r.fitted.percent(); }, {3})
        .add("residual_bp", Text::tr("Error, bp"), &Residual::basisPoints, {1})
        .add("relative_error", Text::tr("Relative error"), &Residual::relative, {5})
        .add("in_use_pct", Text::tr("In use, %"), [](R r) { return r.inUse.percent(); }, {3})
        .add("status", Text::tr("Status"), [](R r) { return r.judged.verdict; })
        .done();
}

std::string columnNameOf(LongRate rate) {
    return (rate > LongRate::Llr ? "rate_" : "") + codeOf(rate) + "_pct";
}

Table minimaTable(std::vector<Minimum> minima, Convention convention) {
    const double lowest = minima.empty() ? 0 : minima.front().objective;
    TableOf table{"minima", Text::tr("Local minima"), std::move(minima)};
    table
        .add("beta0_pct", Text::verbatim("β0, %"),
             [convention](const Minimum& minimum) {
                 return beta0Of(minimum.coefficients, convention).percent();
             })
        .add("objective", Text::tr("Objective"), &Minimum::objective, scientific)
        .add("times_lowest", Text::tr("× lowest"),
             [lowest](const Minimum& minimum) { return minimum.objective / lowest; });
    addCoefficients(table, &Minimum::coefficients);
    return table.done();
}

Warnings warningsAbout(std::span<const EstimatePtr> estimates, const Method& method) {
    Warnings warnings;
    const auto warnIf = [&](const Text& warning, const auto& holds) {
        const auto first = std::ranges::find_if(estimates, holds);
        if (first == estimates.end())
            return;
        const auto count = std::ranges::count_if(estimates, holds);
        if (estimates.size() == 1)
            warnings.push_back(warning);
        else if (count == 1)
            warnings.push_back(Text::tr("%1: %2").arg((*first)->date()).arg(warning));
        else
            warnings.push_back(
                Text::tr("On %1 dates, from %2: %3").arg(count).arg((*first)->date()).arg(warning));
    };
    using E = const EstimatePtr&;
    warnIf(Text::tr("The fit misses the quotes by over 50 bp. Check their columns and units."),
           [](E e) { return e->rmseBasisPoints() > 50; });
    warnIf(Text::tr("β0 is over 5 points from the last liquid rate; it stays near where the chain started."),
           [](E e) { return e->isAdrift(); });
    warnIf(Text::tr("There is no previous curve, so the stability weight is 0."),
           [&](E e) { return method.weight > 0 && !e->problem.previous; });
    warnIf(Text::tr("No DI1 volumes are loaded, so the %1-contract rule was not applied.")
               .arg(method.selection.minContracts),
           [](E e) { return e->problem.selection.volumesMissing; });
    warnIf(Text::tr("A local minimum is pinned, so the solver was not used."),
           [](E e) { return e->problem.pin.has_value(); });
    warnIf(Text::tr("A coefficient rests on its bound."),
           [](E e) { return !e->fit.summary.activeBounds.empty(); });
    warnIf(Text::tr("The solver reached its iteration limit."),
           [](E e) { return e->fit.summary.stop == Stop::IterationLimit; });
    return warnings;
}

Results describeFit(const EstimatePtr& estimate, const Method& method, std::span<const Term> terms) {
    return {{fitsTable({estimate}), solverTable({estimate}), ratesTable({&estimate, 1}, terms),
             residualsTable({&estimate, 1}), minimaTable(estimate->fit.minima, estimate->convention())},
            warningsAbout({&estimate, 1}, method)};
}

} // namespace vertice
