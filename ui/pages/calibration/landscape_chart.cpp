#include "ui/pages/calibration/landscape_chart.h"

#include "ui/widgets/parts.h"

namespace vertice::ui {
namespace {

/// So that an exact fit still has a place on a logarithmic axis.
constexpr double tinyObjective = 1e-16;

bool isPlane(const Landscape& landscape) {
    return landscape.map.lambda2.size() > 1;
}

Axis decayAxis(const Text& symbol, const std::vector<double>& grid) {
    return {Text::tr("%1, per year").arg(symbol),
            Axis::Scale::Logarithmic,
            {3},
            Interval{grid.front() / 1.22, grid.back() * 1.22}};
}

Surface surfaceOf(const Landscape& landscape) {
    const DecayMap& map = landscape.map;
    const double lowest = std::max(landscape.minima.front().objective, tinyObjective);
    Surface surface{{Text::tr("Objective, × lowest"), Axis::Scale::Logarithmic},
                    {map.lambda1.front(), map.lambda1.back()},
                    {map.lambda2.front(), map.lambda2.back()},
                    map.lambda2.size(),
                    map.objective,
                    true};
    for (double& cell : surface.cells)
        cell = std::max(cell / lowest, 1.0);
    // The colours go to the valleys; the highest ground is all one.
    surface.value.range = Interval{1, std::max(quantile(surface.cells, 0.85), 2.0)};
    return surface;
}

} // namespace

void addPlace(Trace& trace, const Landscape& landscape, const Decays& decays, double objective) {
    trace.add(decays.lambda1, isPlane(landscape) ? decays.lambda2 : std::max(objective, tinyObjective));
}

Chart landscapeChart(const Text& title, const Landscape& landscape, bool labelled) {
    Chart chart{title, decayAxis(Text::verbatim("λ1"), landscape.map.lambda1)};
    if (isPlane(landscape)) {
        chart.y = decayAxis(Text::verbatim("λ2"), landscape.map.lambda2);
        chart.surface = std::make_shared<const Surface>(surfaceOf(landscape));
    } else {
        chart.y = {Text::tr("Objective"), Axis::Scale::Logarithmic, scientific};
        Trace& line = chart.traces.emplace_back(Trace{Text::tr("Objective")});
        for (std::size_t i = 0; i < landscape.map.lambda1.size(); ++i)
            addPlace(line, landscape, {landscape.map.lambda1[i]}, landscape.map.objective[i]);
    }

    Trace& minima = chart.traces.emplace_back(Trace{
        labelled ? Text::tr("Local minima, with their β0") : Text::tr("Local minima"), Mark::Dots, Ink::Red});
    std::vector<Text> descriptions;
    for (const auto& [coefficients, objective] : landscape.minima) {
        const Text beta0 = percentText(beta0Of(coefficients, landscape.convention()).percent());
        addPlace(minima, landscape, coefficients.decays(), objective);
        if (labelled)
            minima.labels.push_back(beta0);
        descriptions.push_back(
            Text::tr("β0 = %1\n%2 times the lowest objective")
                .arg(beta0)
                .arg(objective / std::max(landscape.minima.front().objective, tinyObjective), 2));
    }
    minima.describe = [descriptions](std::size_t i) { return descriptions[i]; };
    return chart;
}

} // namespace vertice::ui
