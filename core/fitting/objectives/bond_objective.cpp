#include "core/fitting/objectives/bond_objective.h"

#include "core/base/error.h"
#include "core/fitting/objectives/kernels.h"
#include "core/fitting/objectives/linear_profile.h"

#include <cmath>

namespace vertice {
namespace {

using Schedule = BondObjective::Schedule;

/// A discount factor, and its derivative by the rate.
struct Discounted {
    double rate;
    double factor;
    double slope;
};

Discounted discountAt(const Schedule& schedule, double rate, double years) {
    const double growth = schedule.annual ? std::max(1 + rate, kernels::leastGrowth) : 1;
    const double exponent = -years * (schedule.annual ? std::log(growth) : rate);
    const double factor = std::exp(std::min(exponent, kernels::greatestExponent));
    return {rate, factor, -years * factor / growth};
}

std::vector<Discounted> discountAll(const Schedule& schedule, const Coefficients& coefficients) {
    std::vector<Discounted> all;
    all.reserve(schedule.terms.size());
    for (const double years : schedule.terms)
        all.push_back(discountAt(schedule, coefficients.spot(years), years));
    return all;
}

/// The prices to first order in the spot rates, around the rates that `around` gives for a bond and a term.
/// The stability term is linear already, and its rows and terms follow the bonds'.
template <class Around>
LinearProblem linearised(const BondObjective& objective, Around around) {
    const Schedule& schedule = objective.schedule();
    const StabilityObjective::Rows& longEnd = objective.longEnd();
    LinearProblem problem{.terms = schedule.terms, .isDiagonal = false};
    problem.terms.insert(problem.terms.end(), longEnd.term.begin(), longEnd.term.end());
    const std::size_t width = problem.terms.size();
    problem.weights.resize((schedule.bonds.size() + longEnd.term.size()) * width);

    for (const Schedule::Row& bond : schedule.bonds) {
        const double scale = std::sqrt(bond.weight);
        double target = bond.price;
        for (const auto& [term, amount] : bond.entries) {
            const Discounted at = around(bond, term);
            problem.weights[problem.targets.size() * width + term] += scale * amount * at.slope;
            target -= amount * (at.factor - at.slope * at.rate);
        }
        problem.targets.push_back(scale * target);
    }
    for (std::size_t i = 0; i < longEnd.term.size(); ++i) {
        const double scale = std::sqrt(longEnd.weight[i]);
        problem.weights[problem.targets.size() * width + schedule.terms.size() + i] = scale;
        problem.targets.push_back(scale * longEnd.target[i]);
    }
    return problem;
}

/// A price is nearly linear in the betas. So the exact profile is the linear one, taken again around its own
/// answer until that stands still (Gauss-Newton), and one linear profile around a good curve has the same
/// basins.
class BondProfile final : public Profile {
public:
    BondProfile(const BondObjective& objective, const Box& box) : objective_(objective), box_(box) {
        const Schedule& schedule = objective.schedule();
        sketch_ =
            makeLinearProfile(linearised(objective,
                                         [&](const Schedule::Row& bond, std::size_t term) {
                                             return discountAt(schedule, bond.yield, schedule.terms[term]);
                                         }),
                              box);
        const DecayMap coarse = mapDecays(*sketch_, box, 12);
        sketch_ = around(at(coarse.lowestCell()).coefficients);
    }

    ProfilePoint at(const Decays& decays) override {
        constexpr int mostRounds = 12;
        ProfilePoint point = sketch_->at(decays);
        for (int round = 0; round < mostRounds; ++round) {
            const double before = point.objective;
            point = around(point.coefficients)->at(decays);
            if (std::abs(point.objective - before) <= 1e-9 * before)
                break;
        }
        point.objective = objective_.value(point.coefficients).total() + point.penalty;
        return point;
    }

    DecayMap scan(std::vector<double> lambda1, std::vector<double> lambda2) override {
        return sketch_->scan(std::move(lambda1), std::move(lambda2));
    }

    Profile& sketch() override { return *sketch_; }

private:
    [[nodiscard]] std::unique_ptr<Profile> around(const Coefficients& coefficients) const {
        const std::vector<Discounted> discounted = discountAll(objective_.schedule(), coefficients);
        return makeLinearProfile(
            linearised(objective_, [&](const Schedule::Row&, std::size_t term) { return discounted[term]; }),
            box_);
    }

    const BondObjective& objective_;
    Box box_;
    std::unique_ptr<Profile> sketch_;
};

} // namespace

BondObjective::BondObjective(std::vector<Bond> bonds, Compounding compounding)
    : bonds_(std::move(bonds)), compounding_(compounding) {
    require(!bonds_.empty(), Text::tr("There are no points to fit."));
    schedule_.annual = compounding == Compounding::Annual;
    std::vector<double>& terms = schedule_.terms;
    for (const Bond& bond : bonds_)
        for (const Payment& payment : bond.payments())
            terms.push_back(
                std::max(payment.term.inYears(), 1e-12)); // a coupon over a holiday has no term at all
    std::ranges::sort(terms);
    terms.erase(std::ranges::unique(terms).begin(), terms.end());
    schedule_.exponents = ExponentPlan::of(terms);

    for (const Bond& bond : bonds_) {
        Schedule::Row row{
            {}, bond.price(), 1 / bond.duration(), bond.yield().as(compounding, bond.term()).fraction()};
        for (const auto& [term, amount] : bond.payments())
            row.entries.push_back(
                {static_cast<std::size_t>(std::ranges::lower_bound(terms, term.inYears()) - terms.begin()),
                 amount});
        schedule_.bonds.push_back(std::move(row));
    }
}

BondObjective BondObjective::heldTo(const Curve& held, std::vector<Bond> bonds, Compounding compounding,
                                    double weight) {
    validateWeight(weight);
    BondObjective objective{std::move(bonds), compounding};
    if (weight == 0)
        return objective;
    double scale = 0;
    for (const Bond& bond : objective.bonds_)
        scale += bond.price() * bond.price() * bond.duration();
    objective.fitShare_ = 1 - weight;
    for (Schedule::Row& row : objective.schedule_.bonds)
        row.weight *= objective.fitShare_;
    objective.longEnd_.addLongEnd(objective.bonds_.back().term(), held, compounding, weight * scale);
    objective.longExponents_ = ExponentPlan::of(objective.longEnd_.term);
    return objective;
}

double BondObjective::stabilityOf(const Curve& curve) const {
    double sum = 0;
    for (std::size_t i = 0; i < longEnd_.term.size(); ++i)
        sum += longEnd_.squaredMiss(i, curve, compounding_);
    return sum;
}

ObjectiveValue BondObjective::value(const Coefficients& coefficients) const {
    const std::vector<Discounted> discounted = discountAll(schedule_, coefficients);
    double sum = 0;
    for (const Schedule::Row& bond : schedule_.bonds) {
        double miss = bond.price;
        for (const auto& [term, amount] : bond.entries)
            miss -= amount * discounted[term].factor;
        sum += bond.weight * miss * miss;
    }
    return {sum, stabilityOf(SvenssonCurve{coefficients, compounding_})};
}

ObjectiveValue BondObjective::valueOf(const Curve& curve) const {
    double sum = 0;
    for (const Bond& bond : bonds_)
        sum += std::pow(bond.price() - bond.priceOn(curve), 2) / bond.duration();
    return {fitShare_ * sum, stabilityOf(curve)};
}

std::vector<Miss> BondObjective::misses(const Coefficients& coefficients) const {
    const std::vector<Discounted> discounted = discountAll(schedule_, coefficients);
    std::vector<Coefficients::Array> slopes;
    for (const double years : schedule_.terms)
        slopes.push_back(coefficients.spotGradient(years));

    std::vector<Miss> all;
    for (const Schedule::Row& bond : schedule_.bonds) {
        const double scale = std::sqrt(bond.weight);
        Miss& miss = all.emplace_back(Miss{scale * bond.price});
        for (const auto& [term, amount] : bond.entries) {
            miss.value -= scale * amount * discounted[term].factor;
            for (std::size_t k = 0; k < Coefficients::size; ++k)
                miss.gradient[k] -= scale * amount * discounted[term].slope * slopes[term][k];
        }
    }
    for (std::size_t i = 0; i < longEnd_.term.size(); ++i)
        all.push_back(longEnd_.miss(i, coefficients));
    return all;
}

void BondObjective::score(Population& population) const {
    kernels::score(schedule_, population);
    if (longEnd_.term.empty())
        return;
    const std::vector<double> ofPrices = population.objective;
    kernels::score(longEnd_, longExponents_, population);
    std::ranges::transform(ofPrices, population.objective, population.objective.begin(), std::plus{});
}

std::unique_ptr<Profile> BondObjective::profile(const Box& box) const {
    return std::make_unique<BondProfile>(*this, box);
}

QuotedRange BondObjective::quoted() const {
    return {bonds_.size(), schedule_.bonds.front().yield, schedule_.bonds.back().yield, bonds_.back().term(),
            true};
}

} // namespace vertice
