#pragma once

#include "core/market/market.h"

namespace vertice {

/// Puts each list in order of key, earlier entries first. Unless the later may replace the earlier, throws
/// Doubt about `what` if two with one key disagree.
void settleConflicts(MarketData& data, const Text& what, bool mayReplace);

void append(MarketData& data, const MarketData& more);

} // namespace vertice
