#include "core/stress/portfolio.h"

#include "core/market/di1.h"

#include <cmath>

namespace vertice {
namespace {

Instrument instrumentOf(Asset asset) {
    static const std::map<Asset, Instrument> bonds{{Asset::Ltn, Instrument::Ltn},
                                                   {Asset::NtnF, Instrument::NtnF},
                                                   {Asset::NtnB, Instrument::NtnB},
                                                   {Asset::NtnC, Instrument::NtnC}};
    return bonds.contains(asset) ? bonds.at(asset) : Instrument::Zero;
}

} // namespace

const Choices<Asset>& choicesOf(Asset) {
    static const Choices<Asset> all{
        {Asset::Di1, "DI1", Text::verbatim("DI1")},      {Asset::Ltn, "LTN", Text::verbatim("LTN")},
        {Asset::NtnF, "NTN-F", Text::verbatim("NTN-F")}, {Asset::NtnB, "NTN-B", Text::verbatim("NTN-B")},
        {Asset::NtnC, "NTN-C", Text::verbatim("NTN-C")}, {Asset::Flow, "flow", Text::tr("Flow")}};
    return all;
}

CurveId Position::curve() const {
    if (asset == Asset::Flow)
        return flowCurve;
    return asset == Asset::Di1 ? CurveId::Pre : curveOf(instrumentOf(asset));
}

CashFlows Position::flowsFrom(Date date) const {
    const Term term = Term::between(date, maturity, conventionOf(curve()).dayCount);
    if (term <= Term{})
        return {};
    if (instrumentOf(asset) == Instrument::Zero)
        return {{term, Money::reais(asset == Asset::Di1 ? Di1Contract::faceValue : 1) * quantity}};

    const Bond bond{{.curve = curve(),
                     .date = date,
                     .maturity = maturity,
                     .term = term,
                     .instrument = instrumentOf(asset)}};
    CashFlows flows;
    for (const Payment& payment : bond.payments())
        flows.push_back({payment.term, face.value_or(Money::reais(1000)) * (quantity * payment.amount / 100)});
    return flows;
}

std::optional<Text> faultOf(const Position& position) {
    if (!(std::abs(position.quantity) <= largestAmount.inReais()))
        return Text::tr("the quantity is not a possible one");
    if (position.face && !(*position.face > Money{} && *position.face <= largestAmount))
        return Text::tr("the face value must be positive");
    if (!position.face && (position.asset == Asset::NtnB || position.asset == Asset::NtnC))
        return Text::tr("an %1 needs its updated nominal value (VNA) as the face").arg(nameOf(position.asset));
    if (monthOf(position.maturity).year() >= std::chrono::year{2200})
        return Text::tr("the maturity is past the year 2199");
    return std::nullopt;
}

Valuation revalue(std::span<const Position> portfolio, CurveId curve, const MarketCurve& base,
                  const Shock& shock) {
    const ShiftedCurve stressed = shock.appliedTo(base.curve, base.quoted);
    Valuation valuation;
    std::size_t elsewhere = 0;
    std::size_t matured = 0;
    for (const Position& position : portfolio) {
        const CashFlows flows = position.curve() == curve ? position.flowsFrom(base.date) : CashFlows{};
        if (flows.empty())
            ++(position.curve() == curve ? matured : elsewhere);
        const PositionValue& value = valuation.positions.emplace_back(PositionValue{
            position, !flows.empty(), presentValue(flows, *base.curve), presentValue(flows, stressed)});
        valuation.base += value.base;
        valuation.gain += value.gain();
        valuation.flows.insert(valuation.flows.end(), flows.begin(), flows.end());
    }
    valuation.flows = merged(std::move(valuation.flows));

    if (elsewhere > 0)
        valuation.warnings.push_back(
            Text::tr("Positions left out because they belong to another curve: %1.").arg(elsewhere));
    if (matured > 0)
        valuation.warnings.push_back(
            Text::tr("Positions left out because they have matured by %1: %2.").arg(base.date).arg(matured));
    if (!valuation.flows.empty() && valuation.flows.back().term > base.lastQuote)
        valuation.warnings.push_back(
            Text::tr("The portfolio has flows beyond the last quote, whose forward rate was carried on."));
    return valuation;
}

} // namespace vertice
