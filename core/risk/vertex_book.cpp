#include "core/risk/vertex_book.h"

#include <cmath>
#include <numeric>

namespace vertice {
namespace {

void addSlopesOf(const Leg& leg, const VertexColumns& columns, std::vector<double>& slopes) {
    constexpr double step = 1 / basisPointsPerUnit;
    for (auto [column, end] = columns.of(leg.curve); column < end; ++column) {
        std::vector<double> moves(columns.size());
        const auto shift = [&](Term term) { return columns.moveAt(moves, leg.curve, term); };
        for (const double side : {1.0, -1.0}) {
            moves[column] = side * step;
            slopes[column] += leg.sign() * side * leg.changeUnder(shift).inReais() / (2 * step);
        }
    }
}

} // namespace

VertexBook::VertexBook(std::span<const Leg> legs, const VertexColumns& columns) : fundSlopes_(columns.size()) {
    for (const Leg& leg : legs) {
        if (!columns.has(leg.curve))
            continue;
        if (!leg.funds.empty()) {
            addSlopesOf(leg, columns, fundSlopes_);
            continue;
        }
        for (const DiscountedFlow& flow : leg.flows) {
            flows_.emplace_back(flow).amount = flow.amount * leg.sign();
            places_.push_back(columns.placeOf(leg.curve, flow.term));
        }
    }
    revaluation_ = Revaluation{flows_};
}

void VertexBook::setRates(std::span<const double> rates) {
    for (std::size_t i = 0; i < flows_.size(); ++i)
        revaluation_.setRate(i, {places_[i].in(rates), flows_[i].rate.compounding()}, flows_[i].term);
}

Money VertexBook::gainUnder(std::span<const double> moves) const {
    std::vector<double> atFlows(places_.size());
    std::ranges::transform(places_, atFlows.begin(),
                           [moves](const ColumnPlace& place) { return place.in(moves); });
    return revaluation_.gainUnder(atFlows) +
           Money::reais(std::inner_product(moves.begin(), moves.end(), fundSlopes_.begin(), 0.0));
}

std::vector<double> VertexBook::slopes() const {
    std::vector<double> slopes = fundSlopes_;
    for (std::size_t i = 0; const auto& [lower, upper, share] : places_) {
        const double slope = -revaluation_.value(i) * revaluation_.power(i) * revaluation_.scale(i);
        slopes[lower] += slope * (1 - share);
        slopes[upper] += slope * share;
        ++i;
    }
    return slopes;
}

/// By Taylor's theorem, (1 + x)^-p is within p (p + 1) / 2 · (1 − |x|)^-(p + 2) · x² of its tangent. And the
/// square of a move between two vertices is at most the same blend of their squares.
std::optional<std::vector<double>> VertexBook::bends(std::span<const double> largest) const {
    std::vector<double> bends(fundSlopes_.size());
    for (std::size_t i = 0; i < places_.size(); ++i) {
        const double scale = revaluation_.scale(i);
        const double power = revaluation_.power(i);
        const double reach = scale * places_[i].in(largest);
        if (reach > 0.4)
            return std::nullopt;
        const double bend = std::abs(revaluation_.value(i)) * scale * scale * power * (power + 1) / 2 *
                            std::pow(1 - reach, -power - 2);
        bends[places_[i].lower] += bend * (1 - places_[i].share);
        bends[places_[i].upper] += bend * places_[i].share;
    }
    return bends;
}

Sides changeUnder(const BalanceSheet& sheet, const VertexColumns& columns, std::span<const double> moves) {
    return sheet.changeUnder([&](CurveId curve, Term term) { return columns.moveAt(moves, curve, term); });
}

} // namespace vertice
