#pragma once

// A portfolio on one curve, under one shock.

#include "core/stress/pricing.h"
#include "core/stress/shock.h"

namespace vertice {

struct PositionValue {
    Position position;
    bool counted = false; ///< not if it has matured, belongs to another curve, or lacks its VNA
    Money base;           ///< of a future, its notional
    Money stressed;
    std::optional<double> spreadBasisPoints; ///< at which a bond is worth its own quote

    [[nodiscard]] Money gain() const { return stressed - base; }
};

/// The shock strikes at once: terms do not shorten over the holding period, and nothing is earned in it.
struct Valuation {
    std::vector<PositionValue> positions;
    CashFlows flows; ///< of the counted positions
    Money base;      ///< with the futures' notionals
    Money gain;
    Warnings warnings;
    Money value;            ///< without them
    DiscountedFlows priced; ///< `flows`, each with its bond's spread
    bool hasFlows = false;  ///< even where only the totals are kept
    bool isInPart = false;  ///< some positions belong to another curve, or lack their VNA
};

/// Every bond on the curve itself.
Valuation revalue(std::span<const Position> portfolio, CurveId curve, const MarketCurve& base,
                  const Shock& shock);

/// Of a book that was priced on one curve.
Valuation revalue(const PricedBook& book, const Shock& shock);

} // namespace vertice
