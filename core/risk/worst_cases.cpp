#include "core/risk/worst_cases.h"

#include "core/liabilities/sensitivity.h"
#include "core/risk/vertex_book.h"

#include <Eigen/Core>
#include <cmath>

namespace vertice {
namespace {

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
    const Eigen::Index width = std::ssize(history.columns.curves);
    const std::vector<double> ofOneStep = covarianceOf(history.changes);
    const Eigen::MatrixXd covariance =
        Eigen::MatrixXd::Map(ofOneStep.data(), width, width) * (holdingDays / history.stepDays);
    const double today = sheet.value().surplus().inReais();
    const auto surplusAt = [&](const Eigen::VectorXd& moves) {
        return today +
               changeUnder(sheet, history.columns, {moves.data(), history.columns.size()}).surplus().inReais();
    };

    Eigen::VectorXd moves = Eigen::VectorXd::Zero(width);
    std::optional<double> distance;
    for (int attempt = 0; attempt < 12; ++attempt) {
        monitor.throwIfCancelled();
        Eigen::VectorXd slopes(width);
        for (Eigen::Index i = 0; i < width; ++i) {
            const Eigen::VectorXd step = Eigen::VectorXd::Unit(width, i) / basisPointsPerUnit;
            slopes[i] = surplusAt(moves + step) - surplusAt(moves - step);
        }
        const double deviation = std::sqrt(slopes.dot(covariance * slopes));
        if (!(deviation > 0))
            break;
        const Eigen::VectorXd along = covariance * slopes / std::copysign(deviation, -today);
        const std::optional<double> length =
            firstCrossing([&](double size) { return surplusAt(size * along); },
                          largestShockBasisPoints / basisPointsPerUnit / along.lpNorm<Eigen::Infinity>());
        if (!length || (distance && *length > *distance - 1e-6))
            break;
        distance = length;
        moves = *length * along;
    }
    if (!distance)
        return std::nullopt;
    return SurplusReverse{scenarioThrough(history.columns, moves, holdingDays), *distance};
}

} // namespace vertice
