#pragma once

#include "core/base/choice.h"
#include "core/curves/money.h"
#include <map>

namespace vertice {

/// The parts of a carrying amount. The last two are deducted.
enum class Account {
    Pmbac, ///< for benefits to be granted
    Pmbc,  ///< for benefits in payment
    Pic,   ///< for insufficient contributions
    Pda,   ///< for administrative expenses, or related ones (PDR)
    Pef,   ///< for financial surplus not yet distributed
    Other,
    AcquisitionCosts,
    Intangibles
};
const Choices<Account>& choicesOf(Account);

using Accounts = std::map<Account, Money>;

/// The net carrying amount; nothing if no part is known.
std::optional<Money> netOf(const Accounts& accounts);
/// A net amount whose parts are not known. It leaves no part to the projection.
Accounts lumped(Money net);

inline constexpr std::size_t mostGroups = 10'000;
inline constexpr double largestSpreadBasisPoints = 1000;

/// What the user says of one group.
struct Books {
    Accounts accounts; ///< each takes the place of the projection's
    std::string pool;  ///< groups with the same one offset each other
    std::map<std::string, Money>
        named;                    ///< provisions such as PPNG and IBNR, which are part of `Account::Other`
    double spreadBasisPoints = 0; ///< added to the quoted rates of every curve that discounts the group

    bool operator==(const Books&) const = default;
};

/// Throws InputError for an amount that cannot be right.
void validateAccounts(const Accounts& accounts);

} // namespace vertice
