#pragma once

#include "app/cli/plan_options.h"

namespace vertice::cli {

/// `--from`, `--to`, `--vertices` and `--window`, with `prefix` after the dashes of the first two.
void declareFactorOptions(const OptionGroup& command, Changes<Study>& changes, const std::string& prefix = {});

std::vector<int> toVertices(const std::string& text);

void declareTail(const OptionGroup& group, Changes<Study>& changes);

} // namespace vertice::cli
