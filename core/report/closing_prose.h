#pragma once

// The paragraphs of a closing's report, made from its settings and its results.

#include "core/analyses/closings.h"

namespace vertice {

std::vector<Text> conclusionInWords(const Closing& closing, const Adequacy& test);
/// Empty if it has not changed.
Text pccChangeInWords(const Adequacy& test, const Adequacy& last);
std::vector<Text> scopeInWords(const Closing& closing, const Adequacy& test);
std::vector<Text> methodInWords(const Closing& closing, const Adequacy& test);
std::vector<Text> curvesInWords(const Closing& closing, const Adequacy& test);
std::vector<Text> movementInWords(const MovementAnalysis& moved);
std::vector<Text> sensitivityInWords(const Adequacy& test);
std::vector<Text> limitsInWords(const Closing& closing, const Adequacy& test);

} // namespace vertice
