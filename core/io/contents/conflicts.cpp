#include "core/io/contents/conflicts.h"

#include "core/io/contents/import_options.h"
#include "core/market/di1.h"

namespace vertice {
namespace {

/// Whether one rate is the other's to fewer decimals, from two to six.
bool isRoundingOf(const Quote& rounded, const Quote& full) {
    return rounded.listing == full.listing && rounded.contracts == full.contracts &&
           rounded.percent != full.percent &&
           std::ranges::any_of(std::array{1e2, 1e3, 1e4, 1e5, 1e6}, [&](double scale) {
               const double units = rounded.percent * scale;
               return std::abs(units - std::round(units)) < 1e-6 &&
                      std::abs(units - full.percent * scale) <= 0.5 + 1e-6;
           });
}

/// A contract's rate may have been worked out from its price in centavos. A reference table rounds the
/// contracts' rates, and a published curve only passes near them.
bool canCoexist(const Quote& a, const Quote& b) {
    const auto areListed = [&](Listing one, Listing other) {
        return (a.listing == one && b.listing == other) || (a.listing == other && b.listing == one);
    };
    const auto price = [](const Quote& quote) { return Di1Contract::price(quote.rate(), quote.term); };
    const bool sameVolume = !a.contracts || !b.contracts || a.contracts == b.contracts;
    return agree(a, b) || isRoundingOf(a, b) || isRoundingOf(b, a) ||
           (areListed(Listing::Contract, Listing::Contract) && sameVolume &&
            std::abs(price(a) - price(b)) < 0.01) ||
           (a.listing == Listing::Modelled) != (b.listing == Listing::Modelled) ||
           (areListed(Listing::Contract, Listing::FullTable) && std::abs(a.percent - b.percent) < 0.0101);
}

} // namespace

void settleConflicts(MarketData& data, const Text& what, bool mayReplace) {
    constexpr std::size_t mostListed = 1000;
    std::size_t count = 0;
    std::vector<Text> conflicts;
    const auto compare = [&]<class Entry>(std::vector<Entry>& entries, const auto& coexist,
                                          const auto& describe) {
        if (!std::ranges::is_sorted(entries, {}, &Entry::key))
            std::ranges::stable_sort(entries, {}, &Entry::key);
        for (std::size_t i = 1; i < entries.size(); ++i)
            if (entries[i].key() == entries[i - 1].key() && !coexist(entries[i - 1], entries[i]) &&
                ++count <= mostListed)
                conflicts.push_back(describe(entries[i - 1], entries[i]));
    };
    compare(data.quotes, canCoexist, [](const Quote& earlier, const Quote& quote) {
        return Text::tr("%1, %2, %3 business {day|days}: %4% here, %5% loaded")
            .arg(nameOf(quote.curve))
            .arg(quote.date)
            .arg(quote.businessDays())
            .arg(quote.percent, 4)
            .arg(earlier.percent, 4);
    });
    // The later of two stands, so the one with more decimals goes last.
    for (std::size_t i = 1; i < data.quotes.size(); ++i)
        if (data.quotes[i].key() == data.quotes[i - 1].key() &&
            isRoundingOf(data.quotes[i], data.quotes[i - 1]))
            std::swap(data.quotes[i], data.quotes[i - 1]);
    compare(data.official, std::equal_to{}, [](const OfficialCurve&, const OfficialCurve& one) {
        return Text::tr("%1, %2: other coefficients").arg(nameOf(one.curve)).arg(one.date);
    });
    compare(data.moments, std::equal_to{}, [](const Moment&, const Moment& one) {
        return Text::tr("%1, %2 {month|months}: other moments").arg(nameOf(one.curve)).arg(one.months, 0);
    });
    if (count > 0 && !mayReplace)
        throw Doubt(Topic::Conflicts,
                    Text::tr("%1: quotes that differ from those already loaded: %2.").arg(what).arg(count),
                    std::move(conflicts));
}

void append(MarketData& data, const MarketData& more) {
    data.quotes.insert(data.quotes.end(), more.quotes.begin(), more.quotes.end());
    data.official.insert(data.official.end(), more.official.begin(), more.official.end());
    data.moments.insert(data.moments.end(), more.moments.begin(), more.moments.end());
    data.prices.insert(data.prices.end(), more.prices.begin(), more.prices.end());
}

} // namespace vertice
