#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/fitting/objectives/stability_objective.h"
#include "core/fitting/solvers/genetic_operators.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

const Box positiveBox = Box::of(Model::Svensson, {.positiveBeta0 = true});

/// Individual i has every gene, and its objective, equal to i + 1.
Population numbered(std::size_t size) {
    Population population{size};
    std::iota(population.objective.begin(), population.objective.end(), 1.0);
    population.genes.fill(population.objective);
    return population;
}

} // namespace

TEST_CASE("The noise is sigma times each gene, with a floor at zero and none for a fixed gene") {
    const auto noise = genetic::Noise::around({0.08, -0.04, 0, 0.02, 2, 0.5}, 0.5, positiveBox);
    CHECK(noise.deviation == Coefficients::Array{0.04, 0.02, 0.0005, 0.01, 1, 0.25});
    const auto simpler = genetic::Noise::around(humped, 0.5, Box::of(Model::NelsonSiegel));
    CHECK(simpler.deviation[3] == 0);
    CHECK(simpler.deviation[5] == 0);
}

TEST_CASE("Noise is drawn again until the constraints hold") {
    const auto noise = genetic::Noise::around({0.08, 1, 0, 0, 9, 1}, 5, positiveBox);
    Random random{1};
    const auto perturbed = [&](std::size_t gene, double value) {
        Population population{5000};
        std::vector<double>& values = population.genes[gene];
        std::ranges::fill(values, value);
        std::vector<std::uint32_t> all(values.size());
        std::iota(all.begin(), all.end(), 0);
        noise.perturb(gene, population, all, random);
        CHECK(std::ranges::count(values, value) == 0);
        return values;
    };
    const std::array draws{perturbed(0, 0.08), perturbed(1, 1), perturbed(4, 9)};
    CHECK(std::ranges::min(draws[0]) > 1e-8);
    CHECK(std::ranges::min(draws[1]) < -2); // the report does not bound the other betas
    CHECK(std::ranges::min(draws[2]) > 1e-12);
    CHECK(std::ranges::max(draws[2]) < 10); // drawn again, not clipped to the bound
}

TEST_CASE("Half the first generation starts from the previous curve and half from today's ends") {
    constexpr std::size_t half = 20'000;
    Random random{1};
    const Population first = genetic::firstGeneration(2 * half, humped, {10, 0.03, 0.12},
                                                      genetic::Noise::around(humped, 0.1, positiveBox), random);
    const Coefficients::Array moved{0.12, -0.09, humped.beta2, humped.beta3, humped.lambda1, humped.lambda2};
    for (std::size_t gene = 0; gene < Coefficients::size; ++gene) {
        const std::span values{first.genes[gene]};
        const double deviation = 0.1 * std::abs(humped.toArray()[gene]);
        CHECK(mean(values.first(half)) == within(humped.toArray()[gene], 4 * deviation / std::sqrt(half)));
        CHECK(mean(values.last(half)) == within(moved[gene], 4 * deviation / std::sqrt(half)));
        CHECK(sampleDeviation(values.last(half)).value() == Approx(deviation).epsilon(0.02));
    }
}

TEST_CASE("Selection sorts by objective and keeps the order of equals") {
    Population mixed = numbered(5);
    mixed.objective = {3e-8, 1e-8, 3e-8, 0, 2};
    Population sorted{5};
    genetic::sortByObjective(mixed, sorted);
    CHECK(sorted.objective == std::vector<double>{0, 1e-8, 3e-8, 3e-8, 2});
    CHECK(sorted.genes[5] == std::vector<double>{4, 2, 1, 3, 5});
}

TEST_CASE("A parent's rank is the ceiling of 1000 times a Beta(1, alpha) draw") {
    const double alpha = GENERATE(1.0, 3.0, 5.0);
    const genetic::ParentPicker pick{1000, alpha};
    Random random{1};
    Random twin{1};
    std::size_t differing = 0;
    for (int i = 0; i < 100'000; ++i) {
        const double phi =
            1 - std::pow(1 - twin.uniform(), 1 / alpha); // the inverse of Beta(1, α)'s distribution
        differing += static_cast<double>(pick(random) + 1) == std::ceil(1000 * phi) ? 0 : 1;
    }
    CHECK(differing == 0);
}

TEST_CASE("Survivors pass unchanged, and a child mixes each gene with its own weight") {
    // Parents of all ones and all twos, so that a child's gene less one is its weight.
    const Population parents = numbered(2);
    Population next{20'001};
    Random random{1};
    genetic::breed(parents, 1, {2, 1}, random, next);
    CHECK(next[0] == parents[0]);

    std::vector<double> weights;
    std::vector<double> products;
    for (std::size_t child = 1; child < next.size(); ++child) {
        if (const Coefficients c = next[child]; c != parents[0] && c != parents[1]) {
            weights.push_back(c.beta0 - 1);
            products.push_back((c.beta0 - 1.5) * (c.lambda2 - 1.5));
        }
    }
    CHECK(static_cast<double>(weights.size()) == within(10'000, 300));
    CHECK(quantile(weights, 0.25) == within(0.25, 0.02));
    CHECK(std::ranges::min(weights) >= 0);
    CHECK(std::ranges::max(weights) <= 1);
    CHECK(mean(products) == within(0, 0.004)); // one shared weight would give 1/12
}

TEST_CASE("Each gene mutates on its own with probability pi") {
    Population population{20'000};
    for (std::size_t i = 0; i < population.size(); ++i)
        population.set(i, humped);
    Random random{1};
    genetic::mutate(population, 0.35, genetic::Noise::around(humped, 0.5, positiveBox), random);

    for (std::size_t gene = 0; gene < Coefficients::size; ++gene)
        CHECK(static_cast<double>(std::ranges::count(population.genes[gene], humped.toArray()[gene])) ==
              within(13'000, 270));
    double untouched = 0;
    for (std::size_t i = 0; i < population.size(); ++i)
        untouched += population[i] == humped ? 1 : 0;
    CHECK(untouched == within(20'000 * std::pow(0.65, 6), 150));
}

TEST_CASE("A survivor keeps a mutation only if the objective falls, and a child always does") {
    const Population parents = numbered(4);
    Population next{4};
    next.objective = {0.5, 2, 9, 9};
    genetic::keepBetterSurvivors(parents, 3, next);
    CHECK(next.objective == std::vector<double>{0.5, 2, 3, 9});
    CHECK(next.genes[0] == std::vector<double>{0, 2, 3, 0});
}

TEST_CASE("The noise grows by 2% for 100 generations, and the best never worsens") {
    const StabilityObjective objective{pointsOn(humped, 1e-4), humped, 0.07};
    Evolution evolution{objective, positiveBox, humped, {}, Random{1}};
    CHECK(evolution.population().size() == 1000);
    for (int advanced = 1; advanced <= 120; ++advanced) {
        const double best = evolution.population().objective[0];
        evolution.advance();
        REQUIRE(evolution.population().objective[0] <= best);
        REQUIRE(evolution.deviations()[0] ==
                Approx(0.5 * humped.beta0 * std::pow(1.02, std::min(advanced, 100))));
    }
    CHECK(evolution.polish().summary.objective.total() < evolution.population().objective[0]);
}

TEST_CASE("The algorithm stops at the generation limit or when the best stays the same") {
    const StabilityObjective objective{pointsOn(humped, 1e-4)};
    const Summary limited =
        fitGenetic(objective, positiveBox, humped, {.maxGenerations = 7}, Random{1}).summary;
    CHECK(limited.stop == Stop::GenerationLimit);
    CHECK(limited.generations == 7);

    Evolution evolution{
        objective, positiveBox, humped, {.population = 20, .maxGenerations = 100'000}, Random{1}};
    int lastChange = 1;
    while (!evolution.finished()) {
        const Coefficients best = evolution.population()[0];
        evolution.advance();
        lastChange = evolution.population()[0] == best ? lastChange : evolution.generation();
    }
    CHECK(evolution.finished() == Stop::SameBest);
    CHECK(evolution.generation() == lastChange + 100);
}

TEST_CASE("A seed gives the same fit on one thread or two, and another seed gives another", "[heavy]") {
    const StabilityObjective objective{pointsOn(humped, 2e-4), humped, 0.07};
    const auto fitsOn = [&](int threads) {
        const ThreadLimit limit{threads};
        std::vector<Coefficients> fits(6);
        forEachInParallel(fits.size(), [&](std::size_t seed) {
            fits[seed] = fitGenetic(objective, positiveBox, humped, {}, Random{seed}).coefficients;
        });
        return fits;
    };
    const std::vector<Coefficients> alone = fitsOn(1);
    CHECK(alone == fitsOn(2));
    CHECK(alone[0] != alone[1]);
}

TEST_CASE("A previous curve outside the constraints does not hang the algorithm") {
    const Fit fit = fitGenetic(StabilityObjective{pointsOn(humped)}, positiveBox,
                               Coefficients{-0.5, 0, 0, 0, 900, 900}, {.maxGenerations = 50}, Random{1});
    CHECK(fit.coefficients == positiveBox.clamp(fit.coefficients));
}

} // namespace vertice::test
