#pragma once

// Whether a value at risk was exceeded as often as it should be, and as if by chance.

#include <cstddef>
#include <vector>

namespace vertice {

struct Coverage {
    std::size_t observations = 0;
    std::size_t exceedances = 0;
    double expected = 0;
    /// Kupiec's (1995): the chance of a count this far from the expected one, if the VaR is right.
    double kupiec = 1;
    /// Christoffersen's (1998): the chance of this much dependence between neighbours, if there is none.
    double independence = 1;
    std::size_t worst250 = 0; ///< the most exceedances in any 250 observations running

    /// Neither test rejects it at 5%.
    [[nodiscard]] bool passes() const { return kupiec >= 0.05 && independence >= 0.05; }
};

Coverage coverageOf(const std::vector<bool>& exceeded, double confidence);

} // namespace vertice
