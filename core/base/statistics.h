#pragma once

#include <optional>
#include <span>
#include <vector>

namespace vertice {

/// `values` must not be empty, here and below.
double mean(std::span<const double> values);

double rootMeanSquare(std::span<const double> values);

/// With n - 1 in the denominator; nothing for fewer than two values.
std::optional<double> sampleDeviation(std::span<const double> values);

/// At a lag of one; 0 for constant values.
double autocorrelation(std::span<const double> values);

/// Linear between order statistics, as in R and Excel.
double quantile(std::vector<double> values, double probability);

struct Interval {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool contains(double value) const { return low <= value && value <= high; }
    bool operator==(const Interval&) const = default;
};

/// What a boxplot does not call an outlier: Tukey's hinges, widened by 1.5 times their spread.
Interval boxplotFences(std::vector<double> values);

/// The smallest of 1, 2 or 5 times a power of ten that is at least `step`.
double roundStep(double step);

} // namespace vertice
