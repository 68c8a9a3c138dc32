#pragma once

#include "core/stress/shock.h"

namespace vertice {

/// Which of `dates` ends a holding period that starts on `start`: the nearest, if it is off by no more than a
/// day or a fifth of the period.
std::optional<std::size_t> endOfHolding(std::span<const Date> dates, Date start, int holdingDays);

/// What really happened over a scenario's holding period.
struct Backtest {
    MarketCurve before;
    MarketCurve after;

    /// Whether both dates have quotes that far out.
    [[nodiscard]] bool covers(Term term) const { return term <= std::min(before.lastQuote, after.lastQuote); }
    [[nodiscard]] double basisPoints(Term term) const;
    /// The root mean square of the scenario less the move, over those of the 97 vertices that are covered.
    [[nodiscard]] double missBasisPoints(const Shock& shock) const;
};

/// Nothing if the data have no date at the end of the holding period.
std::optional<Backtest> backtestFrom(const MarketCurve& base, const Market& market, const SeriesPlan& plan,
                                     int holdingDays);

} // namespace vertice
