#include "core/market/market.h"

#include <algorithm>

namespace vertice {
namespace {

template <class Entry>
std::vector<Entry> latestOfEach(std::vector<Entry> entries) {
    std::ranges::reverse(entries);
    std::ranges::stable_sort(entries, {}, &Entry::key);
    entries.erase(std::ranges::unique(entries, {}, &Entry::key).begin(), entries.end());
    return entries;
}

template <class Entry>
std::span<const Entry> ofCurve(const std::vector<Entry>& entries, CurveId curve) {
    const auto [first, last] = std::ranges::equal_range(entries, curve, {}, &Entry::curve);
    return {first, last};
}

} // namespace

const Choices<Basis>& choicesOf(Basis) {
    static const Choices<Basis> all{{Basis::Rates, "rates", Text::tr("Zero rates")},
                                    {Basis::Bonds, "bonds", Text::tr("Bond prices")}};
    return all;
}

std::optional<Text> faultOf(const Moment& moment) {
    if (!(moment.months > 0 && Term::months(moment.months) <= longestTerm))
        return Text::tr("the term is not between 0 and 200 years");
    if (!(moment.meanPercent > -100 && moment.meanPercent < 1000 && moment.deviationPercent >= 0 &&
          moment.deviationPercent < 1000))
        return Text::tr("the mean or the deviation is not a possible one");
    if (!(std::abs(moment.autocorrelation.value_or(0)) <= 1))
        return Text::tr("the autocorrelation is outside -1 to 1");
    return std::nullopt;
}

Market::Market(MarketData data)
    : official_(latestOfEach(std::move(data.official))), moments_(latestOfEach(std::move(data.moments))),
      prices_(latestOfEach(std::move(data.prices))) {
    std::vector<Quote> bonds;
    std::ranges::copy_if(data.quotes, std::back_inserter(bonds), &Quote::isBond);
    std::erase_if(data.quotes, [](const Quote& quote) { return quote.isBond(); });
    rates_ = QuoteBook{std::move(data.quotes)};
    bonds_ = QuoteBook{std::move(bonds)};
}

std::span<const OfficialCurve> Market::official(CurveId curve) const {
    return ofCurve(official_, curve);
}

const OfficialCurve* Market::officialIn(CurveId curve, Month month) const {
    const auto found = std::ranges::equal_range(official(curve), month, {},
                                                [](const OfficialCurve& one) { return monthOf(one.date); });
    return found.empty() ? nullptr : &found.back();
}

const OfficialCurve* Market::officialOn(CurveId curve, Date date) const {
    const auto found = std::ranges::equal_range(official(curve), date, {}, &OfficialCurve::date);
    return found.empty() ? officialIn(curve, monthOf(date)) : &found.front();
}

const OfficialCurve* Market::behindVertices(CurveId curve, Date date) const {
    const std::span<const Quote> quotes = rates_.on(curve, date);
    const OfficialCurve* published = officialOn(curve, date);
    const bool areVertices = !quotes.empty() && quotes.front().listing == Listing::Modelled;
    return areVertices && published != nullptr && published->date == date ? published : nullptr;
}

std::span<const BondPrice> Market::pricesBetween(Date from, Date to) const {
    return {std::ranges::lower_bound(prices_, from, {}, &BondPrice::date),
            std::ranges::upper_bound(prices_, to, {}, &BondPrice::date)};
}

std::span<const Moment> Market::moments(CurveId curve) const {
    return ofCurve(moments_, curve);
}

std::vector<CurveId> Market::curves() const {
    std::vector<CurveId> quoted;
    std::vector<CurveId> others;
    for (const auto& choice : choicesOf(CurveId{})) {
        if (!rates_.of(choice.value).empty() || !bonds_.of(choice.value).empty())
            quoted.push_back(choice.value);
        else if (!official(choice.value).empty() || !moments(choice.value).empty())
            others.push_back(choice.value);
    }
    quoted.insert(quoted.end(), others.begin(), others.end());
    return quoted;
}

} // namespace vertice
