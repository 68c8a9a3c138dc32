#pragma once

#include "core/curves/svensson.h"
#include "core/market/curve_id.h"

#include <span>

namespace vertice {

/// A row of tables 1 to 4 of SUSEP 2022, in percent a year and the market's compounding.
struct PublishedMonth {
    CurveId curve = CurveId::Pre;
    Date date;                            ///< the month's last business day
    double formerBeta0 = 0;               ///< by SUSEP's method before 2022
    std::optional<double> fenapreviBeta0; ///< by the insurers' federation's proposal
    double beta0 = 0;                     ///< by the report's method
    double llr = 0;
};

/// Empty for IPCA, which the report does not cover.
std::vector<PublishedMonth> publishedBySusep(CurveId curve);

/// The official curve of December 2019, with which the report's chain for January 2020 starts.
std::optional<Coefficients> officialDecember2019(CurveId curve);

} // namespace vertice
