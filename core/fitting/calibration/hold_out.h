#pragma once

// Which extrapolation can be trusted? Each method is fitted to the quotes up to a cut, on every month end, and
// scored on the longer quotes that it did not see.

#include "core/fitting/series.h"

namespace vertice {

/// One method on one date. A miss is the curve's rate less the quote; for a bond, of its yield.
struct HeldOutDate {
    Date date;
    std::vector<double>
        missesBasisPoints;     ///< of the quotes past the cut, so the last is the LLR's; never empty
    double fitBasisPoints = 0; ///< the root mean square, of the quotes that it saw
    double fiftyYearPercent = 0;
    double llrPercent = 0; ///< the market's, which it did not see
};

struct MethodScore {
    Label method;
    bool seesLaterDates = false;
    std::vector<HeldOutDate> dates; ///< never empty

    /// These three are over every quote past the cut, on every date.
    [[nodiscard]] double rmseBasisPoints() const;
    [[nodiscard]] double biasBasisPoints() const;
    /// The largest in size.
    [[nodiscard]] double worstBasisPoints() const;
    /// The root mean square miss of the last liquid rate alone.
    [[nodiscard]] double llrRmseBasisPoints() const;
    /// The mean over the dates.
    [[nodiscard]] double fitBasisPoints() const;
    /// The deviation of the 50-year rate's change from date to date, over the LLR's; nothing for too few dates.
    [[nodiscard]] std::optional<double> swingRatio() const;
};

struct HoldOut {
    Term cut;
    std::size_t dates = 0; ///< the month ends that have a quote past the cut
    std::vector<MethodScore> scores;
    Warnings warnings;

    /// The lowest root mean square miss among those that were scored on nine dates in ten and see no later
    /// date; null if there is none.
    [[nodiscard]] const MethodScore* best() const;
    /// Of those of them that miss by at most a quarter more than the best, the one whose 50-year rate swings
    /// least; null if there are too few dates to tell.
    [[nodiscard]] const MethodScore* steadiestOfTheClose() const;
};

/// Half the median last liquid point, in whole years.
Term usualCut(const Market& market, const SeriesPlan& plan);

/// The anchored method, SUSEP's, and each model with nothing to hold it. The plan lends them its dates,
/// exclusions and UFR, and its settings to the method that it uses. SUSEP's chain starts flat unless the plan
/// gives it a start. Throws InputError if no quote lies past the cut, or no method can be fitted.
HoldOut scoreExtrapolations(const Market& market, const SeriesPlan& plan, Term cut,
                            const Monitor& monitor = {});

} // namespace vertice
