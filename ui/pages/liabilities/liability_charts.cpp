#include "ui/pages/liabilities/liability_charts.h"
#include "core/liabilities/sensitivity.h"
#include "core/results/closing_tables.h"
#include "ui/pages/common/liability_inputs.h"
#include "ui/pages/common/page.h"
#include <map>

namespace vertice::ui {

namespace {

Axis moneyAxis(const MoneyUnit& unit) {
    return {.title = unit.name, .digits = {3}};
}

/// Over a longer span, single months would be too many to tell apart.
bool isShort(std::span<const CashFlow> flows) {
    return std::ranges::all_of(flows, [](const CashFlow& flow) { return flow.term <= Term::years(6); });
}

/// `trace` with `amounts` each at its own term, or else added up by the year in which their terms end.
Trace withAmounts(Trace trace, std::span<const CashFlow> amounts, const MoneyUnit& unit, bool singly) {
    std::map<double, Money> sums;
    for (const auto& [term, amount] : amounts)
        sums[singly ? term.inYears() : yearEnding(term)] += amount;
    // The last centavos of a run-off go on for decades, and would only squeeze the rest.
    Money largest;
    for (const auto& [years, amount] : sums)
        largest = std::max({largest, amount, -amount});
    while (sums.size() > 1 && std::abs(sums.rbegin()->second / largest) < 1e-4)
        sums.erase(std::prev(sums.end()));
    if (sums.size() > 1 && sums.begin()->second == Money{}) // payments in arrears have nothing due at once
        sums.erase(sums.begin());
    for (const auto& [years, amount] : sums)
        trace.add(years, unit.of(amount));
    return trace;
}

} // namespace

Chart flowsChart(const Text& title, std::span<const Liability> groups, std::optional<Date> baseDate) {
    constexpr std::size_t mostShown = 12;
    std::vector<CashFlows> flows;
    Money largest;
    for (const Liability& group : groups.first(std::min(groups.size(), mostShown))) {
        CashFlows& all = flows.emplace_back();
        for (const auto& [curve, stream] : group.streams)
            for (const auto& [term, amount] : stream)
                all.push_back({calendarTermOf(term, curve, group, baseDate), amount});
        for (const CashFlow& flow : all)
            largest = std::max({largest, flow.amount, -flow.amount});
    }
    const MoneyUnit unit = MoneyUnit::fitting(largest);
    Chart chart{groups.size() > mostShown ? Text::tr("%1, the first %2 groups").arg(title).arg(mostShown)
                                          : title,
                termAxis(), moneyAxis(unit)};
    const bool singly = std::ranges::all_of(flows, isShort);
    for (std::size_t i = 0; i < flows.size(); ++i) {
        Trace& trace = chart.traces.emplace_back(
            withAmounts(nthLine(i, Text::verbatim(groups[i].name)), flows[i], unit, singly));
        trace.mark = trace.x.size() < 20 ? Mark::LineAndDots : trace.mark;
    }
    return chart;
}

Chart discountedChart(const Adequacy& test) {
    CashFlows flows;
    CashFlows values;
    Money largest;
    for (const GroupTest& group : test.groups) {
        for (const DiscountedFlow& flow : group.flows) {
            const Term term = calendarTermOf(flow.term, flow.curve, group.liability, test.curves.date);
            flows.push_back({term, flow.amount});
            values.push_back({term, flow.value()});
        }
    }
    for (const DiscountedFlow& flow : test.total.flows)
        largest = std::max(largest, flow.amount);
    const MoneyUnit unit = MoneyUnit::fitting(largest);
    const auto& [first, firstCurve] = *test.curves.curves.begin();
    const Text on = test.curves.curves.size() == 1
                        ? Text::tr("%1, %2").arg(nameOf(first)).arg(firstCurve.model.name)
                        : Text::tr("%1 curves").arg(test.curves.curves.size());
    const Text title = Text::tr("Flows on %1, discounted on %2").arg(test.curves.date.value()).arg(on);
    Chart chart{test.unvalued.empty() ? title
                                      : Text::tr("%1, without the groups that have no curve").arg(title),
                termAxis(), moneyAxis(unit)};
    const Trace paid = withAmounts({Text::tr("Flow"), Mark::Stems, Ink::Sky}, flows, unit, isShort(flows));
    Trace worth =
        withAmounts({Text::tr("Present value"), Mark::LineAndDots, Ink::Blue}, values, unit, isShort(flows));
    chart.traces = {paid, std::move(worth)};
    if (test.curves.curves.size() == 1 && firstCurve.lastLiquid &&
        firstCurve.lastLiquid->inYears() < paid.x.back()) {
        chart.zones.push_back({{firstCurve.lastLiquid->inYears(), longestTerm.inYears()},
                               Text::tr("Past the last liquid point")});
        const auto [lowest, highest] = std::ranges::minmax(paid.y);
        const Interval span{std::min(lowest, 0.0), std::max(highest, 1e-9)};
        chart.y.range = Interval{span.low - 0.3 * (span.high - span.low),
                                 span.high + 0.08 * (span.high - span.low)}; // room for the zone's label
    }
    return chart;
}

Chart dispersionChart(const ModelRisk& risk) {
    Chart chart{Text::tr("How much the model matters, by the length of the liability"),
                {Text::tr("Mean term, years")},
                {.title = Text::tr("Variation, %"), .digits = {1}}};
    std::vector<GroupDispersion> rows = risk.rows;
    std::erase_if(rows, [](const GroupDispersion& row) {
        return row.isTotal || !row.meanTerm || !std::isfinite(row.variation());
    });
    std::ranges::stable_sort(rows, {}, [](const GroupDispersion& row) {
        return std::pair{Date{} - row.date, *row.meanTerm};
    });

    Trace reversed{Text::tr("Reverses the verdict"), Mark::Target, Ink::Red};
    Interval span{std::numeric_limits<double>::max(), 0};
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (i == 0 || rows[i].date != rows[i - 1].date)
            chart.traces.emplace_back(nthLine(chart.traces.size(), Text::tr("%1").arg(rows[i].date))).mark =
                Mark::LineAndDots;
        Trace& trace = chart.traces.back();
        trace.add(*rows[i].meanTerm, rows[i].variation() * percentPerUnit);
        if (chart.traces.size() == 1)
            trace.labels.push_back(Text::verbatim(rows[i].group));
        if (rows[i].reversesVerdict())
            reversed.add(trace.x.back(), trace.y.back());
        span = {std::min(span.low, trace.x.back()), std::max(span.high, trace.x.back())};
    }
    if (!rows.empty())
        chart.x.range = Interval{span.low - 2, span.high + 2};
    if (!reversed.x.empty())
        chart.traces.push_back(std::move(reversed));
    return chart;
}

Chart estimateHistoryChart(const EstimateHistory& history) {
    const MoneyUnit unit = MoneyUnit::fitting(history.months.back().weighted);
    Chart chart{Text::tr("Today's flows on each month's curve"), dateAxis(), moneyAxis(unit)};
    chart.y.leavesOutSpikes = true;
    chart.traces = {{Text::tr("Without the weight"), Mark::LineAndDots, Ink::Orange},
                    {Text::tr("With the weight"), Mark::LineAndDots, Ink::Blue}};
    for (const DatedEstimate& month : history.months) {
        chart.traces[0].add(axisValue(month.date), unit.of(month.unweighted));
        chart.traces[1].add(axisValue(month.date), unit.of(month.weighted));
    }
    return chart;
}

Chart seedEstimatesChart(const SeedEstimates& estimates) {
    const MoneyUnit unit = MoneyUnit::fitting(estimates.global);
    Chart chart{Text::tr("The same flows and quotes, in each run of the fit"),
                {.title = Text::tr("Draw"), .digits = {0}},
                moneyAxis(unit)};
    Trace dots{Text::tr("Genetic algorithm"), Mark::Dots, Ink::Blue};
    for (const auto& [seed, amount] : estimates.bySeed)
        dots.add(static_cast<double>(seed), unit.of(amount));
    const double global = unit.of(estimates.global);
    chart.x.range = Interval{dots.x.front() - 1, dots.x.back() + 1};
    chart.traces = {{nameOf(Solver::Global),
                     Mark::Line,
                     Ink::Red,
                     {chart.x.range->low, chart.x.range->high},
                     {global, global}},
                    dots};
    return chart;
}

Chart scenarioRiskChart(const ScenarioRisk& risk) {
    const GroupTest& total = risk.test.total;
    const MoneyUnit unit = MoneyUnit::fitting(total.balance.estimate / 10);
    const auto height = [&](const Balance& balance) {
        return unit.of(balance.surplus().value_or(balance.estimate));
    };
    const auto place = [&](Trace& trace, const StressedAdequacy& stressed) {
        const std::optional<double> shift = shiftThatGives(stressed.settlement.total.estimate, total);
        if (shift)
            trace.add(*shift, height(stressed.settlement.total));
        return shift.has_value();
    };

    Trace saved{Text::tr("Scenarios"), Mark::Dots, Ink::Orange};
    for (const StressedAdequacy& one : risk.scenarios)
        if (place(saved, one))
            saved.labels.push_back(Text::verbatim(one.shock.scenario().name));
    Trace reverse{.name = Text::tr("Reverse stress"), .mark = Mark::Dots, .ink = Ink::Red, .size = 12};
    if (risk.reverse)
        place(reverse, *risk.reverse);

    double reach = 100;
    for (const Trace* trace : {&saved, &reverse})
        for (const double shift : trace->x)
            reach = std::max(reach, 1.15 * std::abs(shift));
    Trace line{Text::tr("Parallel shift"), Mark::Line, Ink::Blue};
    for (int step = -30; step <= 30; ++step) {
        const double shift = reach * step / 30;
        line.add(shift, height(total.under([shift](Term) { return shift / basisPointsPerUnit; })));
    }
    return {total.balance.carrying ? Text::tr("The surplus as rates move")
                                   : Text::tr("The current estimate as rates move"),
            {.title = Text::tr("Parallel shift with the same effect, bp"), .digits = {0}},
            moneyAxis(unit),
            {line, saved, reverse}};
}

} // namespace vertice::ui
