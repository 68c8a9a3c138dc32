#include "core/fitting/solvers/genetic_operators.h"

#include <hwy/contrib/sort/vqsort.h>

#include <bit>
#include <cmath>
#include <limits>
#include <numeric>

namespace vertice::genetic {

Noise Noise::around(const Coefficients& previous, double sigma, const Box& box) {
    constexpr double smallestGene = 1e-3;
    constexpr double smallestDecay = 1e-12;
    constexpr double unbounded = std::numeric_limits<double>::infinity();

    Noise noise{.constraints = box};
    const Coefficients::Array genes = box.clamp(previous).toArray();
    for (std::size_t gene = 0; gene < genes.size(); ++gene) {
        if (!box.isFree(gene))
            continue;
        noise.deviation[gene] = sigma * std::max(std::abs(genes[gene]), smallestGene);
        if (static_cast<Parameter>(gene) >= Parameter::Lambda1) {
            noise.constraints.lower[gene] = smallestDecay;
        } else {
            noise.constraints.upper[gene] = unbounded;
            if (box.lower[gene] < 0)
                noise.constraints.lower[gene] = -unbounded;
        }
    }
    return noise;
}

void Noise::perturb(std::size_t gene, Population& population, std::span<std::uint32_t> chosen,
                    Random& random) const {
    // Each constraint concerns one gene, so drawing that gene again equals drawing the whole individual again.
    // Refused draws go round again together, because a branch on each would be mispredicted half the time.
    // A positive short rate ties β0 and β1, so each of them is drawn given the other.
    const bool tied = constraints.boundsShortRate && gene < 2;
    const std::span values{population.genes[gene]};
    const double least = tied && gene == 1 ? -std::numeric_limits<double>::infinity() : constraints.lower[gene];
    const double high = constraints.upper[gene];
    const double scale = deviation[gene];
    while (!chosen.empty()) {
        std::size_t refused = 0;
        for (const std::uint32_t i : chosen) {
            const double low = tied ? std::max(least, -population.genes[1 - gene][i]) : least;
            const std::array outcomes{values[i] + scale * random.normal(), values[i]};
            const auto outside = static_cast<std::size_t>(std::min(outcomes[0] - low, high - outcomes[0]) < 0);
            values[i] = outcomes[outside];
            chosen[refused] = i;
            refused += outside;
        }
        chosen = chosen.first(refused);
    }
}

Population firstGeneration(std::size_t size, const Coefficients& previous, const QuotedRange& today,
                           const Noise& noise, Random& random) {
    Coefficients moved = previous;
    moved.beta0 = today.longestRate;
    moved.beta1 = today.shortestRate - today.longestRate;
    const std::array centres{noise.constraints.clamp(previous), noise.constraints.clamp(moved)};

    Population population{size};
    std::vector<std::uint32_t> everyone(size);
    for (std::size_t i = 0; i < size; ++i)
        population.set(i, centres[i < size / 2 ? 0 : 1]);
    for (std::size_t gene = 0; gene < Coefficients::size; ++gene) {
        std::iota(everyone.begin(), everyone.end(), 0);
        if (noise.deviation[gene] > 0)
            noise.perturb(gene, population, everyone, random);
    }
    return population;
}

void sortByObjective(const Population& from, Population& to) {
    // An objective is never negative, so its bits sort as it does; the index in the low half breaks ties.
    thread_local const hwy::Sorter sorter;
    std::vector<hwy::uint128_t> order(from.size());
    for (std::size_t i = 0; i < order.size(); ++i)
        order[i] = {.lo = i, .hi = std::bit_cast<std::uint64_t>(from.objective[i])};
    sorter(order.data(), order.size(), hwy::SortAscending{});

    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        to.set(rank, from[order[rank].lo]);
        to.objective[rank] = from.objective[order[rank].lo];
    }
}

ParentPicker::ParentPicker(std::size_t size, double alpha) : cumulative_(size), guide_(guideSize) {
    for (std::size_t rank = 0; rank < size; ++rank)
        cumulative_[rank] = 1 - std::pow(1 - static_cast<double>(rank + 1) / static_cast<double>(size), alpha);
    std::uint32_t rank = 0;
    for (std::size_t slot = 0; slot < guide_.size(); ++slot) {
        while (cumulative_[rank] <= static_cast<double>(slot) / guideSize)
            ++rank;
        guide_[slot] = rank;
    }
}

void breed(const Population& parents, std::size_t survivors, const ParentPicker& pick, Random& random,
           Population& next) {
    for (std::size_t gene = 0; gene < Coefficients::size; ++gene)
        std::copy_n(parents.genes[gene].begin(), survivors, next.genes[gene].begin());
    Random local = random; // stays in registers, which a reference does not
    for (std::size_t child = survivors; child < next.size(); ++child) {
        const std::size_t mother = pick(local);
        const std::size_t father = pick(local);
        for (std::size_t gene = 0; gene < Coefficients::size; ++gene) {
            const std::vector<double>& values = parents.genes[gene];
            next.genes[gene][child] = values[mother] + local.uniform() * (values[father] - values[mother]);
        }
    }
    random = local;
}

void mutate(Population& population, double probability, const Noise& noise, Random& random) {
    // A child with one parent's β0 and the other's β1 may have a negative short rate.
    for (std::size_t i = 0; noise.constraints.boundsShortRate && i < population.size(); ++i)
        population.genes[1][i] = std::max(population.genes[1][i], -population.genes[0][i]);

    std::vector<std::uint32_t> chosen(population.size());
    const auto threshold = static_cast<std::uint64_t>(probability * 0x1p32);
    for (std::size_t gene = 0; gene < Coefficients::size; ++gene) {
        if (noise.deviation[gene] == 0)
            continue;
        // Choosing first and changing afterwards keeps an unpredictable branch out of the loop.
        Random local = random;
        std::size_t count = 0;
        std::uint64_t bits = 0;
        for (std::uint32_t i = 0; i < chosen.size(); ++i) {
            bits = i % 2 == 0 ? local.bits() : bits << 32U;
            chosen[count] = i;
            count += static_cast<std::size_t>(bits >> 32U < threshold);
        }
        random = local;
        noise.perturb(gene, population, std::span{chosen}.first(count), random);
    }
}

void keepBetterSurvivors(const Population& parents, std::size_t survivors, Population& next) {
    for (std::size_t i = 0; i < survivors; ++i) {
        if (!(next.objective[i] < parents.objective[i])) {
            next.set(i, parents[i]);
            next.objective[i] = parents.objective[i];
        }
    }
}

} // namespace vertice::genetic
