#pragma once

#include "app/cli/plan_options.h"

namespace vertice::cli {

/// The assumptions that `project` and `lat` share, and the sizes of their shocks.
void declareAssumptions(const OptionGroup& command, Inputs& inputs, Changes<Study>& changes);

} // namespace vertice::cli
