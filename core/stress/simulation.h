#pragma once

#include "core/stress/portfolio.h"

namespace vertice {

struct SimulationOptions {
    int paths = 20'000;
    std::uint64_t seed = 1;

    void validate() const;
    bool operator==(const SimulationOptions&) const = default;
};

/// Both are positive for a loss.
struct Risk {
    double confidence = 0;
    Money valueAtRisk;
    Money expectedShortfall; ///< the mean of the losses from the value at risk on
};

struct Simulation {
    int holdingDays = 0;
    std::vector<double> gains; ///< in reais, worst first

    [[nodiscard]] Risk riskAt(double confidence) const;
};

/// Revalues the flows in full under shocks drawn from the model. The result does not depend on the threads.
Simulation simulate(std::span<const CashFlow> flows, const MarketCurve& base, const HjmModel& model,
                    int holdingDays, const SimulationOptions& options, const Monitor& monitor = {});
Simulation simulate(std::span<const DiscountedFlow> flows, const HjmModel& model, int holdingDays,
                    const SimulationOptions& options, const Monitor& monitor = {});

} // namespace vertice
