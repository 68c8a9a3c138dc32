#pragma once

#include "core/liabilities/liabilities.h"

namespace vertice {

// What the method of fitting alone does to the estimate. The flows keep their terms, so only the curve moves.

struct DatedEstimate {
    Date date;
    Money weighted; ///< under each curve's stability weight
    Money unweighted;
};

struct EstimateHistory {
    std::vector<DatedEstimate> months;
    Warnings warnings;

    /// The median size of the monthly changes; nothing for a single month.
    [[nodiscard]] std::optional<Money> swing(Money DatedEstimate::*which) const;
    /// The most that the weight changed any month's estimate, up or down.
    [[nodiscard]] Money widestGap() const;
};

/// For each month in which every curve could be fitted.
EstimateHistory estimateThroughTime(const Streams& flows, const CurveSupply& supply,
                                    const Monitor& monitor = {});

/// The same for groups, each with its spread and its funds.
EstimateHistory estimateGroupsThroughTime(std::span<const Liability> groups, const CurveSupply& supply,
                                          const Monitor& monitor = {});

struct SeedEstimates {
    Money global; ///< on the global search's curves
    std::map<std::uint64_t, Money> bySeed;

    [[nodiscard]] Money quantile(double probability) const;
};

/// On the genetic algorithm's curves under `seeds` seeds, counting up from the first plan's.
SeedEstimates estimateOverSeeds(const Streams& flows, const CurveSupply& supply, Date date, int seeds,
                                const Watch<SeedEstimates>& watch = {});
SeedEstimates estimateGroupsOverSeeds(std::span<const Liability> groups, const CurveSupply& supply, Date date,
                                      int seeds, const Watch<SeedEstimates>& watch = {});

} // namespace vertice
