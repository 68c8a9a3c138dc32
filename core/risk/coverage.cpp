#include "core/risk/coverage.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace vertice {
namespace {

struct Counts {
    double calm = 0;
    double exceeded = 0;

    [[nodiscard]] double logLikelihood(double chance) const {
        return (calm > 0 ? calm * std::log1p(-chance) : 0) + (exceeded > 0 ? exceeded * std::log(chance) : 0);
    }
    /// At the chance that suits them best.
    [[nodiscard]] double bestLogLikelihood() const {
        return logLikelihood(exceeded / std::max(calm + exceeded, 1.0));
    }
};

/// Twice the logarithm of a ratio of likelihoods is χ² with one degree of freedom.
double chanceOfLogRatio(double logRatio) {
    return std::erfc(std::sqrt(std::max(logRatio, 0.0)));
}

} // namespace

Coverage coverageOf(const std::vector<bool>& exceeded, double confidence) {
    Coverage coverage{exceeded.size()};
    std::array<Counts, 2> after{}; // a calm observation, and an exceedance
    std::size_t inLast250 = 0;
    for (std::size_t i = 0; i < exceeded.size(); ++i) {
        coverage.exceedances += exceeded[i] ? 1 : 0;
        inLast250 += exceeded[i] ? 1 : 0;
        inLast250 -= i >= 250 && exceeded[i - 250] ? 1 : 0;
        coverage.worst250 = std::max(coverage.worst250, inLast250);
        if (i > 0)
            ++(after[exceeded[i - 1] ? 1 : 0].*(exceeded[i] ? &Counts::exceeded : &Counts::calm));
    }
    const Counts all{static_cast<double>(coverage.observations - coverage.exceedances),
                     static_cast<double>(coverage.exceedances)};
    const Counts pairs{after[0].calm + after[1].calm, after[0].exceeded + after[1].exceeded};
    coverage.expected = (1 - confidence) * static_cast<double>(coverage.observations);
    coverage.kupiec = chanceOfLogRatio(all.bestLogLikelihood() - all.logLikelihood(1 - confidence));
    coverage.independence = chanceOfLogRatio(after[0].bestLogLikelihood() + after[1].bestLogLikelihood() -
                                             pairs.bestLogLikelihood());
    return coverage;
}

} // namespace vertice
