#include "core/fitting/solvers/descent.h"

#include <cmath>

namespace vertice {
namespace {

using Pair = std::array<double, 2>;

constexpr auto firstDecay = static_cast<std::size_t>(Parameter::Lambda1);

Pair decaysAt(const ProfilePoint& point) {
    return {point.coefficients.lambda1, point.coefficients.lambda2};
}

/// The Hessian's unit eigenvector of the greater eigenvalue. With e = (h11 - h22) / 2 and r = √(e² + h12²),
/// both (r + e, h12) and (h12, r - e) lie along it, and the one without cancellation is taken.
Pair steepestAxis(const ProfilePoint& point) {
    const double excess = (point.hessian[0][0] - point.hessian[1][1]) / 2;
    const double cross = point.hessian[0][1];
    const double reach = std::sqrt(excess * excess + cross * cross) + std::abs(excess);
    const double length = std::sqrt(reach * reach + cross * cross);
    if (length == 0)
        return {1, 0};
    return excess >= 0 ? Pair{reach / length, cross / length} : Pair{cross / length, reach / length};
}

/// Newton's step along each of the Hessian's axes, at most `radius` long, and downhill where it curves down.
Pair newtonStep(const ProfilePoint& point, const std::array<bool, 2>& held, double radius) {
    const auto along = [&](const Pair& axis) {
        const auto& h = point.hessian;
        const double slope = point.gradient[0] * axis[0] + point.gradient[1] * axis[1];
        const double curvature =
            h[0][0] * axis[0] * axis[0] + 2 * h[0][1] * axis[0] * axis[1] + h[1][1] * axis[1] * axis[1];
        if (curvature * radius > std::abs(slope))
            return -slope / curvature;
        return slope == 0 && curvature == 0 ? 0 : -std::copysign(radius, slope);
    };
    if (held[0] || held[1])
        return {held[0] ? 0 : along({1, 0}), held[1] ? 0 : along({0, 1})};

    const auto [cosine, sine] = steepestAxis(point);
    const double steep = along({cosine, sine});
    const double gentle = along({-sine, cosine});
    return {steep * cosine - gentle * sine, steep * sine + gentle * cosine};
}

/// A decay on a bound stays there while either the gradient or the step pushes it outwards.
Pair stepInBox(const ProfilePoint& point, const Box& box, double radius) {
    const Pair decays = decaysAt(point);
    const auto blocked = [&](std::size_t i, double direction) {
        return !box.isFree(firstDecay + i) || (direction < 0 && decays[i] <= box.lower[firstDecay + i]) ||
               (direction > 0 && decays[i] >= box.upper[firstDecay + i]);
    };
    const std::array<bool, 2> held{blocked(0, -point.gradient[0]), blocked(1, -point.gradient[1])};
    const Pair step = newtonStep(point, held, radius);
    const std::array<bool, 2> heldNow{held[0] || blocked(0, step[0]), held[1] || blocked(1, step[1])};
    return heldNow == held ? step : newtonStep(point, heldNow, radius);
}

double promisedFall(const ProfilePoint& point, const Pair& step) {
    double rise = 0;
    for (std::size_t a = 0; a < 2; ++a)
        rise +=
            step[a] * (point.gradient[a] + (point.hessian[a][0] * step[0] + point.hessian[a][1] * step[1]) / 2);
    return -rise;
}

/// The decays after `step`, which is shortened to end on the first bound that it meets.
Decays takeStep(const ProfilePoint& point, const Box& box, Pair& step) {
    const Pair from = decaysAt(point);
    Pair bound{};
    Pair room{};
    for (std::size_t i = 0; i < 2; ++i) {
        bound[i] = (step[i] < 0 ? box.lower : box.upper)[firstDecay + i];
        room[i] = step[i] == 0 ? 2 : std::log(bound[i] / from[i]) / step[i];
    }
    const double share = std::min({1.0, room[0], room[1]});
    Pair to{};
    for (std::size_t i = 0; i < 2; ++i) {
        step[i] *= share;
        to[i] = room[i] <= share ? bound[i] : from[i] * std::exp(step[i]);
    }
    return {to[0], to[1]};
}

bool isAt(const ProfilePoint& point, const ProfilePoint& bottom) {
    const auto close = [](double a, double b) { return std::abs(a - b) <= 0.01 * b; };
    return close(point.coefficients.lambda1, bottom.coefficients.lambda1) &&
           close(point.coefficients.lambda2, bottom.coefficients.lambda2) &&
           point.objective >= bottom.objective * (1 - 1e-6);
}

} // namespace

Descent descend(Profile& profile, const Box& box, const Decays& start, std::span<const Descent> known) {
    constexpr std::size_t mostEvaluations = 400;
    constexpr double widestRadius = 0.25;
    constexpr double relativeTolerance = 1e-11;
    constexpr double negligible = 1e-26; // an exact fit has no objective to be relative to

    Descent descent{profile.at(box.clamp({.lambda1 = start.lambda1, .lambda2 = start.lambda2}).decays())};
    ProfilePoint& here = descent.point;
    double radius = widestRadius / 4;
    while (++descent.evaluations < mostEvaluations) {
        descent.joined =
            std::ranges::any_of(known, [&](const Descent& bottom) { return isAt(here, bottom.point); });
        if (descent.joined)
            break;
        Pair step = stepInBox(here, box, radius);
        if (promisedFall(here, step) <= relativeTolerance * here.objective + negligible) {
            descent.converged = true;
            break;
        }
        const ProfilePoint there = profile.at(takeStep(here, box, step));
        const double delivered = (here.objective - there.objective) / promisedFall(here, step);
        if (!(delivered > 0.1))
            radius = std::hypot(step[0], step[1]) / 3;
        else if (delivered > 0.6)
            radius = std::min(2 * radius, widestRadius);
        if (there.objective < here.objective)
            here = there;
    }
    return descent;
}

} // namespace vertice
