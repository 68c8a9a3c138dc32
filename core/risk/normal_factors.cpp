#include "core/risk/normal_factors.h"

#include "core/stress/pca.h"

#include <Eigen/Eigenvalues>
#include <cmath>
#include <numbers>

namespace vertice {

double normalQuantile(double probability) {
    double low = -10;
    double high = 10;
    for (int halving = 0; halving < 60; ++halving) {
        const double middle = (low + high) / 2;
        (std::erfc(-middle / std::numbers::sqrt2) / 2 < probability ? low : high) = middle;
    }
    return (low + high) / 2;
}

NormalFactors::NormalFactors(std::vector<double> covariance, const VertexColumns& columns)
    : covariance_(std::move(covariance)), projection_(covariance_.size()) {
    const Eigen::Index width = std::ssize(columns.curves);
    const auto whole = Eigen::MatrixXd::Map(covariance_.data(), width, width);
    auto projection = Eigen::MatrixXd::Map(projection_.data(), width, width);
    for (Eigen::Index first = 0; first < width;) {
        const Eigen::Index count =
            std::ranges::count(columns.curves, columns.curves[static_cast<std::size_t>(first)]);
        const auto own = whole.block(first, first, count, count);
        const Eigen::VectorXd deviations = own.diagonal().cwiseMax(1e-20).cwiseSqrt();
        const auto over = deviations.cwiseInverse().asDiagonal();
        const Eigen::MatrixXd leading =
            Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>{over * own * over}.eigenvectors().rightCols(
                std::min<Eigen::Index>(count, factorCount));
        projection.block(first, first, count, count) =
            deviations.asDiagonal() * leading * leading.transpose() * over;
        first += count;
    }
}

NormalFactors::Fall NormalFactors::fallOf(std::span<const double> slopes) const {
    const Eigen::Index width = std::ssize(slopes);
    const auto projection = Eigen::MatrixXd::Map(projection_.data(), width, width);
    const auto weights = Eigen::VectorXd::Map(slopes.data(), width);
    const Eigen::VectorXd along = projection * (Eigen::MatrixXd::Map(covariance_.data(), width, width) *
                                                (projection.transpose() * weights));
    Fall fall{std::sqrt(std::max(weights.dot(along), 0.0)), std::vector<double>(slopes.size())};
    if (fall.deviation > 0)
        Eigen::VectorXd::Map(fall.moves.data(), width) = -along / fall.deviation;
    return fall;
}

} // namespace vertice
