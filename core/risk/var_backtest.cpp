#include "core/risk/var_backtest.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/risk/normal_factors.h"
#include "core/risk/vertex_book.h"
#include "core/stress/kernels/gain_kernels.h"

#include <Eigen/Core>
#include <cmath>

namespace vertice {
namespace {

/// One kind of runs by vertex, with the largest of each so far.
struct RunColumns {
    explicit RunColumns(const Runs& all) : runs(all), largestSoFar(all.moves.values) {
        const std::size_t width = all.moves.vertices.size();
        for (std::size_t column = 0; column < width; ++column)
            byVertex.push_back(all.moves.column(column));
        for (std::size_t i = 0; i < largestSoFar.size(); ++i)
            largestSoFar[i] = std::max(std::abs(largestSoFar[i]), i < width ? 0 : largestSoFar[i - width]);
    }

    const Runs& runs;
    std::vector<std::vector<double>> byVertex;
    std::vector<double> largestSoFar; ///< run by run
};

/// The runs from `first` to before `end`, with each vertex's times its scale.
struct RunWindow {
    const RunColumns& columns;
    std::size_t first = 0;
    std::size_t end = 0;
    std::span<const double> scales;
};

/// A quantile needs only the few worst results. Cheap bounds on every result tell which runs can be among
/// those.
std::vector<std::size_t> runsThatMayBeWorst(const VertexBook& book, const RunWindow& window,
                                            std::size_t needed) {
    const std::size_t width = window.scales.size();
    const std::size_t count = window.end - window.first;
    std::vector<double> largest(width);
    std::ranges::transform(window.scales,
                           std::span{window.columns.largestSoFar}.subspan((window.end - 1) * width),
                           largest.begin(), std::multiplies{});
    std::vector<double> lower(count);
    std::vector<double> upper(count);
    if (const std::optional<std::vector<double>> bends = book.bends(largest)) {
        const std::vector<double> slopes = book.slopes();
        for (std::size_t v = 0; v < width; ++v)
            if (const double scale = window.scales[v]; slopes[v] != 0 || (*bends)[v] != 0)
                kernels::addBounds(slopes[v] * scale, (*bends)[v] * scale * scale,
                                   std::span{window.columns.byVertex[v]}.subspan(window.first, count),
                                   lower.data(), upper.data());
    }
    std::ranges::partial_sort(upper, upper.begin() + static_cast<std::ptrdiff_t>(needed));
    std::vector<std::size_t> runs;
    for (std::size_t i = 0; i < count; ++i)
        if (lower[i] <= upper[needed - 1])
            runs.push_back(window.first + i);
    return runs;
}

Money simulatedVar(const VertexBook& book, const RunWindow& window, double confidence) {
    const double rank = (1 - confidence) * static_cast<double>(window.end - window.first - 1);
    const auto below = static_cast<std::size_t>(rank);
    std::vector<double> gains;
    std::vector<double> moves(window.scales.size());
    for (const std::size_t run : runsThatMayBeWorst(book, window, below + 2)) {
        std::ranges::transform(window.columns.runs.moves.row(run), window.scales, moves.begin(),
                               std::multiplies{});
        gains.push_back(book.gainUnder(moves).inReais());
    }
    std::ranges::sort(gains);
    return -Money::reais(std::lerp(gains.at(below), gains.at(below + 1), rank - static_cast<double>(below)));
}

/// Of ever more of the first rows.
class GrowingCovariance {
public:
    explicit GrowingCovariance(const Panel& moves)
        : moves_(moves), sums_(Eigen::VectorXd::Zero(width())),
          products_(Eigen::MatrixXd::Zero(width(), width())) {}

    std::vector<double> ofFirst(std::size_t rows) {
        const auto more = Eigen::MatrixXd::Map(&moves_.values[rows_ * moves_.vertices.size()], width(),
                                               static_cast<Eigen::Index>(rows - rows_));
        sums_ += more.rowwise().sum();
        products_.noalias() += more * more.transpose();
        rows_ = rows;
        const auto count = static_cast<double>(rows);
        std::vector<double> covariance(static_cast<std::size_t>(products_.size()));
        Eigen::MatrixXd::Map(covariance.data(), width(), width()) =
            (products_ - sums_ * sums_.transpose() / count) / (count - 1);
        return covariance;
    }

private:
    [[nodiscard]] Eigen::Index width() const { return std::ssize(moves_.vertices); }

    const Panel& moves_;
    std::size_t rows_ = 0;
    Eigen::VectorXd sums_;
    Eigen::MatrixXd products_;
};

std::vector<std::size_t> runsToTest(const PastMoves& past, const Period& period, std::size_t fewestKnown) {
    std::vector<std::size_t> runs;
    for (std::size_t run = 0; run < past.plain.size(); ++run)
        if (past.runsBefore(past.plain.lastChange[run] + 1 - past.steps) >= fewestKnown &&
            period.contains(past.plain.moves.dates[run]) &&
            (runs.empty() || past.plain.starts[run] >= past.plain.moves.dates[runs.back()]))
            runs.push_back(run);
    require(!runs.empty(),
            Text::tr("No period can be tested. Each needs %1 moves before it, and the history has %2 in all.")
                .arg(fewestKnown)
                .arg(past.plain.size()));
    return runs;
}

} // namespace

VarBacktest backtestVar(std::span<const Leg> legs, JointHistory history, const RiskOptions& options,
                        const Monitor& monitor) {
    options.validate();
    const std::size_t fewestKnown = std::clamp<std::size_t>(history.changes.dates.size() / 2, fewestChanges,
                                                            history.stepDays > 2 ? 60 : 250);
    // The first variance may not see a period that is tested.
    const PastMoves past =
        PastMoves::of(std::move(history), options.holdingDays, std::min<std::size_t>(fewestKnown, 60));
    const std::vector<std::size_t> runs = runsToTest(past, options.backtest, fewestKnown);
    const VertexColumns& columns = past.history.columns;
    const VertexBook today{legs, columns};
    const RunColumns plain{past.plain};
    const RunColumns filtered{past.filtered};
    const std::vector<double> ones(columns.size(), 1);
    const double z = normalQuantile(options.confidence);

    VarBacktest test{std::vector<TestedPeriod>(runs.size()), {}, past.holdingDays(), options.confidence};
    constexpr std::size_t stretch = 256; // it does not depend on the cores, so neither does the rounding
    forEachInParallel((runs.size() + stretch - 1) / stretch, [&](std::size_t part) {
        VertexBook book = today;
        GrowingCovariance covariance{past.plain.moves};
        for (std::size_t i = part * stretch; i < std::min(runs.size(), (part + 1) * stretch); ++i) {
            monitor.throwIfCancelled();
            const std::size_t firstChange = past.plain.lastChange[runs[i]] + 1 - past.steps;
            const std::size_t known = past.runsBefore(firstChange);
            const std::size_t first = known - std::min(known, static_cast<std::size_t>(options.window));
            book.setRates(past.history.rates.rowOn(past.plain.starts[runs[i]]));
            const NormalFactors factors{covariance.ofFirst(known), columns};
            test.periods[i] = {past.plain.moves.dates[runs[i]],
                               -book.gainUnder(past.plain.moves.row(runs[i])),
                               {simulatedVar(book, {filtered, first, known, past.deviationsBefore(firstChange)},
                                             options.confidence),
                                simulatedVar(book, {plain, first, known, ones}, options.confidence),
                                Money::reais(z * factors.fallOf(book.slopes()).deviation)}};
        }
    });

    for (const VarMethod method : methodsFrom(options.method)) {
        std::vector<bool> exceeded;
        exceeded.reserve(test.periods.size());
        for (const TestedPeriod& period : test.periods)
            exceeded.push_back(period.exceeds(method));
        test.methods.push_back({coverageOf(exceeded, options.confidence), method});
    }
    return test;
}

} // namespace vertice
