#include "core/risk/gaps.h"

#include "core/market/di1.h"

#include <Eigen/QR>
#include <cmath>

namespace vertice {
namespace {

ByKeyTerm keyRatesOf(const Leg& leg) {
    ByKeyTerm keys = sensitivityOf(leg.flows).keyRates;
    for (std::size_t key = 0; key < keys.size() && !leg.funds.empty(); ++key) {
        const auto changeAt = [&](double size) {
            return leg.changeUnder([&](Term term) {
                ByKeyTerm shares{};
                shareAmongKeys(Money::reais(size), term.inYears(), shares);
                return shares[key].inReais();
            });
        };
        keys[key] = (changeAt(-1 / basisPointsPerUnit) - changeAt(1 / basisPointsPerUnit)) / 2;
    }
    return keys;
}

std::vector<KeyRateGap> keyRateGaps(const BalanceSheet& sheet) {
    std::vector<KeyRateGap> gaps;
    for (const CurveId curve : sheet.curves()) {
        for (const int years : keyRateYears)
            gaps.push_back({curve, years});
        const std::span own = std::span{gaps}.last(keyRateYears.size());
        for (const Leg& leg : sheet.legs)
            if (leg.curve == curve)
                for (std::size_t key = 0; const Money dv01 : keyRatesOf(leg))
                    own[key++].dv01.*(leg.isOwed ? &Sides::liabilities : &Sides::assets) += dv01;
    }
    return gaps;
}

std::vector<FlowGap> flowGaps(const BalanceSheet& sheet) {
    std::map<CurveId, std::vector<Sides>> years;
    const auto yearOf = [&years](const DiscountedFlow& flow) -> Sides& {
        const auto year = static_cast<std::size_t>(std::max(std::ceil(flow.term.inYears() - 1e-9), 1.0));
        std::vector<Sides>& own = years[flow.curve];
        own.resize(std::max(own.size(), year));
        return own[year - 1];
    };
    for (const Holding& holding : sheet.book.holdings)
        if (!holding.unpriced && !isFuture(holding.position.asset))
            for (const DiscountedFlow& flow : sheet.book.units[holding.unit].flows)
                yearOf(flow).assets += holding.face * (holding.position.quantity * flow.amount.inReais());
    for (const Leg& leg : sheet.legs)
        if (leg.isOwed)
            for (const DiscountedFlow& flow : leg.flows)
                yearOf(flow).liabilities += flow.amount;

    std::vector<FlowGap> gaps;
    for (const auto& [curve, own] : years) {
        Money cumulative;
        for (int year = 0; const Sides& flows : own)
            gaps.push_back({curve, ++year, flows, cumulative += flows.surplus()});
    }
    return gaps;
}

/// In whole bonds and contracts.
void addTrades(const PricedBook& candidates, Gaps& gaps) {
    for (const Holding& one : candidates.holdings) {
        if (!one.unpriced)
            gaps.trades.push_back(one);
        else
            gaps.warnings.push_back(Text::tr("%1 cannot be used in a hedge: %2.")
                                        .arg(one.position.name())
                                        .arg(nameOf(*one.unpriced)));
    }
    if (gaps.trades.empty() || gaps.keyRates.empty()) {
        gaps.trades.clear();
        return;
    }

    Eigen::MatrixXd each = Eigen::MatrixXd::Zero(std::ssize(gaps.keyRates), std::ssize(gaps.trades));
    for (Eigen::Index trade = 0; const Holding& one : gaps.trades) {
        const ByKeyTerm keys = sensitivityOf(candidates.units[one.unit].flows).keyRates;
        for (std::size_t row = 0; row < gaps.keyRates.size(); ++row)
            if (gaps.keyRates[row].curve == one.position.curve())
                each(static_cast<Eigen::Index>(row), trade) =
                    keys[row % keys.size()].inReais() * one.face.inReais();
        ++trade;
    }
    Eigen::VectorXd wanted(each.rows());
    for (Eigen::Index row = 0; const KeyRateGap& gap : gaps.keyRates)
        wanted[row++] = -gap.dv01.surplus().inReais();

    const Eigen::VectorXd quantities = each.completeOrthogonalDecomposition().solve(wanted).array().round();
    const Eigen::VectorXd added = each * quantities;
    for (Eigen::Index trade = 0; Holding & one : gaps.trades)
        one.position.quantity = 0 + quantities[trade++];
    for (Eigen::Index row = 0; KeyRateGap & gap : gaps.keyRates)
        gap.hedge = Money::reais(added[row++]);
}

/// The DI1 contracts that trade most, nearest to the key terms that the quotes reach.
std::vector<Position> januaryFutures(const MarketCurve& market) {
    std::vector<Position> futures;
    for (const int years : keyRateYears) {
        const Month halfOn = monthOf(market.date) + std::chrono::months{12 * years + 6};
        if (Term::years(years) <= market.lastQuote)
            futures.push_back({Asset::Di1, Di1Contract{halfOn.year() / 1}.expiry(), 1});
    }
    return futures;
}

} // namespace

Sides Gaps::dv01() const {
    Sides sum;
    for (const KeyRateGap& gap : keyRates)
        sum = {sum.assets + gap.dv01.assets, sum.liabilities + gap.dv01.liabilities};
    return sum;
}

std::vector<Position> usualHedges(const BalanceSheet& sheet, const Market& market) {
    static const std::map<Instrument, Asset> assets{{Instrument::Ltn, Asset::Ltn},
                                                    {Instrument::NtnF, Asset::NtnF},
                                                    {Instrument::NtnB, Asset::NtnB},
                                                    {Instrument::NtnC, Asset::NtnC}};
    std::vector<Position> hedges;
    for (const auto& [curve, onDate] : sheet.markets) {
        if (std::ranges::count(sheet.legs, curve, &Leg::curve) == 0)
            continue;
        const std::span<const Quote> bonds = market.book(Basis::Bonds).on(curve, onDate.date);
        if (bonds.empty() && curve == CurveId::Pre)
            std::ranges::move(januaryFutures(onDate), std::back_inserter(hedges));
        for (const int years : bonds.empty() ? std::span<const int>{} : std::span<const int>{keyRateYears}) {
            const Quote& nearest = *std::ranges::min_element(
                bonds, {}, [years](const Quote& bond) { return std::abs(bond.term.inYears() - years); });
            const Position hedge{assets.at(nearest.instrument), nearest.maturity, 1};
            if (std::ranges::count(hedges, hedge) == 0)
                hedges.push_back(hedge);
        }
    }
    return hedges;
}

Gaps gapsOf(const BalanceSheet& sheet, const PricedBook& candidates) {
    Gaps gaps{keyRateGaps(sheet), flowGaps(sheet)};
    addTrades(candidates, gaps);
    return gaps;
}

} // namespace vertice
