#pragma once

#include "core/fitting/comparison.h"
#include "core/liabilities/adequacy.h"

namespace vertice {

// The papers' comparison: the same flows, at the same terms, under each model on each date.

/// One group's estimates on one date.
struct Dispersion {
    std::vector<Balance> balances; ///< by model; there is at least one
    std::vector<double> misses;    ///< by model, in bp: the most by which its curves miss a quote, if known

    [[nodiscard]] Money lowest() const { return std::ranges::min(balances, {}, &Balance::estimate).estimate; }
    [[nodiscard]] Money highest() const { return std::ranges::max(balances, {}, &Balance::estimate).estimate; }
    [[nodiscard]] Money range() const { return highest() - lowest(); }
    [[nodiscard]] Money mean() const;
    /// The range over the mean, which the papers call the variation coefficient.
    [[nodiscard]] double variation() const;
    /// Whether a model misses the quotes by too much for its verdict to count.
    [[nodiscard]] bool isSetApart(std::size_t model) const;
    /// Whether, of the models that are not set apart, one finds a surplus and another a deficit.
    [[nodiscard]] bool reversesVerdict() const;
};

struct GroupDispersion : Dispersion {
    std::string group;
    bool isTotal = false;
    Date date;
    std::optional<double> meanTerm;
    std::vector<Label> models;

    /// The sentence for when `reversesVerdict`.
    [[nodiscard]] Text reversal() const;
};

struct ModelRisk {
    std::vector<GroupDispersion> rows; ///< by date, then group
    Warnings warnings;
};

/// `sets` are dated, and in order of date.
ModelRisk compareEstimates(const Liabilities& liabilities, std::span<const CurveSet> sets,
                           const LiabilityOptions& options);

/// The month ends twelve and six months before `date`, where the first curve has quotes.
std::vector<Date> earlierDatesToCompare(const CurveSupply& supply, Date date);

/// Each contender on those dates and on `date`. One that cannot be fitted to every curve is left out, with a
/// warning.
ModelRisk compareContenders(const Liabilities& liabilities, const CurveSupply& supply, Date date,
                            std::span<const Contender> contenders, const LiabilityOptions& options,
                            const Monitor& monitor = {});

} // namespace vertice
