#include "core/liabilities/liabilities.h"
#include "core/base/error.h"
#include "core/liabilities/books/row_faults.h"
#include "core/stress/scenario.h"
#include <set>

namespace vertice {
namespace {

void addComponents(const ProjectedGroup& projected, Liability& group) {
    using enum Component;
    constexpr std::array byPart{Contributions, OtherIncome, OtherOutgo, Surrenders, Benefits, Expenses};
    group.components.edit([&](std::map<Component, Streams>& components) {
        for (std::size_t year = 0; year < projected.years.size(); ++year)
            for (std::size_t part = 0; part < byPart.size(); ++part)
                if (const Money amount = projected.years[year].parts[part]; amount != Money{})
                    components[byPart[part]][curveOf(projected.index)].push_back(
                        {Term::years(static_cast<double>(year)), comesIn(byPart[part]) ? -amount : amount});
    });
}

void place(const FlowGroup& given, std::optional<Date> valuation, Timing timing, Liability& group,
           RowFaults& faults) {
    group.isOnCalendar = (group.streams.empty() || group.isOnCalendar) &&
                         std::ranges::all_of(*given.flows, &Due::isOnCalendar, &Flow::due);
    group.components.edit([&](std::map<Component, Streams>& components) {
        for (const Flow& flow : *given.flows) {
            const CurveId curve = curveOf(flow.index);
            try {
                const Term term = flow.due.termFrom(valuation, timing, conventionOf(curve).dayCount);
                group.streams[curve].push_back({term, flow.amount});
                group.indices.try_emplace(curve, flow.index);
                components[flow.component][curve].push_back({term, flow.amount});
            } catch (const InputError& error) {
                faults.add(flow.line == 0 ? given.name : given.file, flow.line, error.text());
            }
        }
    });
}

/// A few days apart is the market's last day of the month, and no other closing.
Warnings otherBaseDates(const std::vector<FlowGroup>& groups, std::optional<Date> valuation) {
    std::set<std::pair<std::string, Date>> others;
    for (const FlowGroup& group : groups)
        if (group.baseDate && valuation && std::chrono::abs(*group.baseDate - *valuation) > longestClosure)
            others.emplace(group.file, *group.baseDate);
    Warnings warnings;
    for (const auto& [file, date] : others)
        warnings.push_back(Text::tr("The flows of %1 have the base date %2, but they are valued on %3.")
                               .arg(file)
                               .arg(date)
                               .arg(*valuation)
                               .settledBy("--date"));
    return warnings;
}

/// Over what the projection has worked out.
void enter(const Books& given, Books& books) {
    Accounts accounts = given.accounts;
    accounts.merge(books.accounts);
    books = given;
    books.accounts = std::move(accounts);
}

void mergeByTerm(Streams& streams) {
    for (auto& [curve, flows] : streams)
        flows = merged(std::move(flows));
}

} // namespace

Streams totalOf(std::span<const Liability> groups) {
    Streams total;
    for (const Liability& group : groups)
        for (const auto& [curve, flows] : group.streams)
            std::ranges::copy(flows, std::back_inserter(total[curve]));
    mergeByTerm(total);
    return total;
}

std::optional<Date> LiabilityOptions::baseDate() const {
    std::optional<Date> latest;
    for (const FlowGroup& group : flows)
        latest = std::max(latest, group.baseDate);
    return latest;
}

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
    for (const auto& [group, given] : books) {
        validateAccounts(given.accounts);
        require(std::abs(given.spreadBasisPoints) <= largestSpreadBasisPoints,
                Text::tr("The spread of “%1” must be within %2 bp of zero.")
                    .arg(group)
                    .arg(largestSpreadBasisPoints, 0));
    }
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
        const auto [known, isNew] = places.try_emplace(name, all.groups.size());
        return isNew ? all.groups.emplace_back(Liability{name}) : all.groups[known->second];
    };

    for (const ProjectedGroup& projected : projection.groups) {
        Liability& group = groupNamed(projected.name);
        std::ranges::copy(projected.netFlows(), std::back_inserter(group.streams[curveOf(projected.index)]));
        group.indices.try_emplace(curveOf(projected.index), projected.index);
        addComponents(projected, group);
        for (const auto& [account, amount] : projected.provisions)
            group.books.accounts[account] += amount;
    }

    RowFaults faults;
    for (const FlowGroup& given : options.flows) {
        monitor.throwIfCancelled();
        const bool joinsWider = !given.within.empty() && options.books.contains(given.within) &&
                                !options.books.contains(given.name);
        place(given, valuation, options.timing, groupNamed(joinsWider ? given.within : given.name), faults);
    }
    std::ranges::move(otherBaseDates(options.flows, valuation),
                      std::inserter(all.warnings, all.warnings.begin()));
    faults.report(options.leaveOutBadRows, all.warnings);

    for (const auto& [name, given] : options.books) {
        if (places.contains(name))
            enter(given, groupNamed(name).books);
        else if (!given.accounts.empty() || !given.pool.empty())
            all.warnings.push_back(
                Text::tr("The carrying amount of “%1” was not used: no flows have that group.").arg(name));
        else
            all.warnings.push_back(
                Text::tr("The spread of “%1” was not used: no flows have that group.").arg(name));
    }

    for (Liability& group : all.groups) {
        mergeByTerm(group.streams);
        group.components.edit([](std::map<Component, Streams>& components) {
            for (auto& [component, streams] : components)
                mergeByTerm(streams);
        });
    }
    all.total = totalOf(all.groups);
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
