#include "core/fitting/solvers/quasi_newton.h"

#include "core/fitting/solvers/minimiser.h"

namespace vertice {

Coefficients naiveStart(const QuotedRange& quoted) {
    return {quoted.longestRate, quoted.shortestRate - quoted.longestRate, 0, 0, 1, 0.5};
}

Fit fitQuasiNewton(const Objective& objective, const Box& box, const Coefficients& start) {
    requireEnoughQuotes(objective, box);
    const auto listed = [](const Coefficients::Array& values) {
        return std::vector<double>{values.begin(), values.end()};
    };
    const auto coefficientsAt = [&box](std::span<const double> x) {
        return box.coefficientsAt({x[0], x[1], x[2], x[3], x[4], x[5]});
    };
    const auto evaluate = [&](std::span<const double> x, std::span<double> gradient) {
        std::ranges::copy(box.gradientInside(objective.gradient(coefficientsAt(x))), gradient.begin());
        return objective.value(coefficientsAt(x)).total();
    };
    const Minimised found =
        minimise({evaluate, listed(box.lower), listed(box.upper), {0.01, 0.01, 0.01, 0.01, 1, 1}},
                 listed(box.placeOf(start)));
    return fitAt(coefficientsAt(found.x), objective, box, found.stop, found.evaluations);
}

} // namespace vertice
