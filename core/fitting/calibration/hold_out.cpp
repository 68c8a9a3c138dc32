#include "core/fitting/calibration/hold_out.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"

#include <atomic>
#include <cmath>
#include <numeric>

namespace vertice {
namespace {

/// The quotes of each month end, by the plan's own rules, where any lies past the cut.
using Truth = std::map<Date, Selection>;

struct Candidate {
    Label label;
    SeriesPlan plan;
};

/// Nothing past the cut can get back in, not even a point that was included by hand.
SeriesPlan cutAt(Term cut, SeriesPlan plan) {
    const int days = cut.inDays(conventionOf(plan.curve).dayCount);
    plan.method.selection.maxDays = std::min(plan.method.selection.maxDays.value_or(days), days);
    for (auto& [date, edits] : plan.edits) {
        edits.pin.reset();
        std::erase_if(edits.points, [cut](const auto& point) { return point.first.term > cut; });
    }
    return plan;
}

SeriesPlan underRecipe(Recipe recipe, SeriesPlan plan) {
    const bool isOwn = hasDecays(plan.method.model) &&
                       (recipe == Recipe::Anchored ? plan.method.anchored : plan.method.isChained());
    const std::optional<double> ufr = plan.method.ufrPercent;
    if (!isOwn)
        plan.useRecipe(recipe);
    plan.method.ufrPercent = ufr;
    return plan;
}

std::vector<Candidate> candidatesFor(const Market& market, const SeriesPlan& plan, Term cut) {
    const SeriesPlan anchored = cutAt(cut, underRecipe(Recipe::Anchored, plan));
    SeriesPlan susep = cutAt(cut, underRecipe(Recipe::Susep, plan));
    const Date first = plan.dates(market).front();
    if (!susep.problemOn(market, first, {}).previous)
        susep.edits[first].previous = PreviousCurve::FlatAtLlr;

    const bool onBonds = plan.method.basis == Basis::Bonds;
    std::vector<Candidate> all{
        {labelOf(Recipe::Anchored), anchored},
        {{codeOf(Recipe::Susep), nameOf(onBonds ? Recipe::Franklin : Recipe::Susep)}, susep}};
    // The NTN-B need no anchor only because they reach so far, which these no longer do.
    if (anchored.method.weight == 0)
        all.front().plan.method.weight = presetFor(plan.curve, Recipe::Anchored).weight;
    for (const auto& [model, code, name] : choicesOf(Model{})) {
        SeriesPlan free = anchored;
        free.method.model = model;
        free.method.solver = Solver::Global;
        free.method.weight = 0;
        all.push_back({{std::string(code), hasDecays(model) ? Text::tr("%1, unheld").arg(name) : name}, free});
    }
    return all;
}

/// Smith-Wilson cannot do without a UFR, and then takes each date's last rate before the cut.
Series fitCandidate(const Market& market, const SeriesPlan& plan, const Monitor& monitor) {
    if (plan.method.model != Model::SmithWilson || plan.method.ufrPercent)
        return fitSeries(market, plan, {monitor});
    Series series{plan};
    for (const Date date : plan.dates(market)) {
        monitor.throwIfCancelled();
        SeriesPlan dated = plan;
        if (const Selection selection = plan.selectionOn(market, date); selection.keptCount() > 0)
            dated.method.ufrPercent = selection.lastLiquid().percent;
        Series one = seriesOfOneDate(market, dated, date);
        std::ranges::move(one.estimates, std::back_inserter(series.estimates));
        std::ranges::move(one.skipped, std::back_inserter(series.skipped));
    }
    return series;
}

/// Nothing if the solver failed, or the curve is so wild that a miss is no number.
std::optional<HeldOutDate> scoreOn(const Estimate& fitted, const Selection& truth) {
    HeldOutDate scored{fitted.date(),
                       {},
                       fitted.rmseBasisPoints(),
                       fitted.spot(Term::years(50)).percent(),
                       truth.lastLiquid().percent};
    const std::vector<Residual> residuals = fitted.residuals(); // of the same quotes, in the same order
    for (std::size_t i = 0; i < residuals.size(); ++i)
        if (truth.quotes[i].kept() && residuals[i].judged.verdict == Verdict::OverCap)
            scored.missesBasisPoints.push_back(
                (residuals[i].inUse.fraction() - truth.quotes[i].quote.rate().fraction()) * basisPointsPerUnit);
    const bool isSound = fitted.stop() != Stop::Failed && !scored.missesBasisPoints.empty() &&
                         std::isfinite(rootMeanSquare(scored.missesBasisPoints) + scored.fiftyYearPercent);
    return isSound ? std::optional{std::move(scored)} : std::nullopt;
}

MethodScore scoreOf(const Label& label, const Series& series, const Truth& truth) {
    MethodScore score{label, series.plan.method.model == Model::Vasicek};
    for (const EstimatePtr& fitted : series.estimates)
        if (const auto quotes = truth.find(fitted->date()); quotes != truth.end())
            if (std::optional<HeldOutDate> scored = scoreOn(*fitted, quotes->second))
                score.dates.push_back(std::move(*scored));
    return score;
}

/// What keeps a score from being a fair one.
Warnings caveatsOf(const MethodScore& score, const Series& series, std::size_t dates) {
    const Text& name = score.method.name;
    const Text reason = series.skipped.empty() ? Text{} : series.skipped.front().reason;
    if (score.dates.empty())
        return {Text::tr("%1 is left out. %2").arg(name).arg(reason)};
    Warnings caveats;
    if (score.dates.size() < dates)
        caveats.push_back(Text::tr("%1 is scored on %2 of the %3 dates. %4")
                              .arg(name)
                              .arg(score.dates.size())
                              .arg(dates)
                              .arg(reason));
    if (score.seesLaterDates)
        caveats.push_back(
            Text::tr("%1 sees later dates: its moments are those of the whole period.").arg(name));
    const auto isGivenStart = [](const auto& edit) {
        return edit.second.previous == PreviousCurve::Typed || edit.second.previous == PreviousCurve::Official;
    };
    if (series.plan.method.isChained() &&
        (series.plan.officialEveryMonth || std::ranges::any_of(series.plan.edits, isGivenStart)))
        caveats.push_back(
            Text::tr("%1 starts from a given curve, which may have been fitted to quotes past the cut.")
                .arg(name));
    return caveats;
}

bool isFair(const MethodScore& score, std::size_t dates) {
    return !score.seesLaterDates && 10 * score.dates.size() >= 9 * dates;
}

std::vector<double> allMissesOf(const MethodScore& score) {
    std::vector<double> misses;
    for (const HeldOutDate& date : score.dates)
        misses.insert(misses.end(), date.missesBasisPoints.begin(), date.missesBasisPoints.end());
    return misses;
}

template <class Measure>
std::vector<double> byDate(const MethodScore& score, Measure measure) {
    std::vector<double> values;
    std::ranges::transform(score.dates, std::back_inserter(values), measure);
    return values;
}

std::optional<double> deviationOfChanges(std::vector<double> values) {
    std::adjacent_difference(values.begin(), values.end(), values.begin());
    return values.size() > 2 ? sampleDeviation(std::span{values}.subspan(1)) : std::nullopt;
}

} // namespace

double MethodScore::rmseBasisPoints() const {
    return rootMeanSquare(allMissesOf(*this));
}

double MethodScore::biasBasisPoints() const {
    return mean(allMissesOf(*this));
}

double MethodScore::worstBasisPoints() const {
    return std::abs(std::ranges::max(allMissesOf(*this), {}, [](double miss) { return std::abs(miss); }));
}

double MethodScore::llrRmseBasisPoints() const {
    return rootMeanSquare(byDate(*this, [](const HeldOutDate& date) { return date.missesBasisPoints.back(); }));
}

double MethodScore::fitBasisPoints() const {
    return mean(byDate(*this, &HeldOutDate::fitBasisPoints));
}

std::optional<double> MethodScore::swingRatio() const {
    const std::optional<double> own = deviationOfChanges(byDate(*this, &HeldOutDate::fiftyYearPercent));
    const std::optional<double> market = deviationOfChanges(byDate(*this, &HeldOutDate::llrPercent));
    return own && market > 0 ? std::optional{*own / *market} : std::nullopt;
}

const MethodScore* HoldOut::best() const {
    const MethodScore* lowest = nullptr;
    for (const MethodScore& score : scores)
        if (isFair(score, dates) && (lowest == nullptr || score.rmseBasisPoints() < lowest->rmseBasisPoints()))
            lowest = &score;
    return lowest;
}

const MethodScore* HoldOut::steadiestOfTheClose() const {
    const MethodScore* lowest = best();
    const MethodScore* steadiest = nullptr;
    for (const MethodScore& score : scores)
        if (isFair(score, dates) && score.swingRatio() &&
            score.rmseBasisPoints() <= 1.25 * lowest->rmseBasisPoints() &&
            (steadiest == nullptr || score.swingRatio() < steadiest->swingRatio()))
            steadiest = &score;
    return steadiest;
}

Term usualCut(const Market& market, const SeriesPlan& plan) {
    std::vector<double> lastPoints;
    for (const Date date : plan.book(market).dates(plan.curve, Frequency::Monthly, plan.period))
        if (const Selection selection = plan.selectionOn(market, date); selection.keptCount() > 0)
            lastPoints.push_back(selection.lastLiquid().term.inYears());
    require(!lastPoints.empty(), Text::tr("There are no quotes in the chosen period."));
    return Term::years(std::max(1.0, std::round(quantile(lastPoints, 0.5) / 2)));
}

HoldOut scoreExtrapolations(const Market& market, const SeriesPlan& plan, Term cut, const Monitor& monitor) {
    SeriesPlan monthly = plan;
    monthly.every = Frequency::Monthly;
    Truth truth;
    for (const Date date : monthly.dates(market))
        if (Selection selection = monthly.selectionOn(market, date);
            selection.keptCount() > 0 && selection.lastLiquid().term > cut)
            truth.emplace(date, std::move(selection));
    require(!truth.empty(),
            Text::tr("No month end has a quote past the cut of %1 years.").arg(cut.inYears(), 2));

    const std::vector<Candidate> candidates = candidatesFor(market, monthly, cut);
    std::vector<std::pair<MethodScore, Warnings>> scored(candidates.size());
    std::atomic<std::size_t> done = 0;
    forEachInParallel(candidates.size(), [&](std::size_t i) {
        const Series series = fitCandidate(market, candidates[i].plan, monitor.quiet());
        scored[i].first = scoreOf(candidates[i].label, series, truth);
        scored[i].second = caveatsOf(scored[i].first, series, truth.size());
        monitor.report(++done, candidates.size());
    });

    HoldOut result{cut, truth.size()};
    for (auto& [score, caveats] : scored) {
        if (!score.dates.empty())
            result.scores.push_back(std::move(score));
        std::ranges::move(caveats, std::back_inserter(result.warnings));
    }
    if (result.scores.empty())
        throw InputError(result.warnings.front());
    return result;
}

} // namespace vertice
