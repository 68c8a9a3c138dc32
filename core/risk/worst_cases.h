#pragma once

#include "core/risk/balance_sheet.h"
#include "core/risk/past_moves.h"
#include "core/stress/scenario.h"

namespace vertice {

/// What a real period's moves would do to today's balance sheet.
struct ReplayedPeriod {
    Date from;
    Date to;
    Sides change;
};

/// Up to ten that cost the surplus most and do not overlap, the worst first.
std::vector<ReplayedPeriod> worstPeriodsOf(const BalanceSheet& sheet, const PastMoves& past);

struct SurplusReverse {
    Scenario scenario;   ///< drawn through the vertices of every curve
    double distance = 0; ///< in standard deviations over its holding period
};

/// The most likely move of all the curves that brings the surplus to zero; for a deficit, the one that would
/// make it good. Nothing if the steepest way there passes 5,000 bp first. Such a move lies along the covariance
/// times the surplus's slopes at that very move, so each try gives the direction of the next.
std::optional<SurplusReverse> reverseStressOf(const BalanceSheet& sheet, const JointHistory& history,
                                              int holdingDays, const Monitor& monitor = {});

} // namespace vertice
