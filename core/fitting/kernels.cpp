#include "core/fitting/kernels.h"

// Highway includes this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/fitting/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace vertice::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Rows = StabilityObjective::Rows;

template <class D>
HWY_INLINE void scoreLanes(D d, const Rows& rows, const double* inverseTerm, Population& population,
                           std::size_t first) {
    using V = hn::Vec<D>;
    const V one = hn::Set(d, 1);
    const V beta0 = hn::LoadU(d, &population.genes[0][first]);
    const V beta1 = hn::LoadU(d, &population.genes[1][first]);
    const V beta2 = hn::LoadU(d, &population.genes[2][first]);
    const V beta3 = hn::LoadU(d, &population.genes[3][first]);
    const V lambda1 = hn::LoadU(d, &population.genes[4][first]);
    const V lambda2 = hn::LoadU(d, &population.genes[5][first]);

    // With m = e^-λτ - 1, spot = level - m1 (reach1 / τ + β2) - m2 (reach2 / τ + β3): no division in the loop.
    const V level = hn::Sub(beta0, hn::Add(beta2, beta3));
    const V reach1 = hn::Div(hn::Add(beta1, beta2), lambda1);
    const V reach2 = hn::Div(beta3, lambda2);

    V sum = hn::Zero(d);
    V m1 = hn::Zero(d);
    V m2 = hn::Zero(d);
    const V step1 = hn::Expm1(d, hn::Mul(lambda1, hn::Set(d, -StabilityObjective::anchorStep)));
    const V step2 = hn::Expm1(d, hn::Mul(lambda2, hn::Set(d, -StabilityObjective::anchorStep)));
    const std::size_t count = rows.term.size();
    for (std::size_t i = 0; i < count; ++i) {
        if (i > rows.market && i + 1 < count) {
            // The anchors are evenly spaced, so each exponential follows from the one before.
            m1 = hn::MulAdd(m1, hn::Add(step1, one), step1);
            m2 = hn::MulAdd(m2, hn::Add(step2, one), step2);
        } else {
            const V minusTerm = hn::Set(d, -rows.term[i]);
            m1 = hn::Expm1(d, hn::Mul(lambda1, minusTerm));
            m2 = hn::Expm1(d, hn::Mul(lambda2, minusTerm));
        }
        const V perYear = hn::Set(d, inverseTerm[i]);
        V miss = hn::Sub(hn::Set(d, rows.target[i]), level);
        miss = hn::MulAdd(m1, hn::MulAdd(reach1, perYear, beta2), miss);
        miss = hn::MulAdd(m2, hn::MulAdd(reach2, perYear, beta3), miss);
        sum = hn::MulAdd(hn::Mul(miss, miss), hn::Set(d, rows.weight[i]), sum);
    }
    hn::StoreU(sum, d, &population.objective[first]);
}

void scoreAll(const Rows& rows, Population& population) {
    std::vector<double> inverseTerm = rows.term;
    for (double& term : inverseTerm)
        term = 1 / term;

    const hn::CappedTag<double, padding> wide;
    const hn::CappedTag<double, 1> single;
    std::size_t next = 0;
    for (; next + hn::Lanes(wide) <= population.size(); next += hn::Lanes(wide))
        scoreLanes(wide, rows, inverseTerm.data(), population, next);
    for (; next < population.size(); ++next)
        scoreLanes(single, rows, inverseTerm.data(), population, next);
}

void fillLoadings(double lambda, std::span<const double> terms, const double* scale,
                  const LoadingColumns& out) {
    const hn::CappedTag<double, padding> d;
    using V = hn::Vec<decltype(d)>;
    const V one = hn::Set(d, 1);
    for (std::size_t i = 0; i < terms.size(); i += hn::Lanes(d)) {
        const V minusX = hn::Mul(hn::Set(d, -lambda), hn::LoadU(d, &terms[i]));
        const V m = hn::Expm1(d, minusX);
        const V rowScale = hn::LoadU(d, scale + i);
        const V decay = hn::Mul(hn::Add(m, one), rowScale);
        const V slope = hn::Mul(hn::Div(m, minusX), rowScale);
        const V hump = hn::Sub(slope, decay);
        const V forwardHump = hn::Neg(hn::Mul(minusX, decay));
        hn::StoreU(slope, d, out.slope + i);
        hn::StoreU(hump, d, out.hump + i);
        hn::StoreU(hn::Sub(forwardHump, hump), d, out.humpShift + i);
        hn::StoreU(hn::MulAdd(minusX, forwardHump, hump), d, out.humpBend + i);
    }
}

void fillDots(std::span<const double> column, const double* others, std::span<double> out) {
    const hn::CappedTag<double, padding> d;
    for (double& product : out) {
        auto sum = hn::Zero(d);
        for (std::size_t i = 0; i < column.size(); i += hn::Lanes(d))
            sum = hn::MulAdd(hn::LoadU(d, &column[i]), hn::LoadU(d, others + i), sum);
        product = hn::GetLane(hn::SumOfLanes(d, sum));
        others += column.size();
    }
}

} // namespace vertice::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace vertice::kernels {

HWY_EXPORT(scoreAll);
HWY_EXPORT(fillLoadings);
HWY_EXPORT(fillDots);

void score(const StabilityObjective::Rows& rows, Population& population) {
    HWY_DYNAMIC_DISPATCH(scoreAll)(rows, population);
}

void loadings(double lambda, std::span<const double> terms, const double* scale, const LoadingColumns& out) {
    HWY_DYNAMIC_DISPATCH(fillLoadings)(lambda, terms, scale, out);
}

void dots(std::span<const double> column, const double* others, std::span<double> out) {
    HWY_DYNAMIC_DISPATCH(fillDots)(column, others, out);
}

} // namespace vertice::kernels
#endif
