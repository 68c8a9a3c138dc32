#include "core/analyses/closings.h"

#include "core/analyses/adequacy.h"
#include "core/io/columns/fields.h"

#include <set>

namespace vertice {
namespace {

Adequacy ownTestOf(const Study& study, const Closing& closing, const Monitor& monitor) try {
    return testOf(study, closing, closing.baseDate.value(), MissingCurve::IsError, monitor);
} catch (const InputError& error) {
    throw InputError(Text::tr("The closing of %1: %2").arg(*closing.baseDate).arg(error.text()));
}

/// The name of a lone group whose table gave it none, so that it took its file's or its sheet's.
std::optional<std::string> borrowedNameIn(const Closing& closing) {
    if (closing.liabilities.flows.size() != 1)
        return std::nullopt;
    const FlowGroup& group = closing.liabilities.flows.front();
    const bool isOfSheet = std::ranges::any_of(
        closing.imports, [&](const ImportedTable& table) { return table.receipt.sheet == group.name; });
    return isOfSheet || group.file.substr(0, group.file.rfind('.')) == group.name ? std::optional{group.name}
                                                                                  : std::nullopt;
}

/// "PECULIO" is "Pecúlio", and so is "Pecúlio (IPCA)" unless only the index tells it from another group. The
/// flows of june.csv go on in december.csv.
GroupKey groupKeyFor(const Closing& earlier, const Closing& later) {
    std::set<std::string> shared;
    for (const Closing* closing : {&earlier, &later}) {
        std::set<std::string> seen;
        for (const FlowGroup& group : closing->liabilities.flows)
            if (!seen.insert(keyWithoutIndex(group.name)).second)
                shared.insert(keyWithoutIndex(group.name));
        for (const Contract& contract : closing->liabilities.roster->contracts)
            shared.insert(keyWithoutIndex(contract.completedBy(closing->liabilities.plans).group));
    }
    return [was = borrowedNameIn(earlier), now = borrowedNameIn(later), shared](const std::string& name) {
        if (was && now && (name == was || name == now))
            return std::string{};
        return shared.contains(keyWithoutIndex(name)) ? nameKey(name) : keyWithoutIndex(name);
    };
}

} // namespace

Results describeClosings(const Study& study, const Adequacy* known, const Monitor& monitor) {
    std::vector<ClosingOutcome> outcomes;
    const std::vector<const Closing*> all = study.closings().all();
    for (const Closing* closing : all) {
        ClosingOutcome& outcome = outcomes.emplace_back(ClosingOutcome{closing->baseDate, statusOf(*closing)});
        const auto take = [&outcome](const Adequacy& test) {
            outcome.date = test.curves.date;
            outcome.total = test.unvalued.empty() ? std::optional{test.total.balance} : std::nullopt;
            outcome.pcc = test.settlement().pcc;
        };
        try {
            if (closing->isClosed()) {
                outcome.total = closing->seal->test.total;
                outcome.pcc = closing->seal->test.pcc;
            } else if (known != nullptr && closing == &study.closing() &&
                       (!closing->baseDate || closing->baseDate == known->curves.date)) {
                take(*known);
            } else if (closing->baseDate) {
                take(ownTestOf(study, *closing, monitor));
            }
        } catch (const InputError&) {
            outcome.status = {"open", Text::tr("Open, with no result yet")}; // its own test says why
        }
    }
    Results results{{closingsTable(std::move(outcomes)), closingRecordTable(all)}};
    results.tables.front().isDetail = !study.closing().isDateChosen;
    results.tables.back().isDetail = true;
    return results;
}

Results MovementAnalysis::results() const {
    Results all{{tables.groups, tables.steps, tables.curveEffect, tables.keyTerms}, warnings, explanation};
    if (lockedIn)
        all.tables.push_back(*lockedIn);
    return all;
}

MovementAnalysis analyseMovement(const Study& study, const MovementRequest& request, const Monitor& monitor) {
    const Closings& closings = study.closings();
    const Closing* to = request.to ? &closings.at(*request.to) : closings.before(Date::max());
    require(to != nullptr, Text::tr("The study has no closings.").settledBy("lat --close"));
    const Closing* from = request.from ? &closings.at(*request.from) : closings.before(to->baseDate.value());
    require(from != nullptr,
            Text::tr("A movement needs two closings, and there is none before %1.").arg(*to->baseDate));
    require(from->baseDate < to->baseDate,
            Text::tr("A movement goes from an earlier closing to a later one, not from %1 to %2.")
                .arg(*from->baseDate)
                .arg(*to->baseDate));

    MovementAnalysis found{*from->baseDate, *to->baseDate, ownTestOf(study, *from, monitor),
                           request.indexation};
    const Adequacy closing = ownTestOf(study, *to, monitor);
    found.indexation.merge(closings.indexationBetween(found.from, found.to));
    found.movement = movementBetween(found.opening, closing, found.indexation, groupKeyFor(*from, *to));
    found.steps = stepsOf(found.movement, found.opening, closing);
    found.tables = tablesOfMovement(found.movement, found.steps);
    found.explanation = explanationOf(found.steps, found.from, found.to);
    const auto changed = std::ranges::count_if(
        found.movement.groups, [](const GroupMovement& group) { return group.presence() != Presence::Both; });
    if (changed > 0)
        found.explanation =
            Text::tr("%1 The revised flows include %2 {group that came or went|groups that came or went}.")
                .arg(found.explanation)
                .arg(changed);
    found.warnings = found.movement.warnings;
    const auto isYearly = [](const FlowGroup& group) {
        return std::ranges::any_of(*group.flows, [](const Flow& flow) {
            return flow.due.kind == DueKind::YearNumber || flow.due.kind == DueKind::CalendarYear;
        });
    };
    if (found.movement.total.payments == Money{} && std::ranges::any_of(from->liabilities.flows, isYearly))
        found.warnings.push_back(
            Text::tr("No payment was expected in the period, because the earlier closing's flows are yearly "
                     "and fall after it. What was paid shows among the revised flows."));
    if (!from->isClosed())
        found.warnings.push_back(
            Text::tr("The closing of %1 is open, so the opening figures can still change.").arg(found.from));
    if (!found.movement.total.curve.quoted)
        found.warnings.push_back(
            Text::tr("The later closing has official coefficients without their quotes, so the curve's effect "
                     "is not split into quoted and extrapolated terms."));

    if (const std::optional<Date> date = request.lockedIn ? request.lockedIn : to->lockedIn) {
        const Closing& locked = closings.at(*date);
        require(locked.baseDate < to->baseDate,
                Text::tr("The locked-in closing must be before %1.").arg(found.to));
        found.lockedIn = lockedInTable(
            closing,
            estimatesAtLockedInRates(ownTestOf(study, locked, monitor), closing, groupKeyFor(locked, *to)),
            *locked.baseDate);
    }
    return found;
}

void closeClosing(Study& study, Date today, const Monitor& monitor) {
    require(!study.liabilities().empty(), Text::tr("There are no flows and no participants."));
    require(study.closing().baseDate.has_value(), Text::tr("A closing needs a base date."));
    closeWith(study, assess(study, *study.closing().baseDate, monitor), today);
}

} // namespace vertice
