#include "core/fitting/method.h"

#include "core/base/error.h"
#include "core/fitting/stability_objective.h"

namespace vertice {

const Choices<Solver>& choicesOf(Solver) {
    static const Choices<Solver> all{{Solver::Global, "global", Text::tr("Global search")},
                                     {Solver::Genetic, "genetic", Text::tr("Genetic algorithm")}};
    return all;
}

void Method::validate() const {
    selection.validate();
    validateWeight(weight);
    require(floorTerm >= Term{} && floorTerm <= Term::years(10),
            Text::tr("The flat short end must be from 0 to 10 years long."));
    limits.validate();
    genetic.validate();
}

Preset presetFor(CurveId curve) {
    using namespace std::chrono;
    const auto since = [](Month first) { return Period{firstDayOf(first), lastDayOf(2020y / December)}; };
    constexpr Term quarter = Term::years(0.25);

    switch (curve) {
    case CurveId::Pre:
        return {{.weight = 0.07,
                 .floorTerm = quarter,
                 .limits = {.positiveBeta0 = true},
                 .genetic = {.sigma = 0.50, .survival = 0.325, .alpha = 5, .mutation = 0.35}},
                since(2020y / January)};
    case CurveId::Igpm:
        return {{.selection = {.minCalendarDays = 90},
                 .weight = 0.10,
                 .floorTerm = Term::years(0.5),
                 .genetic = {.sigma = 0.45, .survival = 0.300, .alpha = 3, .mutation = 0.30}},
                since(2019y / December)};
    case CurveId::Tr:
        return {{.model = Model::NelsonSiegel,
                 .weight = 0.16,
                 .floorTerm = quarter,
                 .genetic = {.sigma = 0.50, .survival = 0.325, .alpha = 5, .mutation = 0.35}},
                since(2020y / January)};
    case CurveId::Usd:
        return {{.selection = {.minContracts = 0},
                 .model = Model::NelsonSiegel,
                 .weight = 0.02,
                 .floorTerm = quarter,
                 .genetic = {.sigma = 0.45, .survival = 0.325, .alpha = 5, .mutation = 0.45}},
                since(2020y / February)};
    case CurveId::Ipca:
        break;
    }
    // The report leaves the IPCA curve to ANBIMA, whose method has no stability term.
    return {{.selection = {.minContracts = 0}, .limits = {.positiveBeta0 = true}}, since(2020y / January)};
}

} // namespace vertice
