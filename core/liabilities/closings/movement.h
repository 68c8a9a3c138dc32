#pragma once

// Why the estimate moved from one closing to a later one. A group has flows c at terms τ and discounts D at the
// opening, and c′, τ′ and D′ at the closing, Δ later. Its index has risen by i. With F(t) = D(t) / D(Δ), the
// discount that the opening's curve expected for the closing's date:
//
//     opening    = Σ c D(τ)
//     payments   = -Σ c, over τ ≤ Δ
//     rolled     = Σ c F(τ), over τ > Δ
//     interest   = rolled - payments - opening
//     indexation = i · rolled
//     revised    = Σ c′ F(τ′ + Δ)
//     flows      = revised - (1 + i) · rolled
//     curve      = Σ c′ D′(τ′) - revised

#include "core/liabilities/sensitivity.h"

namespace vertice {

/// Each index's variation over a period, in percent.
using Indexation = std::map<Index, double>;

/// Throws InputError for a variation that cannot be right.
void validateIndexation(const Indexation& indexation);

enum class Presence { Both, Came, Went };
const Choices<Presence>& choicesOf(Presence);

/// The part of a movement that the change of curve makes.
struct CurveEffect {
    Money whole;
    ByKeyTerm byKeyTerm;
    // These three add up to it too. Where nothing tells the last liquid point, the first two are not known.
    std::optional<Money> quoted = Money{};
    std::optional<Money> extrapolated = Money{};
    Money ofSpread;

    CurveEffect& operator+=(const CurveEffect& more);
};

struct GroupMovement {
    std::string name;
    std::optional<std::size_t> before; ///< its place among the opening's groups
    std::optional<std::size_t> after;  ///< and among the closing's
    Money opening;
    Money interest;
    Money payments;
    Money indexation;
    Money flows;
    CurveEffect curve;
    Money closing;

    [[nodiscard]] Presence presence() const;
};

struct Movement {
    std::vector<GroupMovement> groups; ///< the closing's, and then those that went
    GroupMovement total;
    Warnings warnings;
};

/// Groups of two closings are the same if this gives their names the same key.
using GroupKey = std::function<std::string(const std::string& name)>;

/// Both tests are dated, and the opening is the earlier.
Movement movementBetween(const Adequacy& opening, const Adequacy& closing, const Indexation& indexation,
                         const GroupKey& keyOf = std::identity{});

/// Of each of the closing's groups: Σ c′ F(τ′ + Δ) on the curves of `lockedIn`, or nothing if it lacks one.
std::vector<std::optional<Money>> estimatesAtLockedInRates(const Adequacy& lockedIn, const Adequacy& closing,
                                                           const GroupKey& keyOf = std::identity{});

/// Whole from one month end to another, where the market's last day counts as the month's.
Term monthsBetween(Date from, Date to);

} // namespace vertice
