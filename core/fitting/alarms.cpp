#include "core/fitting/alarms.h"

#include <cmath>

namespace vertice {

namespace {

std::optional<Term> firstNegativeForward(const Curve& curve) {
    for (int years = 1; years <= 120; ++years)
        if (curve.forward(Term::years(years)).fraction() < 0)
            return Term::years(years);
    return std::nullopt;
}

} // namespace

std::optional<Term> shortEndNeededBy(const Estimate& estimate) {
    const Quote& first = estimate.problem.selection.firstKept();
    if (!estimate.fit || !(std::abs(estimate.spot({}).percent() - first.percent) > 10))
        return std::nullopt;
    return Term::months(std::clamp(std::floor(12 * first.term.inYears()), 1.0, 120.0));
}

Warnings alarmsAbout(const Estimate& estimate) {
    Warnings alarms;
    if (const double miss = estimate.worstMissBasisPoints(); miss > poorFitBasisPoints)
        alarms.push_back(Text::tr("it misses one of its quotes by %1 bp. Check them.").arg(miss, 0));
    if (estimate.problem.curve == CurveId::Pre)
        if (const std::optional<Term> from = firstNegativeForward(*estimate.curve))
            alarms.push_back(
                Text::tr("its nominal forward rate is negative at %1 {year|years}.").arg(from->inYears(), 0));
    if (estimate.isAdrift())
        alarms.push_back(Text::tr("it tends to %1%, far from its last liquid rate of %2%.")
                             .arg(estimate.beta0().percent(), 2)
                             .arg(estimate.lastLiquid().percent, 2));
    if (shortEndNeededBy(estimate))
        alarms.push_back(Text::tr("it starts far from its first quote of %1%, which distorts any flow before "
                                  "%2. A flat short end would stop that.")
                             .arg(estimate.problem.selection.firstKept().percent, 2)
                             .arg(estimate.problem.selection.firstKept().maturity));
    for (const JudgedQuote& judged : estimate.problem.selection.quotes)
        if (judged.verdict == Verdict::Spike)
            alarms.push_back(Text::tr("the quote of %1% for %2 was dropped, being far from its neighbours.")
                                 .arg(judged.quote.percent, 2)
                                 .arg(judged.quote.maturity));
    if (estimate.stop() == Stop::Failed)
        alarms.push_back(Text::tr("its solver failed, so it is not the best fit."));
    for (Text& alarm : alarms)
        alarm = aboutCurve(estimate.problem.curve, estimate.date(), alarm);
    return alarms;
}

std::optional<Text> noteOnThinAnchor(const Estimate& estimate, const Method& method) {
    const int loaded = estimate.problem.anchorMonthEnds;
    if (!estimate.anchorLevel() || loaded == 0 || loaded >= std::min(12, method.anchorMonths))
        return std::nullopt;
    return aboutCurve(estimate.problem.curve, estimate.date(),
                      Text::tr("its anchor has only %1 of the %2 months that it averages. Loading the earlier "
                               "month ends would move the long end.")
                          .arg(loaded)
                          .arg(method.anchorMonths));
}

std::optional<Text> alarmAboutDeflation(const Curve& nominal, const Curve& real, CurveId index, Term upTo) {
    if (index != CurveId::Ipca && index != CurveId::Igpm)
        return std::nullopt;
    std::vector<double> crossed;
    double widest = 0;
    for (int month = 12; Term::months(month) <= upTo; ++month) {
        const Term term = Term::months(month);
        if (const double gap = real.forward(term).percent() - nominal.forward(term).percent(); gap > 0) {
            crossed.push_back(term.inYears());
            widest = std::max(widest, gap);
        }
    }
    if (crossed.empty())
        return std::nullopt;
    return Text::tr("Between %1 and %2 years the nominal forward rate falls below the real one (%3), by up to "
                    "%4 points. Together the two curves imply falling prices there.")
        .arg(crossed.front(), 1)
        .arg(crossed.back(), 1)
        .arg(nameOf(index))
        .arg(widest, 2);
}

Text aboutCurve(CurveId curve, Date date, const Text& what) {
    return Text::tr("The curve %1 of %2: %3").arg(nameOf(curve)).arg(date).arg(what);
}

} // namespace vertice
