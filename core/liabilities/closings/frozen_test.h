#pragma once

#include "core/liabilities/adequacy.h"

namespace vertice {

// A test as plain numbers, which no later quotes, settings, models or projection rules can change.

struct FrozenFormula {
    Coefficients coefficients;
    Compounding compounding = Compounding::Continuous;
    Term floorTerm;
    Term bridgeEnd;
};

struct FrozenRate {
    Term term;
    double continuous = 0;
};

struct FrozenCurve {
    std::optional<FrozenFormula> formula;
    /// Of any other model: at every flow's term and every month, with a constant forward rate between them.
    std::vector<FrozenRate> rates;
    Label model;
    std::optional<Term> lastLiquid;
    std::optional<Term> quotedTo;
    std::optional<Date> date;
    Text origin;
    std::optional<OfficialCurve> passedOver;
};

struct FrozenTest {
    std::vector<Liability> groups;
    std::map<CurveId, FrozenCurve> curves;
    Warnings warnings;
    Warnings ofCurves; ///< those of the warnings that are about the curves
    Balance total;
    std::optional<Money> pcc;
};

/// Throws InputError if a group has no curve.
FrozenTest freeze(const Adequacy& test);

/// The test again, with a warning if it no longer comes to the stored figures. Of `options` it only takes the
/// offsetting, the total carrying amount and the gain.
Adequacy thaw(const FrozenTest& frozen, Date baseDate, const LiabilityOptions& options);

} // namespace vertice
