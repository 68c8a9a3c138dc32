#pragma once

// Where assets and liabilities fail to match, and what would mend that.

#include "core/liabilities/sensitivity.h"
#include "core/risk/balance_sheet.h"

namespace vertice {

/// What each side gains when one curve falls by 1 bp around one key term.
struct KeyRateGap {
    CurveId curve = CurveId::Pre;
    int years = 0;
    Sides dv01;
    Money hedge; ///< what the trades add
};

/// The flows of one year, in the money of their own curve. Futures deliver nothing, and are left out.
struct FlowGap {
    CurveId curve = CurveId::Pre;
    int year = 0; ///< the first is 1
    Sides flows;
    Money cumulative; ///< of the surplus, up to this year
};

struct Gaps {
    std::vector<KeyRateGap> keyRates;
    std::vector<FlowGap> flows;
    /// Of each candidate that has a price, the quantity with which the squares of the gaps in DV01 are least.
    std::vector<Holding> trades;
    Warnings warnings;

    /// Over all the curves and key terms.
    [[nodiscard]] Sides dv01() const;
};

/// For each of the sheet's curves and each key term, the bond quoted that day that matures nearest to it.
std::vector<Position> usualHedges(const BalanceSheet& sheet, const Market& market);

/// `candidates` were priced on the sheet's markets, one bond or contract of each.
Gaps gapsOf(const BalanceSheet& sheet, const PricedBook& candidates);

} // namespace vertice
