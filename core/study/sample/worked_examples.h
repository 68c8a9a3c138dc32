#pragma once

// The small cases that the lessons are built on. All are invented, and go through the same code as real ones.

#include "core/liabilities/closings/surplus_movement.h"
#include "core/liabilities/sensitivity.h"
#include "core/risk/var_backtest.h"
#include "core/stress/shock.h"

namespace vertice {

/// An NTN-B bought on 2021-09-30, which matures in August of an even year or in May of an odd one.
struct ExampleBond {
    DiscountedFlows flows; ///< at its yield
    Sensitivity sensitivity;

    ExampleBond(int maturityYear, Rate yield, Money face);

    [[nodiscard]] Money price() const { return valueOf(flows); }
    /// With its yield moved by `shift`, a fraction.
    [[nodiscard]] Money priceAfter(double shift) const;
    /// What the duration makes of that price, and what the duration and the convexity do together.
    [[nodiscard]] Money byDuration(double shift) const;
    [[nodiscard]] Money byConvexity(double shift) const;
};

/// Volatilities with the usual three shapes, each large enough to be seen.
HjmModel exampleFactors();

/// Six simulated years of a five-year rate, against R$ 1 million that depends on it. In two spells of about six
/// months its daily moves are `turbulence` times the usual.
VarBacktest exampleBacktest(double turbulence, const RiskOptions& options);

/// A pension of R$ 100 at the end of each of 30 years, indexed to the IPCA, at two closings a year apart.
struct ExamplePension {
    Rate before; ///< at every term
    Rate after;
    double inflationPercent = 0;
    double revisionPercent = 0; ///< of the payments that are left
};

struct ExampleMovement {
    Movement movement;
    std::vector<StepEffect> steps;
};

ExampleMovement movementOf(const ExamplePension& pension);

} // namespace vertice
