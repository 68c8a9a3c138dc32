#include "ui/charts/histogram.h"

#include "core/curves/rate.h"

namespace vertice::ui {

Chart histogramChart(const Text& title, const Text& measure, std::span<const Sample> samples, Bins bins,
                     std::span<const Landmark> landmarks) {
    std::vector<double> sizes;
    for (const Sample& sample : samples)
        for (const double value : sample.values)
            sizes.push_back(std::abs(value));
    const double width = roundStep(std::max(quantile(std::move(sizes), bins.covered), 1e-6) / bins.eachSide);
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(width) - 1e-9)));

    Chart chart{title, {measure}, {.title = Text::tr("% of the cases"), .digits = {1}}};
    for (int bin = -bins.eachSide; bin <= bins.eachSide; ++bin)
        chart.categories.push_back(Text::tr("%1").arg(bin * width, decimals));
    chart.categories.front() = Text::tr("≤ %1").arg(chart.categories.front());
    chart.categories.back() = Text::tr("≥ %1").arg(chart.categories.back());
    for (const auto& [label, value] : landmarks) {
        const double place = value / width + bins.eachSide;
        chart.zones.push_back({{place, place}, label});
    }
    for (const Sample& sample : samples) {
        Trace& bars = chart.traces.emplace_back(Trace{sample.name, Mark::Bars, sample.ink});
        for (std::size_t bin = 0; bin < chart.categories.size(); ++bin)
            bars.add(static_cast<double>(bin), 0);
        for (const double value : sample.values) {
            const double bin =
                std::clamp<double>(std::round(value / width) + bins.eachSide, 0, 2 * bins.eachSide);
            bars.y[static_cast<std::size_t>(bin)] += percentPerUnit / static_cast<double>(sample.values.size());
        }
    }
    return chart;
}

} // namespace vertice::ui
