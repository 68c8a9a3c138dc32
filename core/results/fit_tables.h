#pragma once

#include "core/fitting/series_statistics.h"
#include "core/tables/table.h"

namespace vertice {

/// From three months to 120 years.
std::vector<Term> standardTerms();

/// The columns β0 to λ2, of whatever `coefficientsOf` finds in a row.
template <class Row, class Getter>
void addCoefficients(TableOf<Row>& table, Getter coefficientsOf) {
    for (const auto& parameter : choicesOf(Parameter{}))
        table.add(std::string(parameter.code), parameter.name,
                  [coefficientsOf, p = parameter.value](const Row& row) {
                      return std::invoke(coefficientsOf, row)[p];
                  },
                  {6});
}

/// `fits`: a row for each date.
Table fitsTable(std::vector<EstimatePtr> estimates);

/// `solver`: why it stopped, the two parts of the objective, and the active bounds.
Table solverTable(std::vector<EstimatePtr> estimates);

/// `rates`: the curve in use at each term.
Table ratesTable(std::span<const EstimatePtr> estimates, std::span<const Term> terms);
Table ratesTable(const OfficialCurve& official, std::span<const Term> terms);

/// `official`: both objectives, and ours less theirs, for each date whose month has an official curve.
Table officialTable(std::span<const EstimatePtr> estimates, const Method& method);

/// `residuals`: every quote beside its fit.
Table residualsTable(std::span<const EstimatePtr> estimates);

/// `minima`: the local minima that the global search met, lowest first.
Table minimaTable(std::vector<Minimum> minima, Convention convention);

/// "beta0_pct", "rate_30y_pct".
std::string columnNameOf(LongRate rate);

/// What a user should know before relying on these curves, each thing once.
Warnings warningsAbout(std::span<const EstimatePtr> estimates, const Method& method);

/// All that is said of one date's curve.
struct FitTables {
    Table fits;
    Table solver;
    Table rates;
    Table residuals;
    Table minima;
    Table official;
    Table parameters;
    Warnings warnings;
    Text longEnd; ///< what holds it

    [[nodiscard]] Results results() const;
};

FitTables tablesOfFit(const EstimatePtr& estimate, const Method& method,
                      std::span<const Term> terms = standardTerms());

/// Those, as `fit` prints them.
Results describeFit(const EstimatePtr& estimate, const Method& method,
                    std::span<const Term> terms = standardTerms());

} // namespace vertice
