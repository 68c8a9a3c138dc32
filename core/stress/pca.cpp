#include "core/stress/pca.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/stress/kernels/matrix_kernels.h"

#include <Eigen/Eigenvalues>
#include <atomic>
#include <numeric>

namespace vertice {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// The vectors past the third are carried along only because they speed up its convergence.
constexpr int blockWidth = 6;
using Block = Eigen::Matrix<double, Eigen::Dynamic, blockWidth>;

/// Sums from which the correlations of a moving set of rows follow.
class CrossProducts {
public:
    explicit CrossProducts(std::size_t width)
        : sums_(VectorXd::Zero(static_cast<Index>(width))),
          products_(MatrixXd::Zero(sums_.size(), sums_.size())) {}

    /// A weight of -1 takes the row out again.
    void add(std::span<const double> row, double weight) {
        const Eigen::Map<const VectorXd> x{row.data(), sums_.size()};
        count_ += weight;
        sums_ += weight * x;
        products_.noalias() += (weight * x) * x.transpose();
    }

    /// False if a column is constant.
    bool correlate(MatrixXd& into) const {
        const VectorXd spread = products_.diagonal() - sums_.cwiseAbs2() / count_;
        if (!(spread.minCoeff() > 1e-18 * (count_ - 1)))
            return false;
        const VectorXd scale = spread.cwiseSqrt().cwiseInverse();
        into.resize(sums_.size(), sums_.size());
        for (Index j = 0; j < sums_.size(); ++j)
            into.col(j) = (products_.col(j) - sums_ * (sums_[j] / count_)).cwiseProduct(scale) * scale[j];
        return true;
    }

private:
    double count_ = 0;
    VectorXd sums_;
    MatrixXd products_;
};

/// The leading eigenpairs of a sequence of matrices that change little from one to the next.
class LeadingEigenpairs {
public:
    Components of(const MatrixXd& correlation) {
        if (!refine(correlation))
            decompose(correlation);
        Components found;
        for (std::size_t j = 0; j < factorCount; ++j) {
            const auto column = static_cast<Index>(j);
            found.shares[j] = std::max(values_[column], 0.0) / static_cast<double>(correlation.rows());
            found.loadings[j].assign(vectors_.col(column).begin(), vectors_.col(column).end());
        }
        return found;
    }

private:
    void decompose(const MatrixXd& matrix) {
        const Eigen::SelfAdjointEigenSolver<MatrixXd> solver{matrix};
        const Index kept = std::min<Index>(blockWidth, matrix.rows());
        values_ = solver.eigenvalues().tail(kept).reverse();
        vectors_ = solver.eigenvectors().rightCols(kept).rowwise().reverse();
    }

    /// Subspace iteration with a Rayleigh-Ritz step. False if it does not pay, or does not converge.
    bool refine(const MatrixXd& matrix) {
        if (vectors_.rows() < Index{4} * blockWidth)
            return false;
        Block basis = vectors_;
        for (int step = 0; step < 30; ++step) {
            Block image(basis.rows(), blockWidth);
            kernels::multiplyBySix(matrix.data(), static_cast<std::size_t>(basis.rows()), basis.data(),
                                   image.data());
            const Eigen::SelfAdjointEigenSolver<MatrixXd> small{basis.transpose() * image};
            const MatrixXd turn = small.eigenvectors().rowwise().reverse();
            values_ = small.eigenvalues().reverse();
            vectors_ = basis * turn;
            basis = image * turn;
            if ((basis - vectors_ * values_.asDiagonal()).leftCols(factorCount).norm() < 1e-8)
                return true;
            if (!(values_[blockWidth - 1] > 1e-8))
                return false;
            for (Index j = 0; j < blockWidth; ++j) {
                for (Index i = 0; i < j; ++i)
                    basis.col(j) -= basis.col(i).dot(basis.col(j)) * basis.col(i);
                basis.col(j).normalize();
            }
        }
        return false;
    }

    VectorXd values_;
    MatrixXd vectors_;
};

void flipIfNegative(std::vector<double>& loading, double score) {
    if (score < 0)
        std::ranges::transform(loading, loading.begin(), std::negate{});
}

Components orientedByShape(Components found) {
    auto& [level, slope, curvature] = found.loadings;
    flipIfNegative(level, mean(level));
    flipIfNegative(slope, slope.back() - slope.front());
    flipIfNegative(curvature, mean(curvature) - (curvature.front() + curvature.back()) / 2);
    return found;
}

Components orientedLike(const Components& before, Components found) {
    for (std::size_t j = 0; j < factorCount; ++j)
        flipIfNegative(found.loadings[j], std::inner_product(found.loadings[j].begin(), found.loadings[j].end(),
                                                             before.loadings[j].begin(), 0.0));
    return found;
}

/// Of the windows that start at the row `first` and after it. One with a constant vertex is left empty.
void findWindows(const Panel& changes, std::size_t length, std::size_t first,
                 std::span<std::optional<Components>> found, const Monitor& monitor) {
    CrossProducts sums{changes.vertices.size()};
    for (std::size_t row = first; row + 1 < first + length; ++row)
        sums.add(changes.row(row), 1);
    LeadingEigenpairs eigenpairs;
    MatrixXd correlation;
    for (std::optional<Components>& window : found) {
        monitor.throwIfCancelled();
        sums.add(changes.row(first + length - 1), 1);
        if (sums.correlate(correlation))
            window = eigenpairs.of(correlation);
        sums.add(changes.row(first++), -1);
    }
}

double largestGapBetweenDistributions(std::vector<double> a, std::vector<double> b) {
    std::ranges::sort(a);
    std::ranges::sort(b);
    const auto shareUpTo = [](const std::vector<double>& sorted, double value) {
        return static_cast<double>(std::ranges::upper_bound(sorted, value) - sorted.begin()) /
               static_cast<double>(sorted.size());
    };
    double largest = 0;
    for (const std::vector<double>* sample : {&a, &b})
        for (const double value : *sample)
            largest = std::max(largest, std::abs(shareUpTo(a, value) - shareUpTo(b, value)));
    return largest;
}

} // namespace

const Choices<Factor>& choicesOf(Factor) {
    static const Choices<Factor> all{{Factor::Level, "level", Text::tr("Level")},
                                     {Factor::Slope, "slope", Text::tr("Slope")},
                                     {Factor::Curvature, "curvature", Text::tr("Curvature")}};
    return all;
}

Components principalComponents(const Panel& changes) {
    CrossProducts sums{changes.vertices.size()};
    for (std::size_t i = 0; i < changes.dates.size(); ++i)
        sums.add(changes.row(i), 1);
    MatrixXd correlation;
    require(sums.correlate(correlation), Text::tr("A vertex is constant, so there are no correlations."));
    return orientedByShape(LeadingEigenpairs{}.of(correlation));
}

RollingComponents rollingComponents(const Panel& changes, int window, const Monitor& monitor) {
    const auto length = static_cast<std::size_t>(window);
    RollingComponents rolling;
    if (changes.dates.size() < length)
        rolling.warnings.push_back(Text::tr("The history has %1 changes, too few for a rolling window of %2.")
                                       .arg(changes.dates.size())
                                       .arg(window));

    // Each stretch starts afresh. Their length does not depend on the cores, so neither does the rounding.
    constexpr std::size_t stretch = 420;
    std::vector<std::optional<Components>> found(changes.dates.size() + 1 -
                                                 std::min(length, changes.dates.size() + 1));
    std::atomic<std::size_t> done = 0;
    forEachInParallel((found.size() + stretch - 1) / stretch, [&](std::size_t part) {
        findWindows(changes, length, part * stretch,
                    std::span{found}.subspan(part * stretch, std::min(stretch, found.size() - part * stretch)),
                    monitor);
        monitor.report(std::min(++done * stretch, found.size()), found.size());
    });

    std::vector<Date> flat;
    for (std::size_t first = 0; first < found.size(); ++first) {
        const Date end = changes.dates[first + length - 1];
        if (!found[first]) {
            flat.push_back(end);
            continue;
        }
        rolling.windows.push_back(rolling.windows.empty()
                                      ? orientedByShape(std::move(*found[first]))
                                      : orientedLike(rolling.windows.back(), std::move(*found[first])));
        rolling.dates.push_back(end);
    }
    if (!flat.empty())
        rolling.warnings.push_back(
            Text::tr("Windows left out because a vertex is constant in them: %1. The first ends on %2.")
                .arg(flat.size())
                .arg(flat.front()));
    return rolling;
}

std::vector<Invariance> invarianceOf(const Panel& changes) {
    std::vector<Invariance> tests;
    for (std::size_t i = 0; i < changes.vertices.size(); ++i) {
        const std::vector<double> all = changes.column(i);
        const auto middle = all.begin() + std::ssize(all) / 2;
        const std::vector<double> first{all.begin(), middle};
        const std::vector<double> second{middle, all.end()};
        tests.push_back({changes.vertices[i], sampleDeviation(first).value(), sampleDeviation(second).value(),
                         largestGapBetweenDistributions(first, second), autocorrelation(all)});
    }
    return tests;
}

} // namespace vertice
