#pragma once

#include "core/base/choice.h"

namespace vertice {

/// Why a solver stopped. After `Failed` its answer is only the best that it met, and no minimum.
enum class Stop { NotRun, Converged, IterationLimit, SameBest, GenerationLimit, Failed };
const Choices<Stop>& choicesOf(Stop);

} // namespace vertice
