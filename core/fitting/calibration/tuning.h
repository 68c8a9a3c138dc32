#pragma once

// Compares settings of the genetic algorithm by how often they reach the lowest objective, and at what cost.
// Every setting meets the same problems (the calibration period of the global chain) under the same seeds.

#include "core/fitting/series.h"

namespace vertice {

/// Values to try in every combination; an empty list keeps the plan's value. With all four empty, each
/// parameter is instead moved down and up on its own.
struct TuningGrid {
    std::vector<double> sigmas;
    std::vector<double> survivals;
    std::vector<double> alphas;
    std::vector<double> mutations;

    /// `current` comes first.
    [[nodiscard]] std::vector<GeneticOptions> candidates(const GeneticOptions& current) const;
};

struct SettingScore {
    GeneticOptions options;
    std::size_t runs = 0;
    std::size_t hits = 0;        ///< runs that ended within 0.1% of the lowest objective
    std::size_t evaluations = 0; ///< in all the runs; a cost that, unlike time, is the same on every machine

    [[nodiscard]] double hitRate() const;
    [[nodiscard]] double standardError() const;
    [[nodiscard]] double evaluationsPerRun() const;
};

struct Tuning {
    std::size_t dates = 0;
    std::vector<SettingScore> scores; ///< the plan's own setting first

    /// The cheapest of those within one standard error of the best hit rate; null before any run has ended.
    [[nodiscard]] const SettingScore* recommended() const;
};

Tuning tuneGenetic(const Market& market, const SeriesPlan& plan, const TuningGrid& grid, int seeds,
                   const Watch<Tuning>& watch = {});

} // namespace vertice
