#pragma once

#include "core/curves/cash_flow.h"
#include "core/stress/shock.h"

namespace vertice {

enum class Asset { Di1, Ltn, NtnF, NtnB, NtnC, Flow };
const Choices<Asset>& choicesOf(Asset);

struct Position {
    Asset asset = Asset::Di1;
    Date maturity;
    /// Contracts or bonds, positive when the position gains as rates fall; for a flow, reais received.
    double quantity = 0;
    /// Of one bond. An index-linked one needs its updated nominal value (VNA); the others have R$ 1,000.
    std::optional<Money> face;
    CurveId flowCurve = CurveId::Pre; ///< only a plain flow has a choice

    [[nodiscard]] CurveId curve() const;
    /// Those after `date`.
    [[nodiscard]] CashFlows flowsFrom(Date date) const;

    bool operator==(const Position&) const = default;
};

std::optional<Text> faultOf(const Position& position);

struct PositionValue {
    Position position;
    bool counted = false; ///< not if it has matured, or belongs to another curve
    Money base;
    Money stressed;

    [[nodiscard]] Money gain() const { return stressed - base; }
};

/// The shock strikes at once: terms do not shorten over the holding period, and nothing is earned in it.
struct Valuation {
    std::vector<PositionValue> positions;
    CashFlows flows; ///< of the counted positions
    Money base;
    Money gain;
    Warnings warnings;
};

Valuation revalue(std::span<const Position> portfolio, CurveId curve, const MarketCurve& base,
                  const Shock& shock);

} // namespace vertice
