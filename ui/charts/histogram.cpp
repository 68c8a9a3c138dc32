#include "ui/charts/histogram.h"

#include "core/curves/rate.h"

namespace vertice::ui {

Chart histogramChart(const Text& title, const Text& measure, std::span<const Sample> samples, Bins bins,
                     std::span<const Landmark> landmarks) {
    std::vector<double> sizes;
    for (const Sample& sample : samples)
        for (const double value : sample.values)
            sizes.push_back(std::abs(value));
    const double reach = std::max(quantile(std::move(sizes), bins.covered), 1e-6);
    const double width = roundStep(reach / bins.mostEachSide);
    const int eachSide = static_cast<int>(std::ceil(reach / width));
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(width) - 1e-9)));

    Chart chart{title, {measure}, {.title = Text::tr("Cases, %"), .digits = {1}}};
    for (int bin = -eachSide; bin <= eachSide; ++bin)
        chart.categories.push_back(Text::tr("%1").arg(bin * width, decimals));
    chart.categories.front() = Text::tr("≤ %1").arg(chart.categories.front());
    chart.categories.back() = Text::tr("≥ %1").arg(chart.categories.back());
    for (const auto& [label, value] : landmarks) {
        const double place = value / width + eachSide;
        chart.zones.push_back({{place, place}, label});
    }
    for (const Sample& sample : samples) {
        Trace& bars = chart.traces.emplace_back(Trace{sample.name, Mark::Bars, sample.ink});
        for (std::size_t bin = 0; bin < chart.categories.size(); ++bin)
            bars.add(static_cast<double>(bin), 0);
        for (const double value : sample.values) {
            const double bin = std::clamp<double>(std::round(value / width) + eachSide, 0, 2 * eachSide);
            bars.y[static_cast<std::size_t>(bin)] += percentPerUnit / static_cast<double>(sample.values.size());
        }
    }
    return chart;
}

} // namespace vertice::ui
