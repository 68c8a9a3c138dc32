#pragma once

// SUSEP's solver (SUSEP 2022, section 3.5 and appendix): a genetic algorithm finds a promising region, and a
// quasi-Newton search finds its bottom. Which region it finds depends on the seed.

#include "core/base/monitor.h"
#include "core/base/random.h"
#include "core/fitting/solvers/fit.h"

#include <optional>

namespace vertice {

struct GeneticOptions {
    double sigma = 0.5;      ///< σ: the noise's deviation, as a share of the previous curve's gene
    double survival = 0.325; ///< η: the share that survives each generation
    double alpha = 5;        ///< α: how strongly the best are preferred as parents
    double mutation = 0.35;  ///< π: each gene's chance of mutating
    int population = 1000;
    int maxGenerations = 1000;
    int patience = 100; ///< generations with the same best before stopping

    void validate() const;
    bool operator==(const GeneticOptions&) const = default;
};

/// The genetic algorithm, a generation at a time. It refers to the objective.
class Evolution {
public:
    /// Without a previous curve it starts from the least-squares fit at fixed decays.
    Evolution(const Objective& objective, const Box& box, const std::optional<Coefficients>& previous,
              const GeneticOptions& options, Random random);
    ~Evolution();

    /// Why it should stop, once it should.
    [[nodiscard]] std::optional<Stop> finished() const;
    void advance();

    /// The first is 1.
    [[nodiscard]] int generation() const;
    /// Best first.
    [[nodiscard]] const Population& population() const;
    /// The noise's present deviation for each gene.
    [[nodiscard]] const Coefficients::Array& deviations() const;

    /// The quasi-Newton search from the best individual.
    [[nodiscard]] Fit polish() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

Fit fitGenetic(const Objective& objective, const Box& box, const std::optional<Coefficients>& previous,
               const GeneticOptions& options, Random random, const Monitor& monitor = {});

} // namespace vertice
