#pragma once

#include "core/liabilities/books/accounts.h"
#include "core/liabilities/books/flows.h"
#include "core/liabilities/discounting.h"
#include "core/liabilities/projection/mortality.h"
#include "core/liabilities/projection/participant.h"
#include "core/liabilities/projection/projection.h"
#include "core/stress/hjm.h"

namespace vertice {

/// All that a study says about its liabilities.
struct LiabilityOptions {
    std::vector<FlowGroup> flows;
    Timing timing = Timing::End;

    Shared<Roster> roster;
    Shared<std::vector<MortalityTable>> tables;
    Assumptions assumptions;
    bool leaveOutBadRows = false;

    std::map<std::string, Books> books; ///< by group
    std::optional<Money> wholeCarrying; ///< of all the groups together, when theirs are not known
    bool offsetAll = false;
    Money heldToMaturityGain;

    CurveSource source = CurveSource::Fitted;
    Tail tail = Tail::Flat;
    int reverseHoldingDays = 252;
    bool comparesPublished = false; ///< the models are compared on the dissertation's curves

    [[nodiscard]] bool empty() const { return flows.empty() && roster->participants.empty(); }
    /// Those that the flows and the participants need.
    [[nodiscard]] std::vector<CurveId> curves() const;
    /// The latest that the flows' files give.
    [[nodiscard]] std::optional<Date> baseDate() const;

    /// The user's own flows never join simulated participants, or take on their assumptions. Carrying amounts
    /// of other groups stay.
    void dropSimulated();

    /// The settings only. Rows are checked when they are read or typed.
    void validate() const;
    bool operator==(const LiabilityOptions&) const = default;
};

/// One group on the valuation date, imported, projected or both.
struct Liability {
    std::string name;
    Streams streams;
    Books books;
    Shared<std::map<Component, Streams>> components; ///< which add up to `streams`
    std::map<CurveId, Index> indices;                ///< of the flows that each curve discounts
    bool isOnCalendar = false; ///< all its flows have dates, so their terms are in the curve's day count
};

struct Liabilities {
    std::vector<Liability> groups;
    Streams total;
    Warnings warnings;
};

/// Their flows, added up by term.
Streams totalOf(std::span<const Liability> groups);

/// Throws InputError if there are none, or for rows that cannot be used.
Liabilities liabilitiesOn(std::optional<Date> valuation, const LiabilityOptions& options,
                          const Monitor& monitor = {});

/// Σ t · flow / Σ flow, undiscounted, in years; nothing unless the flows add up to an outflow.
std::optional<double> meanTermOf(const Streams& streams);

} // namespace vertice
