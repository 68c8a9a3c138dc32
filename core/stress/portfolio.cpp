#include "core/stress/portfolio.h"

namespace vertice {

Valuation revalue(std::span<const Position> portfolio, CurveId curve, const MarketCurve& base,
                  const Shock& shock) {
    return revalue(priceBook(portfolio, {{curve, base}}, {}, base.date), shock);
}

Valuation revalue(const PricedBook& book, const Shock& shock) {
    Valuation valuation{
        .warnings = book.warnings, .value = book.value, .priced = book.flows, .hasFlows = !book.flows.empty()};
    valuation.isInPart = book.isInPart();
    const std::vector<Money> gains = book.gainsUnder([&shock](CurveId, Term term) { return shock.at(term); });
    for (std::size_t i = 0; const Holding& holding : book.holdings) {
        const Money gain = gains[i++];
        valuation.positions.push_back(
            {holding.position, !holding.unpriced, holding.worth(), holding.worth() + gain,
             holding.unpriced ? std::nullopt : book.units[holding.unit].spreadBasisPoints});
        valuation.base += holding.worth();
        valuation.gain += valuation.positions.back().gain();
    }
    for (const DiscountedFlow& flow : book.flows)
        valuation.flows.push_back({flow.term, flow.amount});
    valuation.flows = merged(std::move(valuation.flows));

    if (const std::size_t elsewhere = book.count(Unpriced::NoCurve))
        valuation.warnings.insert(
            book.count(Unpriced::NoFace) > 0 ? valuation.warnings.end() : valuation.warnings.begin(),
            Text::tr("Positions left out because they belong to another curve: %1.").arg(elsewhere));
    return valuation;
}

} // namespace vertice
