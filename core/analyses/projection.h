#pragma once

#include "core/analyses/request.h"
#include "core/liabilities/assumption_shocks.h"

namespace vertice {

/// The date and the curves of the closing's test, as far as the study has them. A projection can do without
/// either.
CurveSet curvesAtHand(const Study& study, const Request& request, const Monitor& monitor = {});

/// The participants' flows and provisions, by the study's assumptions. Curves are only fitted if a fund needs
/// one.
Projection projectionOf(const Study& study, const Request& request, const Monitor& monitor = {});
Projection projectionOf(const Study& study, const Monitor& monitor = {});
/// On curves that need not be the study's.
Projection projectionOn(const CurveSet& curves, const Study& study, const Monitor& monitor = {});

/// The participant on that line of the roster's file, step by step. Throws InputError.
Results analyseParticipant(std::size_t line, const CurveSet& curves, const Study& study);

/// The closing's test under each shock of the study's sizes.
AssumptionShocks assumptionShocksOf(const Study& study, const Request& request, const Monitor& monitor = {});

} // namespace vertice
