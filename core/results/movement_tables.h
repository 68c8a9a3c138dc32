#pragma once

#include "core/liabilities/closings/surplus_movement.h"
#include "core/tables/table.h"

namespace vertice {

struct MovementTables {
    Table groups;      ///< `movement`: each group's steps, and their total
    Table steps;       ///< `movement_steps`: the total's, carried on to the surplus and the PCC
    Table curveEffect; ///< into the quoted part, the extrapolated part and the spread's
    Table keyTerms;    ///< the same effect by key term
};

MovementTables tablesOfMovement(const Movement& movement, std::span<const StepEffect> steps);

/// `locked_in`, from `estimatesAtLockedInRates`.
Table lockedInTable(const Adequacy& closing, std::span<const std::optional<Money>> atLockedInRates,
                    Date lockedIn);

/// The movement in a few sentences.
Text explanationOf(std::span<const StepEffect> steps, Date from, Date to);

} // namespace vertice
