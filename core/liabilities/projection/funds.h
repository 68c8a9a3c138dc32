#pragma once

#include "core/liabilities/projection/assumptions.h"
#include "core/liabilities/projection/projected_flows.h"

#include <functional>

namespace vertice {

// Who dies, leaves and retires does not depend on returns, and every fund under one set of rules grows alike.
// So the participants are gone through once, and their flows on any path of returns follow from sums that are
// no larger for a million of them than for a few thousand.

/// Today's value of 1 paid after a term. An empty one stands for no curve.
using Discount = std::function<double(Term)>;

/// All that decides how a fund grows. Rates and shares are yearly fractions.
struct FundRules {
    int stepsPerYear = 1;
    double rate = 0;
    bool guaranteed = true;
    double surplusShare = 0;
    std::optional<double> assumedReturn;
    double partialSurrenders = 0;
    int payoutYears = 0;
    Accounting accounting = Accounting::Cash;

    /// Whether another curve gives other flows.
    [[nodiscard]] bool followsCurve() const {
        return !assumedReturn && (!guaranteed || surplusShare > 0 || accounting == Accounting::Duarte);
    }
    bool operator==(const FundRules&) const = default;
};

/// So much of the funds of today, and so much of the contributions of each year.
struct Stake {
    Money fund;
    Money contribution;

    Stake& operator+=(Stake more) { return *this = {fund + more.fund, contribution + more.contribution}; }
    friend Stake operator*(Stake stake, double share) {
        return {stake.fund * share, stake.contribution * share};
    }
};

/// A stake for each step, in two plain columns of reais so that they add in vectors.
class StakesByStep {
public:
    [[nodiscard]] std::size_t size() const { return funds_.size(); }
    /// Nothing, after the last.
    [[nodiscard]] Stake at(std::size_t step) const {
        return step < size() ? Stake{Money::reais(funds_[step]), Money::reais(contributions_[step])} : Stake{};
    }

    void add(Stake stake, std::span<const double> shares);
    void add(const StakesByStep& more);

private:
    std::vector<double> funds_;
    std::vector<double> contributions_;
};

/// What becomes of one cohort's stake.
struct FundFate {
    Stake stake;
    std::span<const double> inForce;  ///< the chance at each step, of which the last is its retirement
    double converted = 0;             ///< the share of the fund that then buys a benefit
    double annuityFactor = 0;         ///< what a benefit of 1 a payment costs
    std::span<const double> payments; ///< expected of that benefit, from retirement on
    double longevityCost = 0; ///< today's value of their excess over that price, for each real converted
};

/// The funds that grow under one set of rules.
class Funds {
public:
    explicit Funds(const FundRules& rules) : rules_(rules) {}

    [[nodiscard]] const FundRules& rules() const { return rules_; }
    /// That its flows reach over.
    [[nodiscard]] std::size_t steps() const { return steps_; }

    void add(const FundFate& fate);
    void add(const Funds& more);

    /// Adds the flows to `timeline`, and returns what they add to the PIC. Unless a return is assumed, the
    /// assets earn the forward rates of `discounts`, which are those of every step; with none, the contract's
    /// rate.
    Money addFlows(std::span<const double> discounts, Timeline& timeline) const;

private:
    /// Of those who retire at one step.
    struct Retirement {
        Stake stake;
        Stake unconverted;
        Stake longevityCost;
        StakesByStep benefits; ///< from that step on
    };
    struct Path;

    [[nodiscard]] Path pathOn(std::span<const double> discounts) const;
    Money addSaving(const Path& path, Timeline& timeline) const;
    void addPayout(std::size_t step, const Path& path, Timeline& timeline) const;
    [[nodiscard]] std::size_t instalments() const;

    FundRules rules_;
    std::size_t steps_ = 0;
    StakesByStep saving_; ///< of those who go on saving through each step
    std::vector<Retirement> retirements_;
};

} // namespace vertice
