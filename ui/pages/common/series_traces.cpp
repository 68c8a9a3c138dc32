#include "ui/pages/common/series_traces.h"

#include "core/study/published.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {

Trace throughTime(Trace trace, const LongRatePaths& paths, LongRate rate) {
    for (std::size_t i = 0; i < paths.dates.size(); ++i)
        trace.add(axisValue(paths.dates[i]), paths[rate][i]);
    return trace;
}

std::vector<Trace> publishedTraces(CurveId curve, std::span<const Date> dates) {
    Trace beta0{Text::tr("SUSEP's β0"), Mark::Dashed, Ink::Green};
    Trace llr{.name = Text::tr("SUSEP's LLR"), .mark = Mark::Rings, .ink = Ink::Red, .hiddenAtFirst = true};
    Trace former{
        .name = Text::tr("Former method's β0"), .mark = Mark::Thin, .ink = Ink::Purple, .hiddenAtFirst = true};
    Trace fenaprevi{
        .name = Text::tr("FenaPrevi's β0"), .mark = Mark::Thin, .ink = Ink::Grey, .hiddenAtFirst = true};
    for (const PublishedMonth& month : publishedBySusep(curve)) {
        // On our date of that month, which is not always the calendar's last business day.
        const auto after = std::ranges::upper_bound(dates, lastDayOf(monthOf(month.date)));
        if (after == dates.begin() || monthOf(*std::prev(after)) != monthOf(month.date))
            continue;
        const double x = axisValue(*std::prev(after));
        beta0.add(x, month.beta0);
        llr.add(x, month.llr);
        former.add(x, month.formerBeta0);
        if (month.fenapreviBeta0)
            fenaprevi.add(x, *month.fenapreviBeta0);
    }
    return {beta0, llr, former, fenaprevi};
}

Chart chartThroughTime(const Text& title, const SeriesPlan& plan, std::span<const Date> dates) {
    Chart chart{title, dateAxis(), rateAxis(plan.curve)};
    chart.y.leavesOutSpikes = true;
    const Interval span{axisValue(dates.front()), axisValue(dates.back())};
    const double margin = std::max(0.02 * (span.high - span.low), 5.0);
    chart.x.range = Interval{span.low - margin, span.high + margin};

    const Interval calibration{
        std::max(axisValue(plan.calibration.from.value_or(dates.front())), chart.x.range->low),
        axisValue(plan.calibration.to.value_or(dates.back()))};
    if (calibration.low < calibration.high)
        chart.zones.push_back({calibration, Text::tr("Calibration period")});
    return chart;
}

Text criterionText() {
    return Text::tr("SUSEP's criterion: the standard deviation of β0 is below that of the last liquid rate.");
}

} // namespace vertice::ui
