#pragma once

#include "core/curves/interpolated.h"
#include "core/curves/vasicek.h"
#include "core/market/market.h"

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

/// Franklin's IPCA curve, Duarte's six, and the official two of December 2019, in order of key.
std::vector<OfficialCurve> curvesFromThePapers();

/// On three dates, for IPCA and IGP-M.
std::vector<std::pair<Date, VasicekCurve>> vasicekByDuarte(CurveId curve);

/// The deviation of the annual IPCA spot rate over the month ends of 2006 to 2010 (Franklin et al. 2011), in
/// percentage points, at each of the terms that the slides give.
inline constexpr std::array<std::pair<Term, double>, 4> volatilityByFranklin{
    {{Term::years(0.5), 2.097}, {Term::years(5), 1.249}, {Term::years(10), 0.964}, {Term::years(50), 0.883}}};

/// The dissertation's splines, rebuilt: it prints only their last three points, at 14, 15 and 15.5 years, so
/// those up to ten years are read off its Svensson curves.
std::vector<std::pair<Date, SplineCurve>> splineByDuarte(CurveId curve);

/// Those of Duarte et al. (2015), who freed the decays that the dissertation had fixed.
std::vector<OfficialCurve> svenssonOf2015(CurveId curve);

} // namespace vertice
