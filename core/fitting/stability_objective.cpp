#include "core/fitting/stability_objective.h"

#include "core/base/error.h"
#include "core/fitting/kernels.h"
#include "core/fitting/linear_profile.h"

#include <cmath>

namespace vertice {
namespace {

std::vector<double> anchorsAfter(Term lastPoint) {
    constexpr double step = StabilityObjective::anchorStep;
    std::vector<double> anchors;
    for (int k = static_cast<int>(lastPoint.inYears() / step) + 1; k * step <= StabilityObjective::lastAnchor;
         ++k)
        anchors.push_back(k * step);
    anchors.push_back(StabilityObjective::infiniteTerm);
    return anchors;
}

} // namespace

void validateWeight(double weight) {
    require(weight >= 0 && weight <= 1,
            Text::tr("The stability weight must be from 0 to 1, not %1.").arg(weight, 2));
}

StabilityObjective::StabilityObjective(const Points& points, const std::optional<Coefficients>& previous,
                                       double weight, std::optional<Compounding> previousCompounding) {
    validateWeight(weight);
    require(!points.empty(), Text::tr("There are no points to fit."));
    require(std::ranges::is_sorted(points, {}, &Point::term) && points.front().term > Term{},
            Text::tr("The terms must be positive and in rising order."));
    const auto add = [this](double term, double target, double share) {
        rows_.term.push_back(term);
        rows_.target.push_back(target);
        rows_.weight.push_back(share);
    };

    compounding_ = points.front().rate.compounding();
    rows_.market = points.size();
    const double fitWeight = previous ? 1 - weight : 1;
    for (const Point& point : points)
        add(point.term.inYears(), point.rate.fraction(), fitWeight / static_cast<double>(points.size()));

    if (previous && weight > 0) {
        const std::vector<double> anchors = anchorsAfter(points.back().term);
        const SvenssonCurve before{*previous, previousCompounding.value_or(compounding_)};
        for (const double term : anchors)
            add(term, rateOf(before, term), weight / static_cast<double>(anchors.size()));
    }
    exponents_ = ExponentPlan::of(rows_.term);
}

double StabilityObjective::rateOf(const Curve& curve, double years) const {
    const bool infinite = years == infiniteTerm;
    return (infinite ? curve.limit() : curve.spot(Term::years(years)))
        .as(compounding_, Term::years(infinite ? 0 : years))
        .fraction();
}

ObjectiveValue StabilityObjective::value(const Coefficients& coefficients) const {
    return valueOf(SvenssonCurve{coefficients, compounding_});
}

ObjectiveValue StabilityObjective::valueOf(const Curve& curve) const {
    ObjectiveValue parts;
    for (std::size_t i = 0; i < rows_.term.size(); ++i) {
        const double miss = rows_.target[i] - rateOf(curve, rows_.term[i]);
        (i < rows_.market ? parts.fit : parts.stability) += rows_.weight[i] * miss * miss;
    }
    return parts;
}

std::vector<Miss> StabilityObjective::misses(const Coefficients& coefficients) const {
    std::vector<Miss> all;
    for (std::size_t i = 0; i < rows_.term.size(); ++i) {
        const double scale = std::sqrt(rows_.weight[i]);
        Miss& miss = all.emplace_back(Miss{scale * (rows_.target[i] - coefficients.spot(rows_.term[i])),
                                           coefficients.spotGradient(rows_.term[i])});
        for (double& slope : miss.gradient)
            slope *= -scale;
    }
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
