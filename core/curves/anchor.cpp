#include "core/curves/anchor.h"

#include "core/curves/interpolated.h"

#include <cmath>
#include <tuple>

namespace vertice {
namespace {

/// [T r(T) - T/2 r(T/2)] / (T/2). Half the curve, because the last few quotes alone are too noisy.
double forwardOverSecondHalf(const Points& points) {
    const Point& last = points.back();
    const Term half = Term::years(last.term.inYears() / 2);
    const Rate atHalf = FlatForwardCurve{points}.spot(half).as(last.rate.compounding(), half);
    return 2 * last.rate.fraction() - atHalf.fraction();
}

} // namespace

AnchorCurve::AnchorCurve(const Points& points, Rate level, double speed)
    : start_(points.at(points.size() - 1).term), lastRate_(points.back().rate.fraction()),
      forward_(forwardOverSecondHalf(points)), level_(level), speed_(speed) {}

Rate AnchorCurve::spot(Term term) const {
    const double years = std::max(term, start_).inYears();
    const double past = years - start_.inYears();
    const double level = level_.fraction();
    const double faded = (forward_ - level) * -std::expm1(-speed_ * past) / speed_;
    return {(start_.inYears() * lastRate_ + level * past + faded) / years, level_.compounding()};
}

Rate AnchorCurve::forward(Term term) const {
    const double past = term.inYears() - start_.inYears();
    const double marginal =
        past < 0 ? lastRate_ : std::lerp(level_.fraction(), forward_, std::exp(-speed_ * past));
    return forwardRateAt(term, spot(term), marginal);
}

bool AnchorCurve::operator==(const AnchorCurve& other) const {
    return std::tie(start_, lastRate_, forward_, level_, speed_) ==
           std::tie(other.start_, other.lastRate_, other.forward_, other.level_, other.speed_);
}

} // namespace vertice
