#include "core/liabilities/books/accounts.h"
#include "core/base/error.h"

namespace vertice {

const Choices<Account>& choicesOf(Account) {
    static const Choices<Account> all{
        {Account::Pmbac, "pmbac", Text::verbatim("PMBaC")},
        {Account::Pmbc, "pmbc", Text::verbatim("PMBC")},
        {Account::Pic, "pic", Text::verbatim("PIC")},
        {Account::Pda, "pda", Text::verbatim("PDA/PDR")},
        {Account::Pef, "pef", Text::verbatim("PEF")},
        {Account::Other, "other", Text::tr("Other")},
        {Account::AcquisitionCosts, "acquisition_costs", Text::tr("Acquisition costs")},
        {Account::Intangibles, "intangibles", Text::tr("Intangibles")}};
    return all;
}

std::optional<Money> netOf(const Accounts& accounts) {
    Money net;
    for (const auto& [account, amount] : accounts)
        net += account >= Account::AcquisitionCosts ? -amount : amount;
    return accounts.empty() ? std::nullopt : std::optional{net};
}

Accounts lumped(Money net) {
    Accounts accounts;
    for (const auto& account : choicesOf(Account{}))
        accounts[account.value] = account.value == Account::Other ? net : Money{};
    return accounts;
}

void validateAccounts(const Accounts& accounts) {
    for (const auto& [account, amount] : accounts) {
        require(isPossible(amount), Text::tr("%1 is not a possible amount.").arg(nameOf(account)));
        require(account < Account::AcquisitionCosts || amount >= Money{},
                Text::tr("%1 are deducted, so give them as a positive amount.").arg(nameOf(account)));
    }
}

} // namespace vertice
