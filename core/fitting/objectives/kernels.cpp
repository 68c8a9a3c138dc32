#include "core/fitting/objectives/kernels.h"

// Highway includes this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/fitting/objectives/kernels.cpp"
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

using Scratch = hwy::AlignedFreeUniquePtr<double[]>; // NOLINT(*-avoid-c-arrays): Highway's type

/// Gives the spot rates of a vector of individuals at each term in turn.
class Spots {
public:
    Spots(std::vector<double> terms, const ExponentPlan& plan)
        : plan_(plan), inverseTerm_(std::move(terms)),
          gaps_(hwy::AllocateAligned<double>(2 * plan.gaps.size() * padding)) {
        for (double& term : inverseTerm_)
            term = 1 / term;
    }

    template <class D, class Use>
    HWY_INLINE void forEachTerm(D d, const Population& population, std::size_t first, Use& use) const {
        using V = hn::Vec<D>;
        const V beta0 = hn::LoadU(d, &population.genes[0][first]);
        const V beta1 = hn::LoadU(d, &population.genes[1][first]);
        const V beta2 = hn::LoadU(d, &population.genes[2][first]);
        const V beta3 = hn::LoadU(d, &population.genes[3][first]);
        const V lambda1 = hn::LoadU(d, &population.genes[4][first]);
        const V lambda2 = hn::LoadU(d, &population.genes[5][first]);
        fillGaps(d, plan_, lambda1, lambda2, gaps_.get());

        // spot = level - m1 (reach1 / τ + β2) - m2 (reach2 / τ + β3), which leaves no division in the loop.
        const V level = hn::Sub(beta0, hn::Add(beta2, beta3));
        const V reach1 = hn::Div(hn::Add(beta1, beta2), lambda1);
        const V reach2 = hn::Div(beta3, lambda2);
        V m1 = hn::Zero(d);
        V m2 = hn::Zero(d);
        for (std::size_t i = 0; i < inverseTerm_.size(); ++i) {
            const double* gap = slot(gaps_.get(), plan_.gapBefore[i]);
            m1 = together(d, m1, hn::Load(d, gap));
            m2 = together(d, m2, hn::Load(d, gap + padding));
            const V perYear = hn::Set(d, inverseTerm_[i]);
            use(i, hn::NegMulAdd(m2, hn::MulAdd(reach2, perYear, beta3),
                                 hn::NegMulAdd(m1, hn::MulAdd(reach1, perYear, beta2), level)));
        }
    }

private:
    const ExponentPlan& plan_;
    std::vector<double> inverseTerm_;
    Scratch gaps_;
};

template <class D>
struct RateScore {
    const Rows& rows;
    hn::Vec<D> sum = hn::Zero(D{});

    HWY_INLINE void operator()(std::size_t i, hn::Vec<D> spot) {
        const auto miss = hn::Sub(hn::Set(D{}, rows.target[i]), spot);
        sum = hn::MulAdd(hn::Mul(miss, miss), hn::Set(D{}, rows.weight[i]), sum);
    }

    [[nodiscard]] HWY_INLINE hn::Vec<D> total() const { return sum; }
};

struct BondWork {
    const BondObjective::Schedule& schedule;
    Scratch discounts;
};

template <class D>
struct BondScore {
    const BondWork& work;

    HWY_INLINE void operator()(std::size_t i, hn::Vec<D> spot) const {
        const D d;
        const auto force = work.schedule.annual
                               ? hn::Log(d, hn::Max(hn::Add(spot, hn::Set(d, 1)), hn::Set(d, leastGrowth)))
                               : spot;
        const auto exponent =
            hn::Min(hn::Mul(force, hn::Set(d, -work.schedule.terms[i])), hn::Set(d, greatestExponent));
        hn::Store(hn::Exp(d, exponent), d, work.discounts.get() + i * padding);
    }

    [[nodiscard]] HWY_INLINE hn::Vec<D> total() const {
        const D d;
        auto sum = hn::Zero(d);
        for (const BondObjective::Schedule::Row& bond : work.schedule.bonds) {
            auto miss = hn::Set(d, bond.price);
            for (const auto& [term, amount] : bond.entries)
                miss =
                    hn::NegMulAdd(hn::Set(d, amount), hn::Load(d, work.discounts.get() + term * padding), miss);
            sum = hn::MulAdd(hn::Mul(miss, miss), hn::Set(d, bond.weight), sum);
        }
        return sum;
    }
};

/// Scores as many whole vectors as there are from `first` on, and returns where it stopped.
template <template <class> class Score, class D, class Data>
std::size_t scoreFrom(D d, const Spots& spots, const Data& data, Population& population, std::size_t first) {
    for (; first + hn::Lanes(d) <= population.size(); first += hn::Lanes(d)) {
        Score<D> score{data};
        spots.forEachTerm(d, population, first, score);
        hn::StoreU(score.total(), d, &population.objective[first]);
    }
    return first;
}

template <template <class> class Score, class Data>
void scoreAll(const Spots& spots, const Data& data, Population& population) {
    const std::size_t rest = scoreFrom<Score>(hn::CappedTag<double, padding>{}, spots, data, population, 0);
    scoreFrom<Score>(hn::CappedTag<double, 1>{}, spots, data, population, rest);
}

void scoreRates(const Rows& rows, const ExponentPlan& plan, Population& population) {
    scoreAll<RateScore>(Spots{rows.term, plan}, rows, population);
}

void scoreBonds(const BondObjective::Schedule& schedule, Population& population) {
    scoreAll<BondScore>(Spots{schedule.terms, schedule.exponents},
                        BondWork{schedule, hwy::AllocateAligned<double>(schedule.terms.size() * padding)},
                        population);
}

} // namespace vertice::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace vertice::kernels {

HWY_EXPORT(scoreRates);
HWY_EXPORT(scoreBonds);

void score(const StabilityObjective::Rows& rows, const ExponentPlan& plan, Population& population) {
    HWY_DYNAMIC_DISPATCH(scoreRates)(rows, plan, population);
}

void score(const BondObjective::Schedule& schedule, Population& population) {
    HWY_DYNAMIC_DISPATCH(scoreBonds)(schedule, population);
}

} // namespace vertice::kernels
#endif
