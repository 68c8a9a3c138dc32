#include "core/liabilities/projection/annuity.h"
#include <ranges>

namespace vertice {

Payments paymentsOf(const Contract& contract, double reversion, const Payees& payees, bool inArrears) {
    using enum BenefitForm;
    if (contract.form == LumpSum)
        return {1};

    const std::size_t termEnd = static_cast<std::size_t>(contract.termYears) + (inArrears ? 1 : 0);
    Payments due = contract.form == Certain ? Payments{} : payees.participant;
    if (contract.form == Certain || contract.form == Guaranteed)
        std::fill_n(due.begin(), termEnd, 1.0);
    if (contract.form == Temporary)
        std::ranges::fill(std::span{due}.subspan(termEnd), 0.0);
    if (contract.form == Reversionary || contract.form == SpouseAndMinors) {
        const auto minorEnd =
            static_cast<std::size_t>(contract.form == SpouseAndMinors ? std::max(payees.minorYears, 0) : 0);
        for (std::size_t year = 0; year < due.size(); ++year)
            due[year] += reversion * (1 - due[year]) * (year < minorEnd ? 1 : payees.beneficiary[year]);
    }
    if (inArrears)
        due[0] = 0;
    return due;
}

double annuityFactor(const Payments& payments, Rate rate) {
    const double discount = rate.discount(Term::years(1));
    double value = 0;
    for (const double payment : payments | std::views::reverse)
        value = payment + discount * value;
    return value;
}

} // namespace vertice
