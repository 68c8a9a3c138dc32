#pragma once

#include "core/risk/balance_sheet.h"
#include "core/stress/joint_history.h"
#include "core/stress/revaluation.h"

namespace vertice {

/// Some legs as a function of the moves at a history's vertices. Gains are the surplus's. Those whose curve has
/// no vertices are left out, and those with funds are taken to first order, since projecting them again is
/// slow.
class VertexBook {
public:
    VertexBook(std::span<const Leg> legs, const VertexColumns& columns);

    /// The same terms and values, on another day's rates at the vertices.
    void setRates(std::span<const double> rates);

    [[nodiscard]] Money gainUnder(std::span<const double> moves) const;
    /// The gain's derivative by each vertex's rate.
    [[nodiscard]] std::vector<double> slopes() const;
    /// While no move is larger than `largest`, the gain is within Σ bend · move² of Σ slope · move. Nothing if
    /// such moves are too large for that to hold.
    [[nodiscard]] std::optional<std::vector<double>> bends(std::span<const double> largest) const;

private:
    DiscountedFlows flows_;
    std::vector<ColumnPlace> places_;
    Revaluation revaluation_;
    std::vector<double> fundSlopes_;
};

/// In full, funds included.
Sides changeUnder(const BalanceSheet& sheet, const VertexColumns& columns, std::span<const double> moves);

} // namespace vertice
