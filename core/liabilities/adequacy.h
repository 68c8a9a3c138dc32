#pragma once

#include "core/curves/money.h"
#include "core/curves/shifted.h"
#include "core/liabilities/curve_funds.h"
#include "core/liabilities/discounting.h"
#include "core/liabilities/liabilities.h"

namespace vertice {

// The liability adequacy test: surplus = carrying amount - current estimate. The papers' text and tables
// disagree on the sign, so a surplus is always shown with its word.

enum class Finding { Surplus, Deficit };
const Choices<Finding>& choicesOf(Finding);

struct Balance {
    Money estimate;
    std::optional<Money> carrying;

    [[nodiscard]] std::optional<Money> surplus() const {
        return carrying ? std::optional{*carrying - estimate} : std::nullopt;
    }
    /// Less than half a centavo short is no deficit.
    [[nodiscard]] std::optional<Finding> finding() const;
    /// A sum has a carrying amount only if all its parts do.
    Balance& operator+=(const Balance& more);
};

struct GroupTest {
    Liability liability;
    DiscountedFlows flows;
    Balance balance;
    bool isTotal = false;
    std::vector<CurveFunds> funds; ///< those of its flows that follow the curve

    /// What projecting those again adds to the value of `flows` under a shift.
    [[nodiscard]] Money revisionUnder(const Shift& shift) const;
    [[nodiscard]] Balance under(const Shift& shift) const {
        return {valueUnder(flows, shift) + revisionUnder(shift), balance.carrying};
    }
    [[nodiscard]] Balance underEach(const CurveShifts& shifts) const;
};

/// Groups that offset each other.
struct Pool {
    std::string name; ///< empty for all the groups together
    std::vector<std::size_t> groups;
};

/// What the deficits come to once the groups have offset each other.
struct Settlement {
    std::vector<Balance> pools;
    Balance total;
    std::optional<Money> deficit; ///< of the pools that have one; nothing while a carrying amount is missing
    std::optional<Money> pcc; ///< the complementary provision: that, less the gain on bonds held to maturity

    /// Whether the total is in surplus although the test is failed, because not all groups offset each other.
    [[nodiscard]] bool hidesDeficit() const { return deficit > Money{} && total.finding() == Finding::Surplus; }
};

struct Adequacy {
    CurveSet curves;
    std::vector<GroupTest> groups;
    GroupTest total;
    std::vector<Pool> pools;
    Money heldToMaturityGain;
    Warnings warnings;
    /// Those whose curve is missing. With any, `total` is only of the others, and is never shown.
    std::vector<Liability> unvalued;
    bool hasOneCarryingAmount = false; ///< for all the groups together, which then offset each other

    [[nodiscard]] Settlement settlement(const Shift& shift = {}) const;
    /// With no shifts, it is the test as it stands.
    [[nodiscard]] Settlement settlementUnderEach(const CurveShifts& shifts) const;
    /// The same carrying amounts on other curves, which the funds follow. Throws InputError if those cannot
    /// discount the flows.
    [[nodiscard]] Adequacy on(CurveSet others) const;
    /// Lets the groups of a test that was frozen follow shifts and other curves, as these same groups do.
    void takeFundsOf(const Liabilities& liabilities);
    /// By how much Duarte's list raises the current estimate over cash accounting's.
    [[nodiscard]] Money listedValue() const;
    /// The groups, and their total if there are several.
    [[nodiscard]] std::vector<const GroupTest*> withTotal() const;
};

/// Those of a test's warnings that bear on its verdict, and not on its estimate.
Warnings notesOnCarrying(const Adequacy& test);

/// Throws InputError unless a typed total is the sum of its groups' carrying amounts, but for their rounding.
void requireTotalAgrees(Money total, Money ofGroups, std::size_t groups);

/// Throws InputError if no group has its curves, or if the total carrying amount contradicts the groups'.
Adequacy testAdequacy(const Liabilities& liabilities, CurveSet curves, const LiabilityOptions& options);

} // namespace vertice
