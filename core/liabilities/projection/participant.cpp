#include "core/liabilities/projection/participant.h"
#include "core/base/error.h"
#include <algorithm>

namespace vertice {
namespace {

/// Unlike `require`, it builds no message for the million rows that pass.
[[noreturn]] void refuse(const Text& reason) {
    throw InputError(reason);
}

void validateLives(const Lives& lives, BenefitForm form) {
    for (const std::optional<int> age :
         {std::optional{lives.age}, lives.retirementAge, lives.beneficiaryAge, lives.childAge})
        if (age && (*age < 0 || *age > oldestAge))
            refuse(Text::tr("the age %1 is not from 0 to %2").arg(*age).arg(oldestAge));
    if (lives.phase == Phase::Accumulation && !lives.retirementAge && !lives.retirement)
        refuse(Text::tr("a participant in accumulation needs retirement_age or retirement_date"));
    if (form == BenefitForm::Reversionary && !lives.hasBeneficiary())
        refuse(Text::tr("a reversionary benefit needs beneficiary_age, or that date of birth"));
    if (form == BenefitForm::SpouseAndMinors && !lives.hasBeneficiary() && !lives.childAge && !lives.childBirth)
        refuse(Text::tr("this form needs beneficiary_age, child_age or both, or those dates of birth"));
    if (lives.birth && lives.retirement && *lives.retirement <= *lives.birth)
        refuse(Text::tr("the date of retirement is not after the date of birth"));
}

} // namespace

const Choices<BenefitForm>& choicesOf(BenefitForm) {
    static const Choices<BenefitForm> all{
        {BenefitForm::Life, "life", Text::tr("For life")},
        {BenefitForm::Temporary, "temporary", Text::tr("Temporary")},
        {BenefitForm::Guaranteed, "guaranteed", Text::tr("Life with a guaranteed term")},
        {BenefitForm::Reversionary, "reversionary", Text::tr("Reversionary")},
        {BenefitForm::SpouseAndMinors, "spouse-and-minors", Text::tr("Spouse and minors")},
        {BenefitForm::Certain, "certain", Text::tr("Term certain")},
        {BenefitForm::LumpSum, "lump-sum", Text::tr("Lump sum")},
        {BenefitForm::Endowment, "endowment", Text::tr("Endowment")}};
    return all;
}

const Choices<Phase>& choicesOf(Phase) {
    static const Choices<Phase> all{{Phase::Accumulation, "accumulation", Text::tr("Accumulation")},
                                    {Phase::Payment, "payment", Text::tr("In payment")}};
    return all;
}

const Choices<ContractTerm>& choicesOf(ContractTerm) {
    static const Choices<ContractTerm> all{{ContractTerm::Group, "group", {}},
                                           {ContractTerm::Index, "index", {}},
                                           {ContractTerm::Rate, "rate_pct", {}},
                                           {ContractTerm::Table, "table", {}},
                                           {ContractTerm::Form, "form", {}},
                                           {ContractTerm::Term, "term_years", {}},
                                           {ContractTerm::Reversion, "reversion_pct", {}},
                                           {ContractTerm::Guarantee, "guaranteed", {}},
                                           {ContractTerm::SurplusShare, "surplus_share_pct", {}},
                                           {ContractTerm::Conversion, "conversion_pct", {}},
                                           {ContractTerm::Payout, "payout_years", {}},
                                           {ContractTerm::Payments, "payments_per_year", {}}};
    return all;
}

bool isSamePlan(std::string_view a, std::string_view b) {
    const auto withoutZeros = [](std::string_view code) {
        return code.substr(std::min(code.find_first_not_of('0'), code.size()));
    };
    return a.empty() == b.empty() && isSameTableName(withoutZeros(a), withoutZeros(b));
}

bool Contract::states(ContractTerm term) const {
    return std::ranges::count(unstated, term) == 0;
}

Contract Contract::completedBy(std::span<const Contract> plans) const {
    Contract whole = *this;
    const auto found =
        std::ranges::find_if(plans, [this](const Contract& one) { return isSamePlan(one.plan, plan); });
    const auto take = [&](ContractTerm term, auto member) {
        if (found != plans.end() && found->states(term) && std::erase(whole.unstated, term) > 0)
            whole.*member = (*found).*member;
    };
    take(ContractTerm::Group, &Contract::group);
    take(ContractTerm::Index, &Contract::index);
    take(ContractTerm::Rate, &Contract::ratePercent);
    take(ContractTerm::Table, &Contract::table);
    take(ContractTerm::Form, &Contract::form);
    if (found != plans.end() && !states(ContractTerm::Term))
        whole.termMonths = found->termMonths;
    take(ContractTerm::Term, &Contract::termYears);
    take(ContractTerm::Reversion, &Contract::reversionPercent);
    take(ContractTerm::Guarantee, &Contract::guaranteed);
    take(ContractTerm::SurplusShare, &Contract::surplusSharePercent);
    take(ContractTerm::Conversion, &Contract::conversionPercent);
    take(ContractTerm::Payout, &Contract::payoutYears);
    take(ContractTerm::Payments, &Contract::paymentsPerYear);
    whole.hasIndex = hasIndex || whole.states(ContractTerm::Index);
    if (whole.group.empty())
        whole.group = plan;
    return whole;
}

void Contract::validate() const {
    require(ratePercent >= 0 && ratePercent <= 25, Text::tr("the contract's rate must be from 0 to 25%"));
    for (const double percent : {reversionPercent, surplusSharePercent, conversionPercent.value_or(0)})
        require(percent >= 0 && percent <= 100,
                Text::tr("the share %1% is not from 0 to 100%").arg(percent, 2));
    for (const int years : {termYears, payoutYears.value_or(0)})
        require(years >= 0 && years <= 70, Text::tr("the term of %1 years is not from 0 to 70").arg(years));
    require(paymentsPerYear == 1 || paymentsPerYear == 12 || paymentsPerYear == 13,
            Text::tr("there can be 1, 12 or 13 payments a year, and not %1").arg(paymentsPerYear));
    require(!benefitIsMonthly || paymentsPerYear > 1,
            Text::tr("a monthly benefit has 12 or 13 payments a year"));
    require(termMonths >= 0 && termMonths < 12,
            Text::tr("the term of %1 years is not from 0 to 70").arg(termYears + termMonths / 12.0, 2));
    require(hasTerm() || !states(ContractTerm::Term) ||
                (form != BenefitForm::Temporary && form != BenefitForm::Certain),
            Text::tr("the form %1 needs term_years").arg(codeOf(form)));
}

double yearsFrom(CivilDate start, Date end) {
    // In a year without it, 29 February converts to 1 March.
    const auto anniversary = [start](int count) { return Date{start + std::chrono::years{count}}; };
    int whole = static_cast<int>((CivilDate{end}.year() - start.year()).count());
    if (anniversary(whole) > end)
        --whole;
    const Date last = anniversary(whole);
    return whole + static_cast<double>(calendarDays(last, end)) / calendarDays(last, anniversary(whole + 1));
}

Amounts& Amounts::operator+=(const Amounts& more) {
    fund += more.fund;
    undistributed += more.undistributed;
    contribution += more.contribution;
    benefit += more.benefit;
    return *this;
}

void Participant::validate(const Contract& terms) const {
    validateLives(lives, terms.form);
    for (const Money amount : {amounts.fund, amounts.undistributed, amounts.contribution, amounts.benefit})
        if (amount < Money{} || !isPossible(amount))
            refuse(Text::tr("the amount %1 is negative or too large").arg(amount.inReais(), 2));
    if (lives.phase == Phase::Payment && amounts.benefit == Money{})
        refuse(Text::tr("a participant in payment needs a benefit"));
    if (lives.phase == Phase::Payment && amounts.contribution > Money{})
        refuse(Text::tr("a participant in payment makes no contributions"));
    if (amounts.benefit > Money{} && amounts.fund > Money{})
        refuse(Text::tr("give a fund or a benefit, not both"));
}

void Roster::validate() const {
    std::ranges::for_each(contracts, &Contract::validate);
    for (const Participant& participant : participants) {
        if (participant.contract >= contracts.size())
            refuse(Text::tr("a participant has no contract"));
        participant.validate(contracts[participant.contract]);
    }
}

Roster templateRoster() {
    using enum BenefitForm;
    Roster roster;
    const auto add = [&](Contract contract, Lives lives, Amounts amounts) {
        contract.group = codeOf(lives.phase);
        contract.index = Index::Ipca;
        contract.ratePercent = 4;
        contract.table = makehamTable().name;
        roster.participants.push_back({roster.contracts.size() + 2, roster.contracts.size(), lives, amounts});
        roster.contracts.push_back(std::move(contract));
    };
    const auto reais = Money::reais;
    const Amounts saving{.fund = reais(150'000), .contribution = reais(9000)};
    const Amounts retired{.benefit = reais(36'000)};
    add({.surplusSharePercent = 50, .conversionPercent = 40, .payoutYears = 10},
        {Phase::Accumulation, Sex::Female, 45, 62}, saving);
    add({.form = LumpSum, .guaranteed = false}, {Phase::Accumulation, Sex::Male, 52, 60}, saving);
    add({.form = Guaranteed, .termYears = 15}, {Phase::Accumulation, Sex::Male, 50, 65},
        {.contribution = reais(7000), .benefit = reais(24'000)});
    add({.form = Temporary, .termYears = 12}, {.sex = Sex::Female, .age = 66}, retired);
    add({.form = Reversionary, .reversionPercent = 60}, {.age = 71, .beneficiaryAge = 68}, retired);
    add({.form = SpouseAndMinors, .reversionPercent = 50}, {.age = 61, .beneficiaryAge = 52, .childAge = 14},
        retired);
    add({.form = Certain, .termYears = 8}, {.age = 69}, retired);
    return roster;
}

} // namespace vertice
