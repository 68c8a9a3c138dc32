#include "core/stress/revaluation.h"

#include "core/stress/kernels/gain_kernels.h"

namespace vertice {

Revaluation::Revaluation(std::span<const DiscountedFlow> flows)
    : scales_(flows.size()), powers_(flows.size()), lowestMoves_(flows.size()) {
    for (const DiscountedFlow& flow : flows) {
        setRate(values_.size(), flow.rate, flow.term);
        values_.push_back(flow.value().inReais());
    }
}

void Revaluation::setRate(std::size_t flow, Rate rate, Term term) {
    const double years = term.inYears();
    const bool isLinear = rate.compounding() == Compounding::Linear;
    scales_[flow] = isLinear ? years / (1 + rate.fraction() * years) : 1 / (1 + rate.fraction());
    powers_[flow] = isLinear ? 1 : years;
    lowestMoves_[flow] = shifted(rate, -1e9, term).fraction() - rate.fraction();
}

Money Revaluation::gainUnder(std::span<const double> moves) const {
    return Money::reais(
        kernels::sumOfGains({values_.data(), scales_.data(), powers_.data(), lowestMoves_.data()}, moves));
}

ModelRevaluation::ModelRevaluation(std::span<const DiscountedFlow> flows, const HjmModel& model,
                                   int holdingDays)
    : flows_(flows) {
    for (const DiscountedFlow& flow : flows) {
        const Response response = model.response(flow.term, holdingDays);
        drifts_.push_back(response.drift);
        for (std::size_t j = 0; j < factorCount; ++j)
            perDeviation_[j].push_back(response.perDeviation[j]);
    }
}

Money ModelRevaluation::gainUnder(const Xi& xi) const {
    std::vector<double> moves = drifts_;
    for (std::size_t i = 0; i < moves.size(); ++i)
        moves[i] += xi[0] * perDeviation_[0][i] + xi[1] * perDeviation_[1][i] + xi[2] * perDeviation_[2][i];
    return flows_.gainUnder(moves);
}

} // namespace vertice
