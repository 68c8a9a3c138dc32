#include "core/liabilities/liabilities.h"
#include "core/base/error.h"
#include "core/liabilities/books/row_faults.h"
#include "core/stress/scenario.h"
#include <set>
#include <utility>

namespace vertice {
namespace {

void addProjected(const ProjectedGroup& projected, Liability& group) {
    using enum Component;
    constexpr std::array byPart{Contributions, OtherIncome, OtherOutgo, Surrenders, Benefits, Expenses};
    const CurveId curve = curveOf(projected.index);
    CashFlows& net = group.streams[curve];
    group.components.edit([&](std::map<Component, Streams>& components) {
        for (const auto& [month, due] : projected.byMonth()) {
            const Term term = Term::months(month);
            net.push_back({term, due.net()});
            for (std::size_t part = 0; part < byPart.size(); ++part)
                if (const Money amount = due.parts[part]; amount != Money{})
                    components[byPart[part]][curve].push_back({term, comesIn(byPart[part]) ? -amount : amount});
            if (const Money listed = due[FlowPart::FinancialDeficit] - due[FlowPart::FinancialSurplus];
                listed != Money{})
                group.listed[curve].push_back({term, listed});
        }
    });
}

void place(const FlowGroup& given, std::optional<Date> valuation, Timing timing, double expenseFactor,
           Liability& group, RowFaults& faults) {
    group.isOnCalendar = (group.indices.empty() || group.isOnCalendar) &&
                         std::ranges::all_of(*given.flows, &Due::isOnCalendar, &Flow::due);
    group.components.edit([&](std::map<Component, Streams>& components) {
        for (const Flow& flow : *given.flows) {
            const CurveId curve = curveOf(flow.index);
            try {
                const Term term = flow.due.termFrom(valuation, timing, conventionOf(curve).dayCount);
                const Money amount = flow.amount * (flow.component == Component::Expenses ? expenseFactor : 1);
                group.streams[curve].push_back({term, amount});
                group.indices.try_emplace(curve, flow.index);
                components[flow.component][curve].push_back({term, amount});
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
void enter(const Books& given, Liability& group) {
    Accounts accounts = given.accounts;
    accounts.merge(group.books.accounts);
    group.books = given;
    group.books.accounts = std::move(accounts);
    group.awaitsPic = group.awaitsPic && !given.accounts.contains(Account::Pic);
}

void mergeByTerm(Streams& streams) {
    for (auto& [curve, flows] : streams)
        flows = merged(std::move(flows));
}

void mergeByTerm(Liability& group) {
    mergeByTerm(group.streams);
    group.components.edit([](std::map<Component, Streams>& components) {
        for (auto& [component, streams] : components)
            mergeByTerm(streams);
    });
}

/// To a group that has only the flows that were given.
void addParticipants(std::vector<GroupRunoff> participants, Liability& group) {
    const bool needsCurve = std::ranges::any_of(participants, &GroupRunoff::needsCurve);
    std::map<Component, Streams> given = needsCurve ? *group.components : std::map<Component, Streams>{};
    for (const GroupRunoff& runoff : participants) {
        const ProjectedGroup projected = runoff.on({});
        addProjected(projected, group);
        for (const auto& [account, amount] : projected.provisions)
            group.books.accounts[account] += amount;
    }
    if (needsCurve)
        group.funded =
            std::make_shared<const FundedSources>(FundedSources{std::move(participants), std::move(given)});
    group.awaitsPic = needsCurve;
}

} // namespace

void Liability::follow(const std::function<double(CurveId, Term)>& discount, GuaranteeNote* note) {
    if (!funded)
        return;
    streams.clear();
    listed.clear();
    components = funded->given;
    for (const auto& [component, parts] : funded->given)
        for (const auto& [curve, flows] : parts)
            std::ranges::copy(flows, std::back_inserter(streams[curve]));

    Money pic;
    for (const GroupRunoff& runoff : funded->participants) {
        ProjectedGroup projected = runoff.on([&](Term term) { return discount(curveOf(runoff.index), term); });
        addProjected(projected, *this);
        pic += projected.provisions[Account::Pic];
        if (note != nullptr)
            note->add(runoff, projected);
    }
    mergeByTerm(*this);
    if (std::exchange(awaitsPic, false))
        books.accounts[Account::Pic] = pic;
}

void Liability::follow(const CurveSet& curves, GuaranteeNote* note) {
    follow([&](CurveId id,
               Term term) { return curves.at(id).rateAt(term, id, books.spreadBasisPoints).discount(term); },
           note);
}

std::vector<Liability> condensed(std::span<const Liability> groups) {
    std::vector<Liability> apart;
    std::vector<Liability> plain;
    for (const Liability& group : groups)
        (group.funded || group.books.spreadBasisPoints != 0 ? apart : plain).push_back(group);
    apart.push_back({.streams = totalOf(plain)});
    return apart;
}

Money estimateOn(const CurveSet& curves, std::span<const Liability> groups) {
    Money sum;
    for (Liability group : groups) {
        group.follow(curves);
        sum += valueOf(discounted(group.streams, curves, group.books.spreadBasisPoints));
    }
    return sum;
}

Streams totalOf(std::span<const Liability> groups) {
    Streams total;
    for (const Liability& group : groups)
        for (const auto& [curve, flows] : group.streams)
            std::ranges::copy(flows, std::back_inserter(total[curve]));
    mergeByTerm(total);
    return total;
}

std::optional<Date> LiabilityOptions::baseDate() const {
    std::optional<Date> latest = roster->baseDate;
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
        needed.insert(curveOf(contract.plan.empty() ? contract.index : contract.completedBy(plans).index));
    return {needed.begin(), needed.end()};
}

ProjectionBasis LiabilityOptions::basisOn(std::optional<Date> valuation, const AssumptionShock& shock) const {
    return {*roster, *tables, assumptions, leaveOutBadRows, valuation, plans, *scales, shock};
}

bool LiabilityOptions::hasFundsOnCurve() const {
    return !assumptions.returnPercent && std::ranges::any_of(roster->participants, [](const Participant& one) {
        return one.amounts.benefit == Money{};
    });
}

void LiabilityOptions::dropSimulated() {
    if (!roster->simulated)
        return;
    std::map<std::string, Books> own = std::move(books);
    for (const Contract& contract : roster->contracts)
        own.erase(contract.group);
    *this = {.timing = timing,
             .tables = tables,
             .books = std::move(own),
             .source = source,
             .plans = plans,
             .scales = scales};
}

void LiabilityOptions::validate() const {
    assumptions.validate();
    validateShockSizes(shockSizes);
    std::ranges::for_each(plans, &Contract::validate);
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
    return liabilitiesUnder({}, valuation, options, monitor);
}

Liabilities liabilitiesUnder(const AssumptionShock& shock, std::optional<Date> valuation,
                             const LiabilityOptions& options, const Monitor& monitor) {
    require(!options.empty(), Text::tr("There are no flows and no participants."));
    Runoff runoff = runoffOf(options.basisOn(valuation, shock), monitor);
    Liabilities all{.warnings = std::move(runoff.warnings)};
    std::map<std::string, std::size_t> places;
    const auto groupNamed = [&](const std::string& name) -> Liability& {
        const auto [known, isNew] = places.try_emplace(name, all.groups.size());
        return isNew ? all.groups.emplace_back(Liability{name}) : all.groups[known->second];
    };

    std::map<std::string, std::vector<GroupRunoff>> participants;
    for (GroupRunoff& some : runoff.groups) {
        groupNamed(some.name).indices.try_emplace(curveOf(some.index), some.index);
        participants[some.name].push_back(std::move(some));
    }

    RowFaults faults;
    for (const FlowGroup& given : options.flows) {
        monitor.throwIfCancelled();
        const bool joinsWider = !given.within.empty() && options.books.contains(given.within) &&
                                !options.books.contains(given.name);
        place(given, valuation, options.timing, shock.expenses,
              groupNamed(joinsWider ? given.within : given.name), faults);
    }
    std::ranges::move(otherBaseDates(options.flows, valuation),
                      std::inserter(all.warnings, all.warnings.begin()));
    faults.report(options.leaveOutBadRows, all.warnings);
    for (auto& [name, some] : participants)
        addParticipants(std::move(some), groupNamed(name));

    for (const auto& [name, given] : options.books) {
        if (places.contains(name))
            enter(given, groupNamed(name));
        else if (!given.accounts.empty() || !given.pool.empty())
            all.warnings.push_back(
                Text::tr("The carrying amount of “%1” was not used: no flows have that group.").arg(name));
        else
            all.warnings.push_back(
                Text::tr("The spread of “%1” was not used: no flows have that group.").arg(name));
    }

    for (Liability& group : all.groups)
        mergeByTerm(group);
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
