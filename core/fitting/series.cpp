#include "core/fitting/series.h"

#include "core/base/error.h"

namespace vertice {
namespace {

EstimatePtr reusable(const Series* earlier, const Problem& problem, const Method& method) {
    if (earlier == nullptr || earlier->plan.method != method)
        return nullptr;
    const EstimatePtr found = earlier->on(problem.date);
    return found && found->problem == problem ? found : nullptr;
}

/// Fitted on first use and then kept, because every date of a series shares it.
class SharedVasicek {
public:
    SharedVasicek(const Market& market, const SeriesPlan& plan) : market_(market), plan_(plan) {}

    void addTo(Problem& problem) {
        if (plan_.method.model == Model::Vasicek && !parameters_)
            parameters_ = fitVasicek(plan_.moments(market_), plan_.method.ufr());
        problem.vasicek = parameters_;
    }

private:
    const Market& market_;
    const SeriesPlan& plan_;
    std::optional<VasicekParameters> parameters_;
};

/// What a date hands on to the next: its fit, or if it was skipped, the curve that it was given.
std::optional<Coefficients> endOfChain(const Series& series) {
    const bool endsSkipped =
        !series.skipped.empty() &&
        (series.estimates.empty() || series.skipped.back().problem.date > series.estimates.back()->date());
    if (endsSkipped) {
        const Problem& problem = series.skipped.back().problem;
        return problem.previousCompounding == series.plan.method.convention(problem.curve).fitted
                   ? problem.previous
                   : std::nullopt;
    }
    return series.estimates.empty() || !series.estimates.back()->fit
               ? std::nullopt
               : std::optional{series.estimates.back()->fit->coefficients};
}

} // namespace

const Choices<PreviousCurve>& choicesOf(PreviousCurve) {
    static const Choices<PreviousCurve> all{
        {PreviousCurve::Chained, "chained", Text::tr("The fit of the date before")},
        {PreviousCurve::Typed, "typed", Text::tr("Typed coefficients")},
        {PreviousCurve::Official, "official", Text::tr("Last month's official curve")},
        {PreviousCurve::FlatAtLlr, "llr", Text::tr("Flat at the last liquid rate")},
        {PreviousCurve::None, "none", Text::tr("None")}};
    return all;
}

SeriesPlan SeriesPlan::preset(CurveId curve) {
    return {.curve = curve,
            .method = presetFor(curve, Recipe::Susep, curve == CurveId::Ipca ? Basis::Bonds : Basis::Rates),
            .calibration = calibrationPeriodOf(curve)};
}

std::vector<Date> SeriesPlan::dates(const Market& market) const {
    if (!book(market).of(curve).empty())
        return book(market).dates(curve, every, period);
    std::vector<Date> published;
    for (const OfficialCurve& official : market.official(curve))
        if (period.contains(official.date))
            published.push_back(official.date);
    return published;
}

MonthlyMoments SeriesPlan::moments(const Market& market) const {
    if (!market.moments(curve).empty())
        return momentsOf(market.moments(curve));
    std::vector<Points> history;
    for (const Date date : book(market).dates(curve, Frequency::Monthly, period))
        if (Points points = problemOn(market, date, {}).selection.points(); !points.empty())
            history.push_back(std::move(points));
    return momentsOf(history);
}

const DateEdits& SeriesPlan::editsOn(Date date) const {
    static const DateEdits none;
    const auto found = edits.find(date);
    return found == edits.end() ? none : found->second;
}

Problem SeriesPlan::problemOn(const Market& market, Date date,
                              const std::optional<Coefficients>& chained) const {
    const DateEdits& chosen = editsOn(date);
    Problem problem{curve, date,       selectPoints(book(market), curve, date, method.selection, chosen.points),
                    {},    chosen.pin, method.convention(curve).fitted};
    if (const OfficialCurve* official = market.officialOn(curve, date))
        problem.official = *official;

    const OfficialCurve* lastMonth = market.officialIn(curve, monthOf(date) - std::chrono::months{1});
    const bool byDefault = chosen.previous == PreviousCurve::Chained;
    if (lastMonth != nullptr &&
        (chosen.previous == PreviousCurve::Official || (byDefault && officialEveryMonth))) {
        problem.previous = lastMonth->coefficients;
        if (!officialAsIs)
            problem.previousCompounding = lastMonth->compounding;
    } else if (byDefault) {
        problem.previous = chained;
    } else if (chosen.previous == PreviousCurve::Typed) {
        problem.previous = chosen.typed;
    } else if (chosen.previous == PreviousCurve::FlatAtLlr && problem.selection.keptCount() > 0) {
        const Quote& last = problem.selection.lastLiquid();
        problem.previous =
            Coefficients{.beta0 = last.rate().as(problem.previousCompounding, last.term).fraction()};
    }
    return problem;
}

std::optional<Recipe> SeriesPlan::recipe() const {
    // Franklin's first, because on bonds SUSEP's name means the same.
    for (const Recipe candidate : {Recipe::Franklin, Recipe::Anbima, Recipe::Susep})
        if (method == presetFor(curve, candidate, method.basis))
            return candidate;
    return std::nullopt;
}

void SeriesPlan::refuseOtherBasisOn(const Market& market, Date date) const {
    const Basis other = otherThan(method.basis);
    require(market.book(other).on(curve, date).empty(),
            Text::tr("The curve %1 is fitted to “%2”, and on %3 it has only “%4”. Choose those in Curve, under "
                     "Fit to (--basis %5).")
                .arg(nameOf(curve))
                .arg(nameOf(method.basis))
                .arg(date)
                .arg(nameOf(other))
                .arg(codeOf(other)));
}

void SeriesPlan::useBasis(Basis basis) {
    if (basis != method.basis && recipe())
        method = presetFor(curve, recipe() == Recipe::Anbima ? Recipe::Anbima : Recipe::Susep, basis);
    method.basis = basis;
}

SeriesPlan SeriesPlan::solvedBy(Solver solver) const {
    SeriesPlan changed = *this;
    changed.method.solver = solver;
    return changed;
}

SeriesPlan SeriesPlan::withUsableCalibration(const Market& market) const {
    SeriesPlan usable = *this;
    if (std::ranges::count_if(dates(market), [this](Date date) { return calibration.contains(date); }) < 2)
        usable.calibration = {};
    return usable;
}

void SeriesPlan::validate() const {
    method.validate();
    require(period.isOrdered(), Text::tr("The period ends before it starts."));
    require(calibration.isOrdered(), Text::tr("The calibration period ends before it starts."));
    for (const auto& [date, chosen] : edits) {
        chosen.typed.validate();
        if (chosen.pin)
            Coefficients{.lambda1 = chosen.pin->lambda1, .lambda2 = chosen.pin->lambda2}.validate();
    }
}

EstimatePtr Series::on(Date date) const {
    const auto found = std::ranges::lower_bound(estimates, date, {}, &Estimate::date);
    return found != estimates.end() && (*found)->date() == date ? *found : nullptr;
}

EstimatePtr Series::lastIn(Month month) const {
    const auto found = std::ranges::equal_range(estimates, month, {},
                                                [](const EstimatePtr& one) { return monthOf(one->date()); });
    return found.empty() ? nullptr : found.back();
}

const SkippedDate* Series::skippedOn(Date date) const {
    const auto found =
        std::ranges::find(skipped, date, [](const SkippedDate& skip) { return skip.problem.date; });
    return found == skipped.end() ? nullptr : &*found;
}

void Series::requireEstimates() const {
    require(!estimates.empty() || !skipped.empty(), Text::tr("There are no quotes in the chosen period."));
    if (estimates.empty())
        throw InputError(Text::tr("No date could be fitted. %1: %2")
                             .arg(skipped.front().problem.date)
                             .arg(skipped.front().reason));
}

Series fitSeries(const Market& market, const SeriesPlan& plan, const Watch<Series>& watch,
                 const Series* earlier) {
    plan.validate();
    const std::vector<Date> dates = plan.dates(market);
    Series series{plan};
    SharedVasicek vasicek{market, plan};
    for (std::size_t i = 0; i < dates.size(); ++i) {
        watch.monitor.throwIfCancelled();
        Problem problem = plan.problemOn(market, dates[i], endOfChain(series));
        try {
            vasicek.addTo(problem);
            EstimatePtr fitted = reusable(earlier, problem, plan.method);
            if (!fitted)
                fitted =
                    std::make_shared<const Estimate>(estimate(problem, plan.method, watch.monitor.quiet()));
            series.estimates.push_back(std::move(fitted));
        } catch (const InputError& error) {
            series.skipped.push_back({std::move(problem), error.text()});
        }
        watch.monitor.report(i + 1, dates.size());
        if (watch.grew)
            watch.grew(series);
    }
    return series;
}

std::optional<Coefficients> chainBefore(const Market& market, SeriesPlan plan, Date date,
                                        const Monitor& monitor) {
    plan.period.to = date - std::chrono::days{1};
    if (!plan.period.isOrdered() || !hasDecays(plan.method.model))
        return std::nullopt;
    return endOfChain(fitSeries(market, plan, {monitor}));
}

Problem poseProblem(const Market& market, const SeriesPlan& plan, Date date,
                    const std::optional<Coefficients>& chained) {
    Problem problem = plan.problemOn(market, date, chained);
    SharedVasicek{market, plan}.addTo(problem);
    return problem;
}

} // namespace vertice
