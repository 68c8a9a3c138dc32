#include "core/liabilities/liabilities.h"
#include "core/base/error.h"
#include "core/liabilities/books/row_faults.h"
#include "core/stress/scenario.h"
#include <set>

namespace vertice {

std::vector<CurveId> LiabilityOptions::curves() const {
    std::set<CurveId> needed;
    for (const FlowGroup& group : flows)
        for (const Flow& flow : *group.flows)
            needed.insert(curveOf(flow.index));
    for (const Contract& contract : roster->contracts)
        needed.insert(curveOf(contract.index));
    return {needed.begin(), needed.end()};
}

void LiabilityOptions::dropSimulated() {
    if (!roster->simulated)
        return;
    std::map<std::string, Books> own = std::move(books);
    for (const Contract& contract : roster->contracts)
        own.erase(contract.group);
    *this = {.timing = timing, .tables = tables, .books = std::move(own), .source = source};
}

void LiabilityOptions::validate() const {
    assumptions.validate();
    require(flows.size() <= mostGroups, Text::tr("There can be up to %1 groups.").arg(mostGroups));
    for (const auto& [group, given] : books)
        validateAccounts(given.accounts);
    require(isPossible(wholeCarrying.value_or(Money{})),
            Text::tr("The carrying amount is not a possible amount."));
    require(heldToMaturityGain >= Money{} && isPossible(heldToMaturityGain),
            Text::tr("The gain on bonds held to maturity cannot be negative."));
    Scenario{.holdingDays = reverseHoldingDays, .shape = Shape::Parallel}.validate();
}

Liabilities liabilitiesOn(std::optional<Date> valuation, const LiabilityOptions& options,
                          const Monitor& monitor) {
    require(!options.empty(), Text::tr("There are no flows and no participants."));
    Projection projection =
        project(*options.roster, *options.tables, options.assumptions, options.leaveOutBadRows, monitor);
    Liabilities all{.warnings = std::move(projection.warnings)};
    std::map<std::string, std::size_t> places;
    const auto groupNamed = [&](const std::string& name) -> Liability& {
        const auto [place, isNew] = places.try_emplace(name, all.groups.size());
        return isNew ? all.groups.emplace_back(Liability{name}) : all.groups[place->second];
    };

    for (const ProjectedGroup& projected : projection.groups) {
        Liability& group = groupNamed(projected.name);
        std::ranges::copy(projected.netFlows(), std::back_inserter(group.streams[curveOf(projected.index)]));
        for (const auto& [account, amount] : projected.provisions)
            group.books.accounts[account] += amount;
    }

    RowFaults faults;
    for (const FlowGroup& given : options.flows) {
        monitor.throwIfCancelled();
        Liability& group = groupNamed(given.name);
        for (const Flow& flow : *given.flows) {
            const CurveId curve = curveOf(flow.index);
            try {
                const Term term = flow.due.termFrom(valuation, options.timing, conventionOf(curve).dayCount);
                group.streams[curve].push_back({term, flow.amount});
            } catch (const InputError& error) {
                faults.add(flow.line == 0 ? given.name : given.file, flow.line, error.text());
            }
        }
    }
    faults.report(options.leaveOutBadRows, all.warnings);

    for (const auto& [name, given] : options.books) {
        if (!places.contains(name)) {
            all.warnings.push_back(
                Text::tr("The carrying amount of “%1” was not used: no flows have that group.").arg(name));
            continue;
        }
        Books& books = groupNamed(name).books;
        books.pool = given.pool;
        for (const auto& [account, amount] : given.accounts)
            books.accounts[account] = amount;
    }

    for (Liability& group : all.groups) {
        for (auto& [curve, flows] : group.streams) {
            flows = merged(std::move(flows));
            std::ranges::copy(flows, std::back_inserter(all.total[curve]));
        }
    }
    for (auto& [curve, flows] : all.total)
        flows = merged(std::move(flows));
    require(!all.total.empty(), Text::tr("No row could be used."));
    return all;
}

std::optional<double> meanTermOf(const Streams& streams) {
    Money sum;
    Money weighted;
    for (const auto& [curve, flows] : streams) {
        for (const auto& [term, amount] : flows) {
            sum += amount;
            weighted += amount * term.inYears();
        }
    }
    return sum > Money{} ? std::optional{weighted / sum} : std::nullopt;
}

} // namespace vertice
