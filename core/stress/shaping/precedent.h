#pragma once

// What history says of a scenario's size. The model's chance is a normal distribution's, and real moves have
// far fatter tails.

#include "core/stress/stress_test.h"

namespace vertice {

/// The real moves over one holding period, each with the |ξ| that comes closest to it.
class RealMoves {
public:
    /// There are none if the history's steps cannot make up that period.
    RealMoves(const FactorAnalysis& factors, int holdingDays);

    [[nodiscard]] std::optional<Precedent> against(const Shock& shock) const;
    /// The same with only the count of larger moves, which is far quicker.
    [[nodiscard]] std::optional<Precedent> countAgainst(const Shock& shock) const;

private:
    std::vector<RealMove> moves_;     ///< in order of date
    std::map<int, Interval> reaches_; ///< the furthest fall and rise at each vertex, in basis points
    std::vector<double> distances_;   ///< theirs, rising
    std::vector<int> vertices_;
    std::vector<double> atVertices_; ///< of each move in turn
};

} // namespace vertice
