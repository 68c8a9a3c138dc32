#pragma once

// How to get e^-λτ at every term of a problem from only a few exponentials.
//
// Each term's value is the one before times the value of the gap between them. Futures expire monthly,
// quarterly and yearly, so the gaps are few, and most are a day or two longer than another: again a product.
// About eight exponentials then serve sixty terms.

#include <cstddef>
#include <span>
#include <vector>

namespace vertice {

struct ExponentPlan {
    struct Gap {
        double years = 0;
        bool isSum = false; ///< of two earlier gaps; otherwise it takes an exponential
        std::size_t first = 0;
        std::size_t second = 0;
    };

    std::vector<Gap> gaps;
    std::vector<std::size_t> gapBefore; ///< for each term, from the term before it or from 0

    /// `terms` are in rising order.
    static ExponentPlan of(std::span<const double> terms);
};

} // namespace vertice
