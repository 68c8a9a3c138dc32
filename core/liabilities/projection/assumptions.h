#pragma once

#include "core/base/choice.h"
#include "core/curves/money.h"

#include <map>

namespace vertice {

/// `Cash` counts only money that changes hands. `Duarte` is his list (2013, section 2.4), which also has the
/// financial surplus as an inflow and the deficit as an outflow, although discounting has counted both.
enum class Accounting { Cash, Duarte };
const Choices<Accounting>& choicesOf(Accounting);

/// The participant's whole age, or the year of the projection, of which the first is 1.
enum class ScheduleBy { Age, Year };
const Choices<ScheduleBy>& choicesOf(ScheduleBy);

/// A percentage that varies. Each holds from its age or year up to the next, and the first also before its own.
struct Schedule {
    ScheduleBy by = ScheduleBy::Age;
    std::map<int, double> percents;

    /// `flat` if it is empty.
    [[nodiscard]] double at(int age, int year, double flat) const;
    bool operator==(const Schedule&) const = default;
};

/// What one group assumes differently from the rest.
struct GroupAssumptions {
    std::optional<std::string> realisticTable;
    std::optional<double> mortalityPercent;
    std::optional<double> improvementPercent;
    std::optional<std::string> improvementScale;
    std::optional<int> tableYear;
    std::optional<double> returnPercent;
    std::optional<double> surrenderPercent;
    std::optional<Schedule> surrenders;
    std::optional<double> partialSurrenderPercent;
    std::optional<double> disabilityPercent;
    std::optional<Schedule> disability;
    std::optional<double> conversionPercent;
    std::optional<Schedule> conversion;
    std::optional<Money> expense;

    /// Takes all that `later` sets.
    void update(const GroupAssumptions& later);
    bool operator==(const GroupAssumptions&) const = default;
};

/// The insurer's best estimates. Percentages are a year.
struct Assumptions {
    std::string realisticTable;          ///< if empty, each contract's own
    std::string contractTable;           ///< of participants who name none; if empty, the only one loaded
    double improvementPercent = 0;       ///< by which the realistic table's mortality falls
    std::optional<double> returnPercent; ///< real, on the assets; if none, the discount curve's forward rates
    double surrenderPercent = 0;
    double conversionPercent = 100; ///< of the fund at retirement
    int payoutYears = 0;            ///< over which the rest is paid; 0 is at once
    Money expense;                  ///< for each benefit in payment
    int majorityAge = 24;
    bool inArrears = false; ///< yearly benefits are paid at the end of each year, not at its start

    Accounting accounting = Accounting::Cash;
    bool monthsInAdvance = false;  ///< monthly benefits are paid at the start of each month, not at its end
    double mortalityPercent = 100; ///< of the realistic table's qx
    std::string improvementScale;  ///< by age, in the place of `improvementPercent`
    std::optional<int> tableYear;  ///< from which improvement runs; if none, the valuation date's
    double partialSurrenderPercent = 0; ///< of their funds, taken out by those who stay
    double disabilityPercent = 0;       ///< who leave with their funds

    // Unless it is empty, each of these takes the place of its flat percentage.
    Schedule surrenders;
    Schedule disability;
    Schedule conversion;

    std::map<std::string, GroupAssumptions> byGroup;

    /// Takes all that `changes` sets. A flat percentage among them also ends its schedule or scale.
    void update(const GroupAssumptions& changes);
    /// With that group's own in place, and no other group's.
    [[nodiscard]] Assumptions ofGroup(const std::string& name) const;

    void validate() const;
    bool operator==(const Assumptions&) const = default;
};

/// What a sensitivity does to every group's assumptions.
struct AssumptionShock {
    double mortality = 1;   ///< times qx
    double improvement = 0; ///< added to the yearly share, from the valuation date on
    double surrenders = 1;  ///< times their rates, whole and partial
    double conversion = 1;  ///< times the share
    double expenses = 1;
};

} // namespace vertice
