#pragma once

// What participants are projected from, as it was given.

#include "core/base/shared.h"
#include "core/liabilities/projection/assumptions.h"
#include "core/liabilities/projection/participant.h"
#include "core/tables/table.h"

namespace vertice {

/// `participants`, in the form in which they are imported. What a row leaves to its plan is empty.
Table participantsTable(const Shared<Roster>& roster);

/// `plans`, likewise.
Table plansTable(std::vector<Contract> plans);

/// `mortality`: the loaded tables, a row each.
Table mortalityTablesTable(std::vector<MortalityTable> tables);

/// `improvement_scales`, a row each.
Table scalesTable(std::vector<ImprovementScale> scales);

/// `varying_assumptions`: each group's own, and the schedules by age or by year. A group without a name stands
/// for them all.
Table varyingAssumptionsTable(const std::map<std::string, GroupAssumptions>& byGroup);
Table varyingAssumptionsTable(const Assumptions& assumptions);

} // namespace vertice
