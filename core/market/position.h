#pragma once

#include "core/curves/cash_flow.h"
#include "core/market/quote.h"

namespace vertice {

/// DAP is B3's future on the IPCA coupon. The LFT floats, so neither it nor cash answers to a curve.
enum class Asset { Di1, Ltn, NtnF, NtnB, NtnC, Flow, Lft, Cash, Dap };
const Choices<Asset>& choicesOf(Asset);

/// `Zero` for all but the Treasury's bonds that belong to a curve.
Instrument instrumentOf(Asset asset);

constexpr bool isFuture(Asset asset) {
    return asset == Asset::Di1 || asset == Asset::Dap;
}

constexpr bool floats(Asset asset) {
    return asset == Asset::Lft || asset == Asset::Cash;
}

struct Position {
    Asset asset = Asset::Di1;
    Date maturity; ///< cash has none
    /// Contracts or bonds, positive when the position gains as rates fall; for a flow or cash, reais.
    double quantity = 0;
    /// Of one bond: R$ 1,000, or the updated nominal value (VNA) of one that follows an index. Of a DAP
    /// contract, its 100,000 points in reais. Without it, those two come from the day's prices.
    std::optional<Money> face;
    CurveId flowCurve = CurveId::Pre; ///< only a plain flow has a choice

    /// One contract, from "DI1F27" or "DAPK35" in either case.
    static std::optional<Position> ofTicker(std::string_view ticker);

    [[nodiscard]] CurveId curve() const;
    /// Whatever `face` says, where it has no say. Nothing if it follows an index and is not given.
    [[nodiscard]] std::optional<Money> knownFace() const;
    /// Those after `date`.
    [[nodiscard]] CashFlows flowsFrom(Date date) const;
    /// "NTN-B 2035-05-15".
    [[nodiscard]] std::string name() const;
    [[nodiscard]] Text shownName() const;

    bool operator==(const Position&) const = default;
};

std::optional<Text> faultOf(const Position& position);

} // namespace vertice
