#include "core/liabilities/projection/assumptions.h"

#include "core/base/error.h"

#include <cmath>

namespace vertice {
namespace {

/// Of either kind of assumptions, whose members have the same names.
template <class Held>
void takeChanges(const GroupAssumptions& changes, Held& held) {
    const auto take = []<class Value>(const std::optional<Value>& change, auto& value) {
        if (change) {
            const Value& given = *change;
            value = given;
        }
    };
    const auto takeFlat = [&](const std::optional<double>& change, auto& flat, auto& varying) {
        take(change, flat);
        if (change)
            varying = std::remove_reference_t<decltype(varying)>{};
    };
    take(changes.realisticTable, held.realisticTable);
    take(changes.mortalityPercent, held.mortalityPercent);
    take(changes.tableYear, held.tableYear);
    take(changes.returnPercent, held.returnPercent);
    take(changes.partialSurrenderPercent, held.partialSurrenderPercent);
    take(changes.expense, held.expense);
    takeFlat(changes.improvementPercent, held.improvementPercent, held.improvementScale);
    takeFlat(changes.surrenderPercent, held.surrenderPercent, held.surrenders);
    takeFlat(changes.disabilityPercent, held.disabilityPercent, held.disability);
    takeFlat(changes.conversionPercent, held.conversionPercent, held.conversion);
    take(changes.improvementScale, held.improvementScale);
    take(changes.surrenders, held.surrenders);
    take(changes.disability, held.disability);
    take(changes.conversion, held.conversion);
}

bool isShare(double percent) {
    return percent >= 0 && percent <= 100;
}

void validateValues(const Assumptions& assumed) {
    require(isShare(assumed.surrenderPercent) && isShare(assumed.conversionPercent) &&
                isShare(assumed.partialSurrenderPercent),
            Text::tr("Surrenders and conversion must be from 0 to 100%."));
    require(isShare(assumed.disabilityPercent), Text::tr("Disability must be from 0 to 100% a year."));
    for (const Schedule* schedule : {&assumed.surrenders, &assumed.disability, &assumed.conversion})
        for (const auto& [from, percent] : schedule->percents)
            require(from >= 0 && from <= 130 && isShare(percent),
                    Text::tr("A schedule takes ages or years from 0 to 130, and percentages from 0 to 100."));
    require(assumed.improvementPercent >= 0 && assumed.improvementPercent <= 10,
            Text::tr("The improvement must be from 0 to 10% a year."));
    require(assumed.mortalityPercent >= 10 && assumed.mortalityPercent <= 1000,
            Text::tr("The factor on qx must be from 10 to 1,000%. The table as it stands is 100%."));
    require(assumed.tableYear.value_or(2000) >= 1900 && assumed.tableYear.value_or(2000) <= 2100,
            Text::tr("The table's base year must be from 1900 to 2100."));
    require(std::abs(assumed.returnPercent.value_or(0)) <= 25,
            Text::tr("The assumed return must be from -25 to 25% a year."));
    require(assumed.payoutYears >= 0 && assumed.payoutYears <= 70,
            Text::tr("The remainder must be paid within 70 years."));
    require(assumed.expense >= Money{} && isPossible(assumed.expense),
            Text::tr("The expense cannot be negative."));
    require(assumed.majorityAge >= 0 && assumed.majorityAge <= 30,
            Text::tr("The age of majority must be from 0 to 30."));
}

} // namespace

const Choices<Accounting>& choicesOf(Accounting) {
    static const Choices<Accounting> all{{Accounting::Cash, "cash", Text::tr("Cash")},
                                         {Accounting::Duarte, "duarte", Text::tr("Duarte's list")}};
    return all;
}

const Choices<ScheduleBy>& choicesOf(ScheduleBy) {
    static const Choices<ScheduleBy> all{{ScheduleBy::Age, "age", Text::tr("By age")},
                                         {ScheduleBy::Year, "year", Text::tr("By year")}};
    return all;
}

double Schedule::at(int age, int year, double flat) const {
    if (percents.empty())
        return flat;
    const auto next = percents.upper_bound(by == ScheduleBy::Age ? age : year);
    return (next == percents.begin() ? next : std::prev(next))->second;
}

void GroupAssumptions::update(const GroupAssumptions& later) {
    takeChanges(later, *this);
}

void Assumptions::update(const GroupAssumptions& changes) {
    takeChanges(changes, *this);
}

Assumptions Assumptions::ofGroup(const std::string& name) const {
    Assumptions own = *this;
    own.byGroup.clear();
    if (const auto changes = byGroup.find(name); changes != byGroup.end())
        own.update(changes->second);
    return own;
}

void Assumptions::validate() const {
    validateValues(*this);
    const Assumptions common = ofGroup({});
    for (const auto& [group, changes] : byGroup) {
        Assumptions own = common;
        own.update(changes);
        try {
            validateValues(own);
        } catch (const InputError& error) {
            throw InputError(Text::tr("%1: %2").arg(group).arg(error.text()));
        }
    }
}

} // namespace vertice
