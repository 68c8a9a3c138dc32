#pragma once

#include "core/curves/rate.h"
#include "core/liabilities/projection/life_table.h"
#include "core/liabilities/projection/participant.h"

#include <array>

namespace vertice {

/// Who may be paid, from the step at which the benefit starts.
struct PayeeLives {
    Life participant;
    Life beneficiary;
    std::size_t minorSteps = 0; ///< until the youngest child is of age; children are taken to live that long
    std::optional<std::size_t> termSteps; ///< in the place of the contract's term
};

/// The chance that a benefit is paid at each step from its start. One object serves many cohorts in turn, so
/// that none of them allocates.
class PaymentChances {
public:
    /// A lump sum is never in arrears.
    void workOut(const Contract& contract, const PayeeLives& payees, bool inArrears);

    /// In full: to the participant, or within a certain term.
    [[nodiscard]] std::span<const double> own() const { return own_; }
    /// To those left behind. It is empty unless the form reverts.
    [[nodiscard]] std::span<const double> reverted() const { return reverted_; }

    /// The expected payments of a benefit of 1 a payment, of which every twelfth from `firstDouble` on counts
    /// twice. They take the place of `own`.
    std::span<const double> weigh(double reversion, std::optional<std::size_t> firstDouble = {});

private:
    std::vector<double> own_;
    std::vector<double> reverted_;
};

/// Σ amounts[k] · discount^k
double valueBySteps(std::span<const double> amounts, double discount);

// The same by whole years, as plain arrays.

struct Payees {
    Survival participant{};
    Survival beneficiary{};
    int minorYears = 0;
};

/// The expected payment of a benefit of 1, after 0, 1, 2, ... years.
using Payments = std::array<double, std::tuple_size_v<Survival>>;

/// With a `reversion` of 1 it is the probability that anything is paid.
Payments paymentsOf(const Contract& contract, double reversion, const Payees& payees, bool inArrears);

/// Their value on the day that the benefit starts.
double annuityFactor(const Payments& payments, Rate rate);

} // namespace vertice
