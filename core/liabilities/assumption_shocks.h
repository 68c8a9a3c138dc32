#pragma once

#include "core/liabilities/adequacy.h"

namespace vertice {

struct SizedShock {
    Shocked shocked = Shocked::Rates;
    double size = 0; ///< negative for a fall
};

/// A fall and a rise of each that the liabilities can feel: flows that were given only feel rates and, where
/// they show them apart, expenses.
std::vector<SizedShock> shocksFor(const LiabilityOptions& options);

struct ShockedTest : SizedShock {
    Settlement settlement;
};

struct AssumptionShocks {
    Settlement base;
    std::vector<ShockedTest> tests; ///< in the order of `shocksFor`
    Warnings warnings;
};

/// `test`, which must be of these options, under each shock alone. The participants are projected again, and
/// the carrying amounts stay as they are. Throws InputError if a group has no curve.
AssumptionShocks shockAssumptions(const Adequacy& test, const LiabilityOptions& options,
                                  const Monitor& monitor = {});

} // namespace vertice
