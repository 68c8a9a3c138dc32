#include "core/curves/smith_wilson.h"

#include "core/base/error.h"

#include <Eigen/Cholesky>

namespace vertice {
namespace {

/// H and its derivative by t, written with falling exponentials only so that nothing overflows.
std::pair<double, double> wilson(double alpha, double t, double u) {
    const double near = std::exp(-alpha * std::abs(t - u));
    const double fading = -near * std::expm1(-2 * alpha * std::min(t, u)) / 2;
    return {alpha * std::min(t, u) - fading, t < u ? alpha * (1 - near + fading) : alpha * fading};
}

} // namespace

SmithWilsonCurve::SmithWilsonCurve(const Points& points, Rate ufr, double alpha)
    : omega_(ufr.as(Compounding::Continuous, {}).fraction()), alpha_(alpha) {
    requireDistinctTerms(points, 1);
    const auto size = std::ssize(points);
    Eigen::MatrixXd kernel(size, size);
    Eigen::VectorXd excess(size);
    for (Eigen::Index i = 0; const Point& point : points) {
        knots_.push_back(point.term.inYears());
        excess[i] = std::expm1((omega_ - point.continuous()) * knots_.back());
        for (Eigen::Index j = 0; const double knot : knots_)
            kernel(i, j++) = wilson(alpha, knots_.back(), knot).first;
        ++i;
    }
    const Eigen::VectorXd weights = kernel.selfadjointView<Eigen::Lower>().ldlt().solve(excess);
    weights_.assign(weights.begin(), weights.end());
}

SmithWilsonCurve SmithWilsonCurve::withAlpha(const Points& points, Rate ufr, double alpha) {
    SmithWilsonCurve curve{points, ufr, alpha};
    require(
        curve.staysPositive(),
        Text::tr("Smith-Wilson with α = %1 gives a discount factor that is not positive. Raise α or the UFR.")
            .arg(alpha, 4));
    return curve;
}

SmithWilsonCurve SmithWilsonCurve::converging(const Points& points, Rate ufr) {
    constexpr double lowest = 0.05;
    constexpr double highest = 5;
    const auto works = [&](double alpha) { return SmithWilsonCurve{points, ufr, alpha}.converges(); };

    double failing = lowest;
    double working = lowest;
    while (!works(working)) {
        require(
            working < highest,
            Text::tr(
                "No α from 0.05 to 5 makes Smith-Wilson converge to the UFR with positive discount factors."));
        failing = std::exchange(working, std::min(1.15 * working, highest));
    }
    while (working - failing > 1e-7) {
        const double middle = (failing + working) / 2;
        (works(middle) ? working : failing) = middle;
    }
    return {points, ufr, working};
}

std::pair<double, double> SmithWilsonCurve::excessAt(double years) const {
    std::pair<double, double> sum;
    for (std::size_t j = 0; j < knots_.size(); ++j) {
        const auto [value, slope] = wilson(alpha_, years, knots_[j]);
        sum.first += weights_[j] * value;
        sum.second += weights_[j] * slope;
    }
    return sum;
}

bool SmithWilsonCurve::staysPositive() const {
    // Past the last knot the sum only rises or only falls, so its far end speaks for all of it.
    double before = 0;
    for (const double knot : knots_) {
        for (const double share : {0.25, 0.5, 0.75, 1.0})
            if (!(excessAt(std::lerp(before, knot, share)).first > -1))
                return false;
        before = knot;
    }
    return excessAt(longestTerm.inYears()).first > -1;
}

bool SmithWilsonCurve::converges() const {
    const Term convergence = Term::years(std::max(knots_.back() + 40, 60.0));
    return std::abs(forward(convergence).fraction() - omega_) <= 1 / basisPointsPerUnit && staysPositive();
}

Rate SmithWilsonCurve::spot(Term term) const {
    const double years = term.inYears();
    return years > 0 ? Rate::continuous(omega_ - std::log1p(excessAt(years).first) / years) : forward(term);
}

Rate SmithWilsonCurve::forward(Term term) const {
    const auto [excess, slope] = excessAt(term.inYears());
    return Rate::continuous(omega_ - slope / (1 + excess));
}

std::vector<NamedValue> SmithWilsonCurve::parameters() const {
    return {{"alpha", Text::verbatim("α"), alpha_}, {"omega", Text::verbatim("ω"), omega_}};
}

} // namespace vertice
