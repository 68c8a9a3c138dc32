#pragma once

#include "core/liabilities/projection/annuity.h"
#include "core/liabilities/projection/persistence.h"
#include "core/liabilities/projection/runoff.h"

namespace vertice {

/// A contract with the assumptions that apply to it.
struct CohortRules {
    Contract contract;
    const Assumptions* assumptions = nullptr;
    const Persistence* persistence = nullptr;
    AssumptionShock shock;
    int monthsToDecember = 12; ///< from the valuation date to the next end of December

    [[nodiscard]] bool isInArrears() const {
        return contract.stepsPerYear() == 1 ? assumptions->inArrears : !assumptions->monthsInAdvance;
    }
    [[nodiscard]] FundRules fundRules() const;
};

/// Where some participants stand on the valuation date.
struct CohortStanding {
    Phase phase = Phase::Payment;
    double age = 0;
    std::size_t wait = 0; ///< steps to retirement
    std::optional<double> beneficiaryAge;
    std::optional<double> childAge;
    std::optional<std::size_t> stepsToTermEnd;
    bool isOverdue = false; ///< still saving, long after the day to retire

    /// The valuation date is only needed for lives with dates. Retirement falls on the nearest step.
    static CohortStanding of(const Participant& participant, int stepsPerYear, std::optional<Date> valuation);
};

/// The participant's table and the beneficiary's.
struct LifeTables {
    const LifeTable* participant = nullptr;
    const LifeTable* beneficiary = nullptr;
};

/// Participants who differ only in their amounts.
struct PlacedCohort {
    const CohortRules& rules;
    CohortStanding standing;
    LifeTables contractual;
    LifeTables realistic;
    Amounts amounts;
    std::size_t count = 1;
};

struct CohortFigures {
    double annuityFactor = 0; ///< at retirement, on the contract's table and rate, of 1 a payment
    Money provision;          ///< the PMBaC or the PMBC
};

/// Adds cohorts to their groups, one after another.
class CohortFlows {
public:
    CohortFigures add(const PlacedCohort& cohort, GroupRunoff& group);

private:
    class Work;

    PaymentChances promised_;
    PaymentChances expected_;
    LastStayed stayed_;
    std::vector<double> inForce_;
    std::vector<double> byContract_;
};

} // namespace vertice
