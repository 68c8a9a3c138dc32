#pragma once

// How much of the genetic algorithm's series is luck: the same chain under many seeds.

#include "core/fitting/series_statistics.h"

namespace vertice {

struct SeedChain {
    std::uint64_t seed = 0;
    LongRatePaths paths;
};

/// One date's rate over the seeds, in percent.
struct FanSlice {
    Date date;
    std::size_t seeds = 0;
    double lowest = 0;
    double lowerQuartile = 0;
    double median = 0;
    double upperQuartile = 0;
    double highest = 0;
    double global = 0;
};

struct Spread {
    LongRatePaths global;          ///< the global search's chain, for comparison
    std::vector<SeedChain> chains; ///< by seed; in a partial result they may stop short

    /// For each date that a chain has reached.
    [[nodiscard]] std::vector<FanSlice> fan(LongRate rate) const;
};

void validateSeedCount(int seeds);

/// The seeds count up from the plan's own. The chains run in parallel, and give the same on any number of
/// threads.
Spread spreadOverSeeds(const Market& market, const SeriesPlan& plan, int seeds,
                       const Watch<Spread>& watch = {});

} // namespace vertice
