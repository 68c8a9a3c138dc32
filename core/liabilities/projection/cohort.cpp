#include "core/liabilities/projection/cohort.h"

#include "core/liabilities/projection/cohort_flows.h"

#include <list>

namespace vertice {

void CohortProjector::add(const Cohort& cohort, TablePair contractual, TablePair realistic,
                          ProjectedGroup& group) const {
    const int steps = cohort.contract.stepsPerYear();
    std::list<LifeTable> made;
    const auto livesOn = [&](TablePair pair, const MortalityAdjustment& adjustment) {
        const auto make = [&](const MortalityTable* table) {
            return table == nullptr ? nullptr : &made.emplace_back(*table, steps, adjustment);
        };
        return LifeTables{make(pair.participant), make(pair.beneficiary)};
    };
    const Persistence persistence{assumptions_, 1, steps};
    const CohortRules rules{cohort.contract, &assumptions_, &persistence};
    GroupRunoff runoff;
    CohortFlows{}.add({rules, CohortStanding::of({0, 0, cohort.lives, cohort.amounts}, steps, {}),
                       livesOn(contractual, {}),
                       livesOn(realistic, {assumptions_.mortalityPercent / percentPerUnit,
                                           assumptions_.improvementPercent / percentPerUnit}),
                       cohort.amounts, cohort.count},
                      runoff);
    runoff.addOn({}, group);
}

} // namespace vertice
