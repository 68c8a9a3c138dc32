#include "core/fitting/solvers/sample_shape.h"

#include "core/base/statistics.h"

#include <cmath>

namespace vertice {

SampleShape SampleShape::of(std::span<const double> values) {
    SampleShape shape{quantile({values.begin(), values.end()}, 0.5)};
    const double centre = mean(values);
    const double deviation = sampleDeviation(values).value_or(0);
    if (values.size() < 4 || deviation <= 1e-12 * std::abs(centre))
        return shape;
    double cubes = 0;
    double fourths = 0;
    for (const double value : values) {
        cubes += std::pow((value - centre) / deviation, 3);
        fourths += std::pow((value - centre) / deviation, 4);
    }
    const auto n = static_cast<double>(values.size());
    shape.skewness = n / ((n - 1) * (n - 2)) * cubes;
    shape.kurtosis = (n * (n + 1) / (n - 1) * fourths - 3 * (n - 1) * (n - 1)) / ((n - 2) * (n - 3));
    return shape;
}

} // namespace vertice
