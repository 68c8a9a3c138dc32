#pragma once

#include "core/fitting/objectives/box.h"
#include "core/fitting/objectives/population.h"

#include <memory>

namespace vertice {

class Profile;

/// The two parts of an objective, each already multiplied by its weight.
struct ObjectiveValue {
    double fit = 0;
    double stability = 0;

    [[nodiscard]] double total() const { return fit + stability; }
};

/// The two ends of a day's quotes, from which solvers make their first guess.
struct QuotedRange {
    std::size_t count = 0;
    double shortestRate = 0;
    double longestRate = 0;
    Term longestTerm;
    bool areBonds = false;
};

/// One of the terms whose squares add up to an objective, with its derivative by each coefficient.
struct Miss {
    double value = 0;
    Coefficients::Array gradient{};
};

/// What the solvers minimise over the coefficients.
class Objective {
public:
    virtual ~Objective() = default;

    [[nodiscard]] virtual ObjectiveValue value(const Coefficients& coefficients) const = 0;
    /// For a curve of any model and compounding.
    [[nodiscard]] virtual ObjectiveValue valueOf(const Curve& curve) const = 0;
    [[nodiscard]] virtual std::vector<Miss> misses(const Coefficients& coefficients) const = 0;
    [[nodiscard]] Coefficients::Array gradient(const Coefficients& coefficients) const;

    /// Fills `population.objective`, equal to `value` to rounding.
    virtual void score(Population& population) const = 0;

    /// This objective as a function of the decays alone. It refers to the objective, and serves one thread.
    [[nodiscard]] virtual std::unique_ptr<Profile> profile(const Box& box) const = 0;

    [[nodiscard]] virtual QuotedRange quoted() const = 0;
};

/// Throws InputError when there are fewer quotes than free coefficients.
void requireEnoughQuotes(const Objective& objective, const Box& box);

} // namespace vertice
