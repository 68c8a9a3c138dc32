#pragma once

#include "core/liabilities/projection/funds.h"

namespace vertice {

/// The flows that no return changes, by step and in reais.
struct Ledger {
    std::vector<double> contributions;
    std::vector<double> benefits;
    std::vector<double> expenses;
    std::vector<double> contractBenefits;
};

/// Adds `amount` times each of `shares` to a column of a ledger, from the step `first` on.
void addTo(std::vector<double>& column, std::size_t first, Money amount, std::span<const double> shares);

/// One group's participants, gone through once, from which its flows on any curve follow.
struct GroupRunoff {
    std::string name;
    Index index = Index::Nominal;
    std::size_t participants = 0;
    Accounts provisions; ///< without the funds' part of the PIC
    Ledger years;
    Ledger months;
    std::vector<Funds> funds;

    [[nodiscard]] Ledger& ledger(int stepsPerYear) { return stepsPerYear == 1 ? years : months; }
    [[nodiscard]] Funds& fundsUnder(const FundRules& rules);
    void add(const GroupRunoff& more);

    /// Whether any of its funds' assets earn the curve's forward rates.
    [[nodiscard]] bool needsCurve() const;
    [[nodiscard]] bool hasGuarantee() const;

    /// Adds its participants, flows and provisions to `group`.
    void addOn(const Discount& discount, ProjectedGroup& group) const;
    [[nodiscard]] ProjectedGroup on(const Discount& discount) const;
};

struct Runoff {
    std::vector<GroupRunoff> groups; ///< in the roster's order
    Warnings warnings;
};

/// Says that guarantees are valued on the one path of the forward rates, and when they bite there.
class GuaranteeNote {
public:
    void add(const GroupRunoff& runoff, const ProjectedGroup& projected);
    void addTo(Warnings& warnings) const;

private:
    bool isNeeded_ = false;
    std::vector<Text> biting_;
};

} // namespace vertice
