#include "core/risk/past_moves.h"

#include "core/base/error.h"
#include "core/base/statistics.h"

#include <cmath>

namespace vertice {
namespace {

/// The shortest rates stand still between the central bank's meetings. Over a deviation of nearly nothing, the
/// next decision would pass for a move of thousands of deviations.
constexpr double leastDeviation = 0.5 / basisPointsPerUnit;

std::vector<double> deviationsOf(const Panel& changes, std::size_t firstChanges) {
    constexpr double kept = 0.94;
    const std::size_t width = changes.vertices.size();
    std::vector<double> deviations(changes.values.size() + width);
    for (std::size_t column = 0; column < width; ++column) {
        const std::vector<double> own = changes.column(column);
        double variance =
            std::pow(sampleDeviation(std::span{own}.first(std::min(own.size(), firstChanges))).value(), 2);
        for (std::size_t change = 0; change <= own.size(); ++change) {
            deviations[change * width + column] = std::max(std::sqrt(variance), leastDeviation);
            if (change < own.size())
                variance = kept * variance + (1 - kept) * own[change] * own[change];
        }
    }
    return deviations;
}

} // namespace

PastMoves PastMoves::of(JointHistory history, int holdingDays, std::size_t firstChanges) {
    const std::size_t steps = stepsIn(history, holdingDays);
    PastMoves past{std::move(history), steps};
    past.plain = runsOf(past.history, past.history.changes, steps);
    require(past.plain.size() >= fewestChanges,
            Text::tr("The history holds too few moves of %1 business {day|days}: %2.")
                .arg(past.holdingDays())
                .arg(past.plain.size()));
    past.deviations = deviationsOf(past.history.changes, firstChanges);
    Panel standardised = past.history.changes;
    std::ranges::transform(standardised.values, past.deviations, standardised.values.begin(), std::divides{});
    past.filtered = runsOf(past.history, standardised, steps);
    return past;
}

int PastMoves::holdingDays() const {
    return static_cast<int>(std::lround(static_cast<double>(steps) * history.stepDays));
}

std::span<const double> PastMoves::deviationsBefore(std::size_t change) const {
    return std::span{deviations}.subspan(change * history.columns.size(), history.columns.size());
}

std::size_t PastMoves::runsBefore(std::size_t change) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(plain.lastChange, change) -
                                    plain.lastChange.begin());
}

} // namespace vertice
