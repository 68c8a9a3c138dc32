#pragma once

// SUSEP's choice of the stability weight: the smallest for which β0 swings less than the last liquid rate over
// the calibration period. The deviation need not fall as the weight rises, so every weight gets its own chain.

#include "core/fitting/series_statistics.h"

namespace vertice {

struct SweepOptions {
    double step = 0.01;
    double maxWeight = 0.30;

    [[nodiscard]] std::vector<double> weights() const;
    void validate() const;
    bool operator==(const SweepOptions&) const = default;
};

struct WeightTrial {
    double weight = 0;
    Steadiness calibration;
    Steadiness after;
    double rmseBasisPoints = 0; ///< over every point of the calibration period
    LongRatePaths paths;
    bool adrift = false; ///< on some date, β0 is far from anything in the market
};

struct Sweep {
    Period calibration;
    bool overAllDates = false;       ///< because the plan's calibration period has fewer than two of them
    std::vector<WeightTrial> trials; ///< by rising weight, from 0 with none missing

    /// The first that meets the criterion; null if none does.
    [[nodiscard]] const WeightTrial* chosen() const;
};

/// The chains run in parallel. Throws InputError if fewer than two dates can be fitted.
Sweep sweepWeights(const Market& market, const SeriesPlan& plan, const SweepOptions& options,
                   const Watch<Sweep>& watch = {});

} // namespace vertice
