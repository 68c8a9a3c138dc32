#include "core/liabilities/projection/cohort_flows.h"

#include "core/liabilities/projection/step_kernels.h"

#include <algorithm>
#include <cmath>

namespace vertice {
namespace {

/// Between two steps, as shares of those alive at the first step of all. `alive` becomes them.
void turnIntoDeaths(std::vector<double>& alive) {
    for (std::size_t step = alive.size() - 1; step > 0; --step)
        alive[step] = alive[step - 1] - alive[step];
    alive[0] = 0;
}

} // namespace

FundRules CohortRules::fundRules() const {
    const std::optional<double> assumed = assumptions->returnPercent;
    return {contract.stepsPerYear(),
            contract.ratePercent / percentPerUnit,
            contract.guaranteed,
            contract.guaranteed ? contract.surplusSharePercent / percentPerUnit : 0,
            assumed ? std::optional{*assumed / percentPerUnit} : std::nullopt,
            std::min(assumptions->partialSurrenderPercent * shock.surrenders / percentPerUnit, 1.0),
            contract.payoutYears.value_or(assumptions->payoutYears),
            assumptions->accounting};
}

CohortStanding CohortStanding::of(const Participant& participant, int stepsPerYear,
                                  std::optional<Date> valuation) {
    const Lives& lives = participant.lives;
    const auto ageOf = [&](std::optional<CivilDate> birth, std::optional<int> whole) -> std::optional<double> {
        if (birth)
            return yearsFrom(*birth, valuation.value());
        return whole;
    };
    CohortStanding standing{lives.phase, *ageOf(lives.birth, lives.age), 0,
                            ageOf(lives.beneficiaryBirth, lives.beneficiaryAge),
                            ageOf(lives.childBirth, lives.childAge)};
    const auto inSteps = [stepsPerYear](double years) {
        return static_cast<std::size_t>(std::lround(std::clamp(years, 0.0, 1.0 * oldestAge) * stepsPerYear));
    };
    if (lives.termEnd)
        standing.stepsToTermEnd = inSteps(yearsFrom(valuation.value(), *lives.termEnd));
    if (lives.phase == Phase::Payment)
        return standing;
    const double years = lives.retirement ? yearsFrom(valuation.value(), *lives.retirement)
                                          : lives.retirementAge.value_or(0) - standing.age;
    standing.wait = inSteps(years);
    if (lives.isPhaseOpen && years <= 0 && participant.amounts.benefit > Money{})
        standing.phase = Phase::Payment;
    standing.isOverdue = standing.phase == Phase::Accumulation && years <= -1;
    return standing;
}

/// One cohort's way into its group. Provisions are valued at the contract's rate.
class CohortFlows::Work {
public:
    Work(CohortFlows& room, const PlacedCohort& cohort, GroupRunoff& group)
        : room_(room), cohort_(cohort), group_(group), ledger_(group.ledger(steps_)) {}

    CohortFigures add() {
        group_.participants += cohort_.count;
        group_.provisions[Account::Pef] += cohort_.amounts.undistributed;
        room_.promised_.workOut(contract_, payeesOn(cohort_.contractual), rules_.isInArrears());
        room_.expected_.workOut(contract_, payeesOn(cohort_.realistic), rules_.isInArrears());
        room_.inForce_.resize(wait_ + 1);
        cohort_.realistic.participant->lifeAged(cohort_.standing.age).fill(room_.inForce_);

        const std::span<const double> promised = weighed(room_.promised_);
        const double factor = valueBySteps(promised, discount_);
        return {factor, cohort_.amounts.benefit > Money{} ? addBenefit(promised, factor) : addFund(factor)};
    }

private:
    [[nodiscard]] PayeeLives payeesOn(LifeTables tables) const {
        const CohortStanding& standing = cohort_.standing;
        PayeeLives payees{tables.participant->lifeAged(standing.age).after(wait_)};
        if (tables.beneficiary != nullptr)
            payees.beneficiary = tables.beneficiary->lifeAged(standing.beneficiaryAge.value()).after(wait_);
        if (standing.childAge) {
            const double left = std::ceil((rules_.assumptions->majorityAge - *standing.childAge) * steps_);
            payees.minorSteps = static_cast<std::size_t>(std::max(left - static_cast<double>(wait_), 0.0));
        }
        if (standing.stepsToTermEnd)
            payees.termSteps = std::max(*standing.stepsToTermEnd, wait_) - wait_;
        return payees;
    }

    /// December's payment is double. In advance, it falls on the step before the month's end.
    std::span<const double> weighed(PaymentChances& chances) const {
        const double reversion = contract_.reversionPercent / percentPerUnit;
        if (contract_.paymentsPerYear != 13 || isPaidOnce(contract_.form))
            return chances.weigh(reversion);
        const auto december =
            static_cast<std::size_t>(rules_.monthsToDecember - (rules_.isInArrears() ? 0 : 1));
        return chances.weigh(reversion, (december + 12 - wait_ % 12) % 12);
    }

    /// For as long as anything is paid to those who are `pensioners` for each participant of today.
    void addExpenses(double pensioners) {
        const Money each = rules_.assumptions->expense * (rules_.shock.expenses * pensioners) *
                           static_cast<double>(cohort_.count) / (isPaidOnce(contract_.form) ? 1 : steps_);
        Money& provision = group_.provisions[Account::Pda];
        if (each == Money{})
            return;
        const auto chargeWhile = [&](std::span<const double> paid) {
            addTo(ledger_.expenses, wait_, each, paid);
            provision += each * (valueBySteps(paid, discount_) * toRetirement_);
        };
        chargeWhile(room_.expected_.own());
        if (contract_.reversionPercent > 0)
            chargeWhile(room_.expected_.reverted());
    }

    /// A benefit in payment, or a defined one: contributions while alive, and no fund to surrender. There is no
    /// fund for a PEF to join either, so it is paid at once.
    Money addBenefit(std::span<const double> promised, double factor) {
        const Amounts& amounts = cohort_.amounts;
        const bool isPerPayment = contract_.benefitIsMonthly || isPaidOnce(contract_.form);
        const Money payment = amounts.benefit / (isPerPayment ? 1 : contract_.paymentsPerYear);
        std::vector<double>& alive = room_.inForce_;
        std::vector<double>& byContract = room_.byContract_;
        byContract.resize(wait_ + 1);
        cohort_.contractual.participant->lifeAged(cohort_.standing.age).fill(byContract);

        addExpenses(alive.back());
        const std::span<const double> expected = weighed(room_.expected_);
        addTo(ledger_.benefits, 0, amounts.undistributed, std::array{1.0});
        addTo(ledger_.benefits, wait_, payment * alive.back(), expected);
        addTo(ledger_.contributions, 0, amounts.contribution / steps_, std::span{alive}.first(wait_));
        if (cohort_.standing.phase == Phase::Payment)
            addTo(ledger_.contractBenefits, 0, payment, promised);

        const Money owed =
            amounts.contribution / steps_ * valueBySteps(std::span{byContract}.first(wait_), discount_);
        Money provided = payment * (byContract.back() * toRetirement_ * factor);
        Money needed = payment * (alive.back() * toRetirement_ * valueBySteps(expected, discount_));
        if (contract_.form == BenefitForm::Endowment) {
            turnIntoDeaths(alive);
            turnIntoDeaths(byContract);
            addTo(ledger_.benefits, 0, payment, alive);
            provided += payment * valueBySteps(byContract, discount_);
            needed += payment * valueBySteps(alive, discount_);
        }
        group_.provisions[Account::Pic] += std::max(needed - provided, Money{});
        group_.provisions[cohort_.standing.phase == Phase::Payment ? Account::Pmbc : Account::Pmbac] +=
            provided - owed;
        return provided - owed;
    }

    /// Takes those who surrender or become disabled out of those who are alive.
    void applyExits() {
        const auto ageInSteps = static_cast<std::size_t>(cohort_.standing.age * steps_);
        kernels::multiply(room_.stayed_.of(*rules_.persistence, ageInSteps, wait_ + 1), room_.inForce_);
    }

    [[nodiscard]] double convertedShare() const {
        const Assumptions& assumed = *rules_.assumptions;
        const double years = static_cast<double>(wait_) / steps_;
        const double percent = contract_.conversionPercent.value_or(
            assumed.conversion.at(static_cast<int>(cohort_.standing.age + years + 0.5 / steps_),
                                  std::max(static_cast<int>(std::ceil(years)), 1), assumed.conversionPercent));
        return std::min(percent * rules_.shock.conversion / percentPerUnit, 1.0);
    }

    Money addFund(double factor) {
        const Amounts& amounts = cohort_.amounts;
        applyExits();
        // At the table's last age an annuity in arrears is worth nothing, and nothing is converted into it.
        const double converted = factor > 0 ? convertedShare() : 0;
        addExpenses(room_.inForce_.back() * converted);
        const std::span<const double> expected = weighed(room_.expected_);
        const double excess = factor > 0 ? std::max(valueBySteps(expected, discount_) / factor - 1, 0.0) : 0;
        group_.fundsUnder(rules_.fundRules())
            .add({{amounts.fund + amounts.undistributed, amounts.contribution},
                  room_.inForce_,
                  converted,
                  factor,
                  expected,
                  excess * toRetirement_});
        group_.provisions[Account::Pmbac] += amounts.fund;
        return amounts.fund;
    }

    CohortFlows& room_;
    const PlacedCohort& cohort_;
    const CohortRules& rules_ = cohort_.rules;
    const Contract& contract_ = rules_.contract;
    int steps_ = contract_.stepsPerYear(); ///< in a year
    std::size_t wait_ = cohort_.standing.wait;
    double discount_ = std::pow(1 + contract_.ratePercent / percentPerUnit, -1.0 / steps_); ///< over one step
    double toRetirement_ = std::pow(discount_, static_cast<double>(wait_));
    GroupRunoff& group_;
    Ledger& ledger_;
};

CohortFigures CohortFlows::add(const PlacedCohort& cohort, GroupRunoff& group) {
    return Work{*this, cohort, group}.add();
}

} // namespace vertice
