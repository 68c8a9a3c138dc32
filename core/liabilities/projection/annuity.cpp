#include "core/liabilities/projection/annuity.h"

#include "core/liabilities/projection/step_kernels.h"

#include <algorithm>
#include <ranges>

namespace vertice {

void PaymentChances::workOut(const Contract& contract, const PayeeLives& payees, bool inArrears) {
    using enum BenefitForm;
    const BenefitForm form = contract.form;
    reverted_.clear();
    if (isPaidOnce(form)) {
        own_.assign(1, 1.0);
        return;
    }

    const int months = 12 * contract.termYears + contract.termMonths;
    const std::size_t termEnd =
        payees.termSteps.value_or(static_cast<std::size_t>((months * contract.stepsPerYear() + 6) / 12)) +
        (inArrears ? 1 : 0);
    const std::size_t certain = form == Certain || form == Guaranteed ? termEnd : 0;
    const std::size_t minors = form == SpouseAndMinors ? payees.minorSteps : 0;
    const std::size_t longest = std::max({payees.participant.steps(), certain, minors, std::size_t{1},
                                          reverts(form) ? payees.beneficiary.steps() : 0});
    own_.resize(form == Certain || form == Temporary ? std::max<std::size_t>(termEnd, 1) : longest);
    payees.participant.fill(own_);
    std::fill_n(own_.begin(), certain, 1.0);

    if (reverts(form)) {
        reverted_.resize(own_.size());
        payees.beneficiary.fill(reverted_);
        std::fill_n(reverted_.begin(), minors, 1.0);
        for (std::size_t step = 0; step < own_.size(); ++step)
            reverted_[step] *= 1 - own_[step];
    }
    if (inArrears || (termEnd == 0 && (form == Certain || form == Temporary)))
        own_[0] = 0;
}

std::span<const double> PaymentChances::weigh(double reversion, std::optional<std::size_t> firstDouble) {
    kernels::addScaled(reversion, reverted_, own_);
    for (std::size_t step = firstDouble.value_or(own_.size()); step < own_.size(); step += 12)
        own_[step] *= 2;
    return own_;
}

double valueBySteps(std::span<const double> amounts, double discount) {
    return kernels::discountedSum(amounts, discount);
}

Payments paymentsOf(const Contract& contract, double reversion, const Payees& payees, bool inArrears) {
    Contract yearly = contract;
    yearly.paymentsPerYear = 1;
    PaymentChances chances;
    chances.workOut(yearly,
                    {{payees.participant, 0},
                     {payees.beneficiary, 0},
                     static_cast<std::size_t>(std::max(payees.minorYears, 0))},
                    inArrears);
    Payments due{};
    std::ranges::copy(chances.weigh(reversion) | std::views::take(due.size()), due.begin());
    return due;
}

double annuityFactor(const Payments& payments, Rate rate) {
    return valueBySteps(payments, rate.discount(Term::years(1)));
}

} // namespace vertice
