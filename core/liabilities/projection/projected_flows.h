#pragma once

#include "core/curves/cash_flow.h"
#include "core/liabilities/books/accounts.h"
#include "core/liabilities/books/index.h"

#include <array>

namespace vertice {

/// The first two come in, and the rest go out. Only Duarte's list has the financial surplus and deficit.
enum class FlowPart { Contributions, FinancialSurplus, FinancialDeficit, Surrenders, Benefits, Expenses };
const Choices<FlowPart>& choicesOf(FlowPart);

/// What falls due a whole number of years, or of months, after the valuation date.
struct ProjectedFlows {
    std::array<Money, 6> parts;

    // These are no flows.
    Money contractBenefits; ///< those in payment, on the contract's table: what the PMBC provides for
    Money funds;            ///< of those still saving, before this step's contributions
    Money guaranteeCost;    ///< by which the assets fell short of the guaranteed rate in the step just ended

    Money& operator[](FlowPart part) { return parts[static_cast<std::size_t>(part)]; }
    Money operator[](FlowPart part) const { return parts[static_cast<std::size_t>(part)]; }
    ProjectedFlows& operator+=(const ProjectedFlows& more);
    /// Positive when the insurer pays.
    [[nodiscard]] Money net() const;
};
using ProjectedYear = ProjectedFlows;

/// From step 0, which is the valuation date.
using Timeline = std::vector<ProjectedFlows>;

struct ProjectedGroup {
    std::string name;
    Index index = Index::Nominal;
    std::size_t participants = 0;
    Timeline years; ///< of the participants who are paid by the year
    Accounts provisions;
    Timeline months; ///< of the others

    [[nodiscard]] Timeline& timeline(int stepsPerYear) { return stepsPerYear == 1 ? years : months; }
    /// Both kinds together, in order, each with its months from the valuation date.
    [[nodiscard]] std::vector<std::pair<int, ProjectedFlows>> byMonth() const;
    [[nodiscard]] CashFlows netFlows() const;
    /// What its guarantees cost in each year in which they bite. The first is 1.
    [[nodiscard]] std::map<int, Money> guaranteeCosts() const;
};

struct Projection {
    std::vector<ProjectedGroup> groups; ///< in the roster's order
    Warnings warnings;
};

} // namespace vertice
