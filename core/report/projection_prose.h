#pragma once

#include "core/liabilities/liabilities.h"

namespace vertice {

/// How the participants are projected, as paragraphs of a closing's report.
std::vector<Text> projectionInWords(const LiabilityOptions& options);

} // namespace vertice
