#include "core/stress/shock.h"

#include "core/base/error.h"

#include <Eigen/SVD>

#include <cmath>
#include <numbers>

namespace vertice {
namespace {

/// Where the shock leaves the range of the anchors by more than a quarter of the largest, if it does.
std::optional<Anchor> overshootOf(const Shock& shock) {
    const std::vector<Anchor>& anchors = shock.scenario().anchors;
    const auto [lowest, highest] = std::ranges::minmax(anchors, {}, &Anchor::basisPoints);
    const auto [first, last] = std::ranges::minmax(anchors, {}, &Anchor::days);
    double worst = std::max({-lowest.basisPoints, highest.basisPoints, 20.0}) / 4;
    std::optional<Anchor> found;
    for (int days = first.days; days <= last.days; days += 1 + days / 50) {
        const double size = shock.basisPoints(Term::businessDays(days));
        if (const double excess = std::max(lowest.basisPoints - size, size - highest.basisPoints);
            excess > worst) {
            worst = excess;
            found = Anchor{days, size};
        }
    }
    return found;
}

} // namespace

std::pair<Xi, bool> closestXi(std::span<const Anchor> anchors, const HjmModel& model, int holdingDays) {
    Eigen::MatrixXd design(std::ssize(anchors), factorCount);
    Eigen::VectorXd target(design.rows());
    for (Eigen::Index i = 0; const Anchor& anchor : anchors) {
        const Response response = model.response(anchor.term(), holdingDays);
        design.row(i) = Eigen::RowVector3d::Map(response.perDeviation.data());
        target[i++] = anchor.basisPoints / basisPointsPerUnit - response.drift;
    }
    Eigen::JacobiSVD<Eigen::MatrixXd> svd{design, Eigen::ComputeThinU | Eigen::ComputeThinV};
    svd.setThreshold(smallestSingularShare);
    const Eigen::VectorXd xi = svd.solve(target);
    return {{xi[0], xi[1], xi[2]}, svd.rank() < std::min(design.rows(), design.cols())};
}

Shock::Shock(Scenario scenario, HjmModel model) : scenario_(std::move(scenario)), model_(std::move(model)) {
    scenario_.validate();
    require(scenario_.shape != Shape::Replay, Text::tr("A replay needs the history."));
    if (scenario_.hasHandles()) {
        scenario_.shape = Shape::Anchored;
        std::tie(xi_, singular_) = closestXi(scenario_.anchors, model_, scenario_.holdingDays);
    } else {
        given_ = {[basel = scenario_](Term term) { return baselShift(basel, term); }, labelOf(scenario_.shape)};
        takeClosestXi();
    }
}

Shock::Shock(Scenario scenario, HjmModel model, GivenShock given)
    : scenario_(std::move(scenario)), model_(std::move(model)), given_(std::move(given)) {
    takeClosestXi();
}

void Shock::takeClosestXi() {
    std::vector<Anchor> targets;
    targets.reserve(model_.vertices.size());
    for (const int days : model_.vertices)
        targets.push_back({days, basisPoints(Term::businessDays(days))});
    xi_ = closestXi(targets, model_, scenario_.holdingDays).first;
}

double Shock::at(Term term) const {
    return given_ ? given_->shift(term) : response(term).to(xi_);
}

Anchor Shock::peak() const {
    Anchor peak{1, 0};
    for (int days = 1; days < 32 * 252; days += 1 + days / 16)
        if (const double size = basisPoints(Term::businessDays(days));
            std::abs(size) > std::abs(peak.basisPoints))
            peak = {days, size};
    return peak;
}

ShiftedCurve Shock::appliedTo(std::shared_ptr<const Curve> base, Compounding quoted) const {
    return {std::move(base), quoted, [shock = *this](Term term) { return shock.at(term); }};
}

double Shock::distance() const {
    return std::hypot(xi_[0], xi_[1], xi_[2]);
}

double Shock::probability() const {
    const double r = distance();
    return std::erfc(r / std::numbers::sqrt2) + std::sqrt(2 / std::numbers::pi) * r * std::exp(-r * r / 2);
}

std::optional<double> Shock::confidence(Term term) const {
    const Response there = response(term);
    if (!(there.deviation() > 0))
        return std::nullopt;
    return std::erfc((there.drift - at(term)) / there.deviation() / std::numbers::sqrt2) / 2;
}

PerFactor<double> Shock::shares() const {
    PerFactor<double> squares{};
    for (const int days : model_.vertices)
        for (std::size_t j = 0; j < factorCount; ++j)
            squares[j] += std::pow(response(Term::businessDays(days)).perDeviation[j] * xi_[j], 2);
    if (const double total = squares[0] + squares[1] + squares[2]; total > 0)
        for (double& share : squares)
            share /= total;
    return squares;
}

Warnings Shock::warnings() const {
    if (given_)
        return given_->warnings;
    Warnings all;
    const std::vector<Anchor>& anchors = scenario_.anchors;
    const auto miss = [this](const Anchor& anchor) {
        return std::abs(basisPoints(anchor.term()) - anchor.basisPoints);
    };
    if (singular_)
        all.push_back(
            Text::tr("The model cannot tell these handles apart. Move them further from each other."));
    if (const Anchor worst = std::ranges::max(anchors, {}, miss); miss(worst) >= 0.05)
        all.push_back(
            Text::tr("Three factors cannot meet every handle: the one at %1 {day|days} is missed by %2 bp.")
                .arg(worst.days)
                .arg(miss(worst), 1));
    const auto size = [](const Anchor& anchor) { return std::abs(anchor.basisPoints); };
    if (const std::optional<Anchor> between = overshootOf(*this))
        all.push_back(Text::tr("The shock overshoots between the handles, to %1 bp at %2 business {day|days}.")
                          .arg(between->basisPoints, 0)
                          .arg(between->days));
    else if (const Anchor beyond = peak();
             size(beyond) > std::max(1.95 * size(std::ranges::max(anchors, {}, size)), 0.5))
        all.push_back(Text::tr("Away from the handles the shock reaches %1 bp, at %2 business {day|days}.")
                          .arg(beyond.basisPoints, 0)
                          .arg(beyond.days));
    for (const Anchor& anchor : anchors)
        if (anchor.days < model_.vertices.front() || anchor.days > model_.vertices.back())
            all.push_back(Text::tr("The handle at %1 is outside the calibrated range, %2 to %3 business days.")
                              .arg(anchor.days)
                              .arg(model_.vertices.front())
                              .arg(model_.vertices.back()));
    return all;
}

Scenario withXi(Scenario scenario, const HjmModel& model, const Xi& xi) {
    const std::vector<int>& vertices = model.vertices;
    if (scenario.anchors.size() < factorCount ||
        closestXi(scenario.anchors, model, scenario.holdingDays).second)
        scenario.anchors = {{vertices.front()}, {vertices[vertices.size() * 2 / 5]}, {vertices.back()}};
    scenario.shape = Shape::Anchored;
    scenario.scale = 1;
    for (Anchor& anchor : scenario.anchors)
        anchor.basisPoints = model.response(anchor.term(), scenario.holdingDays).to(xi) * basisPointsPerUnit;
    return scenario;
}

} // namespace vertice
