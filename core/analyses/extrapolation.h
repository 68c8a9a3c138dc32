#pragma once

#include "core/analyses/list.h"
#include "core/fitting/calibration/hold_out.h"

namespace vertice {

struct ExtrapolationAnalysis {
    HoldOut holdOut;
    Table scores; ///< `extrapolation`: a row for each method
    Table misses; ///< `extrapolation_misses`: a row for each method and date
    Text conclusion;

    [[nodiscard]] Results results() const { return {{scores, misses}, holdOut.warnings, conclusion}; }
};

/// Without it, the cut is `usualCut`.
const NumberSetting& cutYearsSetting();

/// On the curve's month ends, up to the requested date if there is one.
ExtrapolationAnalysis analyseExtrapolation(const Study& study, const Request& request,
                                           const Monitor& monitor = {});

ListedAnalysis listedExtrapolation();

} // namespace vertice
