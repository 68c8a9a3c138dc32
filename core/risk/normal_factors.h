#pragma once

#include "core/stress/joint_history.h"

namespace vertice {

/// The x below which a standard normal draw falls with that probability.
double normalQuantile(double probability);

/// Each curve moves only by the three leading components of its correlation matrix, and those of different
/// curves are correlated as history has them.
class NormalFactors {
public:
    /// `covariance` is of the columns, row by row.
    NormalFactors(std::vector<double> covariance, const VertexColumns& columns);

    struct Fall {
        double deviation = 0;      ///< of the gain
        std::vector<double> moves; ///< the most likely ones that lose that much
    };
    /// Of a book whose gain has these derivatives by the columns.
    [[nodiscard]] Fall fallOf(std::span<const double> slopes) const;

private:
    std::vector<double> covariance_;
    std::vector<double> projection_; ///< of moves onto the factors, column by column
};

} // namespace vertice
