#pragma once

// One date's problem laid open: the objective over the decays, and the genetic algorithm's way across it.

#include "core/fitting/estimate.h"
#include "core/fitting/objectives/profile.h"

namespace vertice {

struct Landscape {
    Problem problem;
    Method method;
    DecayMap map;
    std::vector<Minimum> minima; ///< lowest first

    [[nodiscard]] Convention convention() const { return method.convention(problem.curve); }

    /// The index of the minimum that a descent from `decays` ends in.
    [[nodiscard]] std::size_t basinOf(const Decays& decays) const;
};

Landscape surveyLandscape(const Problem& problem, const Method& method);

struct Generation {
    /// In single precision, because a run keeps a million of them and they are only drawn.
    struct Individual {
        float lambda1;
        float lambda2;
        float objective;
    };

    double best = 0;
    double median = 0;
    std::vector<Individual> individuals; ///< best first; an even sample of a population over 1000
};

struct Recording {
    std::vector<Generation> generations;
    std::optional<Fit> fit; ///< once the run has ended
};

/// The very run that the genetic solver makes for this problem and method.
Recording recordEvolution(const Problem& problem, const Method& method, const Watch<Recording>& watch = {});

} // namespace vertice
