#include "core/fitting/stability_objective.h"

#include "core/base/error.h"
#include "core/fitting/kernels.h"
#include "core/fitting/rate_profile.h"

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
                                       double weight) {
    validateWeight(weight);
    require(!points.empty(), Text::tr("There are no points to fit."));
    require(std::ranges::is_sorted(points, {}, &Point::term) && points.front().term > Term{},
            Text::tr("The terms must be positive and in rising order."));
    const auto add = [this](double term, double target, double share) {
        rows_.term.push_back(term);
        rows_.target.push_back(target);
        rows_.weight.push_back(share);
    };

    rows_.market = points.size();
    const double fitWeight = previous ? 1 - weight : 1;
    for (const Point& point : points)
        add(point.term.inYears(), point.rate.fraction(), fitWeight / static_cast<double>(points.size()));

    if (previous && weight > 0) {
        const std::vector<double> anchors = anchorsAfter(points.back().term);
        for (const double term : anchors)
            add(term, previous->spot(term), weight / static_cast<double>(anchors.size()));
    }
    exponents_ = ExponentPlan::of(rows_.term);
}

ObjectiveValue StabilityObjective::value(const Coefficients& coefficients) const {
    ObjectiveValue parts;
    for (std::size_t i = 0; i < rows_.term.size(); ++i) {
        const double miss = rows_.target[i] - coefficients.spot(rows_.term[i]);
        (i < rows_.market ? parts.fit : parts.stability) += rows_.weight[i] * miss * miss;
    }
    return parts;
}

Coefficients::Array StabilityObjective::gradient(const Coefficients& coefficients) const {
    Coefficients::Array sum{};
    for (std::size_t i = 0; i < rows_.term.size(); ++i) {
        const double miss = rows_.target[i] - coefficients.spot(rows_.term[i]);
        const Coefficients::Array slope = coefficients.spotGradient(rows_.term[i]);
        for (std::size_t k = 0; k < sum.size(); ++k)
            sum[k] -= 2 * rows_.weight[i] * miss * slope[k];
    }
    return sum;
}

void StabilityObjective::score(Population& population) const {
    kernels::score(rows_, exponents_, population);
}

std::unique_ptr<Profile> StabilityObjective::profile(const Box& box) const {
    return makeRateProfile(rows_, box);
}

QuotedRange StabilityObjective::quoted() const {
    const std::size_t last = rows_.market - 1;
    return {rows_.market, rows_.target.front(), rows_.target[last], Term::years(rows_.term[last])};
}

} // namespace vertice
