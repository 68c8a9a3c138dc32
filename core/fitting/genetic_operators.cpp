#include "core/fitting/genetic_operators.h"

#include <hwy/contrib/sort/vqsort.h>

#include <bit>
#include <cmath>
#include <limits>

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

double Noise::perturb(std::size_t gene, double value, Random& random) const {
    // Each constraint concerns one gene, so drawing that gene again equals drawing the whole individual again.
    for (;;) {
        const double moved = value + deviation[gene] * random.normal();
        if (constraints.lower[gene] <= moved && moved <= constraints.upper[gene])
            return moved;
    }
}

Population firstGeneration(std::size_t size, const Coefficients& previous, const QuotedRange& today,
                           const Noise& noise, Random& random) {
    Coefficients moved = previous;
    moved.beta0 = today.longestRate;
    moved.beta1 = today.shortestRate - today.longestRate;
    const std::array centres{noise.constraints.clamp(previous).toArray(),
                             noise.constraints.clamp(moved).toArray()};

    Population population{size};
    for (std::size_t gene = 0; gene < Coefficients::size; ++gene)
        for (std::size_t i = 0; i < size; ++i)
            population.genes[gene][i] = noise.perturb(gene, centres[i < size / 2 ? 0 : 1][gene], random);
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

ParentPicker::ParentPicker(std::size_t size, double alpha)
    : cumulative_(size), guide_(std::bit_ceil(8 * size)) {
    for (std::size_t rank = 0; rank < size; ++rank)
        cumulative_[rank] = 1 - std::pow(1 - static_cast<double>(rank + 1) / static_cast<double>(size), alpha);
    std::uint32_t rank = 0;
    for (std::size_t slot = 0; slot < guide_.size(); ++slot) {
        while (cumulative_[rank] <= static_cast<double>(slot) / static_cast<double>(guide_.size()))
            ++rank;
        guide_[slot] = rank;
    }
}

std::size_t ParentPicker::operator()(Random& random) const {
    const double draw = random.uniform();
    std::size_t rank = guide_[static_cast<std::uint32_t>(draw * static_cast<double>(guide_.size()))];
    while (cumulative_[rank] <= draw)
        ++rank;
    return rank;
}

void breed(const Population& parents, std::size_t survivors, const ParentPicker& pick, Random& random,
           Population& next) {
    for (std::size_t gene = 0; gene < Coefficients::size; ++gene)
        std::copy_n(parents.genes[gene].begin(), survivors, next.genes[gene].begin());
    for (std::size_t child = survivors; child < next.size(); ++child) {
        const std::size_t mother = pick(random);
        const std::size_t father = pick(random);
        for (std::size_t gene = 0; gene < Coefficients::size; ++gene) {
            const std::vector<double>& values = parents.genes[gene];
            next.genes[gene][child] = values[mother] + random.uniform() * (values[father] - values[mother]);
        }
    }
}

void mutate(Population& population, double probability, const Noise& noise, Random& random) {
    std::vector<std::uint32_t> chosen(population.size());
    for (std::size_t gene = 0; gene < Coefficients::size; ++gene) {
        if (noise.deviation[gene] == 0)
            continue;
        // Choosing first and changing afterwards keeps an unpredictable branch out of the loop.
        std::size_t count = 0;
        for (std::uint32_t i = 0; i < chosen.size(); ++i) {
            chosen[count] = i;
            count += static_cast<std::size_t>(random.uniform() < probability);
        }
        for (const std::uint32_t i : std::span{chosen}.first(count))
            population.genes[gene][i] = noise.perturb(gene, population.genes[gene][i], random);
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
