#include "core/fitting/objectives/exponent_plan.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace vertice {
namespace {

/// Adds a gap unless the plan has it, to within the rounding of a difference of terms.
std::size_t include(std::vector<ExponentPlan::Gap>& gaps, const ExponentPlan::Gap& gap) {
    const auto found = std::ranges::find_if(
        gaps, [&](const auto& known) { return std::abs(known.years - gap.years) < 1e-14; });
    if (found != gaps.end())
        return static_cast<std::size_t>(found - gaps.begin());
    gaps.push_back(gap);
    return gaps.size() - 1;
}

} // namespace

ExponentPlan ExponentPlan::of(std::span<const double> terms) {
    std::vector<double> steps(terms.size());
    std::adjacent_difference(terms.begin(), terms.end(), steps.begin());
    std::vector<double> rising = steps;
    std::ranges::sort(rising);

    constexpr double aFewDays = 0.01;
    ExponentPlan plan;
    std::size_t shorter = include(plan.gaps, {rising.front()});
    for (const double years : rising) {
        const double extra = years - plan.gaps[shorter].years;
        const bool isSum = extra > 1e-14 && extra < aFewDays;
        shorter = include(plan.gaps, {years, isSum, shorter, isSum ? include(plan.gaps, {extra}) : 0});
    }
    for (const double years : steps)
        plan.gapBefore.push_back(include(plan.gaps, {years}));
    return plan;
}

} // namespace vertice
