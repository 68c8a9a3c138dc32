#include "ui/pages/history/history_charts.h"

#include "core/results/series_tables.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {
namespace {

/// The estimate nearest to `x`, unless none is within `reach` days.
const Estimate* estimateNear(const Series& series, double x, double reach) {
    const auto distance = [x](const EstimatePtr& estimate) {
        return std::abs(axisValue(estimate->date()) - x);
    };
    const EstimatePtr& nearest = *std::ranges::min_element(series.estimates, {}, distance);
    return distance(nearest) <= reach ? nearest.get() : nullptr;
}

/// One rate of each date's official curve.
Trace officialTrace(const Text& name, const Series& series, Rate (*rateOf)(const Curve&)) {
    Trace trace{name, Mark::Specks, Ink::Strong};
    for (const EstimatePtr& estimate : series.estimates)
        if (const std::optional<OfficialCurve>& official = estimate->problem.official)
            trace.add(axisValue(estimate->date()),
                      rateOf(official->asCurve()).as(estimate->convention.quoted, {}).percent());
    return trace;
}

/// The rate that each date's anchor tends to.
Trace anchorTrace(const Series& series) {
    Trace trace{Text::tr("Anchor"), Mark::Dashed, Ink::Strong};
    for (const EstimatePtr& estimate : series.estimates)
        if (const std::optional<Rate> level = estimate->anchorLevel())
            trace.add(axisValue(estimate->date()), level->percent());
    return trace;
}

Trace officialFiftyYears(const Series& series) {
    return officialTrace(Text::tr("Official, 50 years"), series,
                         [](const Curve& curve) { return curve.spot(Term::years(50)); });
}

} // namespace

Chart beta0Chart(const Series& series, std::span<const Date> dates) {
    const LongRatePaths paths = pathsOf(series);
    Chart chart = chartThroughTime(Text::tr("β0 against the last liquid rate"), series.plan, dates);
    chart.traces = {throughTime({hasDecays(series.plan.method.model) ? Text::verbatim("β0") : Text::tr("Limit"),
                                 Mark::LineAndDots, Ink::Blue},
                                paths, LongRate::Beta0),
                    throughTime({Text::verbatim("LLR"), Mark::LineAndDots, Ink::Orange}, paths, LongRate::Llr)};
    chart.traces.push_back(anchorTrace(series));
    chart.traces.push_back(
        officialTrace(Text::tr("Official β0"), series, [](const Curve& curve) { return curve.limit(); }));
    std::ranges::move(publishedTraces(series.plan.curve, dates), std::back_inserter(chart.traces));
    return chart;
}

Chart longRatesChart(const Series& series, std::span<const Date> dates) {
    const LongRatePaths paths = pathsOf(series);
    Chart chart = chartThroughTime(Text::tr("The rates that discount long liabilities"), series.plan, dates);
    for (const auto& [rate, mark, ink] : {std::tuple{LongRate::Years30, Mark::LineAndDots, Ink::Green},
                                          {LongRate::Years50, Mark::LineAndDots, Ink::Purple},
                                          {LongRate::Years120, Mark::LineAndDots, Ink::Sky},
                                          {LongRate::Beta0, Mark::Dashed, Ink::Blue},
                                          {LongRate::Llr, Mark::Thin, Ink::Orange}})
        chart.traces.push_back(throughTime({nameOf(rate), mark, ink}, paths, rate));
    chart.traces.push_back(anchorTrace(series));
    chart.traces.push_back(officialFiftyYears(series));
    return chart;
}

Chart bothMethodsChart(const SeriesPlan& plan, const BothMethods* both, std::span<const Date> dates) {
    Chart chart = chartThroughTime(Text::tr("The 50-year rate under each method"), plan, dates);
    if (both == nullptr)
        return chart;
    const LongRatePaths anchored = pathsOf(both->anchored);
    chart.traces = {throughTime({nameOf(Recipe::Anchored), Mark::Line, Ink::Blue}, anchored, LongRate::Years50),
                    throughTime({nameOf(both->otherRecipe()), Mark::Line, Ink::Green}, pathsOf(both->susep),
                                LongRate::Years50),
                    throughTime({nameOf(LongRate::Llr), Mark::Thin, Ink::Orange}, anchored, LongRate::Llr),
                    officialFiftyYears(both->anchored)};
    return chart;
}

Chart heatMap(const Series& series, std::span<const Date> dates) {
    constexpr double longest = 30;
    constexpr std::size_t terms = 121;
    constexpr double mostColumns = 400;
    const bool monthly = series.plan.every == Frequency::Monthly;
    const double spacing = monthly ? 365.25 / 12 : 1;
    const double first = axisValue(dates.front());
    const Interval span{first, std::max(axisValue(dates.back()), first + spacing)};
    const double steps = std::clamp(std::round((span.high - span.low) / spacing), 1.0, mostColumns);

    Surface surface{.value = rateAxis(series.plan.curve), .x = span, .y = {0, longest}, .rows = terms};
    std::vector<double> known;
    for (int step = 0; step <= steps; ++step) {
        const Estimate* estimate =
            estimateNear(series, std::lerp(span.low, span.high, step / steps), monthly ? 20 : 4);
        for (std::size_t i = 0; i < terms; ++i) {
            const Term term = Term::years(longest * static_cast<double>(i) / (terms - 1));
            surface.cells.push_back(estimate != nullptr ? known.emplace_back(estimate->spot(term).percent())
                                                        : std::nan(""));
        }
    }
    // One wild month must not wash out the colours of all the others.
    if (!known.empty())
        surface.value.range = Interval{quantile(known, 0.002), quantile(known, 0.998) + 0.01};

    Chart chart{Text::tr("Spot rate by date and term"), dateAxis(), termAxis()};
    chart.x.range = span;
    chart.y.range = surface.y;
    chart.surface = std::make_shared<const Surface>(std::move(surface));
    return chart;
}

Chart errorChart(const Series& series) {
    Chart chart{Text::tr("Relative errors of the fit"),
                {Text::tr("|market − fit| / |market|, up to this many %")},
                {.title = Text::tr("% of the points"), .digits = {1}}};
    for (const auto& [stage, histogram] : errorHistograms(series)) {
        const Ink later = stage == Stage::After ? Ink::Orange : Ink::Grey;
        Trace& bars = chart.traces.emplace_back(
            Trace{nameOf(stage), Mark::Bars, stage == Stage::Calibration ? Ink::Blue : later});
        const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(histogram.binWidth) - 1e-9)));
        chart.categories.clear();
        for (std::size_t bin = 0; bin < histogram.shares.size(); ++bin) {
            bars.add(static_cast<double>(bin), histogram.shares[bin] * percentPerUnit);
            chart.categories.push_back(
                Text::tr("%1").arg(static_cast<double>(bin + 1) * histogram.binWidth, decimals));
        }
        chart.categories.back() = Text::tr("more");
    }
    return chart;
}

} // namespace vertice::ui
