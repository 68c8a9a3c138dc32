#include "core/liabilities/projection/placement.h"

#include "core/base/error.h"

#include <algorithm>
#include <fmt/format.h>

namespace vertice {
namespace {

int monthsToDecemberFrom(std::optional<Date> valuation) {
    return valuation ? 12 - static_cast<int>(static_cast<unsigned>(monthEndNearest(*valuation).month())) % 12
                     : 12;
}

std::size_t placeOfSex(Sex sex) {
    return static_cast<std::size_t>(sex);
}

bool assumesImprovement(const Assumptions& assumed) {
    return assumed.improvementPercent != 0 || !assumed.improvementScale.empty();
}

void requireBorn(std::optional<double> age) {
    if (age.value_or(0) < 0)
        throw InputError(Text::tr("a date of birth is after the valuation date"));
}

} // namespace

PlacedCohort Placement::cohortOf(const Participant& one, std::optional<Date> valuation) const {
    const Lives& lives = one.lives;
    const bool hasBeneficiary = reverts(rules.contract.form) && lives.hasBeneficiary();
    const auto tablesAmong = [&](const std::array<const LifeTable*, 2>& bySex) {
        return LifeTables{bySex[placeOfSex(lives.sex)],
                          hasBeneficiary ? bySex[placeOfSex(lives.beneficiarySex)] : nullptr};
    };
    return {rules, CohortStanding::of(one, rules.contract.stepsPerYear(), valuation), tablesAmong(contractual),
            tablesAmong(realistic), one.amounts};
}

Placements::Placements(const ProjectionBasis& basis) : basis_(basis), loaded_(tableNamesIn(basis.tables)) {
    const Assumptions& assumed = basis.assumptions;
    assumed.validate();
    if (basis.valuation || basis.roster.participants.empty())
        return;
    require(std::ranges::none_of(basis.roster.participants, &Lives::hasDates, &Participant::lives),
            Text::tr("The participants have dates of birth or of retirement, so they need a valuation date.")
                .settledBy("--date"));
    require(!assumed.tableYear &&
                std::ranges::none_of(assumed.byGroup,
                                     [](const auto& own) { return own.second.tableYear.has_value(); }),
            Text::tr("Improvement from the table's base year needs a valuation date.").settledBy("--date"));
}

Contract Placements::wholeContract(const Contract& own) const {
    Contract contract = own.completedBy(basis_.plans);
    if (!contract.states(ContractTerm::Rate) || !contract.hasIndex)
        throw InputError(Text::tr("neither the row nor a table of plans gives the %1 of the plan “%2”")
                             .arg(codeOf(contract.hasIndex ? ContractTerm::Rate : ContractTerm::Index))
                             .arg(contract.plan));
    contract.unstated.clear();
    contract.validate();
    if (contract.table.empty())
        contract.table = basis_.assumptions.contractTable;
    if (contract.table.empty()) {
        require(loaded_.size() <= 2,
                Text::tr("the row names no table, and several are loaded: choose the contract's")
                    .settledBy("--contract-table"));
        contract.table = loaded_.front();
    }
    return contract;
}

const Assumptions& Placements::assumptionsOf(const std::string& group) {
    if (!basis_.assumptions.byGroup.contains(group))
        return basis_.assumptions;
    if (!assumptions_.contains(group))
        assumptions_[group] = basis_.assumptions.ofGroup(group);
    return assumptions_[group];
}

Placement& Placements::placementOf(std::size_t contract, Phase phase) {
    const std::size_t key = 2 * contract + (phase == Phase::Payment ? 1 : 0);
    if (const auto known = placements_.find(key); known != placements_.end())
        return known->second;

    Contract terms = wholeContract(basis_.roster.contracts[contract]);
    std::string name =
        !terms.group.empty()
            ? terms.group
            : fmt::format("{} {}+{}% {} {}%", phase == Phase::Payment ? "PMBC" : "PMBaC", codeOf(terms.index),
                          terms.ratePercent, terms.table, terms.surplusSharePercent);
    const Assumptions& assumed = assumptionsOf(name);
    const int steps = terms.stepsPerYear();
    const Persistence& persistence =
        persistence_.try_emplace({&assumed, steps}, assumed, basis_.shock.surrenders, steps).first->second;
    return placements_[key] = {
               {std::move(terms), &assumed, &persistence, basis_.shock, monthsToDecemberFrom(basis_.valuation)},
               std::move(name)};
}

/// As it was published, unless there are `realistic` assumptions.
const LifeTable& Placements::lifeTable(const std::string& name, Sex sex, int stepsPerYear,
                                       const Assumptions* realistic) {
    const MortalityTable& table = findTable(basis_.tables, name, sex);
    MortalityAdjustment adjustment;
    if (realistic != nullptr) {
        const std::string& scale = realistic->improvementScale;
        const std::optional<int> baseYear = realistic->tableYear;
        adjustment = {realistic->mortalityPercent / percentPerUnit * basis_.shock.mortality,
                      realistic->improvementPercent / percentPerUnit,
                      scale.empty() ? nullptr : &findScale(basis_.scales, scale, sex),
                      baseYear ? static_cast<int>(monthOf(basis_.valuation.value()).year()) - *baseYear : 0,
                      basis_.shock.improvement};
    }
    return lifeTables_.try_emplace({&table, sex, stepsPerYear, realistic}, table, stepsPerYear, adjustment)
        .first->second;
}

void Placements::requireTablesCover(Placement& placement, Sex sex, double age) {
    const LifeTable*& contractual = placement.contractual[placeOfSex(sex)];
    const LifeTable*& realistic = placement.realistic[placeOfSex(sex)];
    if (realistic == nullptr) {
        const Contract& contract = placement.rules.contract;
        const Assumptions* assumed = placement.rules.assumptions;
        contractual = &lifeTable(contract.table, sex, contract.stepsPerYear(), nullptr);
        realistic = &lifeTable(assumed->realisticTable.empty() ? contract.table : assumed->realisticTable, sex,
                               contract.stepsPerYear(), assumed);
    }
    for (const LifeTable* lives : {contractual, realistic})
        if (const MortalityTable& table = lives->table(); !table.covers(static_cast<int>(age)))
            throw InputError(Text::tr("the age %1 is outside the table %2, which runs from %3 to %4")
                                 .arg(static_cast<int>(age))
                                 .arg(table.name)
                                 .arg(table.firstAge)
                                 .arg(table.lastAge()));
}

Placements::Admitted Placements::admit(const Participant& one) {
    const Lives& lives = one.lives;
    Placement* placement = &placementOf(one.contract, lives.phase);
    const int steps = placement->rules.contract.stepsPerYear();
    const CohortStanding standing = CohortStanding::of(one, steps, basis_.valuation);
    if (standing.phase != lives.phase)
        placement = &placementOf(one.contract, standing.phase);
    const Contract& contract = placement->rules.contract;
    if (!contract.plan.empty()) // its form may not have been known when the row was read
        one.validate(contract);

    for (const std::optional<double> age : {{standing.age}, standing.beneficiaryAge, standing.childAge})
        requireBorn(age);
    requireTablesCover(*placement, lives.sex, standing.age + static_cast<double>(standing.wait) / steps);
    requireTablesCover(*placement, lives.sex, standing.age);
    if (reverts(contract.form) && standing.beneficiaryAge)
        requireTablesCover(*placement, lives.beneficiarySex, *standing.beneficiaryAge);

    if (!placement->group) {
        const auto [known, isNew] =
            groupOfName_.try_emplace({placement->groupName, contract.index}, groups_.size());
        if (isNew)
            groups_.push_back({placement->groupName, contract.index});
        placement->group = known->second;
    }
    if (standing.isOverdue && !firstOverdue_)
        firstOverdue_ = one.line;
    return {placement, standing.wait, standing.age};
}

Warnings Placements::doubtsAboutRows() const {
    const auto hasContract = [this](BenefitForm form, bool withTerm) {
        return std::ranges::any_of(placements_, [=](const auto& one) {
            const Contract& contract = one.second.rules.contract;
            return contract.form == form && contract.hasTerm() == withTerm;
        });
    };
    Warnings doubts;
    if (hasContract(BenefitForm::Life, true))
        doubts.push_back(
            Text::tr("Some benefits have a term, but their form is “for life” or is not given. They "
                     "were valued for life."));
    if (hasContract(BenefitForm::Guaranteed, false))
        doubts.push_back(
            Text::tr("Some benefits with a guaranteed term have none left, or none given. They were "
                     "valued for life alone."));
    if (firstOverdue_)
        doubts.push_back(Text::tr("Some participants in accumulation are a year or more past their retirement, "
                                  "first on line %1 of %2. They retire at once.")
                             .arg(*firstOverdue_)
                             .arg(basis_.roster.file));
    return doubts;
}

Warnings Placements::warnings() const {
    bool isAllContractual = !groups_.empty();
    bool lacksBaseYear = false;
    bool usesScale = false;
    bool hasThirteenth = false;
    for (const auto& [key, placement] : placements_) {
        const Assumptions& assumed = *placement.rules.assumptions;
        const Contract& contract = placement.rules.contract;
        const std::string& table = assumed.realisticTable.empty() ? contract.table : assumed.realisticTable;
        const bool isOfAYear = table.find_first_of("0123456789") != std::string::npos;
        isAllContractual &=
            assumed.realisticTable.empty() && !assumesImprovement(assumed) && assumed.mortalityPercent == 100;
        lacksBaseYear |= assumesImprovement(assumed) && !assumed.tableYear && isOfAYear;
        usesScale |= !assumed.improvementScale.empty();
        hasThirteenth |= contract.paymentsPerYear == 13;
    }

    Warnings all = doubtsAboutRows();
    if (isAllContractual)
        all.push_back(Text::tr("No realistic table or improvement is set, so mortality is the "
                               "contracts' own and the PIC holds nothing for longer lives.")
                          .settledBy("--realistic-table"));
    if (lacksBaseYear)
        all.push_back(Text::tr("Improvement runs from the valuation date. Give the table's base year, so that "
                               "the years since then count too.")
                          .settledBy("--table-year"));
    if (!groups_.empty() && !basis_.scales.empty() && !usesScale)
        all.push_back(
            Text::tr("A scale of improvement is loaded, but none is chosen.").settledBy("--improvement-scale"));
    if (hasThirteenth && !basis_.valuation)
        all.push_back(
            Text::tr("There is no valuation date, so the thirteenth payment was placed as from a 31 December.")
                .settledBy("--date"));
    for (const auto& [group, own] : basis_.assumptions.byGroup)
        if (!groups_.empty() && !assumptions_.contains(group))
            all.push_back(
                Text::tr("The assumptions of “%1” were not used: no participants have that group.").arg(group));
    return all;
}

} // namespace vertice
