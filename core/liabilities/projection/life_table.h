#pragma once

#include "core/liabilities/projection/mortality.h"

namespace vertice {

/// What makes a published table a best estimate. For someone aged x on the valuation date, t years later
///
///     q = factor · q(x + t) · (1 - i)^yearsPassed · (1 - i - extra)^t,   where i is the improvement at x + t.
struct MortalityAdjustment {
    double factor = 1;
    double improvement = 0;
    const ImprovementScale* scale = nullptr; ///< in the place of `improvement`
    int yearsPassed = 0;                     ///< from the table's base year to the valuation date
    double extra = 0;
};

/// One person's chance of being alive after each step. It refers to its `LifeTable`.
class Life {
public:
    /// Someone who is dead.
    Life() = default;
    /// `survivors` are of successive steps and end in zero. The age lies the share `between` of the way from
    /// the first of them to the second.
    Life(std::span<const double> survivors, double between);

    /// From this step on the chance is zero.
    [[nodiscard]] std::size_t steps() const { return survivors_.empty() ? 0 : survivors_.size() - 1; }
    [[nodiscard]] double chance(std::size_t step) const {
        return step < steps() ? ofFirst_ * survivors_[step] + ofNext_ * survivors_[step + 1] : 0;
    }
    /// The chances of steps 0, 1, 2, ...
    void fill(std::span<double> chances) const;
    /// Given that this person is alive after that many steps.
    [[nodiscard]] Life after(std::size_t step) const;

private:
    std::span<const double> survivors_;
    double between_ = 0;
    double ofFirst_ = 0; ///< the weights of two neighbouring survivors, over those alive at the start
    double ofNext_ = 0;
};

/// Survivors by steps of a year or of a month, for each generation. Deaths are uniform within a year of age, so
/// a straight line between two steps is exact at any age.
class LifeTable {
public:
    LifeTable(const MortalityTable& table, int stepsPerYear, const MortalityAdjustment& adjustment = {});

    [[nodiscard]] const MortalityTable& table() const { return table_; }
    /// Of that exact age on the valuation date, which the table must cover.
    [[nodiscard]] Life lifeAged(double age) const;

private:
    const MortalityTable& table_;
    int stepsPerYear_;
    std::vector<std::vector<double>> generations_; ///< by whole age, from the table's first
};

} // namespace vertice
