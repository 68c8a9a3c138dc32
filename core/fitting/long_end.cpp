#include "core/fitting/long_end.h"

namespace vertice {
namespace {

Text anchorInWords(const Estimate& estimate) {
    const Problem& problem = estimate.problem;
    const AnchorCurve& anchor = problem.anchor.value();
    const auto percent = [&](Rate rate) { return rate.as(estimate.convention.quoted, Term{}).percent(); };
    Text level = Text::tr("the mean last liquid rate of %1 months").arg(problem.anchorMonthEnds);
    if (problem.anchorMonthEnds == 0)
        level = Text::tr("the UFR");
    else if (problem.anchorMonthEnds == 1)
        level = Text::tr("this date's last liquid rate");
    return Text::tr(
               "Past %1 years an anchor holds the curve: the market's forward rate of %2% fades to %3%, %4.")
        .arg(anchor.start().inYears(), 1)
        .arg(percent(anchor.marketForward()), 2)
        .arg(percent(anchor.limit()), 2)
        .arg(level);
}

/// Each has %1 for the last liquid point, and %2 for the curve's limit.
Text patternFor(const Estimate& estimate, const Method& method) {
    if (method.ufrPercent || method.model == Model::SmithWilson)
        return Text::tr("Past %1 years the curve tends to the UFR of %2%.");
    if (method.model == Model::Vasicek)
        return Text::tr("The history's moments, and not the quotes to %1 years, set the curve's limit of %2%.");
    if (!hasDecays(method.model))
        return Text::tr("Past %1 years the forward rate of the last interval, %2%, continues.");
    if (method.isChained() && estimate.problem.previous)
        return Text::tr("Past %1 years the previous curve holds this one, which tends to %2%.");
    if (method.basis == Basis::Bonds)
        return Text::tr("The bonds hold the curve to %1 years. Past them the formula alone takes it to %2%.");
    return Text::tr("Past %1 years nothing holds the curve: the formula alone takes it to %2%.");
}

} // namespace

Text whatHoldsLongEnd(const Estimate& estimate, const Method& method) {
    if (estimate.problem.takesOfficial(method))
        return Text::tr("These quotes are vertices of a published curve, so its own coefficients are used, at "
                        "every term. Their compounding: %1.")
            .arg(nameOf(estimate.convention.fitted));
    if (estimate.anchorLevel())
        return anchorInWords(estimate);
    return patternFor(estimate, method)
        .arg(estimate.lastLiquid().term.inYears(), 1)
        .arg(estimate.beta0().percent(), 2);
}

} // namespace vertice
