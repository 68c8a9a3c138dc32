#include "core/stress/joint_history.h"

#include "core/base/error.h"

#include <Eigen/Core>
#include <cmath>

namespace vertice {
namespace {

std::vector<Date> sharedDates(const Histories& histories, std::span<const CurveId> curves,
                              const Period& period) {
    std::vector<Date> dates = histories.at(curves.front()).rates.dates;
    std::erase_if(dates, [&](Date date) {
        return !period.contains(date) || std::ranges::any_of(curves, [&](CurveId curve) {
            return !std::ranges::binary_search(histories.at(curve).rates.dates, date);
        });
    });
    return dates;
}

/// In a history of month ends with a few stray days, a day's change would pass for a month's.
std::vector<Date> withOneStep(std::vector<Date> dates) {
    std::vector<Date> monthEnds;
    for (std::size_t i = 0; i < dates.size(); ++i)
        if (i + 1 == dates.size() || monthOf(dates[i + 1]) != monthOf(dates[i]))
            monthEnds.push_back(dates[i]);
    return 2 * monthEnds.size() > dates.size() ? monthEnds : dates;
}

} // namespace

std::pair<std::size_t, std::size_t> VertexColumns::of(CurveId curve) const {
    const auto [first, end] = std::ranges::equal_range(curves, curve);
    return {first - curves.begin(), end - curves.begin()};
}

ColumnPlace VertexColumns::placeOf(CurveId curve, Term term) const {
    const auto [first, end] = of(curve);
    const double days = term.inYears() * daysInYear(DayCount::Business252);
    const std::span own = std::span{vertices}.subspan(first, end - first);
    const auto above = first + static_cast<std::size_t>(std::ranges::upper_bound(own, days) - own.begin());
    if (above == first || above == end)
        return {std::min(above, end - 1), std::min(above, end - 1)};
    return {above - 1, above, (days - vertices[above - 1]) / (vertices[above] - vertices[above - 1])};
}

JointHistory joinHistories(const Histories& histories, std::span<const CurveId> curves, const Period& period) {
    JointHistory joint;
    for (const auto& [curve, history] : histories) {
        if (std::ranges::count(curves, curve) == 0)
            continue;
        joint.columns.curves.insert(joint.columns.curves.end(), history.rates.vertices.size(), curve);
        std::ranges::copy(history.rates.vertices, std::back_inserter(joint.columns.vertices));
    }
    joint.rates = {joint.columns.vertices, withOneStep(sharedDates(histories, curves, period))};
    require(curves.size() == 1 || joint.rates.dates.size() > fewestChanges,
            Text::tr("The curves share too few dates for a joint history: %1.").arg(joint.rates.dates.size()));
    for (const Date date : joint.rates.dates)
        for (const auto& [curve, history] : histories)
            if (joint.columns.has(curve))
                std::ranges::copy(history.rates.rowOn(date), std::back_inserter(joint.rates.values));
    takeChanges(joint);
    return joint;
}

Runs runsOf(const RateHistory& history, const Panel& changes, std::size_t steps) {
    Runs runs{{changes.vertices}};
    std::vector<double> sums(changes.vertices.size());
    std::size_t length = 0; // of the run so far
    std::size_t end = 0;    // its last date, among the rates
    for (std::size_t last = 0; last < changes.dates.size(); ++last) {
        const bool followsOn = history.rates.dates[++end] == changes.dates[last];
        if (!followsOn || steps == 1) {
            end = history.rates.indexOf(changes.dates[last]);
            length = 0;
            std::ranges::fill(sums, 0.0);
        }
        std::ranges::transform(sums, changes.row(last), sums.begin(), std::plus{});
        if (++length > steps)
            std::ranges::transform(sums, changes.row(last - steps), sums.begin(), std::minus{});
        if (length < steps)
            continue;
        runs.moves.dates.push_back(changes.dates[last]);
        runs.moves.values.insert(runs.moves.values.end(), sums.begin(), sums.end());
        runs.starts.push_back(history.rates.dates[end - steps]);
        runs.lastChange.push_back(last);
    }
    return runs;
}

std::size_t stepsIn(const RateHistory& history, int holdingDays) {
    return static_cast<std::size_t>(std::max(std::lround(holdingDays / history.stepDays), 1L));
}

std::vector<double> covarianceOf(const Panel& moves) {
    const Eigen::Index width = std::ssize(moves.vertices);
    Eigen::MatrixXd centred = Eigen::MatrixXd::Map(moves.values.data(), width, std::ssize(moves.dates));
    centred.colwise() -= centred.rowwise().mean();
    std::vector<double> covariance(moves.vertices.size() * moves.vertices.size());
    Eigen::MatrixXd::Map(covariance.data(), width, width) =
        centred * centred.transpose() / static_cast<double>(centred.cols() - 1);
    return covariance;
}

} // namespace vertice
