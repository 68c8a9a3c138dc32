#include "core/fitting/kernels.h"

// Highway includes this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/fitting/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/aligned_allocator.h>
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace vertice::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Rows = StabilityObjective::Rows;

/// Values of e^-λτ are kept as m = e^-λτ - 1, which loses no digits when λτ is small. This is their product.
template <class D, class V>
HWY_INLINE V together(D d, V a, V b) {
    return hn::MulAdd(a, hn::Add(b, hn::Set(d, 1)), b);
}

/// Where a gap's lanes are kept for the first decay; the second's follow.
HWY_INLINE double* slot(double* gaps, std::size_t gap) {
    return gaps + 2 * padding * gap;
}

/// Both decays in one loop, so that each exponential runs while the other waits.
template <class D, class V>
HWY_INLINE void fillGaps(D d, const ExponentPlan& plan, V lambda1, V lambda2, double* gaps) {
    for (std::size_t i = 0; i < plan.gaps.size(); ++i) {
        const ExponentPlan::Gap& gap = plan.gaps[i];
        if (gap.isSum) {
            for (const std::size_t decay : {std::size_t{0}, padding})
                hn::Store(together(d, hn::Load(d, slot(gaps, gap.first) + decay),
                                   hn::Load(d, slot(gaps, gap.second) + decay)),
                          d, slot(gaps, i) + decay);
        } else {
            hn::Store(hn::Expm1(d, hn::Mul(lambda1, hn::Set(d, -gap.years))), d, slot(gaps, i));
            hn::Store(hn::Expm1(d, hn::Mul(lambda2, hn::Set(d, -gap.years))), d, slot(gaps, i) + padding);
        }
    }
}

struct Scoring {
    const Rows& rows;
    const ExponentPlan& plan;
    std::vector<double> inverseTerm;
    hwy::AlignedFreeUniquePtr<double[]> gaps; // NOLINT(*-avoid-c-arrays): Highway's type
};

template <class D>
HWY_INLINE void scoreLanes(D d, const Scoring& scoring, Population& population, std::size_t first) {
    using V = hn::Vec<D>;
    const V beta0 = hn::LoadU(d, &population.genes[0][first]);
    const V beta1 = hn::LoadU(d, &population.genes[1][first]);
    const V beta2 = hn::LoadU(d, &population.genes[2][first]);
    const V beta3 = hn::LoadU(d, &population.genes[3][first]);
    const V lambda1 = hn::LoadU(d, &population.genes[4][first]);
    const V lambda2 = hn::LoadU(d, &population.genes[5][first]);

    fillGaps(d, scoring.plan, lambda1, lambda2, scoring.gaps.get());

    // spot = level - m1 (reach1 / τ + β2) - m2 (reach2 / τ + β3), which leaves no division in the loop.
    const V level = hn::Sub(beta0, hn::Add(beta2, beta3));
    const V reach1 = hn::Div(hn::Add(beta1, beta2), lambda1);
    const V reach2 = hn::Div(beta3, lambda2);

    V sum = hn::Zero(d);
    V m1 = hn::Zero(d);
    V m2 = hn::Zero(d);
    for (std::size_t i = 0; i < scoring.inverseTerm.size(); ++i) {
        const double* gap = slot(scoring.gaps.get(), scoring.plan.gapBefore[i]);
        m1 = together(d, m1, hn::Load(d, gap));
        m2 = together(d, m2, hn::Load(d, gap + padding));
        const V perYear = hn::Set(d, scoring.inverseTerm[i]);
        V miss = hn::Sub(hn::Set(d, scoring.rows.target[i]), level);
        miss = hn::MulAdd(m1, hn::MulAdd(reach1, perYear, beta2), miss);
        miss = hn::MulAdd(m2, hn::MulAdd(reach2, perYear, beta3), miss);
        sum = hn::MulAdd(hn::Mul(miss, miss), hn::Set(d, scoring.rows.weight[i]), sum);
    }
    hn::StoreU(sum, d, &population.objective[first]);
}

void scoreAll(const Rows& rows, const ExponentPlan& plan, Population& population) {
    Scoring scoring{rows, plan, rows.term, hwy::AllocateAligned<double>(2 * plan.gaps.size() * padding)};
    for (double& term : scoring.inverseTerm)
        term = 1 / term;

    const hn::CappedTag<double, padding> wide;
    const hn::CappedTag<double, 1> single;
    std::size_t next = 0;
    for (; next + hn::Lanes(wide) <= population.size(); next += hn::Lanes(wide))
        scoreLanes(wide, scoring, population, next);
    for (; next < population.size(); ++next)
        scoreLanes(single, scoring, population, next);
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

void score(const StabilityObjective::Rows& rows, const ExponentPlan& plan, Population& population) {
    HWY_DYNAMIC_DISPATCH(scoreAll)(rows, plan, population);
}

void loadings(double lambda, std::span<const double> terms, const double* scale, const LoadingColumns& out) {
    HWY_DYNAMIC_DISPATCH(fillLoadings)(lambda, terms, scale, out);
}

void dots(std::span<const double> column, const double* others, std::span<double> out) {
    HWY_DYNAMIC_DISPATCH(fillDots)(column, others, out);
}

} // namespace vertice::kernels
#endif
