#pragma once

#include "core/time/date.h"

namespace vertice {

// The days on which B3 trades. Terms are never counted in these: they only tell a closure from missing data.

/// A business day on which B3 was open. It closes on 24 December and on the year's last business day, and until
/// 2021 it kept São Paulo's holidays.
bool isTradingDay(Date date);

/// Neither end counts.
int tradingDaysBetween(Date after, Date before);

/// Whether the exchange has traded after `quoted`, by the end of `date`.
inline bool hasTradedSince(Date quoted, Date date) {
    return quoted < date && tradingDaysBetween(quoted, date + std::chrono::days{1}) > 0;
}

} // namespace vertice
