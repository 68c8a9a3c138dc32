#include "core/stress/pricing.h"

#include "core/market/bond.h"

#include <cmath>

namespace vertice {
namespace {

/// A DAP's point is worth R$ 0.00025 times the IPCA's index number, and an NTN-B's VNA is R$ 1,000 times that
/// number over June 2000's, which was 1,614.62.
constexpr double dapFacePerVna = 100'000 * 0.00025 * 1614.62 / 1000;

/// The price falls with the spread, and nearly in a straight line, so Newton's method needs few steps.
double spreadThatGives(double price, std::span<const DiscountedFlow> flows) {
    const auto priceAt = [flows](double spread) {
        return valueUnder(flows, [spread](Term) { return spread; }).inReais();
    };
    constexpr double nudge = 1e-7;
    double spread = 0;
    for (int step = 0; step < 50; ++step) {
        const double here = priceAt(spread);
        const double change = std::log(here / price) * nudge / std::log(here / priceAt(spread + nudge));
        if (!std::isfinite(change) || std::abs(change) < 1e-15)
            break;
        spread += change;
    }
    return spread;
}

class Pricer {
public:
    Pricer(std::span<const Position> portfolio, const std::map<CurveId, MarketCurve>& curves,
           const Market& market, Date date)
        : curves_(curves), market_(market), date_(date) {
        for (const Position& position : portfolio)
            if (position.face && position.maturity > date &&
                (position.asset == Asset::NtnB || position.asset == Asset::NtnC))
                givenVna_.try_emplace(position.asset, *position.face);
    }

    void add(const Position& position) {
        Holding& holding = book_.holdings.emplace_back(Holding{position});
        if (position.asset != Asset::Cash && position.maturity <= date_) {
            holding.unpriced = Unpriced::Matured;
        } else if (!floats(position.asset) && !curves_.contains(position.curve())) {
            holding.unpriced = Unpriced::NoCurve;
        } else if (const Known& known = knownOf(position); !faceOf(position, known)) {
            holding.unpriced = Unpriced::NoFace;
        } else {
            holding.unit = known.unit;
            holding.face = faceOf(position, known).value();
            holding.unitPrice = holding.face * book_.units[known.unit].price;
            book_.value += holding.value();
            faces_[known.unit] += holding.face * position.quantity;
            if (!known.face && (position.asset == Asset::NtnB || position.asset == Asset::NtnC))
                uncheckedVna_.try_emplace(position.asset, holding.face);
            if (known.face && std::abs(holding.face / *known.face - 1) > 0.001 && !staleFace_)
                staleFace_ = Text::tr("The face of %1 is given as R$ %2, and the day's prices make it R$ %3. "
                                      "Leave a face empty to take theirs.")
                                 .arg(position.name())
                                 .arg(holding.face.inReais(), 2)
                                 .arg(known.face->inReais(), 2);
        }
    }

    PricedBook finish() && {
        for (const auto& [unit, face] : faces_)
            for (const DiscountedFlow& flow : book_.units[unit].flows)
                book_.flows.emplace_back(flow).amount = face * flow.amount.inReais();
        book_.flows = gathered(std::move(book_.flows));

        if (const std::size_t count = book_.count(Unpriced::Matured))
            warn(Text::tr("Positions left out because they have matured by %1: %2.").arg(date_).arg(count));
        if (const std::size_t count = book_.count(Unpriced::NoFace))
            warn(Text::tr("Positions left out for want of their updated nominal value (VNA): %1. Type it under "
                          "Face in Stress › Portfolio, or load ANBIMA's prices of that day.")
                     .arg(count));
        for (const auto& [asset, vna] : uncheckedVna_)
            warn(Text::tr("The VNA of the %1 is the R$ %2 that was given. It does not follow the date: check "
                          "that it is that of %3.")
                     .arg(nameOf(asset))
                     .arg(vna.inReais(), 2)
                     .arg(date_));
        if (staleFace_)
            warn(*staleFace_);
        if (unquoted_ > 0)
            warn(Text::tr("Bonds that have no quote of their own that day, and were priced on the curve: %1.")
                     .arg(unquoted_));
        if (std::ranges::count(book_.flows, true, &DiscountedFlow::extrapolated) > 0)
            warn(Text::tr("The portfolio has flows beyond the last quote, whose forward rate was carried on."));
        return std::move(book_);
    }

private:
    struct Known {
        std::size_t unit = 0;
        std::optional<Money> face; ///< by the market's prices
    };

    void warn(Text warning) { book_.warnings.push_back(std::move(warning)); }

    /// Its own, or else the market's, or else that of another position, since bonds of a kind share their VNA.
    [[nodiscard]] std::optional<Money> faceOf(const Position& position, const Known& known) const {
        if (position.knownFace() || known.face)
            return position.knownFace() ? position.knownFace() : known.face;
        const bool isDap = position.asset == Asset::Dap;
        const auto given = givenVna_.find(isDap ? Asset::NtnB : position.asset);
        if (given == givenVna_.end())
            return std::nullopt;
        return isDap ? given->second * dapFacePerVna : given->second;
    }

    const Known& knownOf(const Position& position) {
        const auto [known, isNew] = known_.try_emplace({position.asset, position.curve(), position.maturity});
        if (isNew) {
            known->second = {book_.units.size(), marketFaceOf(position)};
            book_.units.push_back(floats(position.asset) ? PricedUnit{} : unitOf(position));
        }
        return known->second;
    }

    [[nodiscard]] const Quote* quoteOf(Instrument bond, Date maturity, Date date) const {
        for (const Quote& quote : market_.book(Basis::Bonds).on(curveOf(bond), date))
            if (quote.instrument == bond && quote.maturity == maturity)
                return &quote;
        return nullptr;
    }

    PricedUnit unitOf(Position position) {
        const MarketCurve& curve = curves_.at(position.curve());
        position.face = Money::reais(1);
        position.quantity = Money::reais(1) / position.knownFace().value();
        PricedUnit unit;
        for (const auto& [term, amount] : position.flowsFrom(curve.date))
            unit.flows.push_back({position.curve(), term, amount, curve.at(term), term > curve.lastQuote});

        const Instrument bond = instrumentOf(position.asset);
        if (const Quote* quote = quoteOf(bond, position.maturity, curve.date)) {
            const double spread = spreadThatGives(Bond{*quote}.price() / 100, unit.flows);
            unit.spreadBasisPoints = spread * basisPointsPerUnit;
            for (DiscountedFlow& flow : unit.flows)
                flow.rate = shifted(flow.rate, spread, flow.term);
        } else if (bond != Instrument::Zero && isQuoted(position.curve())) {
            ++unquoted_;
        }
        unit.price = valueOf(unit.flows).inReais();
        return unit;
    }

    /// A caller that brings a curve and no market has asked for prices on that curve.
    [[nodiscard]] bool isQuoted(CurveId curve) const {
        return !market_.book(Basis::Bonds).of(curve).empty() || !market_.book(Basis::Rates).of(curve).empty();
    }

    /// An LFT is worth its own price. The others share a VNA, which is any one's price over what its yield
    /// makes of 1; the bond's own is taken if it is there, so that its price comes out to the last digit.
    [[nodiscard]] std::optional<Money> marketFaceOf(const Position& position) const {
        const bool isLft = position.asset == Asset::Lft;
        const Instrument bond = position.asset == Asset::Dap ? Instrument::NtnB : instrumentOf(position.asset);
        if (!isLft && bond != Instrument::NtnB && bond != Instrument::NtnC)
            return std::nullopt;
        const Date date = isLft ? date_ : curves_.at(position.curve()).date;
        std::optional<Money> face;
        for (const BondPrice& price : market_.pricesBetween(isLft ? date - longestClosure : date, date)) {
            const bool isOwn = price.maturity == position.maturity;
            if (price.bond != bond)
                continue;
            if (isLft && isOwn)
                face = price.price;
            else if (const Quote* quote = quoteOf(bond, price.maturity, date);
                     quote != nullptr && (isOwn || !face))
                face = price.price / (Bond{*quote}.price() / 100);
        }
        return face && position.asset == Asset::Dap ? *face * dapFacePerVna : face;
    }

    const std::map<CurveId, MarketCurve>& curves_;
    const Market& market_;
    Date date_;
    PricedBook book_;
    std::map<std::tuple<Asset, CurveId, Date>, Known> known_;
    std::map<std::size_t, Money> faces_; ///< held of each unit that has a price
    std::map<Asset, Money> givenVna_;
    std::map<Asset, Money> uncheckedVna_; ///< used where the day has no prices to compare it with
    std::size_t unquoted_ = 0;
    std::optional<Text> staleFace_;
};

} // namespace

const Choices<Unpriced>& choicesOf(Unpriced) {
    static const Choices<Unpriced> all{{Unpriced::Matured, "matured", Text::tr("Matured")},
                                       {Unpriced::NoCurve, "no_curve", Text::tr("No curve")},
                                       {Unpriced::NoFace, "no_face", Text::tr("No VNA")}};
    return all;
}

std::vector<Money> PricedBook::gainsUnder(const CurveShifts& shifts) const {
    std::vector<double> ofUnits;
    ofUnits.reserve(units.size());
    for (const PricedUnit& unit : units)
        ofUnits.push_back(unit.flows.empty() ? 0 : valueUnderEach(unit.flows, shifts).inReais() - unit.price);
    std::vector<Money> gains;
    gains.reserve(holdings.size());
    for (const Holding& holding : holdings)
        gains.push_back(holding.unpriced ? Money{}
                                         : holding.face * (holding.position.quantity * ofUnits[holding.unit]));
    return gains;
}

std::size_t PricedBook::count(Unpriced reason) const {
    return static_cast<std::size_t>(std::ranges::count(holdings, std::optional{reason}, &Holding::unpriced));
}

PricedBook priceBook(std::span<const Position> portfolio, const std::map<CurveId, MarketCurve>& curves,
                     const Market& market, Date date) {
    Pricer pricer{portfolio, curves, market, date};
    for (const Position& position : portfolio)
        pricer.add(position);
    return std::move(pricer).finish();
}

} // namespace vertice
