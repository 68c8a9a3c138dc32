#include "app/cli/projection_options.h"

namespace vertice::cli {
namespace {

auto toSchedule(ScheduleBy by) {
    return [by](const std::string& text) {
        Schedule schedule{by};
        for (const std::string& item : toList(text)) {
            const std::vector<std::string> pair = toList(item, ':');
            require(pair.size() == 2, Text::tr("“%1” is not FROM:PERCENT.").arg(item));
            require(schedule.percents.try_emplace(toInteger(pair[0]), toNumber(pair[1])).second,
                    Text::tr("%1 is given twice.").arg(pair[0]));
        }
        return schedule;
    };
}

ShockSizes toShockSizes(const std::string& text) {
    ShockSizes sizes;
    for (const std::string& item : toList(text)) {
        const std::vector<std::string> pair = toList(item, '=');
        require(pair.size() == 2, Text::tr("“%1” is not ASSUMPTION=SIZE.").arg(item));
        sizes[toChoice<Shocked>(pair[0])] = toNumber(pair[1]);
    }
    return sizes;
}

class AssumptionOptions {
public:
    AssumptionOptions(OptionGroup group, Changes<Study>& changes)
        : group_(std::move(group)), changes_(changes) {}

    /// One that no group can have its own of.
    template <class Convert, class Value>
    void add(const char* name, const std::string& placeholder, const char* help, Convert convert,
             Value Assumptions::*member) const {
        group_.option(name, placeholder, help,
                      changes_.option(convert, [member](Study& study, const auto& value) {
                          study.liabilities().assumptions.*member = value;
                      }));
    }

    template <class Convert, class Value>
    void add(const std::string& name, const std::string& placeholder, const char* help, Convert convert,
             Value GroupAssumptions::*member) const {
        group_.option(name, placeholder, help,
                      changes_.option(convert, [member](Study& study, const auto& value) {
                          GroupAssumptions changed;
                          changed.*member = value;
                          study.liabilities().assumptions.update(changed);
                      }));
    }

    void addSchedules(const std::string& stem, std::optional<Schedule> GroupAssumptions::*member) const {
        add(stem + "-by-age", "AGE:PCT,...", "Or from each age on", toSchedule(ScheduleBy::Age), member);
        add(stem + "-by-year", "YEAR:PCT,...", "Or from each year of the projection on",
            toSchedule(ScheduleBy::Year), member);
    }

    void addFlag(const char* name, const char* help, bool Assumptions::*member) const {
        group_.flag(name, help,
                    changes_.flag([member](Study& study) { study.liabilities().assumptions.*member = true; }));
    }

private:
    OptionGroup group_;
    Changes<Study>& changes_;
};

} // namespace

void declareAssumptions(const OptionGroup& command, Inputs& inputs, Changes<Study>& changes) {
    using Own = GroupAssumptions;
    const OptionGroup group = command.group("Projection");
    const AssumptionOptions options{group, changes};
    const std::identity word;
    group.moreFiles("--mortality", inputs.mortality,
                    "Mortality tables and scales of improvement, as CSV or XTbML");
    options.add("--accounting", codesOf<Accounting>(), "Default: cash", toChoice<Accounting>,
                &Assumptions::accounting);
    options.add("--contract-table", "NAME", "Of participants who name none", word, &Assumptions::contractTable);
    options.add("--realistic-table", "NAME", "Default: each contract's own", word, &Own::realisticTable);
    options.add("--mortality-pct", "X", "Of the realistic table's qx; default: 100", toNumber,
                &Own::mortalityPercent);
    options.add("--improvement-pct", "X", "The yearly fall of realistic mortality", toNumber,
                &Own::improvementPercent);
    options.add("--improvement-scale", "NAME", "Or by age, from a scale that is loaded", word,
                &Own::improvementScale);
    options.add("--table-year", "YEAR", "From which improvement runs; default: the valuation date's", toInteger,
                &Own::tableYear);
    options.add("--return-pct", "X", "The assets' real return; default: the curve's forward rates", toNumber,
                &Own::returnPercent);
    options.add("--surrender-pct", "X", "Of the funds, each year", toNumber, &Own::surrenderPercent);
    options.addSchedules("--surrender", &Own::surrenders);
    options.add("--partial-surrender-pct", "X", "Of their funds, taken out each year by those who stay",
                toNumber, &Own::partialSurrenderPercent);
    options.add("--disability-pct", "X", "Who leave with their funds, each year", toNumber,
                &Own::disabilityPercent);
    options.addSchedules("--disability", &Own::disability);
    options.add("--conversion-pct", "X", "Of the fund at retirement; default: 100", toNumber,
                &Own::conversionPercent);
    options.addSchedules("--conversion", &Own::conversion);
    options.add("--payout-years", "N", "Over which the rest is paid; default: at once", toInteger,
                &Assumptions::payoutYears);
    options.add("--expense", "REAIS", "A year, for each benefit in payment", toMoney, &Own::expense);
    options.add("--majority-age", "N", "Until which minors are paid; default: 24", toInteger,
                &Assumptions::majorityAge);
    options.addFlag("--in-arrears", "Pay yearly benefits at the end of each year", &Assumptions::inArrears);
    options.addFlag("--months-in-advance", "Pay monthly benefits at the start of each month",
                    &Assumptions::monthsInAdvance);
    group.option("--shock-sizes", "NAME=SIZE,...", "Of " + codesOf<Shocked>() + "; 0 leaves one out",
                 changes.option(toShockSizes, [](Study& study, const ShockSizes& sizes) {
                     for (const auto& [shocked, size] : sizes)
                         study.liabilities().shockSizes[shocked] = size;
                 }));
}

} // namespace vertice::cli
