#pragma once

// The moves that a value at risk draws on. The filtered ones are each change over its own day's deviation,
// which is the root of
//
//     v′ = 0.94 v + 0.06 change²,   from the variance of the first 60 changes,
//
// and they are multiplied by the deviation of the day that is asked about.

#include "core/stress/joint_history.h"

namespace vertice {

struct PastMoves {
    JointHistory history;
    std::size_t steps = 1; ///< of the history, in a holding period
    Runs plain;
    Runs filtered;
    std::vector<double> deviations; ///< a row before each change, and one after the last

    /// Throws InputError if the history holds too few runs of that length.
    static PastMoves of(JointHistory history, int holdingDays, std::size_t firstChanges = 60);

    [[nodiscard]] int holdingDays() const;
    [[nodiscard]] std::size_t changes() const { return history.changes.dates.size(); }
    /// As they were known before that change.
    [[nodiscard]] std::span<const double> deviationsBefore(std::size_t change) const;
    /// How many had ended by then.
    [[nodiscard]] std::size_t runsBefore(std::size_t change) const;
};

} // namespace vertice
