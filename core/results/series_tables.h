#pragma once

#include "core/fitting/both_methods.h"
#include "core/fitting/series_statistics.h"
#include "core/results/fit_tables.h"

namespace vertice {

/// The relative errors of each stage that has any, in bins that the stages share.
std::vector<std::pair<Stage, Histogram>> errorHistograms(const Series& series);

/// `methods`: the long rates of each date under both.
Table methodsTable(const BothMethods& both);

/// All that is said of a series of curves. The tables after the first three are details.
struct SeriesTables {
    Table fits;
    Table volatility;
    Table errors;
    Table solver;
    Table rates;
    Table residuals;
    Table histogram;
    Table volatilityByTerm;
    Table published;
    Table official;
    Table skipped;
    Warnings warnings;
    Text longEnd; ///< what holds that of the last date

    [[nodiscard]] Results results() const;
};

SeriesTables tablesOfSeries(const Series& series, std::span<const Term> terms = standardTerms());

/// Those, as `series` prints them.
Results describeSeries(const Series& series, std::span<const Term> terms = standardTerms());

} // namespace vertice
