#include "core/fitting/solvers/genetic.h"

#include "core/base/error.h"
#include "core/fitting/solvers/fixed_decays.h"
#include "core/fitting/solvers/genetic_operators.h"
#include "core/fitting/solvers/quasi_newton.h"

#include <cmath>

namespace vertice {

void GeneticOptions::validate() const {
    require(sigma > 0 && sigma <= 10, Text::tr("σ must be above 0 and at most 10."));
    require(survival > 0 && survival < 1, Text::tr("η must be above 0 and below 1."));
    require(alpha >= 1 && alpha <= 100, Text::tr("α must be from 1 to 100."));
    require(mutation >= 0 && mutation <= 1, Text::tr("π must be from 0 to 1."));
    require(population >= 10 && population <= 100'000, Text::tr("The population must be from 10 to 100000."));
    require(maxGenerations >= 1 && patience >= 1, Text::tr("The limits on generations must be at least 1."));
}

struct Evolution::State {
    const Objective& objective;
    Box box;
    GeneticOptions options;
    Random random;
    genetic::Noise noise;
    genetic::ParentPicker pick;
    Population sorted;
    Population next;
    int generation = 1;
    int sameBestFor = 0;
};

Evolution::Evolution(const Objective& objective, const Box& box, const std::optional<Coefficients>& previous,
                     const GeneticOptions& options, Random random) {
    options.validate();
    requireEnoughQuotes(objective, box);
    const Coefficients start = previous ? *previous : fitAtFixedDecays(objective, box).coefficients;
    const auto size = static_cast<std::size_t>(options.population);
    const auto noise = genetic::Noise::around(start, options.sigma, box);

    Population first = genetic::firstGeneration(size, start, objective.quoted(), noise, random);
    objective.score(first);
    state_ = std::make_unique<State>(State{
        objective, box, options, random, noise, {size, options.alpha}, Population{size}, Population{size}});
    genetic::sortByObjective(first, state_->sorted);
}

Evolution::~Evolution() = default;

std::optional<Stop> Evolution::finished() const {
    if (state_->sameBestFor >= state_->options.patience)
        return Stop::SameBest;
    if (state_->generation >= state_->options.maxGenerations)
        return Stop::GenerationLimit;
    return std::nullopt;
}

void Evolution::advance() {
    constexpr double noiseGrowth = 1.02;
    constexpr int growingGenerations = 100;

    State& s = *state_;
    if (s.generation++ <= growingGenerations)
        for (double& deviation : s.noise.deviation)
            deviation *= noiseGrowth;

    const Coefficients best = s.sorted[0];
    const auto survivors =
        static_cast<std::size_t>(std::max(1L, std::lround(s.options.survival * s.options.population)));
    genetic::breed(s.sorted, survivors, s.pick, s.random, s.next);
    genetic::mutate(s.next, s.options.mutation, s.noise, s.random);
    s.objective.score(s.next);
    genetic::keepBetterSurvivors(s.sorted, survivors, s.next);
    genetic::sortByObjective(s.next, s.sorted);
    s.sameBestFor = s.sorted[0] == best ? s.sameBestFor + 1 : 0;
}

int Evolution::generation() const {
    return state_->generation;
}

const Population& Evolution::population() const {
    return state_->sorted;
}

const Coefficients::Array& Evolution::deviations() const {
    return state_->noise.deviation;
}

Fit Evolution::polish() const {
    Fit fit = fitQuasiNewton(state_->objective, state_->box, state_->sorted[0]);
    if (fit.summary.stop == Stop::Converged)
        fit.summary.stop = finished().value_or(Stop::Converged);
    fit.summary.generations = static_cast<std::size_t>(state_->generation);
    fit.summary.evaluations += fit.summary.generations * state_->sorted.size();
    return fit;
}

Fit fitGenetic(const Objective& objective, const Box& box, const std::optional<Coefficients>& previous,
               const GeneticOptions& options, Random random, const Monitor& monitor) {
    Evolution evolution{objective, box, previous, options, random};
    while (!evolution.finished()) {
        monitor.throwIfCancelled();
        evolution.advance();
    }
    return evolution.polish();
}

} // namespace vertice
