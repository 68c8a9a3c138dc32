#include "core/market/position.h"

#include "core/market/bond.h"
#include "core/market/di1.h"
#include "core/time/calendar.h"

#include <cmath>
#include <map>

namespace vertice {

const Choices<Asset>& choicesOf(Asset) {
    static const Choices<Asset> all{
        {Asset::Di1, "DI1", Text::verbatim("DI1")},      {Asset::Ltn, "LTN", Text::verbatim("LTN")},
        {Asset::NtnF, "NTN-F", Text::verbatim("NTN-F")}, {Asset::NtnB, "NTN-B", Text::verbatim("NTN-B")},
        {Asset::NtnC, "NTN-C", Text::verbatim("NTN-C")}, {Asset::Flow, "flow", Text::tr("Flow")},
        {Asset::Lft, "LFT", Text::verbatim("LFT")},      {Asset::Cash, "cash", Text::tr("Cash in hand")},
        {Asset::Dap, "DAP", Text::verbatim("DAP")}};
    return all;
}

Instrument instrumentOf(Asset asset) {
    static const std::map<Asset, Instrument> bonds{{Asset::Ltn, Instrument::Ltn},
                                                   {Asset::NtnF, Instrument::NtnF},
                                                   {Asset::NtnB, Instrument::NtnB},
                                                   {Asset::NtnC, Instrument::NtnC}};
    return bonds.contains(asset) ? bonds.at(asset) : Instrument::Zero;
}

std::optional<Position> Position::ofTicker(std::string_view ticker) {
    if (const std::optional<Di1Contract> contract = Di1Contract::fromTicker(ticker))
        return Position{Asset::Di1, contract->expiry(), 1};
    if (!ticker.starts_with("DAP") && !ticker.starts_with("dap"))
        return std::nullopt;
    const std::optional<Di1Contract> sameMonth = Di1Contract::fromTicker("DI1" + std::string(ticker.substr(3)));
    if (!sameMonth)
        return std::nullopt;
    // It expires on the 15th, or on the next business day.
    const Date fourteenth{monthOf(sameMonth->expiry()) / 14};
    return Position{Asset::Dap, Calendar::inForceOn(fourteenth).advance(fourteenth, 1), 1};
}

CurveId Position::curve() const {
    if (asset == Asset::Flow)
        return flowCurve;
    return asset == Asset::Dap ? CurveId::Ipca : curveOf(instrumentOf(asset));
}

std::optional<Money> Position::knownFace() const {
    switch (asset) {
    case Asset::Di1:
        return Money::reais(Di1Contract::faceValue);
    case Asset::Flow:
    case Asset::Cash:
        return Money::reais(1);
    case Asset::Ltn:
    case Asset::NtnF:
        return face.value_or(Money::reais(1000));
    default:
        return face;
    }
}

CashFlows Position::flowsFrom(Date date) const {
    if (floats(asset) || maturity <= date)
        return {};
    const Term term = Term::between(date, maturity, conventionOf(curve()).dayCount);
    if (term <= Term{})
        return {};
    const Money each = knownFace().value_or(Money::reais(1000));
    if (instrumentOf(asset) == Instrument::Zero)
        return {{term, each * quantity}};

    const Bond bond{{.curve = curve(),
                     .date = date,
                     .maturity = maturity,
                     .term = term,
                     .instrument = instrumentOf(asset)}};
    CashFlows flows;
    for (const Payment& payment : bond.payments())
        flows.push_back({payment.term, each * (quantity * payment.amount / 100)});
    return flows;
}

std::string Position::name() const {
    return asset == Asset::Cash ? codeOf(asset) : codeOf(asset) + ' ' + toIso(maturity);
}

Text Position::shownName() const {
    return asset == Asset::Cash ? nameOf(asset) : Text::tr("%1 %2").arg(nameOf(asset)).arg(maturity);
}

std::optional<Text> faultOf(const Position& position) {
    if (!(std::abs(position.quantity) <= largestAmount.inReais()))
        return Text::tr("the quantity is not a possible one");
    if (position.face && !(*position.face > Money{} && *position.face <= largestAmount))
        return Text::tr("the face value must be positive");
    if (monthOf(position.maturity).year() >= std::chrono::year{2200})
        return Text::tr("the maturity is past the year 2199");
    return std::nullopt;
}

} // namespace vertice
