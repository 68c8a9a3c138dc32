#pragma once

// One cohort at a time, for programs that hold their own tables. `runoffOf` does the same for a whole roster.

#include "core/curves/money.h"
#include "core/liabilities/projection/annuity.h"
#include "core/liabilities/projection/projection.h"

namespace vertice {

/// Participants with one contract and the same lives, in whole years.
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
    explicit CohortProjector(const Assumptions& assumptions) : assumptions_(assumptions) {}

    void add(const Cohort& cohort, TablePair contractual, TablePair realistic, ProjectedGroup& group) const;

private:
    const Assumptions& assumptions_;
};

} // namespace vertice
