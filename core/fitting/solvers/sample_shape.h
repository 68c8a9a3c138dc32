#pragma once

#include <optional>
#include <span>

namespace vertice {

/// What a mean and a deviation leave unsaid.
struct SampleShape {
    double median = 0;
    // As a spreadsheet's SKEW and KURT: adjusted for the sample's size, and zero for a normal law.
    std::optional<double> skewness;
    std::optional<double> kurtosis;

    /// `values` must not be empty. Fewer than four, or constant ones, only have a median.
    static SampleShape of(std::span<const double> values);
};

} // namespace vertice
