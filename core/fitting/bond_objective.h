#pragma once

// The objective of Franklin et al. (2011) and of ANBIMA: Σ (price - model price)² / duration. Dividing by the
// duration keeps the long bonds, whose prices move most, from taking over. There is no stability term.

#include "core/fitting/exponent_plan.h"
#include "core/fitting/objective.h"
#include "core/market/bond.h"

namespace vertice {

class BondObjective final : public Objective {
public:
    /// The bonds' payments by date. Most dates are shared, so each is discounted once.
    struct Schedule {
        struct Entry {
            std::size_t term;
            double amount;
        };
        struct Row {
            std::vector<Entry> entries;
            double price;
            double weight;
            double yield; ///< in the compounding of the coefficients
        };

        std::vector<double> terms;
        ExponentPlan exponents;
        std::vector<Row> bonds;
        bool annual = false; ///< the coefficients describe annual effective rates, not continuous ones
    };

    /// `bonds` are in order of term. Franklin's compounding is continuous, and ANBIMA's annual.
    BondObjective(std::vector<Bond> bonds, Compounding compounding);

    [[nodiscard]] ObjectiveValue value(const Coefficients& coefficients) const override;
    [[nodiscard]] ObjectiveValue valueOf(const Curve& curve) const override;
    [[nodiscard]] std::vector<Miss> misses(const Coefficients& coefficients) const override;
    void score(Population& population) const override;
    [[nodiscard]] std::unique_ptr<Profile> profile(const Box& box) const override;
    [[nodiscard]] QuotedRange quoted() const override;

    [[nodiscard]] const Schedule& schedule() const { return schedule_; }

private:
    std::vector<Bond> bonds_;
    Schedule schedule_;
};

} // namespace vertice
