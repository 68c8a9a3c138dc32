#pragma once

#include "core/base/monitor.h"
#include "core/liabilities/projection/participant.h"
#include "core/liabilities/projection/runoff.h"

namespace vertice {

// Participants' expected flows, in run-off and in constant money (Duarte 2013, sections 2.3 and 2.4), by steps
// of a year or of a month.
//
// Contributions come at the start of a step. Interest, surrenders and deaths come at its end. No money is made
// or lost on the way: a fund that earns the discount rate, and converts at that rate on the realistic table, is
// worth the fund.

/// All that a projection rests on, but for the curve. It refers to what it is given.
struct ProjectionBasis {
    const Roster& roster;
    std::span<const MortalityTable> tables;
    const Assumptions& assumptions;
    bool leaveOutBadRows = false;
    std::optional<Date> valuation;
    std::span<const Contract> plans;
    std::span<const ImprovementScale> scales;
    AssumptionShock shock;
};

/// Participants who differ only in their amounts are added up and projected once. Throws InputError for rows
/// that cannot be used, unless they may be left out.
Runoff runoffOf(const ProjectionBasis& basis, const Monitor& monitor = {});

/// The curve that discounts a group, which is empty if there is none.
using GroupDiscount = std::function<Discount(const GroupRunoff&)>;

/// A group without a curve or an assumed return earns its contracts' rates, with a warning.
Projection project(const Runoff& runoff, const GroupDiscount& discountOf = {});

/// With no date and no curve.
Projection project(const Roster& roster, std::span<const MortalityTable> tables, const Assumptions& assumptions,
                   bool leaveOutBadRows = false, const Monitor& monitor = {});

/// One row of a roster alone, with what is needed to check it by hand.
struct ParticipantRunoff {
    std::size_t line = 0;
    Runoff runoff; ///< of one group
    int stepsPerYear = 1;
    double age = 0;
    std::size_t stepsToRetire = 0;
    double annuityFactor = 0;  ///< at retirement, on the contract's table and rate, of 1 a payment
    std::vector<double> alive; ///< the realistic chance at each step
};

/// Of the participant on that line of the roster's file. Throws InputError.
ParticipantRunoff participantRunoffOf(const ProjectionBasis& basis, std::size_t line);

} // namespace vertice
