#include "core/fitting/alarms.h"

#include <cmath>

namespace vertice {
namespace {

const Quote& firstKept(const Estimate& estimate) {
    return std::ranges::find_if(estimate.problem.selection.quotes, &JudgedQuote::kept)->quote;
}

} // namespace

std::optional<Term> shortEndNeededBy(const Estimate& estimate) {
    const Quote& first = firstKept(estimate);
    if (!estimate.fit || !(std::abs(estimate.spot({}).percent() - first.percent) > 10))
        return std::nullopt;
    return Term::months(std::clamp(std::floor(12 * first.term.inYears()), 1.0, 120.0));
}

Warnings alarmsAbout(const Estimate& estimate) {
    Warnings alarms;
    if (estimate.isAdrift())
        alarms.push_back(Text::tr("it tends to %1%, far from its last liquid rate of %2%.")
                             .arg(estimate.beta0().percent(), 2)
                             .arg(estimate.lastLiquid().percent, 2));
    if (shortEndNeededBy(estimate))
        alarms.push_back(Text::tr("it starts far from its first quote of %1%, which distorts any flow before "
                                  "%2. A flat short end would stop that.")
                             .arg(firstKept(estimate).percent, 2)
                             .arg(firstKept(estimate).maturity));
    for (Text& alarm : alarms)
        alarm = aboutCurve(estimate.problem.curve, estimate.date(), alarm);
    return alarms;
}

Text aboutCurve(CurveId curve, Date date, const Text& what) {
    return Text::tr("The curve %1 of %2: %3").arg(nameOf(curve)).arg(date).arg(what);
}

} // namespace vertice
