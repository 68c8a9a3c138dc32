#include "core/liabilities/projection/persistence.h"

#include "core/curves/rate.h"

#include <algorithm>
#include <cmath>

namespace vertice {

Persistence::Persistence(const Assumptions& assumptions, double surrenderFactor, int stepsPerYear)
    : stepsPerYear_(static_cast<std::size_t>(stepsPerYear)) {
    byAge_.fill(1);
    byYearsGone_.fill(1);
    const auto include = [&](const Schedule& schedule, double flat, double factor) {
        for (int i = 0; double& staying : schedule.by == ScheduleBy::Age ? byAge_ : byYearsGone_) {
            const double leaving = std::min(schedule.at(i, i + 1, flat) * factor / percentPerUnit, 1.0);
            staying *= std::pow(1 - leaving, 1.0 / stepsPerYear);
            ++i;
        }
    };
    include(assumptions.surrenders, assumptions.surrenderPercent, surrenderFactor);
    include(assumptions.disability, assumptions.disabilityPercent, 1);
}

void Persistence::fill(std::size_t ageInSteps, std::span<double> stayed) const {
    stayed[0] = 1;
    for (std::size_t step = 0; step + 1 < stayed.size(); ++step)
        stayed[step + 1] =
            stayed[step] * (byAge_[(ageInSteps + step) / stepsPerYear_] * byYearsGone_[step / stepsPerYear_]);
}

std::span<const double> LastStayed::of(const Persistence& persistence, std::size_t ageInSteps,
                                       std::size_t count) {
    if (&persistence != persistence_ || ageInSteps != ageInSteps_ || count != stayed_.size()) {
        persistence_ = &persistence;
        ageInSteps_ = ageInSteps;
        stayed_.resize(count);
        persistence.fill(ageInSteps, stayed_);
    }
    return stayed_;
}

} // namespace vertice
