#include "core/stress/kernels/gain_kernels.h"

#include <algorithm>
#include <array>
#include <cmath>

// Highway includes this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/stress/kernels/gain_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace vertice::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using GainTag = hn::CappedTag<double, 8>;

/// Block by block in two passes, because the processor overlaps the turns of a short loop better than those of
/// a long one.
double addUpGains(const FlowColumns& flows, std::span<const double> moves) {
    const GainTag d;
    const std::size_t whole = moves.size() - moves.size() % hn::Lanes(d);
    std::array<double, 256> exponents{};
    auto sums = hn::Zero(d);
    for (std::size_t first = 0; first < whole; first += exponents.size()) {
        const std::size_t end = std::min(first + exponents.size(), whole);
        for (std::size_t k = first; k < end; k += hn::Lanes(d)) {
            const auto move = hn::Max(hn::LoadU(d, &moves[k]), hn::LoadU(d, flows.lowestMoves + k));
            const auto growth = hn::Log1p(d, hn::Mul(move, hn::LoadU(d, flows.scales + k)));
            hn::StoreU(hn::Neg(hn::Mul(growth, hn::LoadU(d, flows.powers + k))), d, &exponents[k - first]);
        }
        for (std::size_t k = first; k < end; k += hn::Lanes(d))
            sums = hn::MulAdd(hn::Expm1(d, hn::LoadU(d, &exponents[k - first])), hn::LoadU(d, flows.values + k),
                              sums);
    }
    double sum = hn::GetLane(hn::SumOfLanes(d, sums));
    for (std::size_t k = whole; k < moves.size(); ++k)
        sum += flows.values[k] *
               std::expm1(-flows.powers[k] *
                          std::log1p(flows.scales[k] * std::max(moves[k], flows.lowestMoves[k])));
    return sum;
}

void fillBounds(double slope, double bend, std::span<const double> moves, double* lower, double* upper) {
    const GainTag d;
    std::size_t k = 0;
    for (; k + hn::Lanes(d) <= moves.size(); k += hn::Lanes(d)) {
        const auto x = hn::LoadU(d, &moves[k]);
        const auto away = hn::Mul(hn::Set(d, bend), x);
        hn::StoreU(hn::MulAdd(hn::Sub(hn::Set(d, slope), away), x, hn::LoadU(d, lower + k)), d, lower + k);
        hn::StoreU(hn::MulAdd(hn::Add(hn::Set(d, slope), away), x, hn::LoadU(d, upper + k)), d, upper + k);
    }
    for (; k < moves.size(); ++k) {
        lower[k] += (slope - bend * moves[k]) * moves[k];
        upper[k] += (slope + bend * moves[k]) * moves[k];
    }
}

} // namespace vertice::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace vertice::kernels {

HWY_EXPORT(addUpGains);
HWY_EXPORT(fillBounds);

double sumOfGains(const FlowColumns& flows, std::span<const double> moves) {
    return HWY_DYNAMIC_DISPATCH(addUpGains)(flows, moves);
}

void addBounds(double slope, double bend, std::span<const double> moves, double* lower, double* upper) {
    HWY_DYNAMIC_DISPATCH(fillBounds)(slope, bend, moves, lower, upper);
}

} // namespace vertice::kernels
#endif
