#pragma once

#include "core/study/study.h"

namespace vertice {

/// `Study::take`, as the window and the commands do it. A curve that gets its first quotes starts on the
/// anchored method, and one that had quotes keeps its own. A published curve's vertices never take the place of
/// bonds. Later market data also makes the commands forget the dates that they saved, since the newest date is
/// what a monthly routine means.
void takeNewData(Study& study, std::vector<Import> imports, bool replaceConflicts = false);

} // namespace vertice
