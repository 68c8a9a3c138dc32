#include "core/market/quote_book.h"

#include "core/time/calendar.h"

#include "core/time/exchange.h"
#include <algorithm>
#include <set>
#include <utility>

namespace vertice {

const Choices<Frequency>& choicesOf(Frequency) {
    static const Choices<Frequency> all{{Frequency::Monthly, "month", Text::tr("Month ends")},
                                        {Frequency::Daily, "day", Text::tr("Every day")}};
    return all;
}

QuoteBook::QuoteBook(std::vector<Quote> quotes) : quotes_(std::move(quotes)) {
    if (!std::ranges::is_sorted(quotes_, {}, &Quote::key))
        std::ranges::stable_sort(quotes_, {}, &Quote::key);

    if (std::ranges::count(quotes_, Listing::Modelled, &Quote::listing) > 0) {
        std::set<std::pair<CurveId, Date>> quoted;
        for (const Quote& quote : quotes_)
            if (quote.listing != Listing::Modelled)
                quoted.emplace(quote.curve, quote.date);
        std::erase_if(quotes_, [&](const Quote& quote) {
            return quote.listing == Listing::Modelled && quoted.contains({quote.curve, quote.date});
        });
    }

    std::size_t kept = 0;
    for (Quote quote : quotes_) {
        if (kept > 0 && quotes_[kept - 1].key() == quote.key()) {
            const Quote& earlier = quotes_[--kept];
            if (earlier.listing == Listing::Contract && quote.listing == Listing::FullTable)
                quote = earlier;
            quote.contracts = quote.contracts ? quote.contracts : earlier.contracts;
            if (earlier.listing == Listing::Contract)
                quote.listing = Listing::Contract;
        }
        quotes_[kept++] = quote;
    }
    quotes_.resize(kept);
}

std::span<const Quote> QuoteBook::of(CurveId curve) const {
    const auto [first, last] = std::ranges::equal_range(quotes_, curve, {}, &Quote::curve);
    return {first, last};
}

std::span<const Quote> QuoteBook::on(CurveId curve, Date date) const {
    const auto [first, last] = std::ranges::equal_range(of(curve), date, {}, &Quote::date);
    return {first, last};
}

const Quote* QuoteBook::find(const Quote& like) const {
    const auto found = std::ranges::lower_bound(quotes_, like.key(), {}, &Quote::key);
    return found != quotes_.end() && found->key() == like.key() ? &*found : nullptr;
}

std::vector<CurveId> QuoteBook::curves() const {
    std::vector<CurveId> present;
    for (const auto& choice : choicesOf(CurveId{}))
        if (!of(choice.value).empty())
            present.push_back(choice.value);
    return present;
}

std::vector<Date> QuoteBook::dates(CurveId curve, Frequency every, const Period& period) const {
    std::vector<Date> found;
    const std::span<const Quote> quotes = of(curve);
    for (auto next = quotes.begin(); next != quotes.end();) {
        const Date limit = every == Frequency::Monthly ? lastDayOf(monthOf(next->date)) : next->date;
        next = std::ranges::upper_bound(next, quotes.end(), limit, {}, &Quote::date);
        if (const Date last = std::prev(next)->date; period.contains(last))
            found.push_back(last);
    }
    return found;
}

std::vector<Gap> gapsIn(const QuoteBook& book, CurveId curve) {
    const std::vector<Date> days = book.dates(curve, Frequency::Daily);
    const bool daily = days.size() > 10 * book.dates(curve, Frequency::Monthly).size();

    std::vector<Gap> gaps;
    for (std::size_t i = 1; i < days.size(); ++i) {
        const Date after = days[i - 1];
        const Date before = days[i];
        const int missing = daily ? tradingDaysBetween(after, before)
                                  : static_cast<int>((monthOf(before) - monthOf(after)).count()) - 1;
        if (missing > 0)
            gaps.push_back({after, before, missing, daily ? Frequency::Daily : Frequency::Monthly});
    }
    return gaps;
}

} // namespace vertice
