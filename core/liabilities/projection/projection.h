#pragma once

#include "core/base/monitor.h"
#include "core/curves/cash_flow.h"
#include "core/liabilities/books/accounts.h"
#include "core/liabilities/projection/participant.h"

namespace vertice {

// Participants' expected flows, yearly, in run-off and in constant money (Duarte 2013, sections 2.3 and 2.4).
//
// Contributions come at the start of a year. Interest, surrenders and deaths come at its end. So at the
// contract's rate the flows of a guaranteed fund are worth exactly its provisions, if it has a PIC.

/// The insurer's best estimates. Percentages are a year.
struct Assumptions {
    std::string realisticTable;          ///< if empty, each contract's own
    std::string contractTable;           ///< of participants who name none; if empty, the only one loaded
    double improvementPercent = 0;       ///< by which the realistic table's mortality falls
    std::optional<double> returnPercent; ///< real, on the assets; if none, each contract's rate
    double surrenderPercent = 0;
    double conversionPercent = 100; ///< of the fund at retirement
    int payoutYears = 0;            ///< over which the rest is paid; 0 is at once
    Money expense;                  ///< for each benefit in payment
    int majorityAge = 24;
    bool inArrears = false; ///< benefits are paid at the end of each year, not at its start

    void validate() const;
    bool operator==(const Assumptions&) const = default;
};

/// The first two come in, and the rest go out.
enum class FlowPart { Contributions, FinancialSurplus, FinancialDeficit, Surrenders, Benefits, Expenses };
const Choices<FlowPart>& choicesOf(FlowPart);

/// What falls due a whole number of years after the valuation date.
struct ProjectedYear {
    std::array<Money, 6> parts;
    Money contractBenefits; ///< those in payment, on the contract's table: what the PMBC provides for

    Money& operator[](FlowPart part) { return parts[static_cast<std::size_t>(part)]; }
    Money operator[](FlowPart part) const { return parts[static_cast<std::size_t>(part)]; }
    /// Positive when the insurer pays.
    [[nodiscard]] Money net() const;
};

struct ProjectedGroup {
    std::string name;
    Index index = Index::Nominal;
    std::size_t participants = 0;
    std::vector<ProjectedYear> years; ///< from year 0
    Accounts provisions;

    [[nodiscard]] CashFlows netFlows() const;
};

struct Projection {
    std::vector<ProjectedGroup> groups; ///< in the roster's order
    Warnings warnings;
};

/// Participants who differ only in their amounts are added up and projected once. Throws InputError for rows
/// that the tables do not cover, unless they may be left out.
Projection project(const Roster& roster, std::span<const MortalityTable> tables, const Assumptions& assumptions,
                   bool leaveOutBadRows = false, const Monitor& monitor = {});

} // namespace vertice
