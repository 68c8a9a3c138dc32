#pragma once

#include "core/liabilities/closings/movement.h"

namespace vertice {

enum class MovementStep { Opening, Interest, Paid, Indexing, Carrying, Flows, Curve, Offsetting, Closing };
const Choices<MovementStep>& choicesOf(MovementStep);

/// The first and the last step are amounts, and those between are changes. What a step cannot touch, or what
/// a missing carrying amount leaves unknown, is empty.
struct StepEffect {
    MovementStep step = MovementStep::Opening;
    std::optional<Money> estimate;
    std::optional<Money> surplus;
    std::optional<Money> pcc;
};

/// The movement carried on to the surplus and the PCC. The PCC is not linear, so it is worked out again after
/// each step, in their order and under the opening's offsetting and gain. `Offsetting` is the change of those.
std::vector<StepEffect> stepsOf(const Movement& movement, const Adequacy& opening, const Adequacy& closing);

} // namespace vertice
