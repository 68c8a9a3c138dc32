#pragma once

#include "core/analyses/projection.h"
#include "core/analyses/request.h"
#include "core/liabilities/method_risk.h"
#include "core/liabilities/model_risk.h"
#include "core/liabilities/reverse_stress.h"
#include "core/results/adequacy_tables.h"
#include "core/study/valuation.h"

namespace vertice {

/// The curves that the study's liabilities need. It refers to the study's market.
CurveSupply supplyOf(const Study& study, bool chained = true);

/// The current closing's test, on the study's own curves or on those that it was closed with.
Adequacy assess(const Study& study, Date valuation, const Monitor& monitor = {});

struct AdequacyAnalysis {
    Adequacy test;
    AdequacyTables tables; ///< with a workbook's formulas
    Table discountCurves;  ///< the coefficients that those formulas refer to
    Text verdict;
    Text officialNotice; ///< stands beside the verdict, and is empty unless an official curve was passed over

    /// With the notice both first among the warnings and after the verdict, whichever of them is shown.
    [[nodiscard]] Results results() const;
};

/// On `valuationDateOf`. The flows choose their own curves, so the requested one has no say.
AdequacyAnalysis analyseAdequacy(const Study& study, const Request& request, const Monitor& monitor = {});
/// The same, but a curve that is missing only leaves out its own groups, and the total.
AdequacyAnalysis analyseAdequacyInPart(const Study& study, const Request& request, const Monitor& monitor = {});
/// On curves that are not the study's, and need have no date.
AdequacyAnalysis analyseAdequacyOn(CurveSet curves, const Study& study, const Monitor& monitor = {});

/// The curves of a test on typed coefficients, which join the study if they have a date. A flat rate also
/// discounts the flows of any index that has no curve, with a warning; a curve with a shape never stands in for
/// another.
CurveSet useTypedCurve(Study& study, const OfficialCurve& typed, bool isDated);

/// The papers' comparison: on the study's models, or if it says so on the curves that Duarte
/// (2013, 2015) published for IPCA and IGP-M.
ModelRisk modelRiskOf(const Study& study, Date valuation, bool chained = true, const Monitor& monitor = {});

/// Today's flows on the curves of every month end, with the stability weight and without.
EstimateHistory estimateHistoryOf(const Study& study, Date valuation, const Monitor& monitor = {});

/// The estimate under each seed of the genetic algorithm.
SeedEstimates seedEstimatesOf(const Study& study, Date valuation, const Watch<SeedEstimates>& watch = {});

/// The requested date, or the one chosen for the closing, or the base date of the flows, or the last of the
/// first curve that the flows need.
Date valuationDateOf(const Study& study, const Request& request);

/// The factors are those of the curve `history`.
ScenarioRisk scenarioRiskOf(const Study& study, Adequacy test, CurveId history, const Monitor& monitor = {});

} // namespace vertice
