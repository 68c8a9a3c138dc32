#pragma once

#include "core/liabilities/books/accounts.h"
#include "core/liabilities/books/flows.h"
#include "core/liabilities/discounting.h"
#include "core/liabilities/projection/mortality.h"
#include "core/liabilities/projection/participant.h"
#include "core/liabilities/projection/projection.h"
#include "core/liabilities/shock_sizes.h"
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

    std::vector<Contract> plans; ///< which supply what a participant's row leaves out
    Shared<std::vector<ImprovementScale>> scales;
    ShockSizes shockSizes = usualShockSizes();

    /// It refers to these options.
    [[nodiscard]] ProjectionBasis basisOn(std::optional<Date> valuation,
                                          const AssumptionShock& shock = {}) const;
    /// Whether any participant may have a fund whose assets earn the curve's forward rates.
    [[nodiscard]] bool hasFundsOnCurve() const;
    [[nodiscard]] bool empty() const { return flows.empty() && roster->participants.empty(); }
    /// Those that the flows and the participants need.
    [[nodiscard]] std::vector<CurveId> curves() const;
    /// The latest that the files of flows give, or a roster with dates.
    [[nodiscard]] std::optional<Date> baseDate() const;

    /// The user's own flows never join simulated participants, or take on their assumptions. Carrying amounts
    /// of other groups stay.
    void dropSimulated();

    /// The settings only. Rows are checked when they are read or typed.
    void validate() const;
    bool operator==(const LiabilityOptions&) const = default;
};

/// What a group's flows are made from when its funds' assets earn the curve's forward rates.
struct FundedSources {
    std::vector<GroupRunoff> participants;
    std::map<Component, Streams> given;
};

/// One group on the valuation date, imported, projected or both.
struct Liability {
    std::string name;
    Streams streams;
    Books books;
    Shared<std::map<Component, Streams>> components; ///< which add up to `streams`
    std::map<CurveId, Index> indices;                ///< of the flows that each curve discounts
    bool isOnCalendar = false; ///< all its flows have dates, so their terms are in the curve's day count

    std::shared_ptr<const FundedSources> funded; ///< null if no curve changes its flows or its provisions
    bool awaitsPic = false;                      ///< none was given, and it depends on the curve
    Streams listed; ///< the financial deficit less the surplus, which only Duarte's list has among the flows

    /// Projects its funds again, on these curves. The first to be followed also settle its PIC, which is then
    /// held, like any carrying amount.
    void follow(const std::function<double(CurveId, Term)>& discount, GuaranteeNote* note = nullptr);
    /// At the curves' rates plus its spread. Throws InputError if one is missing.
    void follow(const CurveSet& curves, GuaranteeNote* note = nullptr);
};

struct Liabilities {
    std::vector<Liability> groups;
    Streams total;
    Warnings warnings;
};

/// Their flows, added up by term.
Streams totalOf(std::span<const Liability> groups);

/// Until a group follows a curve, its funds earn the assumed return or else their contracts' rates. Throws
/// InputError if there are none, or for rows that cannot be used.
Liabilities liabilitiesOn(std::optional<Date> valuation, const LiabilityOptions& options,
                          const Monitor& monitor = {});
/// Under a shock, of which flows that were given only feel the part on expenses.
Liabilities liabilitiesUnder(const AssumptionShock& shock, std::optional<Date> valuation,
                             const LiabilityOptions& options, const Monitor& monitor = {});

/// For work that tries many curves and only wants the total: all the groups that have neither a spread nor
/// funds on the curve become one.
std::vector<Liability> condensed(std::span<const Liability> groups);
/// Throws InputError if a curve is missing.
Money estimateOn(const CurveSet& curves, std::span<const Liability> groups);

/// Σ t · flow / Σ flow, undiscounted, in years; nothing unless the flows add up to an outflow.
std::optional<double> meanTermOf(const Streams& streams);

} // namespace vertice
