#pragma once

// The operators of SUSEP's genetic algorithm (SUSEP 2022, appendix), one to a function.

#include "core/base/random.h"
#include "core/fitting/objectives/objective.h"

#include <span>

namespace vertice::genetic {

/// The random change that starts and mutates a gene.
struct Noise {
    Coefficients::Array deviation{};
    Box constraints;

    /// Deviations of σ |gene|, with a floor so that a gene at zero can move, and none for a fixed gene. The
    /// constraints are the report's: 0 < λ ≤ the box's limit, and β0 > 0 and β0 + β1 > 0 where the box has
    /// them.
    static Noise around(const Coefficients& previous, double sigma, const Box& box);

    /// Adds a normal draw to each of the `chosen` values of a gene, drawing again until the constraints hold.
    /// The values must themselves meet them. `chosen` is used up.
    void perturb(std::size_t gene, Population& population, std::span<std::uint32_t> chosen,
                 Random& random) const;
};

/// Half around the previous curve, half around it with β0 and β1 moved to today's longest and shortest rates.
Population firstGeneration(std::size_t size, const Coefficients& previous, const QuotedRange& today,
                           const Noise& noise, Random& random);

/// Writes `from` into `to` by rising objective; equals keep their order.
void sortByObjective(const Population& from, Population& to);

/// Draws a parent's rank, ⌈size · φ⌉ with φ ~ Beta(1, α), counted from 0.
class ParentPicker {
public:
    ParentPicker(std::size_t size, double alpha);
    std::size_t operator()(Random& random) const {
        const double draw = random.uniform();
        std::size_t rank = guide_[static_cast<std::uint32_t>(draw * guideSize)];
        while (cumulative_[rank] <= draw)
            ++rank;
        return rank;
    }

private:
    static constexpr std::uint32_t guideSize = 8192;

    std::vector<double> cumulative_;
    std::vector<std::uint32_t> guide_; ///< where to start looking, which spares a power for every draw
};

/// Copies the first `survivors` of the sorted `parents`, and fills the rest of `next` with children. Each has
/// two parents, and mixes each of their genes with its own uniform weight.
void breed(const Population& parents, std::size_t survivors, const ParentPicker& pick, Random& random,
           Population& next);

/// Perturbs every gene of every individual with the given probability.
void mutate(Population& population, double probability, const Noise& noise, Random& random);

/// Undoes each survivor's mutation unless it lowered the objective.
void keepBetterSurvivors(const Population& parents, std::size_t survivors, Population& next);

} // namespace vertice::genetic
