#include "core/liabilities/projection/step_kernels.h"

#include <array>

// Highway includes this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/liabilities/projection/step_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace vertice::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
constexpr std::size_t mostStepLanes = 8;
using StepTag = hn::CappedTag<double, mostStepLanes>;

void fillBlend(std::span<const double> values, double ofFirst, double ofNext, std::span<double> out) {
    const StepTag d;
    std::size_t k = 0;
    for (; k + hn::Lanes(d) <= out.size(); k += hn::Lanes(d))
        hn::StoreU(hn::MulAdd(hn::Set(d, ofFirst), hn::LoadU(d, &values[k]),
                              hn::Mul(hn::Set(d, ofNext), hn::LoadU(d, &values[k + 1]))),
                   d, &out[k]);
    for (; k < out.size(); ++k)
        out[k] = ofFirst * values[k] + ofNext * values[k + 1];
}

void fillScaledSums(double scale, std::span<const double> values, std::span<double> sums) {
    const StepTag d;
    std::size_t k = 0;
    for (; k + hn::Lanes(d) <= values.size(); k += hn::Lanes(d))
        hn::StoreU(hn::MulAdd(hn::Set(d, scale), hn::LoadU(d, &values[k]), hn::LoadU(d, &sums[k])), d,
                   &sums[k]);
    for (; k < values.size(); ++k)
        sums[k] += scale * values[k];
}

void fillProducts(std::span<const double> factors, std::span<double> values) {
    const StepTag d;
    std::size_t k = 0;
    for (; k + hn::Lanes(d) <= values.size(); k += hn::Lanes(d))
        hn::StoreU(hn::Mul(hn::LoadU(d, &factors[k]), hn::LoadU(d, &values[k])), d, &values[k]);
    for (; k < values.size(); ++k)
        values[k] *= factors[k];
}

/// Horner's rule from the far end, in four vectors so that none waits for its last product.
double sumDiscounted(std::span<const double> amounts, double discount) {
    const StepTag d;
    const std::size_t lanes = hn::Lanes(d);
    std::array<double, mostStepLanes + 1> powers{1};
    for (std::size_t lane = 0; lane < lanes; ++lane)
        powers[lane + 1] = powers[lane] * discount;
    const auto overOne = hn::Set(d, powers[lanes]);
    const auto overTwo = hn::Mul(overOne, overOne);
    const auto overFour = hn::Mul(overTwo, overTwo);

    std::size_t end = amounts.size();
    std::array<double, mostStepLanes> rest{};
    for (; end % (4 * lanes) != 0; --end)
        rest[0] = amounts[end - 1] + discount * rest[0];
    auto first = hn::LoadU(d, rest.data());
    auto second = hn::Zero(d);
    auto third = hn::Zero(d);
    auto fourth = hn::Zero(d);
    for (; end > 0; end -= 4 * lanes) {
        first = hn::MulAdd(overFour, first, hn::LoadU(d, &amounts[end - 4 * lanes]));
        second = hn::MulAdd(overFour, second, hn::LoadU(d, &amounts[end - 3 * lanes]));
        third = hn::MulAdd(overFour, third, hn::LoadU(d, &amounts[end - 2 * lanes]));
        fourth = hn::MulAdd(overFour, fourth, hn::LoadU(d, &amounts[end - lanes]));
    }
    const auto byLane =
        hn::MulAdd(overTwo, hn::MulAdd(overOne, fourth, third), hn::MulAdd(overOne, second, first));
    return hn::GetLane(hn::SumOfLanes(d, hn::Mul(byLane, hn::LoadU(d, powers.data()))));
}

} // namespace vertice::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace vertice::kernels {

HWY_EXPORT(fillBlend);
HWY_EXPORT(fillScaledSums);
HWY_EXPORT(fillProducts);
HWY_EXPORT(sumDiscounted);

void blendNeighbours(std::span<const double> values, double ofFirst, double ofNext, std::span<double> out) {
    HWY_DYNAMIC_DISPATCH(fillBlend)(values, ofFirst, ofNext, out);
}

void addScaled(double scale, std::span<const double> values, std::span<double> sums) {
    HWY_DYNAMIC_DISPATCH(fillScaledSums)(scale, values, sums);
}

void multiply(std::span<const double> factors, std::span<double> values) {
    HWY_DYNAMIC_DISPATCH(fillProducts)(factors, values);
}

double discountedSum(std::span<const double> amounts, double discount) {
    return HWY_DYNAMIC_DISPATCH(sumDiscounted)(amounts, discount);
}

} // namespace vertice::kernels
#endif
