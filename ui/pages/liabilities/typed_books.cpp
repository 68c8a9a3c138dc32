#include "ui/pages/liabilities/typed_books.h"

namespace vertice::ui {
namespace {

void typeAmount(Books& books, std::optional<Account> account, const Typed& typed) {
    if (account.value_or(Account::Other) == Account::Other)
        books.named.clear(); // they were the parts of what is typed over
    // A total is filed under "other", and would otherwise count again beside its first part.
    if (const std::optional<Money> total = netOf(books.accounts);
        account && account < Account::Other && !typed.empty() && typed.number() != 0 && total &&
        books.named.empty() && books.accounts == lumped(*total))
        books.accounts[Account::Other] = {};
    if (!account)
        books.accounts = typed.empty() ? Accounts{} : lumped(Money::reais(typed.number()));
    else if (typed.empty())
        books.accounts.erase(*account);
    else
        books.accounts[*account] = Money::reais(typed.number());
}

} // namespace

void typeForGroup(LiabilityOptions& options, const std::string& group, const std::string& column,
                  const Typed& typed) {
    Books& books = options.books[group];
    if (column == "spread_bp") {
        books.spreadBasisPoints = typed.empty() ? 0 : typed.number();
    } else if (column == "offset") {
        books.pool = typed.words();
    } else {
        typeAmount(books, fromCode<Account>(column), typed);
        options.wholeCarrying.reset();
    }
    if (books == Books{})
        options.books.erase(group);
}

void typeTotal(LiabilityOptions& options, std::span<const GroupTest> groups, const Typed& typed) {
    options.wholeCarrying.reset();
    if (typed.empty())
        return;
    Money ofGroups;
    bool hasTypedAmounts = false;
    for (const GroupTest& group : groups) {
        Accounts accounts = group.liability.books.accounts;
        if (const auto given = options.books.find(group.liability.name); given != options.books.end()) {
            hasTypedAmounts = hasTypedAmounts || !given->second.accounts.empty();
            for (const auto& [account, amount] : given->second.accounts) // which may be newer than the test
                accounts[account] = amount;
        }
        ofGroups += netOf(accounts).value_or(Money{});
    }
    if (hasTypedAmounts)
        requireTotalAgrees(Money::reais(typed.number()), ofGroups, groups.size());
    else
        options.wholeCarrying = Money::reais(typed.number());
}

} // namespace vertice::ui
