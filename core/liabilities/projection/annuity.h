#pragma once

#include "core/curves/rate.h"
#include "core/liabilities/projection/mortality.h"
#include "core/liabilities/projection/participant.h"
#include <array>

namespace vertice {

/// Who may be paid, from the day that the benefit starts.
struct Payees {
    Survival participant{};
    Survival beneficiary{};
    int minorYears = 0; ///< until the youngest child is of age; children are taken to live that long
};

/// The expected payment of a benefit of 1, after 0, 1, 2, ... years.
using Payments = std::array<double, std::tuple_size_v<Survival>>;

/// With a `reversion` of 1 it is the probability that anything is paid. A lump sum is never in arrears.
Payments paymentsOf(const Contract& contract, double reversion, const Payees& payees, bool inArrears);

/// Their value on the day that the benefit starts.
double annuityFactor(const Payments& payments, Rate rate);

} // namespace vertice
