#include "core/stress/shaping/precedent.h"

#include "core/stress/joint_history.h"

#include <Eigen/SVD>
#include <cmath>

namespace vertice {

RealMoves::RealMoves(const FactorAnalysis& factors, int holdingDays) {
    const RateHistory& history = factors.history;
    const std::size_t steps = stepsIn(history, holdingDays);
    if (std::abs(static_cast<double>(steps) * history.stepDays - holdingDays) > holdingDays / 5.0)
        return;

    const HjmModel model = factors.model(Tail::Formula);
    Eigen::MatrixXd design(std::ssize(model.vertices), factorCount);
    Eigen::VectorXd drift(design.rows());
    for (Eigen::Index i = 0; const int days : model.vertices) {
        const Response response = model.response(Term::businessDays(days), holdingDays);
        design.row(i) = Eigen::RowVector3d::Map(response.perDeviation.data());
        drift[i++] = response.drift;
    }
    Eigen::JacobiSVD<Eigen::MatrixXd> svd{design, Eigen::ComputeThinU | Eigen::ComputeThinV};
    svd.setThreshold(smallestSingularShare);

    const Runs runs = runsOf(history, history.changes, steps);
    const Eigen::MatrixXd xis = svd.solve(
        Eigen::MatrixXd::Map(runs.moves.values.data(), design.rows(), std::ssize(runs.starts)).colwise() -
        drift);
    for (std::size_t run = 0; run < runs.size(); ++run)
        moves_.push_back(
            {runs.starts[run], runs.moves.dates[run], xis.col(static_cast<Eigen::Index>(run)).norm()});
    std::ranges::transform(moves_, std::back_inserter(distances_), &RealMove::distance);
    std::ranges::sort(distances_);
    vertices_ = model.vertices;
    atVertices_ = runs.moves.values;

    for (std::size_t i = 0; i < model.vertices.size(); ++i) {
        Interval& reach = reaches_[model.vertices[i]] = {0, 0};
        for (std::size_t run = 0; run < runs.size(); ++run) {
            const double move = runs.moves.row(run)[i] * basisPointsPerUnit;
            reach = {std::min(reach.low, move), std::max(reach.high, move)};
        }
    }
}

std::optional<Precedent> RealMoves::countAgainst(const Shock& shock) const {
    if (moves_.empty())
        return std::nullopt;
    const auto firstLarger = std::ranges::upper_bound(distances_, shock.distance());
    return Precedent{moves_.size(), static_cast<std::size_t>(distances_.end() - firstLarger)};
}

std::optional<Precedent> RealMoves::against(const Shock& shock) const {
    if (moves_.empty())
        return std::nullopt;
    Precedent precedent = countAgainst(shock).value();
    const double size = shock.distance();
    Date episodeEnd;
    for (const RealMove& move : moves_) {
        if (move.distance <= size)
            continue;
        if (move.from >= episodeEnd)
            precedent.episodes.push_back(move);
        else if (move.distance > precedent.episodes.back().distance)
            precedent.episodes.back() = move;
        episodeEnd = move.to;
    }

    Eigen::VectorXd wanted(std::ssize(vertices_));
    for (Eigen::Index i = 0; const int days : vertices_)
        wanted[i++] = shock.at(Term::businessDays(days));
    const auto real = Eigen::MatrixXd::Map(atVertices_.data(), wanted.size(), std::ssize(moves_));
    // A replay reaches itself, whatever its last digit.
    precedent.asFar = static_cast<std::size_t>(
        ((wanted.transpose() * real).array() >= wanted.squaredNorm() * (1 - 1e-9)).count());

    double furthest = 0.5; // of a basis point, so that a replay of the record does not break it
    for (const auto& [days, reach] : reaches_) {
        const double move = shock.basisPoints(Term::businessDays(days));
        if (const double record = std::clamp(move, reach.low, reach.high); std::abs(move - record) > furthest) {
            furthest = std::abs(move - record);
            precedent.brokenRecord = {days, record};
        }
    }
    return precedent;
}

} // namespace vertice
