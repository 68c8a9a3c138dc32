#include "core/stress/shaping/likely_move.h"

#include <Eigen/QR>
#include <cmath>

namespace vertice {
namespace {

struct CurvePoint {
    CurveId curve = CurveId::Pre;
    int days = 0;
    ColumnPlace place;
};

double covarianceBetween(const Covariance& covariance, const CurvePoint& a, const CurvePoint& b) {
    const std::size_t width = covariance.columns.size();
    const auto withB = [&](std::size_t row) {
        return b.place.in(std::span{covariance.values}.subspan(row * width, width));
    };
    return std::lerp(withB(a.place.lower), withB(a.place.upper), a.place.share);
}

/// History cannot tell close handles apart, and would part them by a wild swing elsewhere. So some of each
/// curve's variance is taken as local, with a correlation that falls with the ratio of two terms.
double localCorrelation(const CurvePoint& a, const CurvePoint& b) {
    constexpr double month = 21;
    return a.curve == b.curve ? (std::min(a.days, b.days) + month) / (std::max(a.days, b.days) + month) : 0;
}

/// A thousandth while the handles are a fifth of their terms apart, and more as any two come closer.
double localShareFor(const Eigen::MatrixXd& correlations) {
    const double closest = Eigen::MatrixXd{correlations.triangularView<Eigen::StrictlyUpper>()}.maxCoeff();
    return 1e-3 * std::pow(0.2 / std::clamp(1 - closest, 0.01, 0.2), 2);
}

Eigen::MatrixXd tabulate(std::span<const CurvePoint> rows, std::span<const CurvePoint> columns,
                         const auto& entry) {
    return Eigen::MatrixXd::NullaryExpr(
        std::ssize(rows), std::ssize(columns), [&](Eigen::Index i, Eigen::Index j) {
            return entry(rows[static_cast<std::size_t>(i)], columns[static_cast<std::size_t>(j)]);
        });
}

} // namespace

DrawnShock::DrawnShock(std::vector<Anchor> points, Tail tail) : tail_(tail) {
    std::ranges::stable_sort(points, {}, &Anchor::days);
    double alike = 0;
    for (const Anchor& point : points) {
        if (points_.empty() || points_.back().days != point.days) {
            points_.push_back(point);
            alike = 1;
        } else {
            points_.back().basisPoints += (point.basisPoints - points_.back().basisPoints) / ++alike;
        }
    }
}

double DrawnShock::operator()(Term term) const {
    const double days = term.inYears() * daysInYear(DayCount::Business252);
    const auto above = std::ranges::upper_bound(points_, days, {}, &Anchor::days);
    if (above == points_.begin())
        return above->basisPoints / basisPointsPerUnit;
    const Anchor& below = *std::prev(above);
    if (above == points_.end())
        return below.basisPoints / basisPointsPerUnit *
               (tail_ == Tail::Fade ? std::max(2 - days / below.days, 0.0) : 1);
    return std::lerp(below.basisPoints, above->basisPoints, (days - below.days) / (above->days - below.days)) /
           basisPointsPerUnit;
}

std::vector<Anchor> likelyMove(const Covariance& covariance, const HandlesByCurve& handles, CurveId curve) {
    const VertexColumns& columns = covariance.columns;
    const auto pointAt = [&](CurveId on, int days) {
        return CurvePoint{on, days, columns.placeOf(on, Term::businessDays(days))};
    };
    std::vector<CurvePoint> given;
    std::vector<double> sizes;
    std::vector<CurvePoint> wanted;
    for (const auto& [on, anchors] : handles) {
        for (const Anchor& anchor : anchors) {
            given.push_back(pointAt(on, anchor.days));
            sizes.push_back(anchor.basisPoints);
            if (on == curve)
                wanted.push_back(given.back());
        }
    }
    for (auto [column, end] = columns.of(curve); column < end; ++column)
        wanted.push_back(pointAt(curve, columns.vertices[column]));

    const auto seen = [&](const CurvePoint& a, const CurvePoint& b) {
        return covarianceBetween(covariance, a, b);
    };
    const Eigen::MatrixXd seenAmong = tabulate(given, given, seen);
    const Eigen::MatrixXd seenAcross = tabulate(wanted, given, seen);
    const Eigen::MatrixXd localAmong = tabulate(given, given, localCorrelation);
    const Eigen::MatrixXd localAcross = tabulate(wanted, given, localCorrelation);
    const Eigen::VectorXd shocks = Eigen::VectorXd::Map(sizes.data(), std::ssize(sizes));

    // The local share grows until the move is tame. Alone, it never leaves the range of the handles.
    Eigen::VectorXd move;
    double local = localShareFor(localAmong) * std::max(seenAmong.diagonal().mean(), 1e-16);
    for (int attempt = 0; attempt < 100; ++attempt, local *= 1.5) {
        move = (seenAcross + local * localAcross) *
               (seenAmong + local * localAmong).completeOrthogonalDecomposition().solve(shocks);
        if (move.lpNorm<Eigen::Infinity>() <= 2 * shocks.lpNorm<Eigen::Infinity>())
            break;
    }

    std::vector<Anchor> points;
    points.reserve(wanted.size());
    for (Eigen::Index i = 0; const CurvePoint& point : wanted)
        points.push_back({point.days, move[i++]});
    return points;
}

} // namespace vertice
