#pragma once

#include "core/fitting/solvers/genetic.h"
#include "core/market/market.h"
#include "core/market/selection.h"

namespace vertice {

/// For the models that have decays.
enum class Solver { Global, Genetic, FixedDecays, Marquardt, QuasiNewton };
const Choices<Solver>& choicesOf(Solver);

/// Throws InputError for a model without them.
void requireDecays(Model model);

/// Everything that turns one date's quotes and the previous curve into a curve.
struct Method {
    SelectionRules selection;
    Model model = Model::Svensson;
    double weight = 0; ///< of the stability term, from 0 to 1
    Term floorTerm;    ///< τ_CP: a curve with decays is flat below it
    Limits limits;
    Solver solver = Solver::Global;
    GeneticOptions genetic;
    std::uint64_t seed = 1;

    Basis basis = Basis::Rates;
    bool annualCoefficients =
        false; ///< they describe annual effective rates, as ANBIMA's do; not for the dollar
    std::optional<double> ufrPercent; ///< the ultimate forward rate, annual effective
    std::optional<double> alpha;      ///< Smith-Wilson's; found automatically if there is none
    std::optional<int> firstHump;     ///< in months, for the fixed decays; searched if there is none
    std::optional<int> secondHump;
    bool preferInside = false; ///< see `preferringInside`

    bool anchored = false;         ///< the stability term holds to an `AnchorCurve`, not to the previous curve
    int anchorMonths = 36;         ///< over which the last liquid rate is averaged, the date's own included
    double anchorSpeed = 0.1;      ///< per year
    bool flatToFirstPoint = false; ///< see `curveInUse`

    [[nodiscard]] Convention convention(CurveId curve) const;
    [[nodiscard]] std::optional<Rate> ufr() const;
    /// In the compounding of the curve's coefficients.
    [[nodiscard]] std::optional<Rate> ufrAsFitted(CurveId curve) const;
    /// With β0 fixed at the UFR if there is one. Throws InputError for a model without decays.
    [[nodiscard]] Box box(CurveId curve = CurveId::Pre) const;
    /// Whether the weight has any say.
    [[nodiscard]] bool hasStabilityTerm() const {
        return hasDecays(model) && (anchored || basis == Basis::Rates);
    }
    /// Whether each date's long end is held to the curve before it, as in SUSEP 2022.
    [[nodiscard]] bool isChained() const { return !anchored && hasStabilityTerm() && weight > 0; }
    /// Whether the previous curve can change the result, through the objective or as the solver's start.
    [[nodiscard]] bool usesPrevious() const;

    void validate() const;
    bool operator==(const Method&) const = default;
};

/// Whose settings to start from.
enum class Recipe {
    Susep,    ///< SUSEP 2022, with the stability term
    Franklin, ///< SUSEP's first method (Franklin et al. 2011): none, but β0 and β0 + β1 are positive
    Anbima,   ///< the same on annual effective rates
    Anchored, ///< ours: SUSEP's objective, held to an anchor instead of to the previous curve
};
const Choices<Recipe>& choicesOf(Recipe);

/// With the global search as the solver. SUSEP 2022 has no method for bonds, so there it means Franklin's.
Method presetFor(CurveId curve, Recipe recipe = Recipe::Susep, Basis basis = Basis::Rates);

/// Over which SUSEP chose the curve's weight.
Period calibrationPeriodOf(CurveId curve);

} // namespace vertice
