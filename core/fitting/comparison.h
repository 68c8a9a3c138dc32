#pragma once

// Every model on one date. They agree where there are quotes, and part ways where liabilities are.

#include "core/fitting/series.h"

namespace vertice {

/// A model with the solver that fits it.
enum class Contender {
    Svensson,
    Genetic,
    FixedDecays,
    Marquardt,
    QuasiNewton,
    NelsonSiegel,
    Spline,
    FlatForward,
    Vasicek,
    SmithWilson,
    Official
};
const Choices<Contender>& choicesOf(Contender);

struct ComparisonOptions {
    std::vector<Contender> contenders{Contender::Svensson, Contender::NelsonSiegel, Contender::Spline,
                                      Contender::Vasicek,  Contender::SmithWilson,  Contender::Official};
    std::vector<int> monthsBack{1, 3, 6, 12}; ///< the earlier dates laid over the selected one

    void validate() const;
    bool operator==(const ComparisonOptions&) const = default;
};

struct Entry {
    Contender contender = Contender::Svensson;
    EstimatePtr estimate; ///< null if it failed
    Text failure;
};

/// The models' highest less their lowest spot rate at one term.
struct ModelGap {
    Term term;
    double lowestPercent = 0;
    double highestPercent = 0;
    Contender lowest = Contender::Svensson;
    Contender highest = Contender::Svensson;

    [[nodiscard]] double basisPoints() const {
        return (highestPercent - lowestPercent) * basisPointsPerUnit / percentPerUnit;
    }
};

struct Comparison {
    Problem problem;
    std::vector<Entry> entries;

    /// At 10, 30, 50 and 80 years; none if no model could be fitted.
    [[nodiscard]] std::vector<ModelGap> gaps() const;
};

/// Each contender meets the same problem, and the plan's weight and UFR. Smith-Wilson, which cannot do without
/// a UFR, otherwise takes the last liquid rate. The official curve is left out when that month has none.
Comparison compareModels(const Market& market, const SeriesPlan& plan, const Problem& problem,
                         std::span<const Contender> contenders, const Monitor& monitor = {});

/// The comparison of `date`, as every view of a study has it. If `chained`, the previous curve ends the plan's
/// chain, or Svensson's if the plan's model has no coefficients to hand on.
Comparison compareModelsOn(const Market& market, SeriesPlan plan, Date date,
                           std::span<const Contender> contenders, bool chained = true,
                           const Monitor& monitor = {});

/// The inflation at which a nominal and a real curve of one date earn the same.
struct BreakEven {
    EstimatePtr nominal;
    EstimatePtr real;

    /// (1 + nominal) / (1 + real) - 1, annual effective.
    [[nodiscard]] Rate at(Term term) const;
    /// Past this term, one of the two curves is an extrapolation.
    [[nodiscard]] Term lastQuoted() const {
        return std::min(nominal->lastLiquid().term, real->lastLiquid().term);
    }
};

} // namespace vertice
