#pragma once

// The objective of Franklin et al. (2011) and of ANBIMA: Σ (price - model price)² / duration. Dividing by the
// duration keeps the long bonds, whose prices move most, from taking over.
//
// The anchored method adds SUSEP's stability term. A miss of δ in every rate costs about δ² Σ price² ·
// duration, so that sum puts the two parts in one unit, and the weight means what it does on zero rates:
//
//     (1 - w) Σ (price - model price)² / duration  +  w Σ price² · duration · mean_j (anchor(τ_j) - spot(τ_j))²

#include "core/fitting/objectives/exponent_plan.h"
#include "core/fitting/objectives/stability_objective.h"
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
    static BondObjective heldTo(const Curve& held, std::vector<Bond> bonds, Compounding compounding,
                                double weight);

    [[nodiscard]] ObjectiveValue value(const Coefficients& coefficients) const override;
    [[nodiscard]] ObjectiveValue valueOf(const Curve& curve) const override;
    [[nodiscard]] std::vector<Miss> misses(const Coefficients& coefficients) const override;
    void score(Population& population) const override;
    [[nodiscard]] std::unique_ptr<Profile> profile(const Box& box) const override;
    [[nodiscard]] QuotedRange quoted() const override;

    [[nodiscard]] const Schedule& schedule() const { return schedule_; }
    /// The stability term; empty if there is none.
    [[nodiscard]] const StabilityObjective::Rows& longEnd() const { return longEnd_; }

private:
    [[nodiscard]] double stabilityOf(const Curve& curve) const;

    std::vector<Bond> bonds_;
    Compounding compounding_;
    Schedule schedule_;
    StabilityObjective::Rows longEnd_;
    ExponentPlan longExponents_;
    double fitShare_ = 1;
};

} // namespace vertice
