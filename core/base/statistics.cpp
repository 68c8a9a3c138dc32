#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace vertice {
namespace {

double valueAtRank(std::span<const double> sorted, double rank) {
    const double below = std::floor(rank);
    return std::lerp(sorted[static_cast<std::size_t>(below)], sorted[static_cast<std::size_t>(std::ceil(rank))],
                     rank - below);
}

} // namespace

double mean(std::span<const double> values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double rootMeanSquare(std::span<const double> values) {
    const double squares = std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
    return std::sqrt(squares / static_cast<double>(values.size()));
}

std::optional<double> sampleDeviation(std::span<const double> values) {
    if (values.size() < 2)
        return std::nullopt;
    const double centre = mean(values);
    double squares = 0;
    for (const double value : values)
        squares += (value - centre) * (value - centre);
    return std::sqrt(squares / static_cast<double>(values.size() - 1));
}

double autocorrelation(std::span<const double> values) {
    const double centre = mean(values);
    double lagged = 0;
    double squares = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        lagged += i > 0 ? (values[i] - centre) * (values[i - 1] - centre) : 0;
        squares += (values[i] - centre) * (values[i] - centre);
    }
    return squares > 0 ? lagged / squares : 0;
}

double quantile(std::vector<double> values, double probability) {
    std::ranges::sort(values);
    return valueAtRank(values, probability * static_cast<double>(values.size() - 1));
}

Interval boxplotFences(std::vector<double> values) {
    std::ranges::sort(values);
    const auto last = static_cast<double>(values.size() - 1);
    const double hingeRank = std::floor(last / 2) / 2;
    const double lower = valueAtRank(values, hingeRank);
    const double upper = valueAtRank(values, last - hingeRank);
    const double reach = 1.5 * (upper - lower);
    return {lower - reach, upper + reach};
}

double roundStep(double step) {
    const double power = std::pow(10.0, std::floor(std::log10(step)));
    for (const double factor : {1.0, 2.0, 5.0})
        if (factor * power >= step)
            return factor * power;
    return 10 * power;
}

} // namespace vertice
