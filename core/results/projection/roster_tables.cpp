#include "core/results/projection/roster_tables.h"

#include "core/liabilities/projection/annuity.h"

#include <algorithm>
#include <numeric>

namespace vertice {
namespace {

/// Reads one term of the contract that `contractOf` finds for a row.
template <class ContractOf>
auto termsBy(const ContractOf& contractOf) {
    return [contractOf](ContractTerm term, auto member) {
        return [contractOf, term, member](const auto& row) {
            const Contract& contract = contractOf(row);
            return contract.states(term) ? toCell(std::invoke(member, contract)) : Cell{};
        };
    };
}

Cell termOf(const Contract& contract) {
    return contract.termMonths == 0 ? toCell(contract.termYears)
                                    : toCell(contract.termYears + contract.termMonths / 12.0);
}

template <class Row, class Terms>
void addBenefitTerms(TableOf<Row>& table, const Terms& terms) {
    table.add("form", Text::tr("Benefit form"), terms(ContractTerm::Form, &Contract::form))
        .add("term_years", Text::tr("Term, years"), terms(ContractTerm::Term, termOf))
        .add("reversion_pct", Text::tr("Reversion, %"),
             terms(ContractTerm::Reversion, &Contract::reversionPercent), {0});
}

template <class Row, class Terms>
void addTechnicalTerms(TableOf<Row>& table, const Terms& terms) {
    table.add("index", Text::tr("Index"), terms(ContractTerm::Index, &Contract::index))
        .add("rate_pct", Text::tr("Rate, % a year"), terms(ContractTerm::Rate, &Contract::ratePercent))
        .add("table", Text::tr("Mortality table"), terms(ContractTerm::Table, &Contract::table))
        .add("guaranteed", Text::tr("Guaranteed"), terms(ContractTerm::Guarantee, &Contract::guaranteed))
        .add("surplus_share_pct", Text::tr("Surplus share, %"),
             terms(ContractTerm::SurplusShare, &Contract::surplusSharePercent), {0})
        .add("conversion_pct", Text::tr("Conversion, %"),
             terms(ContractTerm::Conversion, &Contract::conversionPercent), {0})
        .add("payout_years", Text::tr("Payout, years"), terms(ContractTerm::Payout, &Contract::payoutYears));
}

/// Each column only if some row has it, so that a roster in whole years keeps its own.
void addDatesAndMonths(TableOf<std::size_t>& table, const Shared<Roster>& roster) {
    const auto addDate = [&](const char* name, const Text& heading, std::optional<CivilDate> Lives::*which) {
        if (std::ranges::any_of(roster->participants,
                                [which](const Participant& one) { return (one.lives.*which).has_value(); }))
            table.add(name, heading, [roster, which](std::size_t i) {
                return std::optional<Date>{roster->participants[i].lives.*which};
            });
    };
    addDate("birth_date", Text::tr("Date of birth"), &Lives::birth);
    addDate("retirement_date", Text::tr("Date of retirement"), &Lives::retirement);
    addDate("beneficiary_birth_date", Text::tr("Beneficiary's birth"), &Lives::beneficiaryBirth);
    addDate("child_birth_date", Text::tr("Child's birth"), &Lives::childBirth);
    addDate("term_end_date", Text::tr("End of the term"), &Lives::termEnd);

    const auto contractOf = [roster](std::size_t i) -> const Contract& {
        return roster->contracts[roster->participants[i].contract];
    };
    if (std::ranges::any_of(roster->contracts, [](const Contract& one) { return one.paymentsPerYear > 1; }))
        table
            .add("monthly_benefit", Text::tr("Benefit each month"),
                 [roster, contractOf](std::size_t i) {
                     return contractOf(i).benefitIsMonthly
                                ? std::optional{roster->participants[i].amounts.benefit}
                                : std::nullopt;
                 })
            .add("payments_per_year", Text::tr("Payments a year"),
                 termsBy(contractOf)(ContractTerm::Payments, &Contract::paymentsPerYear));
    if (std::ranges::any_of(roster->contracts, [](const Contract& one) { return !one.plan.empty(); }))
        table.add("plan_code", Text::tr("Plan's code"),
                  [contractOf](std::size_t i) { return contractOf(i).plan; });
}

struct AssumedValue {
    Cell group;
    Label assumption;
    Cell value;
    std::optional<int> age;
    std::optional<int> year;
};

void listAssumptions(const Cell& group, const GroupAssumptions& own, std::vector<AssumedValue>& rows) {
    const auto list = [&](const Label& name, const auto& value, const std::optional<Schedule>& schedule = {}) {
        if (schedule && !schedule->percents.empty()) {
            for (const auto& [from, percent] : schedule->percents) {
                AssumedValue& row = rows.emplace_back(AssumedValue{group, name, percent});
                (schedule->by == ScheduleBy::Age ? row.age : row.year) = from;
            }
        } else if (value) {
            rows.push_back({group, name, toCell(value)});
        }
    };
    list({"realistic_table", Text::tr("Realistic table")}, own.realisticTable);
    list({"mortality_pct", Text::tr("Factor on qx, %")}, own.mortalityPercent);
    list({"improvement_pct", Text::tr("Improvement, % a year")}, own.improvementPercent);
    list({"improvement_scale", Text::tr("Scale of improvement")}, own.improvementScale);
    list({"table_year", Text::tr("Table's base year")},
         own.tableYear ? std::optional{std::to_string(*own.tableYear)} : std::nullopt);
    list({"return_pct", Text::tr("Real return, %")}, own.returnPercent);
    list({"surrender_pct", Text::tr("Surrenders, %")}, own.surrenderPercent, own.surrenders);
    list({"partial_surrender_pct", Text::tr("Partial surrenders, %")}, own.partialSurrenderPercent);
    list({"disability_pct", Text::tr("Disability, %")}, own.disabilityPercent, own.disability);
    list({"conversion_pct", Text::tr("Conversion, %")}, own.conversionPercent, own.conversion);
    list({"expense_per_benefit", Text::tr("Expense per benefit")}, own.expense);
}

} // namespace

Table participantsTable(const Shared<Roster>& roster) {
    std::vector<std::size_t> rows(roster->participants.size());
    std::iota(rows.begin(), rows.end(), 0);
    const auto contractOf = [roster](std::size_t i) -> const Contract& {
        return roster->contracts[roster->participants[i].contract];
    };
    const auto lives = [roster](auto get) {
        return [roster, get](std::size_t i) { return std::invoke(get, roster->participants[i].lives); };
    };
    const auto amount = [roster](Money Amounts::*which) {
        return [roster, which](std::size_t i) { return roster->participants[i].amounts.*which; };
    };
    const auto phase = [](const Lives& one) {
        return one.isPhaseOpen ? std::nullopt : std::optional{one.phase};
    };
    const auto age = [](const Lives& one) { return one.birth ? std::nullopt : std::optional{one.age}; };
    const auto beneficiarySex = [](const Lives& one) {
        return one.hasBeneficiary() ? std::optional{one.beneficiarySex} : std::nullopt;
    };
    const auto yearlyBenefit = [roster, contractOf](std::size_t i) {
        return contractOf(i).benefitIsMonthly ? std::nullopt
                                              : std::optional{roster->participants[i].amounts.benefit};
    };

    TableOf table{"participants", Text::tr("Participants"), std::move(rows)};
    table.add("group", Text::tr("Group"), termsBy(contractOf)(ContractTerm::Group, &Contract::group))
        .add("phase", Text::tr("Phase"), lives(phase))
        .add("sex", Text::tr("Sex"), lives(&Lives::sex))
        .add("age", Text::tr("Age"), lives(age))
        .add("retirement_age", Text::tr("Retirement age"), lives(&Lives::retirementAge))
        .add("fund", Text::tr("Fund"), amount(&Amounts::fund))
        .add("pef", Text::verbatim("PEF"), amount(&Amounts::undistributed))
        .add("contribution", Text::tr("Contribution"), amount(&Amounts::contribution))
        .add("benefit", Text::tr("Benefit"), yearlyBenefit);
    addBenefitTerms(table, termsBy(contractOf));
    table.add("beneficiary_sex", Text::tr("Beneficiary's sex"), lives(beneficiarySex))
        .add("beneficiary_age", Text::tr("Beneficiary's age"), lives(&Lives::beneficiaryAge))
        .add("child_age", Text::tr("Child's age"), lives(&Lives::childAge));
    addTechnicalTerms(table, termsBy(contractOf));
    const auto usual = std::ssize(table.done().columns);
    addDatesAndMonths(table, roster);

    // Dates and monthly amounts say most about a row that has them, so they go after its sex.
    Table whole = table.asDetail().done();
    std::rotate(whole.columns.begin() + 3, whole.columns.begin() + usual, whole.columns.end());
    return whole;
}

Table plansTable(std::vector<Contract> plans) {
    const auto terms = termsBy(std::identity{});
    TableOf table{"plans", Text::tr("Plans"), std::move(plans)};
    table.add("plan_code", Text::tr("Plan's code"), &Contract::plan)
        .add("group", Text::tr("Group"), terms(ContractTerm::Group, &Contract::group));
    addTechnicalTerms(table, terms);
    addBenefitTerms(table, terms);
    return table
        .add("payments_per_year", Text::tr("Payments a year"),
             terms(ContractTerm::Payments, &Contract::paymentsPerYear))
        .done();
}

Table mortalityTablesTable(std::vector<MortalityTable> tables) {
    const auto expectancy = [](const MortalityTable& table) {
        const double years = annuityFactor(Improvement{}.survival(table, 65), Rate::annual(0)) - 0.5;
        return table.covers(65) ? std::optional{years} : std::nullopt;
    };
    return TableOf{"mortality", Text::tr("Mortality tables"), std::move(tables)}
        .add("table", Text::tr("Mortality table"), &MortalityTable::name)
        .add("sex", Text::tr("Sex"), &MortalityTable::sex)
        .add("first_age", Text::tr("First age"), &MortalityTable::firstAge)
        .add("last_age", Text::tr("Last age"), &MortalityTable::lastAge)
        .add("life_expectancy_65", Text::tr("Life expectancy at 65"), expectancy)
        .done();
}

Table scalesTable(std::vector<ImprovementScale> scales) {
    return TableOf{"improvement_scales", Text::tr("Scales of improvement"), std::move(scales)}
        .add("scale", Text::tr("Scale"), &ImprovementScale::name)
        .add("sex", Text::tr("Sex"), &ImprovementScale::sex)
        .add("first_age", Text::tr("First age"), &ImprovementScale::firstAge)
        .add("improvement_65_pct", Text::tr("At 65, % a year"),
             [](const ImprovementScale& one) { return one.at(65) * percentPerUnit; })
        .done();
}

Table varyingAssumptionsTable(const std::map<std::string, GroupAssumptions>& byGroup) {
    std::vector<AssumedValue> rows;
    for (const auto& [group, own] : byGroup)
        listAssumptions(group.empty() ? Cell{Label{"all", Text::tr("All groups")}} : Cell{group}, own, rows);
    return TableOf{"varying_assumptions", Text::tr("Assumptions that vary"), std::move(rows)}
        .add("group", Text::tr("Group"), &AssumedValue::group)
        .add("assumption", Text::tr("Assumption"), &AssumedValue::assumption)
        .add("age", Text::tr("From age"), &AssumedValue::age)
        .add("year", Text::tr("From year"), &AssumedValue::year)
        .add("value", Text::tr("Value"), &AssumedValue::value)
        .done();
}

Table varyingAssumptionsTable(const Assumptions& assumptions) {
    std::map<std::string, GroupAssumptions> byGroup = assumptions.byGroup;
    byGroup[""] = {.surrenders = assumptions.surrenders,
                   .disability = assumptions.disability,
                   .conversion = assumptions.conversion};
    return varyingAssumptionsTable(byGroup);
}

} // namespace vertice
