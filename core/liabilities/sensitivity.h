#pragma once

#include "core/liabilities/adequacy.h"

namespace vertice {

// How a current estimate answers to rates. Shifts are added to the rates as the market quotes them.

inline constexpr std::array keyRateYears{1, 2, 3, 5, 10, 15, 20, 30, 50};

using ByKeyTerm = std::array<Money, keyRateYears.size()>;

/// Shares `amount` between the two key terms on either side of `years`, in a straight line.
void shareAmongKeys(Money amount, double years, ByKeyTerm& keys);

struct Sensitivity {
    Money dv01;         ///< what the estimate gains when all rates fall by 1 bp
    ByKeyTerm keyRates; ///< its parts

    // These four are shares of the estimate, so they need one that is positive.
    std::optional<double> duration; ///< the mean term, weighted by present value, in years
    std::optional<double> modifiedDuration;
    std::optional<double> convexity;
    std::optional<double> extrapolatedShare; ///< beyond the last liquid point
};

/// Of flows that stay as they are.
Sensitivity sensitivityOf(std::span<const DiscountedFlow> flows);
/// With its funds projected again under each shift. The duration is still that of today's flows.
Sensitivity sensitivityOf(const GroupTest& test);

/// The share of a positive total estimate that lies past the market's last liquid point. Official coefficients
/// state no such point, so it needs that day's quotes of every curve.
std::optional<double> shareBeyondQuotes(const Adequacy& test);

/// The parallel shift nearest to zero at which the surplus is zero, in bp, if there is one within 5,000.
std::optional<double> breakEvenShift(const GroupTest& test);

/// The same for the shift that takes the current estimate to `estimate`.
std::optional<double> shiftThatGives(Money estimate, const GroupTest& test);

struct FirstDeficit {
    double shiftBasisPoints = 0;
    std::size_t pool = 0;
};

/// The parallel shift nearest to zero at which a test that passes has a deficit that no surplus offsets.
/// Unless all the groups offset each other, it comes before the total breaks even.
std::optional<FirstDeficit> firstDeficitOf(const Adequacy& test);

/// The first point from 0 to `reach` at which `function` has changed sign, looking in growing steps.
std::optional<double> firstCrossing(const std::function<double(double)>& function, double reach);

} // namespace vertice
