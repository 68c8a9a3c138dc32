#pragma once

#include "core/liabilities/projection/projection.h"
#include "core/tables/table.h"

namespace vertice {

/// `provisions`, `flows` in a form that is imported, and `guarantees`.
Results describeProjection(const Projection& projection);

/// `participant`, a row for each step, and `participant_figures`. Without a curve there are no present values.
Results describeParticipant(const ParticipantRunoff& alone, const Discount& discount,
                            std::optional<Date> valuation);

} // namespace vertice
