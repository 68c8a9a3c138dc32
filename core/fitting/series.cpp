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

} // namespace

const Choices<PreviousCurve>& choicesOf(PreviousCurve) {
    static const Choices<PreviousCurve> all{
        {PreviousCurve::Chained, "chained", Text::tr("The fit of the date before")},
        {PreviousCurve::Typed, "typed", Text::tr("Typed coefficients")},
        {PreviousCurve::FlatAtLlr, "llr", Text::tr("Flat at the last liquid rate")},
        {PreviousCurve::None, "none", Text::tr("None")}};
    return all;
}

SeriesPlan SeriesPlan::preset(CurveId curve) {
    const Preset preset = presetFor(curve);
    return {.curve = curve, .method = preset.method, .calibration = preset.calibration};
}

const DateEdits& SeriesPlan::editsOn(Date date) const {
    static const DateEdits none;
    const auto found = edits.find(date);
    return found == edits.end() ? none : found->second;
}

Problem SeriesPlan::problemOn(const QuoteBook& book, Date date,
                              const std::optional<Coefficients>& chained) const {
    const DateEdits& chosen = editsOn(date);
    Problem problem{
        curve, date, selectPoints(book, curve, date, method.selection, chosen.points), {}, chosen.pin};
    if (chosen.previous == PreviousCurve::Chained)
        problem.previous = chained;
    else if (chosen.previous == PreviousCurve::Typed)
        problem.previous = chosen.typed;
    else if (chosen.previous == PreviousCurve::FlatAtLlr && problem.selection.keptCount() > 0)
        problem.previous = Coefficients{.beta0 = problem.selection.points().back().rate.fraction()};
    return problem;
}

SeriesPlan SeriesPlan::solvedBy(Solver solver) const {
    SeriesPlan changed = *this;
    changed.method.solver = solver;
    return changed;
}

SeriesPlan SeriesPlan::withUsableCalibration(const QuoteBook& book) const {
    SeriesPlan usable = *this;
    if (std::ranges::count_if(dates(book), [this](Date date) { return calibration.contains(date); }) < 2)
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

Series fitSeries(const QuoteBook& book, const SeriesPlan& plan, const Watch<Series>& watch,
                 const Series* earlier) {
    plan.validate();
    const std::vector<Date> dates = plan.dates(book);
    Series series{plan};
    std::optional<Coefficients> chained;
    for (std::size_t i = 0; i < dates.size(); ++i) {
        watch.monitor.throwIfCancelled();
        Problem problem = plan.problemOn(book, dates[i], chained);
        try {
            EstimatePtr fitted = reusable(earlier, problem, plan.method);
            if (!fitted)
                fitted =
                    std::make_shared<const Estimate>(estimate(problem, plan.method, watch.monitor.quiet()));
            chained = fitted->fit.coefficients;
            series.estimates.push_back(std::move(fitted));
        } catch (const InputError& error) {
            chained = problem.previous;
            series.skipped.push_back({std::move(problem), error.text()});
        }
        watch.monitor.report(i + 1, dates.size());
        if (watch.grew)
            watch.grew(series);
    }
    return series;
}

std::optional<Coefficients> chainBefore(const QuoteBook& book, SeriesPlan plan, Date date,
                                        const Monitor& monitor) {
    plan.period.to = date - std::chrono::days{1};
    if (!plan.period.isOrdered())
        return std::nullopt;
    const Series series = fitSeries(book, plan, {monitor});
    if (!series.skipped.empty() && series.skipped.back().problem.date == plan.dates(book).back())
        return series.skipped.back().problem.previous;
    return series.estimates.empty() ? std::nullopt : std::optional{series.estimates.back()->fit.coefficients};
}

} // namespace vertice
