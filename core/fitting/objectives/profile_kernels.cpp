#include "core/fitting/objectives/profile_kernels.h"

#include <algorithm>
#include <limits>

// Highway includes this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/fitting/objectives/profile_kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace vertice::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, padding>;
using Vector = hn::Vec<Tag>;

/// In two passes, because the processor overlaps the turns of a short loop better than those of a long one.
void fillLoadings(double lambda, std::span<const double> terms, const double* scale,
                  const LoadingColumns& columns) {
    const Tag d;
    const LoadingColumns out = columns; // a copy, which no store can alias
    const Vector minusLambda = hn::Set(d, -lambda);
    for (std::size_t i = 0; i < terms.size(); i += hn::Lanes(d))
        hn::StoreU(hn::Expm1(d, hn::Mul(minusLambda, hn::LoadU(d, &terms[i]))), d, out.slope + i);
    for (std::size_t i = 0; i < terms.size(); i += hn::Lanes(d)) {
        const Vector minusX = hn::Mul(minusLambda, hn::LoadU(d, &terms[i]));
        const Vector m = hn::LoadU(d, out.slope + i);
        const Vector rowScale = hn::LoadU(d, scale + i);
        const Vector decay = hn::Mul(hn::Add(m, hn::Set(d, 1)), rowScale);
        const Vector slope = hn::Mul(hn::Div(m, minusX), rowScale);
        const Vector hump = hn::Sub(slope, decay);
        const Vector forwardHump = hn::Neg(hn::Mul(minusX, decay));
        hn::StoreU(slope, d, out.slope + i);
        hn::StoreU(hump, d, out.hump + i);
        hn::StoreU(hn::Sub(forwardHump, hump), d, out.humpShift + i);
        hn::StoreU(hn::MulAdd(minusX, forwardHump, hump), d, out.humpBend + i);
    }
}

/// Four products at a time, so that each sum's next term is ready while the others are added. The sums have
/// names because GCC 12 would keep an array of them in memory.
void fillDots(std::span<const double> column, const double* others, std::span<double> out) {
    const Tag d;
    const std::size_t length = column.size();
    for (std::size_t first = 0; first < out.size(); first += 4) {
        const auto place = [&](std::size_t k) { return std::min(first + k, out.size() - 1); };
        const double* a = others + place(0) * length;
        const double* b = others + place(1) * length;
        const double* c = others + place(2) * length;
        const double* e = others + place(3) * length;
        Vector withA = hn::Zero(d);
        Vector withB = withA;
        Vector withC = withA;
        Vector withE = withA;
        for (std::size_t i = 0; i < length; i += hn::Lanes(d)) {
            const Vector values = hn::LoadU(d, &column[i]);
            withA = hn::MulAdd(values, hn::LoadU(d, a + i), withA);
            withB = hn::MulAdd(values, hn::LoadU(d, b + i), withB);
            withC = hn::MulAdd(values, hn::LoadU(d, c + i), withC);
            withE = hn::MulAdd(values, hn::LoadU(d, e + i), withE);
        }
        out[place(0)] = hn::GetLane(hn::SumOfLanes(d, withA));
        out[place(1)] = hn::GetLane(hn::SumOfLanes(d, withB));
        out[place(2)] = hn::GetLane(hn::SumOfLanes(d, withC));
        out[place(3)] = hn::GetLane(hn::SumOfLanes(d, withE));
    }
}

void fillWeightedSum(std::initializer_list<WeightedColumn> parts, std::span<double> out) {
    const Tag d;
    for (std::size_t i = 0; i < out.size(); i += hn::Lanes(d)) {
        Vector sum = hn::Zero(d);
        for (const auto& [weight, column] : parts)
            sum = hn::MulAdd(hn::Set(d, weight), hn::LoadU(d, column + i), sum);
        hn::StoreU(sum, d, &out[i]);
    }
}

HWY_INLINE hn::Mask<Tag> isWithin(Vector value, double lower, double upper) {
    return hn::And(value >= hn::Set(Tag{}, lower), value <= hn::Set(Tag{}, upper));
}

/// Gaussian elimination, G = L P L' with pivots P. The first three betas are eliminated once for the whole row,
/// which leaves for each cell, with b its column of the matrix and z = L⁻¹m:
///
///     y = L⁻¹b,   β3 = (m3 - y'P⁻¹z) / (G33 - y'P⁻¹y),   minimum = -z'P⁻¹z - β3 (m3 - y'P⁻¹z)
void fillMinimaInside(const CellRow& row, const BetaVector& lower, const BetaVector& upper,
                      std::span<double> out) {
    const BetaMatrix& g = row.gram;
    const double inverse0 = 1 / std::max(g[0][0], leastPivot);
    const double l10 = g[0][1] * inverse0;
    const double l20 = g[0][2] * inverse0;
    const double inverse1 = 1 / std::max(g[1][1] - l10 * g[0][1], leastPivot);
    const double cross = g[1][2] - l10 * g[0][2];
    const double l21 = cross * inverse1;
    const double inverse2 = 1 / std::max(g[2][2] - l20 * g[0][2] - l21 * cross, leastPivot);
    const double z0 = row.moment[0];
    const double z1 = row.moment[1] - l10 * z0;
    const double z2 = row.moment[2] - l20 * z0 - l21 * z1;
    const double shared = -(z0 * z0 * inverse0 + z1 * z1 * inverse1 + z2 * z2 * inverse2);

    const Tag d;
    for (std::size_t j = 0; j < out.size(); j += hn::Lanes(d)) {
        const Vector y0 = hn::LoadU(d, row.lastGram[0] + j);
        const Vector y1 = hn::LoadU(d, row.lastGram[1] + j) - hn::Set(d, l10) * y0;
        const Vector y2 = hn::LoadU(d, row.lastGram[2] + j) - hn::Set(d, l20) * y0 - hn::Set(d, l21) * y1;
        const Vector l30 = y0 * hn::Set(d, inverse0);
        const Vector l31 = y1 * hn::Set(d, inverse1);
        const Vector l32 = y2 * hn::Set(d, inverse2);
        const Vector pivot = hn::LoadU(d, row.lastGram[3] + j) - l30 * y0 - l31 * y1 - l32 * y2;
        const Vector z3 = hn::LoadU(d, row.lastMoment + j) - l30 * hn::Set(d, z0) - l31 * hn::Set(d, z1) -
                          l32 * hn::Set(d, z2);

        const Vector beta3 = z3 / hn::Max(pivot, hn::Set(d, leastPivot));
        const Vector beta2 = hn::Set(d, z2 * inverse2) - l32 * beta3;
        const Vector beta1 = hn::Set(d, z1 * inverse1) - l31 * beta3 - hn::Set(d, l21) * beta2;
        const Vector beta0 =
            hn::Set(d, z0 * inverse0) - l30 * beta3 - hn::Set(d, l20) * beta2 - hn::Set(d, l10) * beta1;
        const auto inside =
            hn::And(hn::And(isWithin(beta0, lower[0], upper[0]), isWithin(beta1, lower[1], upper[1])),
                    hn::And(isWithin(beta2, lower[2], upper[2]), isWithin(beta3, lower[3], upper[3])));
        hn::StoreU(hn::IfThenElse(inside, hn::Set(d, shared) - beta3 * z3,
                                  hn::Set(d, std::numeric_limits<double>::quiet_NaN())),
                   d, &out[j]);
    }
}

} // namespace vertice::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace vertice::kernels {

HWY_EXPORT(fillLoadings);
HWY_EXPORT(fillDots);
HWY_EXPORT(fillWeightedSum);
HWY_EXPORT(fillMinimaInside);

void loadings(double lambda, std::span<const double> terms, const double* scale, const LoadingColumns& out) {
    HWY_DYNAMIC_DISPATCH(fillLoadings)(lambda, terms, scale, out);
}

void dots(std::span<const double> column, const double* others, std::span<double> out) {
    HWY_DYNAMIC_DISPATCH(fillDots)(column, others, out);
}

void weightedSum(std::initializer_list<WeightedColumn> parts, std::span<double> out) {
    HWY_DYNAMIC_DISPATCH(fillWeightedSum)(parts, out);
}

void minimaInside(const CellRow& cells, const BetaVector& lower, const BetaVector& upper,
                  std::span<double> out) {
    HWY_DYNAMIC_DISPATCH(fillMinimaInside)(cells, lower, upper, out);
}

} // namespace vertice::kernels
#endif
