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
    group.components.edit([&](std::map<Component, Streams>& components) {
        for (const Flow& flow : *given.flows) {
            const CurveId curve = curveOf(flow.index);
            try {
                const Term term = flow.due.termFrom(valuation, timing, conventionOf(curve).dayCount);
                group.streams[curve].push_back({term, flow.amount});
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
        if (group.baseDate && valuation && std::chrono::abs(*group.baseDate - *valuation).count() > 4)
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

} // namespace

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
        const auto [known, isNew] = places.try_emplace(name, all.groups.size());
        return isNew ? all.groups.emplace_back(Liability{name}) : all.groups[known->second];
    };

    for (const ProjectedGroup& projected : projection.groups) {
        Liability& group = groupNamed(projected.name);
        std::ranges::copy(projected.netFlows(), std::back_inserter(group.streams[curveOf(projected.index)]));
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
        if (!places.contains(name)) {
            all.warnings.push_back(
                Text::tr("The carrying amount of “%1” was not used: no flows have that group.").arg(name));
            continue;
        }
        Books& books = groupNamed(name).books;
        books.pool = given.pool;
        books.named = given.named;
        for (const auto& [account, amount] : given.accounts)
            books.accounts[account] = amount;
    }

    for (Liability& group : all.groups) {
        for (auto& [curve, flows] : group.streams) {
            flows = merged(std::move(flows));
            std::ranges::copy(flows, std::back_inserter(all.total[curve]));
        }
        group.components.edit([](std::map<Component, Streams>& components) {
            for (auto& [component, streams] : components)
                for (auto& [curve, flows] : streams)
                    flows = merged(std::move(flows));
        });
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
