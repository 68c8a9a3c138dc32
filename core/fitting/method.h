#pragma once

#include "core/fitting/genetic.h"
#include "core/market/selection.h"

namespace vertice {

enum class Solver { Global, Genetic };
const Choices<Solver>& choicesOf(Solver);

/// Everything that turns one date's quotes and the previous curve into a curve.
struct Method {
    SelectionRules selection;
    Model model = Model::Svensson;
    double weight = 0; ///< of the stability term, from 0 to 1
    Term floorTerm;    ///< τ_CP: the curve in use is flat below it
    Limits limits;
    Solver solver = Solver::Global;
    GeneticOptions genetic;
    std::uint64_t seed = 1;

    [[nodiscard]] Box box() const { return Box::of(model, limits); }
    void validate() const;
    bool operator==(const Method&) const = default;
};

struct Preset {
    Method method;
    Period calibration; ///< over which SUSEP chose the weight
};

/// SUSEP's settings for a curve (SUSEP 2022, section 3.5), with the global search as the solver.
Preset presetFor(CurveId curve);

} // namespace vertice
