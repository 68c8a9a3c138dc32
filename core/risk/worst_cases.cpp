#include "core/risk/worst_cases.h"

#include "core/liabilities/sensitivity.h"
#include "core/risk/vertex_book.h"

#include <Eigen/Core>
#include <cmath>

namespace vertice {
namespace {

/// Stands for the move that is the covariance times it, so that a singular covariance need never be inverted.
using Weights = Eigen::VectorXd;

class SurplusOverMoves {
public:
    SurplusOverMoves(const BalanceSheet& sheet, const JointHistory& history, int holdingDays)
        : sheet_(sheet), columns_(history.columns), today_(sheet.value().surplus().inReais()),
          covariance_(Eigen::MatrixXd::Map(covarianceOf(history.changes).data(), std::ssize(columns_.curves),
                                           std::ssize(columns_.curves)) *
                      (holdingDays / history.stepDays)) {}

    [[nodiscard]] Eigen::VectorXd movesOf(const Weights& weights) const { return covariance_ * weights; }
    /// In standard deviations.
    [[nodiscard]] double lengthOf(const Weights& weights) const {
        return std::sqrt(weights.dot(movesOf(weights)));
    }
    [[nodiscard]] double at(const Weights& weights) const { return after(movesOf(weights)); }
    [[nodiscard]] bool hasCrossedAt(const Weights& weights) const { return (at(weights) > 0) != (today_ > 0); }

    /// One deviation long, and towards zero.
    [[nodiscard]] Weights steepestAt(const Weights& weights) const {
        const Eigen::VectorXd moves = movesOf(weights);
        Weights slopes(moves.size());
        for (Eigen::Index i = 0; i < moves.size(); ++i) {
            const Eigen::VectorXd step = Eigen::VectorXd::Unit(moves.size(), i) / basisPointsPerUnit;
            slopes[i] = after(moves + step) - after(moves - step);
        }
        return slopes / std::copysign(lengthOf(slopes), -today_);
    }

private:
    [[nodiscard]] double after(const Eigen::VectorXd& moves) const {
        return today_ + changeUnder(sheet_, columns_, {moves.data(), columns_.size()}).surplus().inReais();
    }

    const BalanceSheet& sheet_;
    const VertexColumns& columns_;
    double today_;
    Eigen::MatrixXd covariance_;
};

Scenario scenarioThrough(const VertexColumns& columns, const Eigen::VectorXd& moves, int holdingDays) {
    Scenario scenario{.name = "reverse",
                      .holdingDays = holdingDays,
                      .shape = Shape::Drawn,
                      .curve = columns.curves.front(),
                      .others = OtherCurves::Still};
    for (std::size_t i = 0; i < columns.size(); ++i)
        (columns.curves[i] == scenario.curve ? scenario.anchors : scenario.moreAnchors[columns.curves[i]])
            .push_back(
                {columns.vertices[i], std::clamp(moves[static_cast<Eigen::Index>(i)] * basisPointsPerUnit,
                                                 -largestShockBasisPoints, largestShockBasisPoints)});
    return scenario;
}

} // namespace

std::vector<ReplayedPeriod> worstPeriodsOf(const BalanceSheet& sheet, const PastMoves& past) {
    constexpr std::size_t most = 10;
    const Runs& runs = past.plain;
    const VertexBook book{sheet.legs, past.history.columns};
    std::vector<std::pair<Money, std::size_t>> ranked;
    ranked.reserve(runs.size());
    for (std::size_t run = 0; run < runs.size(); ++run)
        ranked.emplace_back(book.gainUnder(runs.moves.row(run)), run);
    std::ranges::sort(ranked);

    std::vector<ReplayedPeriod> worst;
    for (const auto& [gain, run] : ranked) {
        if (worst.size() == most || gain > Money::reais(-0.005))
            break;
        const Date from = runs.starts[run];
        const Date to = runs.moves.dates[run];
        if (std::ranges::none_of(worst,
                                 [=](const ReplayedPeriod& one) { return from < one.to && one.from < to; }))
            worst.push_back({from, to, changeUnder(sheet, past.history.columns, runs.moves.row(run))});
    }
    std::ranges::stable_sort(worst, {}, [](const ReplayedPeriod& one) { return one.change.surplus(); });
    return worst;
}

std::optional<SurplusReverse> reverseStressOf(const BalanceSheet& sheet, const JointHistory& history,
                                              int holdingDays, const Monitor& monitor) {
    const SurplusOverMoves surplus{sheet, history, holdingDays};

    // The steepest way bends, so it is followed in growing steps until the surplus has changed sign.
    Weights far = Weights::Zero(std::ssize(history.columns.curves));
    for (int step = 0; !surplus.hasCrossedAt(far); ++step) {
        monitor.throwIfCancelled();
        far += 0.25 * std::pow(1.2, step) * surplus.steepestAt(far);
        if (step == 40 || !far.allFinite() ||
            surplus.movesOf(far).lpNorm<Eigen::Infinity>() * basisPointsPerUnit > largestShockBasisPoints)
            return std::nullopt;
    }

    Weights nearest = far;
    Weights along = far;
    double turn = 1;
    for (int attempt = 0; attempt < 12 && turn > 0.1; ++attempt) {
        monitor.throwIfCancelled();
        along /= surplus.lengthOf(along);
        if (const std::optional<double> length =
                firstCrossing([&](double size) { return surplus.at(size * along); }, surplus.lengthOf(nearest)))
            nearest = *length * along;
        else
            turn /= 2;
        along = (1 - turn) / surplus.lengthOf(nearest) * nearest + turn * surplus.steepestAt(nearest);
    }
    return SurplusReverse{scenarioThrough(history.columns, surplus.movesOf(nearest), holdingDays),
                          surplus.lengthOf(nearest)};
}

} // namespace vertice
