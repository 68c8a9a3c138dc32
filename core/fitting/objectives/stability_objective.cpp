#include "core/fitting/objectives/stability_objective.h"

#include "core/base/error.h"
#include "core/fitting/objectives/kernels.h"
#include "core/fitting/objectives/linear_profile.h"

#include <cmath>

namespace vertice {
namespace {

double rateOf(const Curve& curve, double years, Compounding compounding) {
    const bool infinite = years == StabilityObjective::infiniteTerm;
    return (infinite ? curve.limit() : curve.spot(Term::years(years)))
        .as(compounding, Term::years(infinite ? 0 : years))
        .fraction();
}

} // namespace

void validateWeight(double weight) {
    require(weight >= 0 && weight <= 1,
            Text::tr("The stability weight must be from 0 to 1, not %1.").arg(weight, 2));
}

void StabilityObjective::Rows::add(double years, double rate, double share) {
    term.push_back(years);
    target.push_back(rate);
    weight.push_back(share);
}

void StabilityObjective::Rows::addLongEnd(Term lastPoint, const Curve& held, Compounding compounding,
                                          double total) {
    std::vector<double> terms;
    for (int k = static_cast<int>(lastPoint.inYears() / anchorStep) + 1; k * anchorStep <= lastAnchor; ++k)
        terms.push_back(k * anchorStep);
    terms.push_back(infiniteTerm);
    for (const double years : terms)
        add(years, rateOf(held, years, compounding), total / static_cast<double>(terms.size()));
}

double StabilityObjective::Rows::squaredMiss(std::size_t i, const Curve& curve, Compounding compounding) const {
    const double gap = target[i] - rateOf(curve, term[i], compounding);
    return weight[i] * gap * gap;
}

Miss StabilityObjective::Rows::miss(std::size_t i, const Coefficients& coefficients) const {
    const double scale = std::sqrt(weight[i]);
    Miss scaled{scale * (target[i] - coefficients.spot(term[i])), coefficients.spotGradient(term[i])};
    for (double& slope : scaled.gradient)
        slope *= -scale;
    return scaled;
}

StabilityObjective::StabilityObjective(const Points& points, const std::optional<Coefficients>& previous,
                                       double weight, std::optional<Compounding> previousCompounding) {
    validateWeight(weight);
    require(!points.empty(), Text::tr("There are no points to fit."));
    require(std::ranges::is_sorted(points, {}, &Point::term) && points.front().term > Term{},
            Text::tr("The terms must be positive and in rising order."));
    compounding_ = points.front().rate.compounding();
    rows_.market = points.size();
    for (const Point& point : points)
        rows_.add(point.term.inYears(), point.rate.fraction(), 1 / static_cast<double>(points.size()));
    if (previous && weight > 0)
        holdTo(SvenssonCurve{*previous, previousCompounding.value_or(compounding_)}, weight);
    else
        exponents_ = ExponentPlan::of(rows_.term);
}

StabilityObjective StabilityObjective::heldTo(const Curve& held, const Points& points, double weight) {
    StabilityObjective objective{points, {}, weight};
    if (weight > 0)
        objective.holdTo(held, weight);
    return objective;
}

void StabilityObjective::holdTo(const Curve& held, double weight) {
    std::ranges::fill(rows_.weight, (1 - weight) / static_cast<double>(rows_.market));
    rows_.addLongEnd(Term::years(rows_.term.back()), held, compounding_, weight);
    exponents_ = ExponentPlan::of(rows_.term);
}

ObjectiveValue StabilityObjective::value(const Coefficients& coefficients) const {
    return valueOf(SvenssonCurve{coefficients, compounding_});
}

ObjectiveValue StabilityObjective::valueOf(const Curve& curve) const {
    ObjectiveValue parts;
    for (std::size_t i = 0; i < rows_.term.size(); ++i)
        (i < rows_.market ? parts.fit : parts.stability) += rows_.squaredMiss(i, curve, compounding_);
    return parts;
}

std::vector<Miss> StabilityObjective::misses(const Coefficients& coefficients) const {
    std::vector<Miss> all;
    for (std::size_t i = 0; i < rows_.term.size(); ++i)
        all.push_back(rows_.miss(i, coefficients));
    return all;
}

void StabilityObjective::score(Population& population) const {
    kernels::score(rows_, exponents_, population);
}

std::unique_ptr<Profile> StabilityObjective::profile(const Box& box) const {
    LinearProblem problem{rows_.term};
    for (std::size_t i = 0; i < rows_.term.size(); ++i) {
        problem.weights.push_back(std::sqrt(rows_.weight[i]));
        problem.targets.push_back(problem.weights.back() * rows_.target[i]);
    }
    return makeLinearProfile(problem, box);
}

QuotedRange StabilityObjective::quoted() const {
    const std::size_t last = rows_.market - 1;
    return {rows_.market, rows_.target.front(), rows_.target[last], Term::years(rows_.term[last])};
}

} // namespace vertice
