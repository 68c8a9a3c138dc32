#pragma once

#include "core/study/study.h"

namespace vertice {

/// Which closing new flows, participants and amounts are for. Whatever it says, those of another base date
/// never replace a closing whose date was chosen: they start a new one.
struct ClosingChoice {
    std::optional<Date> date;             ///< by default the one that the files state
    bool choosesDate = false;             ///< that date is to stay, as in the window and under `lat --close`
    std::optional<std::string> reopenFor; ///< the reason for reopening it, if it is closed
};

/// `Study::take`, as the window and the commands do it. A curve that gets its first quotes starts on the
/// anchored method, and one that had quotes keeps its own. A published curve's vertices never take the place of
/// bonds. Later market data also makes the commands forget the dates that they saved, since the newest date is
/// what a monthly routine means.
void takeNewData(Study& study, std::vector<Import> imports, bool replaceConflicts = false,
                 const ClosingChoice& choice = {});

/// The base date that a file gives for its flows, participants or carrying amounts.
std::optional<Date> baseDateOf(const Import& imported);

} // namespace vertice
