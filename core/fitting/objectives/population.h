#pragma once

#include "core/curves/svensson.h"

#include <vector>

namespace vertice {

/// Many sets of coefficients with their objectives, a gene to an array so that they are scored in vectors.
struct Population {
    std::array<std::vector<double>, Coefficients::size> genes;
    std::vector<double> objective;

    explicit Population(std::size_t count = 0) : objective(count) { genes.fill(objective); }

    [[nodiscard]] std::size_t size() const { return objective.size(); }

    [[nodiscard]] Coefficients operator[](std::size_t i) const {
        return {genes[0][i], genes[1][i], genes[2][i], genes[3][i], genes[4][i], genes[5][i]};
    }

    void set(std::size_t i, const Coefficients& coefficients) {
        const Coefficients::Array values = coefficients.toArray();
        for (std::size_t gene = 0; gene < values.size(); ++gene)
            genes[gene][i] = values[gene];
    }
};

} // namespace vertice
