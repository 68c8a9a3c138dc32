#include "core/liabilities/projection/cohort.h"

namespace vertice {
namespace {

Rate rateOf(const Contract& contract) {
    return Rate::annual(contract.ratePercent / percentPerUnit);
}

/// Equal instalments, the first at once, that are worth `amount` at `rate`.
void payOut(Money amount, int instalments, Rate rate, std::span<ProjectedYear> years) {
    Payments certain{};
    std::fill_n(certain.begin(), std::max(instalments, 1), 1.0);
    const Money each = amount / annuityFactor(certain, rate);
    for (ProjectedYear& year : years.first(static_cast<std::size_t>(std::max(instalments, 1))))
        year[FlowPart::Surrenders] += each;
}

} // namespace

Payees CohortProjector::payeesOf(const Lives& lives, TablePair tables, const Improvement& improvement) const {
    const int wait = lives.yearsToRetire();
    return {improvement.survival(*tables.participant, lives.age + wait, wait),
            tables.beneficiary == nullptr
                ? Survival{}
                : improvement.survival(*tables.beneficiary, *lives.beneficiaryAge + wait, wait),
            lives.childAge ? assumptions_.majorityAge - *lives.childAge - wait : 0};
}

/// A fund, year by year to retirement, where a share of it buys the benefit.
CohortProjector::Retirement CohortProjector::accumulate(const Cohort& cohort, const Survival& alive,
                                                        double factor, ProjectedGroup& group) const {
    const Contract& contract = cohort.contract;
    const double rate = rateOf(contract).fraction();
    const double excess = assumptions_.returnPercent.value_or(contract.ratePercent) / percentPerUnit - rate;
    const double shared =
        contract.guaranteed ? contract.surplusSharePercent / percentPerUnit * std::max(excess, 0.0) : 0;
    const double shortfall = contract.guaranteed ? std::max(-excess, 0.0) : 0;
    const double growth = 1 + rate + (contract.guaranteed ? shared : excess);
    const double staying = 1 - assumptions_.surrenderPercent / percentPerUnit;

    const auto wait = static_cast<std::size_t>(cohort.lives.yearsToRetire());
    Money fund = cohort.amounts.fund + cohort.amounts.undistributed;
    Money deficit;
    double inForce = 1;
    double discount = 1;
    for (std::size_t year = 0; year < wait; ++year) {
        const Money paidIn = cohort.amounts.contribution * inForce;
        const Money invested = fund + paidIn;
        const double kept = alive[year] > 0 ? staying * alive[year + 1] / alive[year] : 0;
        group.years[year][FlowPart::Contributions] += paidIn;
        ProjectedYear& end = group.years[year + 1];
        end[FlowPart::FinancialSurplus] += invested * shared;
        end[FlowPart::FinancialDeficit] += invested * shortfall;
        end[FlowPart::Surrenders] += invested * (growth * (1 - kept));
        fund = invested * (growth * kept);
        inForce *= kept;
        discount /= 1 + rate;
        deficit += invested * (shortfall * discount);
    }
    group.provisions[Account::Pmbac] += cohort.amounts.fund;
    group.provisions[Account::Pic] += deficit;

    // At the table's last age an annuity in arrears is worth nothing, and nothing is converted into it.
    const double converted =
        factor > 0 ? contract.conversionPercent.value_or(assumptions_.conversionPercent) / percentPerUnit : 0;
    payOut(fund * (1 - converted), contract.payoutYears.value_or(assumptions_.payoutYears), rateOf(contract),
           std::span{group.years}.subspan(wait));
    return {static_cast<double>(cohort.count) * inForce * converted,
            factor > 0 ? fund * (converted / factor) : Money{}, fund * (converted * discount)};
}

/// A defined benefit: contributions while alive, and no fund to surrender or to leave.
CohortProjector::Retirement CohortProjector::defer(const Cohort& cohort, const Survival& alive,
                                                   const Survival& byContract, double factor,
                                                   ProjectedGroup& group) {
    const auto wait = static_cast<std::size_t>(cohort.lives.yearsToRetire());
    Money owed;
    double discount = 1;
    for (std::size_t year = 0; year < wait; ++year) {
        group.years[year][FlowPart::Contributions] += cohort.amounts.contribution * alive[year];
        owed += cohort.amounts.contribution * (byContract[year] * discount);
        discount /= 1 + rateOf(cohort.contract).fraction();
    }
    const Money provided = cohort.amounts.benefit * (byContract[wait] * discount * factor);
    group.provisions[cohort.lives.phase == Phase::Payment ? Account::Pmbc : Account::Pmbac] += provided - owed;
    return {static_cast<double>(cohort.count) * alive[wait], cohort.amounts.benefit * alive[wait], provided};
}

void CohortProjector::add(const Cohort& cohort, TablePair contractual, TablePair realistic,
                          ProjectedGroup& group) const {
    const auto& [contract, lives, amounts, count] = cohort;
    const auto wait = static_cast<std::size_t>(lives.yearsToRetire());
    group.years.resize(std::max(group.years.size(), wait + Payments{}.size()));
    group.participants += count;
    group.provisions[Account::Pef] += amounts.undistributed;

    const Rate rate = rateOf(contract);
    const double reversion = contract.reversionPercent / percentPerUnit;
    const Payments promised =
        paymentsOf(contract, reversion, payeesOf(lives, contractual, none_), assumptions_.inArrears);
    const double factor = annuityFactor(promised, rate);
    const Survival alive = improvement_.survival(*realistic.participant, lives.age);
    const Retirement retirement =
        amounts.benefit > Money{}
            ? defer(cohort, alive, none_.survival(*contractual.participant, lives.age), factor, group)
            : accumulate(cohort, alive, factor, group);

    const Payees payees = payeesOf(lives, realistic, improvement_);
    const Payments expected = paymentsOf(contract, reversion, payees, assumptions_.inArrears);
    const Payments anyPaid = paymentsOf(contract, reversion > 0 ? 1 : 0, payees, assumptions_.inArrears);
    const Money expense = assumptions_.expense * retirement.pensioners;
    const Money inPayment = lives.phase == Phase::Payment ? amounts.benefit : Money{};
    for (std::size_t k = 0; k < expected.size(); ++k) {
        ProjectedYear& year = group.years[wait + k];
        year[FlowPart::Benefits] += retirement.benefit * expected[k];
        year[FlowPart::Expenses] += expense * anyPaid[k];
        year.contractBenefits += inPayment * promised[k];
    }

    const double discount = rate.discount(Term::years(static_cast<double>(wait)));
    const Money needed = retirement.benefit * (annuityFactor(expected, rate) * discount);
    group.provisions[Account::Pic] += std::max(needed - retirement.provided, Money{});
    group.provisions[Account::Pda] += expense * (annuityFactor(anyPaid, rate) * discount);
}

} // namespace vertice
