#pragma once

#include "core/fitting/comparison.h"
#include "core/results/fit_tables.h"

namespace vertice {

struct NamedCurve {
    Label label;
    std::shared_ptr<const Curve> curve;
};

/// `rates`: a row for each term and a column for each curve, in the market's compounding.
Table sideBySide(const std::vector<NamedCurve>& curves, CurveId id, std::vector<Term> terms = standardTerms());

/// `parameters`: a row for each parameter of each curve.
Table parametersTable(const std::vector<NamedCurve>& curves);

/// The entries that were fitted.
std::vector<NamedCurve> curvesOf(const Comparison& comparison);
NamedCurve named(const OfficialCurve& official);

/// All that is said of the models on one date.
struct ComparisonTables {
    Table models;
    Table gaps;
    Table parameters;
    Table rates; ///< side by side
    Warnings warnings;

    [[nodiscard]] Results results() const { return {{models, gaps, parameters, rates}, warnings}; }
};

ComparisonTables tablesOfComparison(const Comparison& comparison, const Method& method,
                                    std::vector<Term> terms = standardTerms());

/// Those, as `models` prints them.
Results describeComparison(const Comparison& comparison, const Method& method,
                           std::vector<Term> terms = standardTerms());

/// `breakeven`.
Results describeBreakEven(const BreakEven& breakEven, std::vector<Term> terms = standardTerms());

/// `parameters`, and in `moments` the history's beside the model's.
Results describeVasicek(const MonthlyMoments& moments, const VasicekParameters& parameters);
/// With `solver` too.
Results describeVasicekFit(const MonthlyMoments& moments, const VasicekFit& fitted);

} // namespace vertice
