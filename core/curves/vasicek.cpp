#include "core/curves/vasicek.h"

#include <cmath>

namespace vertice {
namespace {

constexpr double monthsInYear = 12;

/// (1 - aⁿ) / (1 - a), which is B_n.
double geometric(double a, double n) {
    return -std::expm1(n * std::log(a)) / (1 - a);
}

double geometricSlope(double a, double n) {
    return -std::pow(a, n) * std::log(a) / (1 - a);
}

/// A_n + B_n r from n, B_n and the like sum of a². It is linear in all three, so it turns their slopes into its
/// own.
double growth(const VasicekParameters& p, double shortRate, double n, double bn, double squares) {
    const double sumOfB = (n - bn) / (1 - p.a);
    const double sumOfSquaredB = (n - 2 * bn + squares) / ((1 - p.a) * (1 - p.a));
    return ((1 - p.a) * p.b - p.lambda * p.sigma) * sumOfB - p.sigma * p.sigma * sumOfSquaredB / 2 +
           bn * shortRate;
}

/// Σ (-x)^k / (k + order)!: what is left of e^-x after its first `order` terms, over (-x)^order.
double exponentialRest(int order, double x) {
    if (x > 1)
        return order == 0 ? std::exp(-x) : (1 / std::tgamma(order) - exponentialRest(order - 1, x)) / x;
    double term = 1 / std::tgamma(order + 1);
    double sum = 0;
    for (int k = 1; k <= 20; ++k) {
        sum += term;
        term *= -x / (k + order);
    }
    return sum;
}

} // namespace

double VasicekParameters::rate(double months, double shortRate) const {
    return months > 0
               ? growth(*this, shortRate, months, geometric(a, months), geometric(a * a, months)) / months
               : forward(0, shortRate);
}

double VasicekParameters::forward(double months, double shortRate) const {
    return growth(*this, shortRate, 1, geometricSlope(a, months), geometricSlope(a * a, months));
}

double VasicekParameters::limit() const {
    return growth(*this, 0, 1, 0, 0);
}

double VasicekParameters::deviation(double months) const {
    return geometric(a, months) / months * sigma / std::sqrt(1 - a * a);
}

std::vector<NamedValue> VasicekParameters::named() const {
    return {{"a", Text::verbatim("a"), a},
            {"b", Text::verbatim("b"), b},
            {"sigma", Text::verbatim("σ"), sigma},
            {"lambda", Text::verbatim("λ"), lambda}};
}

VasicekCurve::VasicekCurve(const VasicekParameters& parameters, Rate oneMonthRate)
    : parameters_(parameters),
      shortRate_(oneMonthRate.as(Compounding::Continuous, Term::months(1)).fraction() / monthsInYear) {}

Rate VasicekCurve::spot(Term term) const {
    return Rate::continuous(monthsInYear * parameters_.rate(monthsInYear * term.inYears(), shortRate_));
}

Rate VasicekCurve::forward(Term term) const {
    return Rate::continuous(monthsInYear * parameters_.forward(monthsInYear * term.inYears(), shortRate_));
}

Rate VasicekCurve::limit() const {
    return Rate::continuous(monthsInYear * parameters_.limit());
}

std::vector<NamedValue> VasicekCurve::parameters() const {
    std::vector<NamedValue> all = parameters_.named();
    all.push_back({"r", Text::verbatim("r"), shortRate_});
    return all;
}

double ContinuousVasicek::discount(double shortRate, Term term) const {
    const double t = term.inYears();
    const double x = reversion * t;
    const double drift = (reversion * mean - lambda * sigma) * t * t * exponentialRest(2, x);
    const double convexity =
        sigma * sigma * t * t * t * (2 * exponentialRest(3, 2 * x) - exponentialRest(3, x));
    return std::exp(convexity - drift - shortRate * t * exponentialRest(1, x));
}

std::vector<double> ContinuousVasicek::path(double shortRate, Term step, int steps, Random& random) const {
    const double years = step.inYears();
    const double kept = std::exp(-reversion * years);
    const double deviation =
        sigma * std::sqrt(reversion > 0 ? -std::expm1(-2 * reversion * years) / (2 * reversion) : years);
    std::vector<double> rates{shortRate};
    for (int i = 0; i < steps; ++i)
        rates.push_back(mean + kept * (rates.back() - mean) + deviation * random.normal());
    return rates;
}

} // namespace vertice
