#pragma once

// Which of a day's quotes are fitted (SUSEP 2022, section 3.1), and why each of the others is not.

#include "core/market/bond.h"
#include "core/market/quote_book.h"

#include <map>

namespace vertice {

struct SelectionRules {
    bool filter = true;              ///< off keeps every point up to `maxDays`
    bool asFullTable = false;        ///< thin a user's own list as if it were B3's full table
    std::int64_t minContracts = 500; ///< traded in the last expiry kept; 0 turns the rule off
    int minCalendarDays = 0;         ///< 90 for IGP-M
    bool boxplot = true;
    std::optional<int> maxDays; ///< in the curve's day count
    bool spikes = false;        ///< drop a rate that stands far from its neighbours

    void validate() const;
    bool operator==(const SelectionRules&) const = default;
};

enum class Verdict {
    Kept,
    KeptByHand,
    NotAnExpiry,
    Illiquid,
    TooShort,
    OverCap,
    Outlier,
    ExcludedByHand,
    Spike
};
const Choices<Verdict>& choicesOf(Verdict);

/// The user's word on single points of one date, which beats every rule.
enum class Override { Exclude, Include };
const Choices<Override>& choicesOf(Override);
using Overrides = std::map<PointKey, Override>;

struct JudgedQuote {
    Quote quote;
    Verdict verdict = Verdict::Kept;

    [[nodiscard]] bool kept() const { return verdict == Verdict::Kept || verdict == Verdict::KeptByHand; }
    bool operator==(const JudgedQuote&) const = default;
};

struct Selection {
    std::vector<JudgedQuote> quotes; ///< by term
    bool volumesMissing = false;     ///< the contracts rule was wanted and could not be applied

    /// The kept zero rates; from bonds, those that a bootstrap gives.
    [[nodiscard]] Points points(Compounding compounding = Compounding::Continuous) const;
    [[nodiscard]] std::vector<Bond> bonds() const;
    [[nodiscard]] std::size_t keptCount() const;
    /// A point must have been kept.
    [[nodiscard]] const Quote& firstKept() const;
    /// The last liquid point (LLP), whose rate is the last liquid rate (LLR). A point must have been kept.
    [[nodiscard]] const Quote& lastLiquid() const;

    bool operator==(const Selection&) const = default;
};

/// The rules run in the order of `Verdict`. Overrides come after them all, so that excluding one point
/// never changes the fate of another. Volumes come from the fixed-rate quotes of the same date.
Selection selectPoints(const QuoteBook& book, CurveId curve, Date date, const SelectionRules& rules,
                       const Overrides& overrides = {});

} // namespace vertice
