#include "core/results/fit_tables.h"

#include "core/fitting/alarms.h"
#include "core/fitting/long_end.h"
#include "core/results/model_tables.h"

#include <numeric>

namespace vertice {
namespace {

struct RateRow {
    std::shared_ptr<const Curve> curve;
    Compounding quoted;
    Date date;
    Term term;
    std::optional<OfficialCurve> official;

    [[nodiscard]] double percentOn(const Curve& any) const { return any.spot(term).as(quoted, term).percent(); }
};

Table tableOfRates(std::vector<RateRow> rows) {
    using R = const RateRow&;
    const bool compared = std::ranges::any_of(rows, [](R r) { return r.official.has_value(); });
    const auto official = [](R r) { return r.official ? r.percentOn(r.official->asCurve()) : std::nan(""); };
    TableOf table{"rates", Text::tr("Rates"), std::move(rows)};
    table.add("term_years", Text::tr("Term, years"), [](R r) { return r.term.inYears(); })
        .add("rate_pct", Text::tr("Spot, % a year"), [](R r) { return r.percentOn(*r.curve); }, {4})
        .add("forward_pct", Text::tr("Forward, % a year"),
             [](R r) { return r.curve->forward(r.term).as(r.quoted, Term{}).percent(); }, {4})
        .add("discount", Text::tr("Discount factor"), [](R r) { return r.curve->discount(r.term); }, {8})
        .add("date", Text::tr("Date"), &RateRow::date);
    if (compared)
        table.add("official_pct", Text::tr("Official, %"), official, {4})
            .add("difference_bp", Text::tr("Difference, bp"),
                 [official](R r) {
                     return (r.percentOn(*r.curve) - official(r)) * basisPointsPerUnit / percentPerUnit;
                 },
                 {1});
    return table.done();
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
    constexpr double none = std::numeric_limits<double>::quiet_NaN(); // an empty cell
    TableOf table{"fits", Text::tr("Fits"), std::move(estimates)};
    table.add("date", Text::tr("Date"), &Estimate::date);
    addCoefficients(table, [](E e) {
        return e->fit ? e->fit->coefficients : Coefficients::from({none, none, none, none, none, none});
    });
    return table
        .add(
            "objective", Text::tr("Objective"), [](E e) { return e->objective.total(); }, scientific)
        .add("points", Text::tr("Points"), [](E e) { return e->problem.selection.keptCount(); })
        .add("llp_years", Text::tr("LLP, years"), [](E e) { return e->lastLiquid().term.inYears(); })
        .add("beta0_pct", Text::verbatim("β0, %"), percent(LongRate::Beta0))
        .add("llr_pct", Text::verbatim("LLR, %"), percent(LongRate::Llr))
        .add("rmse_bp", Text::tr("RMSE, bp"), &Estimate::rmseBasisPoints)
        .add("rate_30y_pct", Text::tr("30 years, %"), percent(LongRate::Years30))
        .add("rate_50y_pct", Text::tr("50 years, %"), percent(LongRate::Years50))
        .add("rate_120y_pct", Text::tr("120 years, %"), percent(LongRate::Years120))
        .add("adjusted_r2", Text::tr("Adjusted r²"), &Estimate::adjustedRSquared, {5})
        .add("anchor_pct", Text::tr("Anchor, %"),
             [](E e) { return e->anchorLevel() ? e->anchorLevel()->percent() : none; })
        .done();
}

Table solverTable(std::vector<EstimatePtr> estimates) {
    using E = const EstimatePtr&;
    std::erase_if(estimates, [](E e) { return !e->fit; });
    return TableOf{"solver", Text::tr("Solver"), std::move(estimates)}
        .add("date", Text::tr("Date"), &Estimate::date)
        .add("stop", Text::tr("Why it stopped"), [](E e) { return e->fit->summary.stop; })
        .add(
            "fit_part", Text::tr("Fit part"), [](E e) { return e->fit->summary.objective.fit; }, scientific)
        .add(
            "stability_part", Text::tr("Stability part"),
            [](E e) { return e->fit->summary.objective.stability; }, scientific)
        .add("active_bounds", Text::tr("On a bound"), [](E e) { return boundsOf(e->fit->summary); })
        .add("generations", Text::tr("Generations"), [](E e) { return e->fit->summary.generations; })
        .add("evaluations", Text::tr("Evaluations"), [](E e) { return e->fit->summary.evaluations; })
        .add("compounding", Text::tr("Coefficients"), [](E e) { return e->convention.fitted; })
        .done();
}

Table ratesTable(std::span<const EstimatePtr> estimates, std::span<const Term> terms) {
    std::vector<RateRow> rows;
    for (const EstimatePtr& estimate : estimates)
        for (const Term term : terms)
            rows.push_back({estimate->curve, estimate->convention.quoted, estimate->date(), term,
                            estimate->problem.official});
    return tableOfRates(std::move(rows));
}

Table ratesTable(const OfficialCurve& official, std::span<const Term> terms) {
    std::vector<RateRow> rows;
    for (const Term term : terms)
        rows.push_back({std::make_shared<SvenssonCurve>(official.asCurve()),
                        conventionOf(official.curve).quoted, official.date, term});
    return tableOfRates(std::move(rows));
}

Table officialTable(std::span<const EstimatePtr> estimates, const Method& method) {
    struct Row {
        EstimatePtr ours;
        Estimate theirs;

        [[nodiscard]] double gapAt(Term term) const {
            return (ours->spot(term).fraction() - theirs.spot(term).fraction()) * basisPointsPerUnit;
        }
    };
    std::vector<Row> rows;
    for (const EstimatePtr& ours : estimates)
        if (const std::optional<OfficialCurve>& official = ours->problem.official)
            rows.push_back({ours, estimateOf(ours->problem, method,
                                             std::make_shared<SvenssonCurve>(official->asCurve()))});
    using R = const Row&;
    TableOf table{"official", Text::tr("Against the official curve"), std::move(rows)};
    table.add("date", Text::tr("Date"), [](R r) { return r.ours->date(); })
        .add(
            "objective", Text::tr("Our objective"), [](R r) { return r.ours->objective.total(); }, scientific)
        .add(
            "official_objective", Text::tr("Its objective"), [](R r) { return r.theirs.objective.total(); },
            scientific)
        .add("beta0_pct", Text::tr("Our β0, %"), [](R r) { return r.ours->beta0().percent(); })
        .add("official_beta0_pct", Text::tr("Its β0, %"), [](R r) { return r.theirs.beta0().percent(); });
    for (const int years : {2, 10, 50})
        table.add("difference_" + std::to_string(years) + "y_bp", Text::tr("%1 years, bp").arg(years),
                  [years](R r) { return r.gapAt(Term::years(years)); }, {1});
    return table.done();
}

Table residualsTable(std::span<const EstimatePtr> estimates) {
    std::vector<Residual> rows;
    for (const EstimatePtr& estimate : estimates)
        std::ranges::copy(estimate->residuals(), std::back_inserter(rows));
    using R = const Residual&;
    const bool bonds = !rows.empty() && rows.front().price;
    TableOf table{"residuals", Text::tr("Points"), std::move(rows)};
    table.add("date", Text::tr("Date"), [](R r) { return r.judged.quote.date; })
        .add("maturity", Text::tr("Maturity"), [](R r) { return r.judged.quote.maturity; })
        .add("business_days", Text::tr("Business days"), [](R r) { return r.judged.quote.businessDays(); })
        .add("calendar_days", Text::tr("Calendar days"), [](R r) { return r.judged.quote.calendarDays(); })
        .add("term_years", Text::tr("Term, years"), [](R r) { return r.judged.quote.term.inYears(); }, {3})
        .add("market_pct", Text::tr("Market, %"), [](R r) { return r.judged.quote.percent; }, {3})
        .add("fitted_pct", Text::tr("Fitted, %"), [](R r) { return r.fitted.percent(); }, {3})
        .add("residual_bp", Text::tr("Error, bp"), &Residual::basisPoints, {1})
        .add("relative_error", Text::tr("Relative error"), &Residual::relative, {5})
        .add("in_use_pct", Text::tr("In use, %"), [](R r) { return r.inUse.percent(); }, {3})
        .add("status", Text::tr("Status"), [](R r) { return r.judged.verdict; });
    if (bonds)
        table.add("bond", Text::tr("Bond"), [](R r) { return r.judged.quote.instrument; })
            .add("price", Text::tr("Price"), &Residual::price, {4})
            .add("fitted_price", Text::tr("Fitted price"), &Residual::fittedPrice, {4})
            .add("price_residual", Text::tr("Price error"),
                 [](R r) { return r.price.value() - r.fittedPrice.value(); }, {4});
    return table.done();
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
    const bool isChained = method.isChained();
    warnIf(Text::tr("The solver failed, so this is not the best fit."),
           [](E e) { return e->stop() == Stop::Failed; });
    const auto spikesIn = [](E e) {
        return std::ranges::count(e->problem.selection.quotes, Verdict::Spike, &JudgedQuote::verdict);
    };
    warnIf(Text::tr("%1 {quote was|quotes were} dropped, being far from the neighbouring ones. Check the file.")
               .arg(std::transform_reduce(estimates.begin(), estimates.end(), std::ptrdiff_t{0}, std::plus{},
                                          spikesIn)),
           [&](E e) { return spikesIn(e) > 0; });
    warnIf(method.model == Model::Vasicek
               ? Text::tr("Vasicek follows the history, and misses this date's quotes by over 50 bp.")
               : Text::tr("The fit misses the quotes by over 50 bp. Check their columns and units."),
           [&](E e) {
               // The yield of a bond with days to run swings on a centavo, so among bonds only the longer
               // count.
               const bool onBonds = method.basis == Basis::Bonds;
               return ((onBonds || method.anchored) && e->worstMissBasisPoints() > poorFitBasisPoints) ||
                      (!onBonds && e->rmseBasisPoints() > poorFitBasisPoints);
           });
    warnIf(
        Text::tr(
            "β0 is over 5 percentage points from the last liquid rate; it stays near where the chain started."),
        [&](E e) { return e->isAdrift() && isChained; });
    warnIf(
        Text::tr("The curve's limit is over 5 points from the last liquid rate, so its far end means little."),
        [&](E e) { return e->isAdrift() && !isChained; });
    warnIf(Text::tr("Before the first quote the curve strays over 10 points from it. A flat short end would "
                    "stop that."),
           [](E e) { return shortEndNeededBy(*e).has_value(); });
    warnIf(Text::tr("There is no previous curve, so the stability weight is 0."),
           [&](E e) { return isChained && !e->problem.previous; });
    warnIf(Text::tr("A fit to bonds has no stability term, so the weight was not used."),
           [&](E) { return method.basis == Basis::Bonds && method.weight > 0 && !method.anchored; });
    warnIf(Text::tr("No DI1 volumes are loaded, so the %1-contract rule was not applied.")
               .arg(method.selection.minContracts),
           [&](E e) { return e->problem.selection.volumesMissing && !e->problem.takesOfficial(method); });
    warnIf(Text::tr("A local minimum is pinned, so the solver was not used."),
           [](E e) { return e->fit && e->problem.pin; });
    warnIf(Text::tr("A closer fit was set aside, because its short or long rate is exactly zero."), [](E e) {
        return e->fit && !e->problem.pin && !e->fit->minima.empty() &&
               e->fit->minima.front().coefficients != e->fit->coefficients;
    });
    // With both ends held, a bound only settles which of many equal curves is written down. `solver` lists it.
    warnIf(Text::tr("A coefficient rests on its bound."), [&](E e) {
        const bool isHeld = e->anchorLevel() && method.flatToFirstPoint;
        return e->fit && !e->fit->summary.activeBounds.empty() && !isHeld;
    });
    warnIf(Text::tr("The solver reached its iteration limit."),
           [](E e) { return e->stop() == Stop::IterationLimit; });
    return warnings;
}

FitTables tablesOfFit(const EstimatePtr& estimate, const Method& method, std::span<const Term> terms) {
    Table parameters = parametersTable({{{codeOf(method.model), nameOf(method.model)}, estimate->curve}});
    parameters.isDetail = estimate->fit.has_value(); // then `fits` has them already
    return {fitsTable({estimate}),
            solverTable({estimate}),
            ratesTable({&estimate, 1}, terms),
            residualsTable({&estimate, 1}),
            minimaTable(estimate->fit ? estimate->fit->minima : std::vector<Minimum>{}, estimate->convention),
            officialTable({&estimate, 1}, method),
            parameters,
            warningsAbout({&estimate, 1}, method),
            whatHoldsLongEnd(*estimate, method)};
}

Results FitTables::results() const {
    return {{fits, solver, rates, residuals, minima, official, parameters}, warnings, longEnd};
}

Results describeFit(const EstimatePtr& estimate, const Method& method, std::span<const Term> terms) {
    return tablesOfFit(estimate, method, terms).results();
}

} // namespace vertice
