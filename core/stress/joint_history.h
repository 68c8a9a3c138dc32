#pragma once

// Several curves' pasts side by side, at vertices over the whole range that each is quoted on.

#include "core/stress/history.h"

namespace vertice {

using Histories = std::map<CurveId, RateHistory>;

/// Where a term falls among the columns. Between two vertices a move is a straight line, and past the ends it
/// is flat.
struct ColumnPlace {
    std::size_t lower = 0;
    std::size_t upper = 0;
    double share = 0; ///< of the upper

    [[nodiscard]] double in(std::span<const double> row) const {
        return row[lower] + share * (row[upper] - row[lower]);
    }
};

/// The curve and the vertex of each column. Those of one curve are together, and rise.
struct VertexColumns {
    std::vector<CurveId> curves;
    std::vector<int> vertices;

    [[nodiscard]] std::size_t size() const { return curves.size(); }
    [[nodiscard]] bool has(CurveId curve) const { return std::ranges::binary_search(curves, curve); }
    /// The first of a curve's columns, and the one after its last.
    [[nodiscard]] std::pair<std::size_t, std::size_t> of(CurveId curve) const;
    /// The curve must be among them.
    [[nodiscard]] ColumnPlace placeOf(CurveId curve, Term term) const;
    /// 0 for a curve that is not among them.
    [[nodiscard]] double moveAt(std::span<const double> row, CurveId curve, Term term) const {
        return has(curve) ? placeOf(curve, term).in(row) : 0;
    }
};

struct JointHistory : RateHistory {
    VertexColumns columns;
};

/// On the dates in `period` that all of `curves` have. Throws InputError if those are too few.
JointHistory joinHistories(const Histories& histories, std::span<const CurveId> curves,
                           const Period& period = {});

/// Moves over several steps, each the sum of changes that follow one another without a gap. They overlap.
struct Runs {
    Panel moves;                         ///< by the date on which each ends
    std::vector<Date> starts;            ///< and on which it began
    std::vector<std::size_t> lastChange; ///< its row among the changes

    [[nodiscard]] std::size_t size() const { return starts.size(); }
};

/// `changes` are the history's own, or others on the same dates.
Runs runsOf(const RateHistory& history, const Panel& changes, std::size_t steps);

/// The whole number of the history's steps that is nearest to a holding period, and at least one.
std::size_t stepsIn(const RateHistory& history, int holdingDays);

/// Of the columns, row by row.
std::vector<double> covarianceOf(const Panel& moves);

} // namespace vertice
