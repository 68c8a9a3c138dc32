#include "ui/pages/stress/stress_charts.h"

#include "ui/pages/common/factor_settings.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {
namespace {

/// Closer together at the short end, where the curves bend.
Trace overVertices(Trace trace, double reach, const std::function<double(Term)>& value) {
    constexpr int samples = 90;
    for (int i = 0; i <= samples; ++i) {
        const double days = std::round(1 + (reach - 1) * std::pow(static_cast<double>(i) / samples, 1.5));
        trace.add(days, value(Term::businessDays(days)));
    }
    return trace;
}

Chart chartOverVertices(const Text& title, Axis y, int reach) {
    Chart chart{title, vertexAxis(), std::move(y)};
    chart.x.range = Interval{-0.015 * reach, 1.015 * reach};
    return chart;
}

Trace bandTrace(Trace look, const Shock& shock, double deviations, int reach) {
    const auto edge = [&](double side) {
        return overVertices(look, reach, [&](Term term) {
            const Response response = shock.response(term);
            return (response.drift + side * response.deviation()) * basisPointsPerUnit;
        });
    };
    Trace band = edge(-deviations);
    band.upper = edge(deviations).y;
    return band;
}

Trace actualTrace(const Backtest& backtest, int reach, const std::function<double(Term)>& value) {
    const int covered =
        std::min(backtest.before.lastQuote, backtest.after.lastQuote).inDays(DayCount::Business252);
    return overVertices({Text::tr("Actual, %1").arg(backtest.after.date), Mark::Dashed, Ink::Strong},
                        std::min(reach, covered), value);
}

} // namespace

int reachOf(std::span<const Anchor> handles, const FactorAnalysis& factors) {
    int reach = std::max(2016, factors.history.rates.vertices.back());
    if (const std::vector<Term>& quoted = factors.history.lastQuotes;
        !quoted.empty() && quoted.back() >= Term::years(10))
        reach = std::max(reach, 2520);
    for (const Anchor& anchor : handles)
        reach = std::max(reach, anchor.days);
    return reach;
}

Trace shockTrace(Trace trace, const Shock& shock, int reach) {
    return overVertices(std::move(trace), reach, [&](Term term) { return shock.basisPoints(term); });
}

Chart curvesChart(const StressTest& test, CurveId curve, int reach) {
    Chart chart =
        chartOverVertices(Text::tr("%1, %2").arg(nameOf(curve)).arg(test.base.date), rateAxis(curve), reach);
    chart.traces = {overVertices({Text::tr("Base"), Mark::Line, Ink::Blue}, reach,
                                 [&](Term term) { return test.base.at(term).percent(); }),
                    overVertices({Text::tr("Stressed"), Mark::Line, Ink::Red}, reach,
                                 [&](Term term) { return test.stressed(term).percent(); })};
    if (test.backtest)
        chart.traces.push_back(actualTrace(*test.backtest, reach,
                                           [&](Term term) { return test.backtest->after.at(term).percent(); }));
    if (const double last = test.base.lastQuote.inDays(DayCount::Business252); last < reach)
        chart.zones.push_back({{last, longestVertex}, Text::tr("Past the last quote")});
    return chart;
}

Chart shockChart(const StressTest& test, int reach) {
    const Shock& shock = test.shock;
    Chart chart =
        chartOverVertices(shock.scenario().holdingDays == 1
                              ? Text::tr("Shock over one business day")
                              : Text::tr("Shock over %1 business days").arg(shock.scenario().holdingDays),
                          {.title = Text::tr("Shock, bp"), .digits = {1}}, reach);
    chart.traces = {bandTrace({Text::verbatim("99%"), Mark::Band, Ink::Sky}, shock, 2.5758293, reach),
                    bandTrace({Text::verbatim("95%"), Mark::InnerBand, Ink::Sky}, shock, 1.9599640, reach)};
    for (const auto& [factor, code, name] : choicesOf(Factor{})) {
        const auto j = static_cast<std::size_t>(factor);
        chart.traces.push_back(
            overVertices({.name = name, .mark = Mark::Thin, .ink = inkOf(factor), .hiddenAtFirst = true}, reach,
                         [&](Term term) {
                             return shock.response(term).perDeviation[j] * shock.xi()[j] * basisPointsPerUnit;
                         }));
    }
    if (test.backtest) {
        chart.traces.push_back(
            actualTrace(*test.backtest, reach, [&](Term term) { return test.backtest->basisPoints(term); }));
        chart.traces.back().name = Text::tr("Actual");
    }
    chart.traces.push_back(shockTrace({Text::tr("Shock"), Mark::Line, Ink::Red}, shock, reach));
    if (shock.isOfModel())
        chart.zones.push_back({{static_cast<double>(shock.model().vertices.back()), longestVertex},
                               Text::tr("Past the last vertex")});
    return chart;
}

Chart lossesChart(const VarBacktest& test) {
    const VarMethod chosen = test.methods.front().method;
    const MoneyUnit unit = MoneyUnit::fitting(test.periods.back().valueAtRisk(chosen));
    Chart chart{Text::tr("Losses against the VaR"),
                dateAxis(),
                {.title = Text::tr("Loss, %1").arg(unit.name), .digits = {1}}};
    Trace losses{.name = Text::tr("Loss"),
                 .mark = test.periods.size() > 500 ? Mark::Specks : Mark::Dots,
                 .ink = Ink::Sky,
                 .size = 3};
    Trace exceedances{Text::tr("Exceedances"), Mark::Dots, Ink::Red};
    for (const TestedPeriod& period : test.periods)
        (period.exceeds(chosen) ? exceedances : losses).add(axisValue(period.end), unit.of(period.loss));
    chart.traces.push_back(std::move(losses));
    for (const MethodCoverage& one : test.methods) {
        const Ink ink = std::array{Ink::Blue, Ink::Orange, Ink::Green}.at(static_cast<std::size_t>(one.method));
        Trace& line = chart.traces.emplace_back(
            Trace{nameOf(one.method), one.method == chosen ? Mark::Line : Mark::Thin, ink});
        for (const TestedPeriod& period : test.periods)
            line.add(axisValue(period.end), unit.of(period.valueAtRisk(one.method)));
    }
    chart.traces.push_back(std::move(exceedances));
    return chart;
}

} // namespace vertice::ui
