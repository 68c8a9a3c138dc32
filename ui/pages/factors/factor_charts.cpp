#include "ui/pages/factors/factor_charts.h"

#include "ui/charts/histogram.h"
#include "ui/pages/common/factor_settings.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {
namespace {

std::vector<double> changesInBasisPoints(const Panel& changes, std::size_t column) {
    std::vector<double> values = changes.column(column);
    for (double& value : values)
        value *= basisPointsPerUnit;
    return values;
}

} // namespace

Chart loadingsChart(const FactorAnalysis& factors) {
    const std::vector<int>& vertices = factors.history.changes.vertices;
    Chart chart{Text::tr("Loadings"), vertexAxis(), {.title = Text::tr("Weight in the factor"), .digits = {3}}};
    for (const auto& [factor, code, name] : choicesOf(Factor{}))
        chart.traces.push_back({name,
                                Mark::LineAndDots,
                                inkOf(factor),
                                {vertices.begin(), vertices.end()},
                                factors.components.loadings[static_cast<std::size_t>(factor)]});
    return chart;
}

Chart volatilityChart(const FactorAnalysis& factors) {
    constexpr int samples = 150;
    const std::vector<int>& vertices = factors.history.changes.vertices;
    Chart chart{Text::tr("Volatility, observed and fitted"),
                vertexAxis(),
                {.title = Text::tr("bp a year"), .digits = {1}}};
    for (const auto& [factor, code, name] : choicesOf(Factor{})) {
        const VolatilityFit& fit = factors.fits[static_cast<std::size_t>(factor)];
        Trace fitted{Text::tr("%1, R² %2").arg(name).arg(fit.rSquared, 3), Mark::Line, inkOf(factor)};
        for (int i = 0; i <= samples; ++i) {
            const double days = 1.15 * vertices.back() * i / samples;
            fitted.add(days, fit.function.at(Term::businessDays(days)) * basisPointsPerUnit);
        }
        Trace observed{fitted.name, Mark::Rings, fitted.ink};
        for (std::size_t i = 0; i < vertices.size(); ++i)
            observed.add(vertices[i], fit.observed[i] * basisPointsPerUnit);
        chart.traces.insert(chart.traces.end(), {fitted, observed});
    }
    return chart;
}

Chart rollingChart(const RollingComponents& rolling, int window) {
    Chart chart{Text::tr("Variance explained in windows of %1 changes").arg(window),
                dateAxis(),
                {Text::tr("% of the variance")}};
    chart.traces = {{Text::tr("Level"), Mark::Line, inkOf(Factor::Level)},
                    {Text::tr("Level and slope"), Mark::Line, inkOf(Factor::Slope)},
                    {Text::tr("All three"), Mark::Line, inkOf(Factor::Curvature)}};
    for (std::size_t i = 0; i < rolling.dates.size(); ++i) {
        double explained = 0;
        for (std::size_t j = 0; j < factorCount; ++j)
            chart.traces[j].add(axisValue(rolling.dates[i]),
                                explained += rolling.windows[i].shares[j] * percentPerUnit);
    }
    return chart;
}

Chart halvesChart(const Panel& changes, std::size_t column) {
    const std::vector<double> all = changesInBasisPoints(changes, column);
    const auto middle = all.begin() + std::ssize(all) / 2;
    const std::array halves{Sample{Text::tr("First half"), Ink::Blue, {all.begin(), middle}},
                            Sample{Text::tr("Second half"), Ink::Orange, {middle, all.end()}}};
    return histogramChart(Text::tr("Do the two halves look alike?"), Text::tr("Change, bp"), halves);
}

Chart lagChart(const Panel& changes, std::size_t column) {
    const std::vector<double> all = changesInBasisPoints(changes, column);
    Chart chart{Text::tr("Does a change foretell the next?"),
                {.title = Text::tr("Change, bp"), .digits = {1}},
                {.title = Text::tr("The next change, bp"), .digits = {1}}};
    chart.traces.push_back({Text::tr("At %1 business {day|days}").arg(changes.vertices[column]),
                            Mark::Specks,
                            Ink::Blue,
                            {all.begin(), all.end() - 1},
                            {all.begin() + 1, all.end()}});
    chart.traces.back().size = all.size() > 1000 ? 3 : 4;
    chart.traces.back().describe = [dates = changes.dates](std::size_t i) {
        return Text::tr("%1").arg(dates[i]);
    };
    return chart;
}

} // namespace vertice::ui
