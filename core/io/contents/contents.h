#pragma once

#include "core/io/contents/import_options.h"
#include "core/liabilities/books/accounts.h"
#include "core/liabilities/books/flows.h"
#include "core/liabilities/projection/assumptions.h"
#include "core/liabilities/projection/participant.h"
#include "core/stress/portfolio.h"

namespace vertice {

/// What one file held.
struct Source : MarketData {
    std::string name;
    std::string sha256;
    bool simulated = false;

    bool operator==(const Source&) const = default;
};

struct Import {
    Source source;
    Warnings warnings;
    std::vector<Position> positions;
    std::vector<Scenario> scenarios;
    std::vector<FlowGroup> flows;
    std::map<std::string, Books> books; ///< by group; one without a name is of them all
    Shared<Roster> roster;
    std::vector<MortalityTable> tables;
    std::vector<Receipt> receipts; ///< one for each table
    std::vector<Contract> plans;
    std::vector<ImprovementScale> scales;
    std::map<std::string, GroupAssumptions> assumptions; ///< by group; one without a name is of them all

    /// Whether it has anything that participants are projected with.
    [[nodiscard]] bool hasBasis() const {
        return !(tables.empty() && plans.empty() && scales.empty() && assumptions.empty());
    }
    /// Given ones, or participants to project them from.
    [[nodiscard]] bool hasFlows() const { return !flows.empty() || !roster->participants.empty(); }
    /// Whether it has amounts that a verdict or a valuation rests on, which the user should see before they
    /// count.
    [[nodiscard]] bool hasMoney() const {
        return !(positions.empty() && flows.empty() && books.empty() && roster->participants.empty());
    }
    /// Whether it has anything besides market data.
    [[nodiscard]] bool hasHoldings() const {
        return !(positions.empty() && scenarios.empty() && flows.empty() && books.empty() &&
                 roster->participants.empty() && !hasBasis());
    }
    [[nodiscard]] bool empty() const { return source.rows() == 0 && !hasHoldings(); }
};

/// Several files' contents as one's. Throws Doubt if they contradict each other, unless the later may stand.
Import joined(std::vector<Import> parts, bool mayReplace = false);

} // namespace vertice
