#pragma once

#include "core/curves/money.h"
#include "core/liabilities/projection/annuity.h"
#include "core/liabilities/projection/projection.h"

namespace vertice {

/// Participants with one contract and the same lives.
struct Cohort {
    const Contract& contract;
    Lives lives;
    Amounts amounts;
    std::size_t count = 0;
};

/// The participant's table and the beneficiary's.
struct TablePair {
    const MortalityTable* participant = nullptr;
    const MortalityTable* beneficiary = nullptr;
};

/// Adds cohorts' flows and provisions to their groups.
class CohortProjector {
public:
    explicit CohortProjector(const Assumptions& assumptions)
        : assumptions_(assumptions), improvement_(assumptions.improvementPercent / percentPerUnit) {}

    void add(const Cohort& cohort, TablePair contractual, TablePair realistic, ProjectedGroup& group) const;

private:
    /// What reaches retirement.
    struct Retirement {
        double pensioners = 0;
        Money benefit;  ///< a year, of them all
        Money provided; ///< today's value of their benefits on the contract's table
    };

    [[nodiscard]] Payees payeesOf(const Lives& lives, TablePair tables, const Improvement& improvement) const;
    Retirement accumulate(const Cohort& cohort, const Survival& alive, double factor,
                          ProjectedGroup& group) const;
    static Retirement defer(const Cohort& cohort, const Survival& alive, const Survival& byContract,
                            double factor, ProjectedGroup& group);

    const Assumptions& assumptions_;
    Improvement improvement_;
    Improvement none_;
};

} // namespace vertice
