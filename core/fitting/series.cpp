#include "core/fitting/series.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"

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
        if (plan_.method.model != Model::Vasicek)
            return;
        const std::scoped_lock lock{mutex_};
        if (!fitted_)
            fitted_ = solveVasicek(plan_.moments(market_), plan_.method.ufr());
        problem.take(*fitted_);
    }

private:
    const Market& market_;
    const SeriesPlan& plan_;
    std::mutex mutex_;
    std::optional<VasicekFit> fitted_;
};

const OfficialCurve* officialBefore(const Market& market, CurveId curve, Date date) {
    return market.officialIn(curve, monthOf(date) - std::chrono::months{1});
}

/// In the compounding of the coefficients. A point must have been kept.
double lastLiquidRateOf(const Selection& selection, Compounding compounding) {
    const Quote& last = selection.lastLiquid();
    return last.rate().as(compounding, last.term).fraction();
}

void addPrevious(const Market& market, const SeriesPlan& plan, const std::optional<Coefficients>& chained,
                 Problem& problem) {
    const DateEdits& chosen = plan.editsOn(problem.date);
    const OfficialCurve* lastMonth = officialBefore(market, plan.curve, problem.date);
    const bool byDefault = chosen.previous == PreviousCurve::Chained;
    if (lastMonth != nullptr &&
        (chosen.previous == PreviousCurve::Official || (byDefault && plan.officialEveryMonth))) {
        problem.previous = lastMonth->coefficients;
        if (!plan.officialAsIs)
            problem.previousCompounding = lastMonth->compounding;
    } else if (byDefault) {
        problem.previous = chained;
    } else if (chosen.previous == PreviousCurve::Typed) {
        problem.previous = chosen.typed;
    } else if (chosen.previous == PreviousCurve::FlatAtLlr && problem.selection.keptCount() > 0) {
        problem.previous =
            Coefficients{.beta0 = lastLiquidRateOf(problem.selection, problem.previousCompounding)};
    }
}

/// The date's own, and those of the month ends before it, whatever the plan's period.
std::vector<double> recentLiquidRates(const Market& market, const SeriesPlan& plan, const Problem& problem) {
    using std::chrono::months;
    const Compounding compounding = plan.method.convention(plan.curve).fitted;
    const Month month = monthOf(problem.date);
    const Period before{firstDayOf(month - months{plan.method.anchorMonths - 1}), lastDayOf(month - months{1})};
    std::vector<double> rates{lastLiquidRateOf(problem.selection, compounding)};
    for (const Date earlier : plan.book(market).dates(plan.curve, Frequency::Monthly, before))
        if (const Selection selection = plan.selectionOn(market, earlier); selection.keptCount() > 0)
            rates.push_back(lastLiquidRateOf(selection, compounding));
    return rates;
}

/// Bonds whose prices contradict each other have no zero rates, and then their yields stand in.
Points pointsToAnchor(const Selection& selection, Compounding compounding) try {
    return selection.points(compounding);
} catch (const InputError&) {
    Points yields;
    for (const Bond& bond : selection.bonds())
        if (yields.empty() || bond.term() > yields.back().term)
            yields.push_back({bond.term(), bond.yield().as(compounding, bond.term())});
    return yields;
}

void addAnchor(const Market& market, const SeriesPlan& plan, Problem& problem) {
    const Method& method = plan.method;
    if (method.weight == 0 || problem.selection.keptCount() == 0)
        return;
    const std::optional<Rate> ufr = method.ufrAsFitted(plan.curve);
    const std::vector<double> rates = ufr ? std::vector<double>{} : recentLiquidRates(market, plan, problem);
    const Compounding compounding = method.convention(plan.curve).fitted;
    problem.anchor.emplace(pointsToAnchor(problem.selection, compounding),
                           ufr ? *ufr : Rate{mean(rates), compounding}, method.anchorSpeed);
    problem.anchorMonthEnds = static_cast<int>(rates.size());
}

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
        if (Points points = selectionOn(market, date).points(); !points.empty())
            history.push_back(std::move(points));
    return momentsOf(history);
}

const DateEdits& SeriesPlan::editsOn(Date date) const {
    static const DateEdits none;
    const auto found = edits.find(date);
    return found == edits.end() ? none : found->second;
}

Selection SeriesPlan::selectionOn(const Market& market, Date date) const {
    return selectPoints(book(market), curve, date, method.selection, editsOn(date).points);
}

Problem SeriesPlan::problemOn(const Market& market, Date date,
                              const std::optional<Coefficients>& chained) const {
    Problem problem{
        curve, date, selectionOn(market, date), {}, editsOn(date).pin, method.convention(curve).fitted};
    if (const OfficialCurve* official = market.officialOn(curve, date))
        problem.official = *official;
    problem.areVertices = method.basis == Basis::Rates && market.behindVertices(curve, date) != nullptr;
    if (method.anchored)
        addAnchor(market, *this, problem);
    else
        addPrevious(market, *this, chained, problem);
    return problem;
}

void SeriesPlan::breakChainAt(const Market& market, Date date) {
    const std::vector<Date> all = dates(market);
    const bool followsOthers = !method.anchored && !all.empty() && all.front() < date;
    const bool isGivenOne = editsOn(date).previous != PreviousCurve::Chained ||
                            (officialEveryMonth && officialBefore(market, curve, date) != nullptr);
    if (followsOthers && !isGivenOne)
        edits[date].previous = PreviousCurve::None;
}

const OfficialCurve* SeriesPlan::officialStartFor(const Market& market, Date date) const {
    if (method.basis != Basis::Rates)
        return nullptr;
    const OfficialCurve* last = officialBefore(market, curve, date);
    const std::vector<Date> all = dates(market);
    for (auto earlier = all.rbegin(); earlier != all.rend() && last == nullptr; ++earlier)
        if (*earlier < date)
            last = officialBefore(market, curve, *earlier);
    return last;
}

const OfficialCurve* SeriesPlan::unusedOfficialStart(const Market& market, Date date) const {
    const auto isStart = [date](const auto& edit) {
        const PreviousCurve previous = edit.second.previous;
        return edit.first <= date && (previous == PreviousCurve::Typed || previous == PreviousCurve::Official);
    };
    const bool hasStart = officialEveryMonth || std::ranges::any_of(edits, isStart);
    return method.isChained() && !hasStart ? officialStartFor(market, date) : nullptr;
}

void SeriesPlan::startFromOfficial(Date date) {
    if (!method.isChained())
        useRecipe(Recipe::Susep);
    officialEveryMonth = true;
    if (editsOn(date).previous != PreviousCurve::Chained)
        edits[date].previous = PreviousCurve::Chained;
}

std::optional<Recipe> SeriesPlan::recipe() const {
    // Franklin's before SUSEP's, because on bonds SUSEP's name means the same.
    for (const Recipe candidate : {Recipe::Anchored, Recipe::Franklin, Recipe::Anbima, Recipe::Susep})
        if (method == presetFor(curve, candidate, method.basis))
            return candidate;
    return std::nullopt;
}

void SeriesPlan::refuseOtherBasisOn(const Market& market, Date date) const {
    const Basis other = otherThan(method.basis);
    require(market.book(other).on(curve, date).empty(),
            Text::tr("The curve %1 is fitted to “%2”, and on %3 it has only “%4”. Fit it to those instead.")
                .arg(nameOf(curve))
                .arg(nameOf(method.basis))
                .arg(date)
                .arg(nameOf(other))
                .settledBy("--basis " + codeOf(other)));
}

void SeriesPlan::useBasis(Basis basis) {
    if (basis != method.basis && recipe())
        method = presetFor(curve, recipe() == Recipe::Franklin ? Recipe::Susep : *recipe(), basis);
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
    const auto fit = [&](Date date) -> std::variant<EstimatePtr, SkippedDate> {
        watch.monitor.throwIfCancelled();
        Problem problem = plan.problemOn(market, date, endOfChain(series));
        try {
            vasicek.addTo(problem);
            const EstimatePtr known = reusable(earlier, problem, plan.method);
            return known ? known
                         : std::make_shared<const Estimate>(
                               estimate(problem, plan.method, watch.monitor.quiet()));
        } catch (const InputError& error) {
            return SkippedDate{std::move(problem), error.text()};
        }
    };

    // Anchored dates need no other's fit, so they run in parallel, a batch at a time to show results early.
    const std::size_t batchSize = plan.method.anchored ? 32 : 1;
    for (std::size_t done = 0; done < dates.size();) {
        std::vector<std::variant<EstimatePtr, SkippedDate>> batch(std::min(batchSize, dates.size() - done));
        if (batch.size() == 1)
            batch.front() = fit(dates[done]);
        else
            forEachInParallel(batch.size(), [&](std::size_t i) { batch[i] = fit(dates[done + i]); });
        for (auto& outcome : batch) {
            if (auto* fitted = std::get_if<EstimatePtr>(&outcome))
                series.estimates.push_back(std::move(*fitted));
            else
                series.skipped.push_back(std::get<SkippedDate>(std::move(outcome)));
            watch.monitor.report(++done, dates.size());
            if (watch.grew)
                watch.grew(series);
        }
    }
    return series;
}

std::optional<Coefficients> chainBefore(const Market& market, SeriesPlan plan, Date date,
                                        const Monitor& monitor) {
    plan.period.to = date - std::chrono::days{1};
    if (!plan.period.isOrdered() || !hasDecays(plan.method.model) || plan.method.anchored)
        return std::nullopt;
    return endOfChain(fitSeries(market, plan, {monitor}));
}

Problem poseProblem(const Market& market, const SeriesPlan& plan, Date date,
                    const std::optional<Coefficients>& chained) {
    Problem problem = plan.problemOn(market, date, chained);
    SharedVasicek{market, plan}.addTo(problem);
    return problem;
}

Problem problemInSeries(const Market& market, const SeriesPlan& plan, Date date, const Monitor& monitor) {
    const bool needsChain = plan.method.usesPrevious() && plan.editsOn(date).previous == PreviousCurve::Chained;
    return poseProblem(market, plan, date,
                       needsChain ? chainBefore(market, plan, date, monitor) : std::nullopt);
}

Estimate estimateInSeries(const Market& market, const SeriesPlan& plan, Date date, const Monitor& monitor) {
    return estimate(problemInSeries(market, plan, date, monitor), plan.method, monitor.quiet());
}

Series seriesOfOneDate(const Market& market, const SeriesPlan& plan, Date date, const Monitor& monitor) try {
    return {plan, {std::make_shared<const Estimate>(estimateInSeries(market, plan, date, monitor))}};
} catch (const InputError& error) {
    return {plan, {}, {{plan.problemOn(market, date, {}), error.text()}}};
}

} // namespace vertice
