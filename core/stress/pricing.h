#pragma once

#include "core/market/discounted_flow.h"
#include "core/market/position.h"
#include "core/stress/history.h"

namespace vertice {

/// Why a position has no value.
enum class Unpriced { Matured, NoCurve, NoFace };
const Choices<Unpriced>& choicesOf(Unpriced);

/// One real of an instrument's face. All the positions in that instrument share it.
struct PricedUnit {
    DiscountedFlows flows;
    double price = 1;
    /// Over the curve, at which a bond is worth its own quote. It stays as it is under any shock.
    std::optional<double> spreadBasisPoints;
};

struct Holding {
    Position position;
    std::optional<Unpriced> unpriced;
    std::size_t unit = 0;
    Money face;      ///< of one bond or contract
    Money unitPrice; ///< and what it costs

    [[nodiscard]] Money worth() const { return unitPrice * position.quantity; }
    /// A future is settled every day, so its notional is no part of any value.
    [[nodiscard]] Money value() const { return isFuture(position.asset) ? Money{} : worth(); }
};

/// A portfolio on one date's market.
struct PricedBook {
    std::vector<Holding> holdings; ///< one for each position, in their order
    std::vector<PricedUnit> units;
    DiscountedFlows flows; ///< of them all, gathered on their dates
    Money value;
    Warnings warnings;

    /// What each holding gains. Every instrument is revalued once.
    [[nodiscard]] std::vector<Money> gainsUnder(const CurveShifts& shifts) const;
    [[nodiscard]] std::size_t count(Unpriced reason) const;
    /// Whether it leaves out any position that has not matured.
    [[nodiscard]] bool isInPart() const { return count(Unpriced::NoCurve) + count(Unpriced::NoFace) > 0; }
};

/// Each position on the one of `curves` that it belongs to, and on that curve's date. A bond that `market`
/// quotes that day is priced to its quote, and a face that is not given comes from the market's prices.
PricedBook priceBook(std::span<const Position> portfolio, const std::map<CurveId, MarketCurve>& curves,
                     const Market& market, Date date);

} // namespace vertice
