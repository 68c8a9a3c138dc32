#pragma once

#include "core/liabilities/projection/assumptions.h"
#include "core/liabilities/projection/mortality.h"

#include <array>
#include <span>
#include <vector>

namespace vertice {

/// The chance of neither surrendering nor becoming disabled in one step, which is a part by age times a part by
/// year.
class Persistence {
public:
    Persistence(const Assumptions& assumptions, double surrenderFactor, int stepsPerYear);

    /// The chances of having stayed through 0, 1, 2, ... steps, of someone who has lived `ageInSteps` whole
    /// ones.
    void fill(std::size_t ageInSteps, std::span<double> stayed) const;

private:
    std::size_t stepsPerYear_;
    std::array<double, oldestAge + 2> byAge_{};
    std::array<double, oldestAge + 2> byYearsGone_{};
};

/// Keeps the last chances of staying that were asked for, which the next cohort usually shares.
class LastStayed {
public:
    std::span<const double> of(const Persistence& persistence, std::size_t ageInSteps, std::size_t count);

private:
    const Persistence* persistence_ = nullptr;
    std::size_t ageInSteps_ = 0;
    std::vector<double> stayed_;
};

} // namespace vertice
