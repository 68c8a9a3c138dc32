#include "core/fitting/solvers/moments.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/curves/interpolated.h"
#include "core/fitting/solvers/minimiser.h"

#include <Eigen/QR>
#include <cmath>

namespace vertice {
namespace {

/// From a, b, σ and λ. With a UFR, b is instead whatever makes that the limit, which moves one for one with b.
VasicekParameters modelAt(std::span<const double> x, std::optional<Rate> ufr) {
    VasicekParameters model{x[0], x[1], x[2], x[3]};
    if (ufr)
        model.b += ufr->as(Compounding::Continuous, {}).fraction() / 12 - model.limit();
    return model;
}

double squaredGaps(const MonthlyMoments& moments, const VasicekParameters& model) {
    double sum = 0;
    for (const auto& [months, average, deviation] : moments.terms)
        sum += std::pow(model.mean(months) - average, 2) + std::pow(model.deviation(months) - deviation, 2);
    return sum;
}

Eigen::VectorXd gapsOf(const MonthlyMoments& moments, const VasicekParameters& model) {
    Eigen::VectorXd gaps(2 * std::ssize(moments.terms));
    for (Eigen::Index row = 0; const auto& [months, average, deviation] : moments.terms) {
        gaps[row++] = model.mean(months) - average;
        gaps[row++] = model.deviation(months) - deviation;
    }
    return gaps;
}

/// A sum of squares is flat at its least, so the minimiser finds only half the digits, and two systems would
/// differ in the rest. Gauss-Newton steps on the gaps themselves find those too, where they settle.
std::vector<double> polished(const std::vector<double>& found, const SmoothProblem& problem,
                             const MonthlyMoments& moments, std::optional<Rate> ufr) {
    const auto gapsAt = [&](std::span<const double> x) { return gapsOf(moments, modelAt(x, ufr)); };
    const auto isInside = [&](std::span<const double> x, std::size_t k) {
        const double margin = 1e-3 * problem.unit[k];
        return problem.lower[k] + margin < x[k] && x[k] < problem.upper[k] - margin;
    };
    std::vector<double> x = found;
    for (int round = 0; round < 50; ++round) {
        Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(2 * std::ssize(moments.terms), std::ssize(x));
        for (std::size_t k = 0; k < x.size(); ++k) {
            std::vector<double> above = x;
            std::vector<double> below = x;
            above[k] += 1e-3 * problem.unit[k];
            below[k] -= 1e-3 * problem.unit[k];
            if (isInside(found, k))
                slopes.col(static_cast<Eigen::Index>(k)) = (gapsAt(above) - gapsAt(below)) / 2e-3;
        }
        const Eigen::VectorXd step = slopes.colPivHouseholderQr().solve(-gapsAt(x));
        for (std::size_t k = 0; k < x.size(); ++k) {
            x[k] += step[static_cast<Eigen::Index>(k)] * problem.unit[k];
            if (isInside(found, k) && !isInside(x, k))
                return found;
        }
        if (step.norm() < 1e-9)
            return gapsAt(x).squaredNorm() <= (1 + 1e-9) * gapsAt(found).squaredNorm() ? x : found;
    }
    return found;
}

} // namespace

MonthlyMoments momentsOf(std::span<const Points> monthEnds) {
    require(monthEnds.size() >= shortestHistory,
            Text::tr("The history is too short for Vasicek: it has %1 month {end|ends} and needs %2, or a "
                     "table of moments.")
                .arg(monthEnds.size())
                .arg(shortestHistory));
    std::vector<FlatForwardCurve> curves;
    for (const Points& points : monthEnds)
        curves.emplace_back(points);

    MonthlyMoments moments{.monthEnds = curves.size()};
    for (const double months : {1, 12, 18, 24, 30, 36, 48, 60, 72, 84, 96, 108, 120}) {
        std::vector<double> rates;
        for (const FlatForwardCurve& curve : curves)
            rates.push_back(curve.spot(Term::months(months)).fraction() / 12);
        if (moments.terms.empty())
            moments.autocorrelation = autocorrelation(rates);
        moments.terms.push_back({months, mean(rates), sampleDeviation(rates).value()});
        moments.shapes[months] = SampleShape::of(rates);
    }
    return moments;
}

MonthlyMoments momentsOf(std::span<const Moment> table) {
    MonthlyMoments moments;
    for (const Moment& row : table) {
        const double growth = 1 + row.meanPercent / percentPerUnit;
        const double deviation = row.deviationPercent / percentPerUnit / growth;
        if (moments.terms.empty())
            moments.autocorrelation = row.autocorrelation.value_or(moments.autocorrelation);
        moments.terms.push_back(
            {row.months, (std::log(growth) - deviation * deviation / 2) / 12, deviation / 12});
    }
    return moments;
}

VasicekFit solveVasicek(const MonthlyMoments& moments, std::optional<Rate> ufr) {
    require(moments.terms.size() >= 3,
            Text::tr("Vasicek needs the moments of at least three terms, not %1.").arg(moments.terms.size()));
    SmoothProblem problem{
        .lower = {0.01, -0.1, 0, -20}, .upper = {0.9995, 0.2, 0.1, 20}, .unit = {0.01, 1e-4, 1e-4, 0.01}};
    if (ufr)
        problem.lower[1] = problem.upper[1] = 0;
    const auto gapsAt = [&](std::span<const double> x) { return squaredGaps(moments, modelAt(x, ufr)); };
    problem.evaluate = [&](std::span<const double> x, std::span<double> gradient) {
        for (std::size_t k = 0; k < x.size(); ++k) {
            const double step = 1e-4 * problem.unit[k];
            std::vector<double> above{x.begin(), x.end()};
            std::vector<double> below = above;
            above[k] += step;
            below[k] -= step;
            gradient[k] = (gapsAt(above) - gapsAt(below)) / (2 * step);
        }
        return gapsAt(x);
    };

    const MonthlyMoment& shortest = moments.terms.front();
    const double a = std::clamp(moments.autocorrelation, 0.1, 0.99);
    const Minimised found = minimise(problem, {a, shortest.mean, shortest.deviation * std::sqrt(1 - a * a), 0});
    return {modelAt(polished(found.x, problem, moments, ufr), ufr), found.stop};
}

VasicekParameters fitVasicek(const MonthlyMoments& moments, std::optional<Rate> ufr) {
    return solveVasicek(moments, ufr).parameters;
}

} // namespace vertice
