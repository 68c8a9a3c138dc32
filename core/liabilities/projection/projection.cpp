#include "core/liabilities/projection/projection.h"
#include "core/base/error.h"
#include "core/liabilities/books/row_faults.h"
#include "core/liabilities/projection/cohort.h"
#include <cmath>
#include <fmt/format.h>
#include <unordered_map>

namespace vertice {
namespace {

/// All that makes a cohort, in one word: ages take a byte each, and 5 million contracts take 23 bits.
std::uint64_t cohortKey(const Participant& participant) {
    const Lives& lives = participant.lives;
    std::uint64_t key = participant.contract;
    for (const int age :
         {lives.age, lives.yearsToRetire(), lives.beneficiaryAge.value_or(255), lives.childAge.value_or(255)})
        key = key << 8U | static_cast<std::uint64_t>(age);
    for (const bool flag : {lives.phase == Phase::Payment, lives.sex == Sex::Male,
                            lives.beneficiarySex == Sex::Male, participant.amounts.benefit > Money{}})
        key = key << 1U | (flag ? 1U : 0U);
    return key;
}

class Projector {
public:
    Projector(std::span<const MortalityTable> tables, const Assumptions& assumptions)
        : tables_(tables), assumptions_(assumptions), cohorts_(assumptions) {}

    /// Throws InputError, having added nothing, if a table is missing or does not cover an age.
    void add(const Cohort& cohort) {
        const std::string& own = tableOf(cohort.contract);
        const TablePair contractual = pairFor(cohort, own);
        const TablePair realistic =
            pairFor(cohort, assumptions_.realisticTable.empty() ? own : assumptions_.realisticTable);
        cohorts_.add(cohort, contractual, realistic, groupOf(cohort));
    }

    [[nodiscard]] std::size_t groups() const { return groups_.size(); }

    std::vector<ProjectedGroup> finish() && {
        const auto isEmpty = [](const ProjectedYear& year) {
            return year.parts == ProjectedYear{}.parts && year.contractBenefits == Money{};
        };
        const auto reach = static_cast<std::size_t>(longestTerm.inYears()) + 1;
        for (ProjectedGroup& group : groups_)
            while (group.years.size() > reach || (!group.years.empty() && isEmpty(group.years.back())))
                group.years.pop_back();
        return std::move(groups_);
    }

private:
    [[nodiscard]] const std::string& tableOf(const Contract& contract) const {
        if (!contract.table.empty() || !assumptions_.contractTable.empty())
            return contract.table.empty() ? assumptions_.contractTable : contract.table;
        if (loaded_.size() > 2)
            throw InputError(Text::tr("the row names no table, and several are loaded: choose the contract's")
                                 .settledBy("--contract-table"));
        return loaded_.front();
    }

    const MortalityTable* covering(const std::string& name, Sex sex, int age) {
        const MortalityTable*& table = found_[{name, sex}];
        if (table == nullptr)
            table = &findTable(tables_, name, sex);
        if (!table->covers(age))
            throw InputError(Text::tr("the age %1 is outside the table %2, which runs from %3 to %4")
                                 .arg(age)
                                 .arg(table->name)
                                 .arg(table->firstAge)
                                 .arg(table->lastAge()));
        return table;
    }

    TablePair pairFor(const Cohort& cohort, const std::string& name) {
        const Lives& lives = cohort.lives;
        const bool reverts = cohort.contract.form == BenefitForm::Reversionary ||
                             cohort.contract.form == BenefitForm::SpouseAndMinors;
        covering(name, lives.sex, lives.age + lives.yearsToRetire());
        return {covering(name, lives.sex, lives.age),
                reverts && lives.beneficiaryAge ? covering(name, lives.beneficiarySex, *lives.beneficiaryAge)
                                                : nullptr};
    }

    ProjectedGroup& groupOf(const Cohort& cohort) {
        const Contract& contract = cohort.contract;
        const auto [known, isNew] = groupOfContract_.try_emplace({&contract, cohort.lives.phase});
        if (isNew) {
            const std::string name =
                !contract.group.empty()
                    ? contract.group
                    : fmt::format("{} {}+{}% {} {}%", cohort.lives.phase == Phase::Payment ? "PMBC" : "PMBaC",
                                  codeOf(contract.index), contract.ratePercent, tableOf(contract),
                                  contract.surplusSharePercent);
            known->second = groupOfName_.try_emplace({name, contract.index}, groups_.size()).first->second;
            if (known->second == groups_.size())
                groups_.push_back({name, contract.index});
        }
        return groups_[known->second];
    }

    std::span<const MortalityTable> tables_;
    const Assumptions& assumptions_;
    CohortProjector cohorts_;
    std::vector<std::string> loaded_ = tableNamesIn(tables_);
    std::map<std::pair<std::string_view, Sex>, const MortalityTable*> found_;
    std::map<std::pair<const Contract*, Phase>, std::size_t> groupOfContract_;
    std::map<std::pair<std::string, Index>, std::size_t> groupOfName_;
    std::vector<ProjectedGroup> groups_;
};

} // namespace

void Assumptions::validate() const {
    for (const double percent : {surrenderPercent, conversionPercent})
        require(percent >= 0 && percent <= 100, Text::tr("Surrenders and conversion must be from 0 to 100%."));
    require(improvementPercent >= 0 && improvementPercent <= 10,
            Text::tr("The improvement must be from 0 to 10% a year."));
    require(std::abs(returnPercent.value_or(0)) <= 25,
            Text::tr("The assumed return must be from -25 to 25% a year."));
    require(payoutYears >= 0 && payoutYears <= 70, Text::tr("The rest must be paid in up to 70 years."));
    require(expense >= Money{} && isPossible(expense), Text::tr("The expense cannot be negative."));
    require(majorityAge >= 0 && majorityAge <= 30, Text::tr("The age of majority must be from 0 to 30."));
}

const Choices<FlowPart>& choicesOf(FlowPart) {
    static const Choices<FlowPart> all{
        {FlowPart::Contributions, "contributions", Text::tr("Contributions")},
        {FlowPart::FinancialSurplus, "financial_surplus", Text::tr("Financial surplus")},
        {FlowPart::FinancialDeficit, "financial_deficit", Text::tr("Financial deficit")},
        {FlowPart::Surrenders, "surrenders", Text::tr("Surrenders")},
        {FlowPart::Benefits, "benefits", Text::tr("Benefits")},
        {FlowPart::Expenses, "expenses", Text::tr("Expenses")}};
    return all;
}

Money ProjectedYear::net() const {
    using enum FlowPart;
    const ProjectedYear& year = *this;
    return year[FinancialDeficit] + year[Surrenders] + year[Benefits] + year[Expenses] - year[Contributions] -
           year[FinancialSurplus];
}

CashFlows ProjectedGroup::netFlows() const {
    CashFlows flows;
    for (const ProjectedYear& year : years)
        flows.push_back({Term::years(static_cast<double>(flows.size())), year.net()});
    return flows;
}

Projection project(const Roster& roster, std::span<const MortalityTable> tables, const Assumptions& assumptions,
                   bool leaveOutBadRows, const Monitor& monitor) {
    assumptions.validate();
    std::unordered_map<std::uint64_t, std::size_t> indices;
    std::vector<Cohort> cohorts;
    for (const Participant& one : roster.participants) {
        const auto [known, isNew] = indices.try_emplace(cohortKey(one), cohorts.size());
        if (isNew)
            cohorts.push_back({roster.contracts[one.contract], one.lives});
        cohorts[known->second].amounts += one.amounts;
        ++cohorts[known->second].count;
    }

    Projector projector{tables, assumptions};
    std::map<std::size_t, Text> refused;
    for (std::size_t i = 0; i < cohorts.size(); ++i) {
        if (i % 4096 == 0)
            monitor.throwIfCancelled();
        try {
            projector.add(cohorts[i]);
        } catch (const InputError& error) {
            refused[i] = error.text();
        }
        if (projector.groups() > mostGroups)
            throw InputError(Text::tr("There can be up to %1 groups.").arg(mostGroups));
    }

    RowFaults faults;
    for (const Participant& one :
         std::span{roster.participants}.first(refused.empty() ? 0 : roster.participants.size()))
        if (const auto fault = refused.find(indices[cohortKey(one)]); fault != refused.end())
            faults.add(roster.file, one.line, fault->second);
    Projection projection{std::move(projector).finish()};
    faults.report(leaveOutBadRows, projection.warnings);
    if (!projection.groups.empty() && assumptions.realisticTable.empty() && assumptions.improvementPercent == 0)
        projection.warnings.push_back(Text::tr("No realistic table or improvement is set, so mortality is the "
                                               "contracts' own and the PIC holds nothing for longer lives.")
                                          .settledBy("--realistic-table"));
    return projection;
}

} // namespace vertice
