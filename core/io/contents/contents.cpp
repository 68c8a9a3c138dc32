#include "core/io/contents/contents.h"

#include "core/io/contents/conflicts.h"

namespace vertice {

Import joined(std::vector<Import> parts, bool mayReplace) {
    Import whole = std::move(parts.at(0));
    if (parts.size() == 1)
        return whole;
    for (Import& part : std::span{parts}.subspan(1)) {
        append(whole.source, part.source);
        std::ranges::move(part.warnings, std::back_inserter(whole.warnings));
        std::ranges::move(part.positions, std::back_inserter(whole.positions));
        std::ranges::move(part.scenarios, std::back_inserter(whole.scenarios));
        std::ranges::move(part.flows, std::back_inserter(whole.flows));
        std::ranges::move(part.tables, std::back_inserter(whole.tables));
        std::ranges::move(part.receipts, std::back_inserter(whole.receipts));
        std::ranges::move(part.plans, std::back_inserter(whole.plans));
        std::ranges::move(part.scales, std::back_inserter(whole.scales));
        for (const auto& [group, assumed] : part.assumptions)
            whole.assumptions[group].update(assumed);
        for (const auto& [group, books] : part.books)
            require(whole.books.try_emplace(group, books).first->second == books,
                    Text::tr("“%1” has two carrying amounts.").arg(group));
        if (!part.roster->participants.empty()) {
            require(whole.roster->participants.empty(),
                    Text::tr("There are two tables of participants, and a study holds one."));
            whole.roster = part.roster;
        }
    }
    settleConflicts(whole.source, Text::tr("One of its parts"), mayReplace);
    const QuoteBook distinct{std::move(whole.source.quotes)};
    whole.source.quotes = {distinct.all().begin(), distinct.all().end()};
    return whole;
}

} // namespace vertice
