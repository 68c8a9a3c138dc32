#pragma once

// Assets and liabilities in one valuation, over all their curves.

#include "core/liabilities/adequacy.h"
#include "core/stress/pricing.h"

namespace vertice {

/// A figure of each side, such as its value or the change in it.
struct Sides {
    Money assets;
    Money liabilities;

    [[nodiscard]] Money surplus() const { return assets - liabilities; }
};

/// One side's flows on one curve.
struct Leg {
    CurveId curve = CurveId::Pre;
    bool isOwed = false;
    DiscountedFlows flows;
    std::vector<CurveFunds> funds; ///< those among the flows that follow the curve
    Money value;

    /// Times a change in its value, this gives the change in the surplus.
    [[nodiscard]] double sign() const { return isOwed ? -1 : 1; }
    /// In its value, with the funds projected again.
    [[nodiscard]] Money changeUnder(const Shift& shift) const;
};

struct BalanceSheet {
    Date date;
    std::map<CurveId, MarketCurve> markets; ///< of the curves that have quotes then
    PricedBook book;
    std::optional<Adequacy> liabilities; ///< whose current estimate is their value here
    std::vector<Leg> legs;
    Warnings warnings;
    Text leftOut; ///< what no total holds; it stands beside each of them, and is empty if that is nothing

    [[nodiscard]] Sides value() const;
    [[nodiscard]] Sides changeUnder(const CurveShifts& shifts) const;
    /// Those that any flow is on, in order.
    [[nodiscard]] std::vector<CurveId> curves() const;
};

/// If it `owes` anything and there are no `liabilities`, they could not be valued.
BalanceSheet balanceSheetOf(Date date, std::map<CurveId, MarketCurve> markets, PricedBook book,
                            std::optional<Adequacy> liabilities, bool owes);

} // namespace vertice
