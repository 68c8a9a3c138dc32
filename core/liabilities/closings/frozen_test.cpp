#include "core/liabilities/closings/frozen_test.h"

#include "core/base/error.h"
#include "core/curves/interpolated.h"

#include <set>

namespace vertice {
namespace {

std::vector<FrozenRate> ratesOf(const Curve& curve, const CashFlows& flows) {
    std::set<Term> terms;
    for (const CashFlow& flow : flows)
        if (flow.term > Term{})
            terms.insert(flow.term);
    for (int month = 1; Term::months(month) <= longestTerm; ++month)
        if (const auto next = terms.lower_bound(Term::months(month - 1e-6));
            next == terms.end() || *next > Term::months(month + 1e-6))
            terms.insert(Term::months(month));
    std::vector<FrozenRate> rates;
    for (const Term term : terms)
        if (const double rate = Point{term, curve.spot(term)}.continuous(); std::isfinite(rate))
            rates.push_back({term, rate});
    return rates;
}

std::shared_ptr<const Curve> curveFrom(const FrozenCurve& frozen) {
    if (const std::optional<FrozenFormula>& formula = frozen.formula)
        return std::make_shared<SvenssonCurve>(formula->coefficients, formula->compounding, formula->floorTerm,
                                               formula->bridgeEnd);
    Points points;
    for (const auto& [term, rate] : frozen.rates)
        points.push_back({term, Rate::continuous(rate)});
    return std::make_shared<FlatForwardCurve>(points);
}

bool agreeToTheCentavo(std::optional<Money> a, std::optional<Money> b) {
    return a && b ? std::abs((*a - *b).inReais()) <= 0.005 + 1e-13 * std::abs(a->inReais()) : a == b;
}

} // namespace

FrozenTest freeze(const Adequacy& test) {
    if (!test.unvalued.empty())
        throw InputError(
            Text::tr("It cannot be closed while “%1” has no curve.").arg(test.unvalued.front().name));
    FrozenTest frozen{{}, {}, test.warnings, test.curves.warnings, test.total.balance, test.settlement().pcc};
    for (const GroupTest& group : test.groups) {
        Liability& kept = frozen.groups.emplace_back(group.liability);
        kept.funded.reset();
        kept.listed.clear();
    }
    for (const auto& [id, flows] : test.total.liability.streams) {
        const DiscountCurve& used = test.curves.curves.at(id);
        FrozenCurve& kept = frozen.curves[id] = {
            {}, {}, used.model, used.lastLiquid, used.quotedTo, used.date, used.origin, used.passedOver};
        if (const auto* svensson = dynamic_cast<const SvenssonCurve*>(used.curve.get()))
            kept.formula = {svensson->coefficients(), svensson->limit().compounding(), svensson->floorTerm(),
                            svensson->bridgeEnd()};
        else
            kept.rates = ratesOf(*used.curve, flows);
    }
    return frozen;
}

Adequacy thaw(const FrozenTest& frozen, Date baseDate, const LiabilityOptions& options) {
    CurveSet curves{.date = baseDate};
    for (const auto& [id, kept] : frozen.curves)
        curves.curves[id] = {.curve = curveFrom(kept),
                             .model = kept.model,
                             .lastLiquid = kept.lastLiquid,
                             .passedOver = kept.passedOver,
                             .date = kept.date,
                             .origin = kept.origin,
                             .quotedTo = kept.quotedTo};
    const Liabilities liabilities{frozen.groups, totalOf(frozen.groups)};
    require(!liabilities.total.empty(), Text::tr("There are no flows and no participants."));
    Adequacy test = testAdequacy(liabilities, std::move(curves), options);
    test.warnings = frozen.warnings;
    test.curves.warnings = frozen.ofCurves;
    if (!agreeToTheCentavo(frozen.total.estimate, test.total.balance.estimate) ||
        !agreeToTheCentavo(frozen.total.carrying, test.total.balance.carrying) ||
        !agreeToTheCentavo(frozen.pcc, test.settlement().pcc))
        test.warnings.insert(test.warnings.begin(), Text::tr("The closing of %1 no longer comes to the figures "
                                                             "that it was closed with, so its file has been "
                                                             "altered. Its current estimate was R$ %2.")
                                                        .arg(baseDate)
                                                        .arg(frozen.total.estimate.inReais(), 2));
    return test;
}

} // namespace vertice
