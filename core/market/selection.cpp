#include "core/market/selection.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/market/di1.h"

#include <algorithm>
#include <ranges>

namespace vertice {
namespace {

template <class Predicate>
void drop(Selection& selection, Verdict reason, Predicate fails) {
    for (JudgedQuote& judged : selection.quotes)
        if (judged.kept() && fails(judged.quote))
            judged.verdict = reason;
}

bool isContract(const Quote& quote) {
    return quote.listing == Listing::Contract;
}

bool facesMarketRules(const Quote& quote, const SelectionRules& rules) {
    return isContract(quote) || quote.listing == Listing::FullTable || rules.asFullTable;
}

void dropBetweenExpiries(Selection& selection, std::span<const Quote> di1, const SelectionRules& rules) {
    const bool contractsKnown = std::ranges::any_of(di1, isContract);
    drop(selection, Verdict::NotAnExpiry, [&](const Quote& quote) {
        if (isContract(quote) || !facesMarketRules(quote, rules))
            return false;
        if (!contractsKnown || quote.curve == CurveId::Usd)
            return !isFuturesExpiry(quote.maturity);
        return std::ranges::none_of(di1, [&](const Quote& c) { return isContract(c) && c.term == quote.term; });
    });
}

void dropPastLastLiquidExpiry(Selection& selection, std::span<const Quote> di1, const SelectionRules& rules) {
    std::optional<Date> lastLiquid;
    for (const Quote& contract : di1) {
        if (contract.contracts && !lastLiquid)
            lastLiquid = contract.date;
        if (contract.contracts >= rules.minContracts)
            lastLiquid = contract.maturity;
    }
    selection.volumesMissing = !lastLiquid;
    if (lastLiquid)
        drop(selection, Verdict::Illiquid, [&](const Quote& quote) {
            return facesMarketRules(quote, rules) && quote.maturity > *lastLiquid;
        });
}

void dropOutliers(Selection& selection) {
    std::vector<double> rates;
    for (const JudgedQuote& judged : selection.quotes)
        if (judged.kept())
            rates.push_back(judged.quote.percent);
    if (rates.empty())
        return;
    // Quotes sit on a grid of ticks, so one can lie exactly on a fence; rounding must not decide its fate.
    constexpr double slack = 1e-10;
    const Interval fences = boxplotFences(std::move(rates));
    drop(selection, Verdict::Outlier, [&](const Quote& quote) {
        return quote.percent < fences.low - slack || quote.percent > fences.high + slack;
    });
}

/// By how many points the rate at `i` is a spike; not one unless this is positive. Inside the curve it must
/// stand over a point above both its neighbours, or below both, which no slope can do; over three in a short
/// list, whose points are far apart. At an end it must jump from its neighbour by over two points, and by more
/// than all the other rates differ.
double excessOf(std::span<JudgedQuote* const> kept, std::size_t i) {
    const auto percent = [](const JudgedQuote* judged) { return judged->quote.percent; };
    const double own = percent(kept[i]);
    if (i > 0 && i + 1 < kept.size()) {
        const auto [low, high] = std::minmax({percent(kept[i - 1]), percent(kept[i + 1])});
        return std::max(low - own, own - high) - (kept.size() >= 8 ? 1 : 3);
    }
    const auto others = kept.subspan(i == 0 ? 1 : 0, kept.size() - 1);
    const auto [lowest, highest] = std::ranges::minmax(others, {}, percent);
    const double jump = std::abs(own - percent(i == 0 ? others.front() : others.back()));
    return jump - std::max(2.0, percent(highest) - percent(lowest));
}

/// The worst first, because a spike makes its neighbours look like ones too.
void dropSpikes(Selection& selection) {
    constexpr std::size_t fewestJudged = 6;
    std::vector<JudgedQuote*> kept;
    for (JudgedQuote& judged : selection.quotes)
        if (judged.kept() && !judged.quote.isBond())
            kept.push_back(&judged);
    while (kept.size() >= fewestJudged) {
        std::vector<double> excesses;
        for (std::size_t i = 0; i < kept.size(); ++i)
            excesses.push_back(excessOf(kept, i));
        const auto worst = std::ranges::max_element(excesses);
        if (*worst <= 0)
            return;
        const auto spike = kept.begin() + (worst - excesses.begin());
        (*spike)->verdict = Verdict::Spike;
        kept.erase(spike);
    }
}

void applyOverrides(Selection& selection, const Overrides& overrides) {
    for (JudgedQuote& judged : selection.quotes) {
        const auto found = overrides.find(judged.quote.point());
        if (found != overrides.end() && judged.kept() == (found->second == Override::Exclude))
            judged.verdict = judged.kept() ? Verdict::ExcludedByHand : Verdict::KeptByHand;
    }
}

} // namespace

const Choices<Verdict>& choicesOf(Verdict) {
    static const Choices<Verdict> all{{Verdict::Kept, "kept", Text::tr("Kept")},
                                      {Verdict::KeptByHand, "included", Text::tr("Included by hand")},
                                      {Verdict::NotAnExpiry, "not-an-expiry", Text::tr("Not a futures expiry")},
                                      {Verdict::Illiquid, "illiquid", Text::tr("Past the last liquid expiry")},
                                      {Verdict::TooShort, "too-short", Text::tr("Under the shortest term")},
                                      {Verdict::OverCap, "over-cap", Text::tr("Over the longest term")},
                                      {Verdict::Outlier, "outlier", Text::tr("Boxplot outlier")},
                                      {Verdict::ExcludedByHand, "excluded", Text::tr("Excluded by hand")},
                                      {Verdict::Spike, "spike", Text::tr("Far from its neighbours")}};
    return all;
}

const Choices<Override>& choicesOf(Override) {
    static const Choices<Override> all{{Override::Exclude, "exclude", Text::tr("Excluded by hand")},
                                       {Override::Include, "include", Text::tr("Included by hand")}};
    return all;
}

void SelectionRules::validate() const {
    require(minContracts >= 0, Text::tr("The minimum number of contracts cannot be negative."));
    require(minCalendarDays >= 0, Text::tr("The shortest term cannot be negative."));
    require(maxDays.value_or(1) > 0, Text::tr("The longest term must be at least one day."));
}

Points Selection::points(Compounding compounding) const {
    Points points = bootstrap(bonds());
    for (const JudgedQuote& judged : quotes)
        if (judged.kept() && !judged.quote.isBond())
            points.push_back({judged.quote.term, judged.quote.rate()});
    for (Point& point : points)
        point.rate = point.rate.as(compounding, point.term);
    return points;
}

std::vector<Bond> Selection::bonds() const {
    std::vector<Bond> kept;
    for (const JudgedQuote& judged : quotes)
        if (judged.kept() && judged.quote.isBond())
            kept.emplace_back(judged.quote);
    return kept;
}

std::size_t Selection::keptCount() const {
    return static_cast<std::size_t>(std::ranges::count_if(quotes, &JudgedQuote::kept));
}

const Quote& Selection::firstKept() const {
    return std::ranges::find_if(quotes, &JudgedQuote::kept)->quote;
}

const Quote& Selection::lastLiquid() const {
    return std::ranges::find_if(quotes | std::views::reverse, &JudgedQuote::kept)->quote;
}

Selection selectPoints(const QuoteBook& book, CurveId curve, Date date, const SelectionRules& rules,
                       const Overrides& overrides) {
    Selection selection;
    for (const Quote& quote : book.on(curve, date))
        selection.quotes.push_back({quote});

    if (rules.filter && !selection.quotes.empty() && !selection.quotes.front().quote.isBond()) {
        const std::span<const Quote> di1 = book.on(CurveId::Pre, date);
        dropBetweenExpiries(selection, di1, rules);
        if (rules.minContracts > 0)
            dropPastLastLiquidExpiry(selection, di1, rules);
        drop(selection, Verdict::TooShort, [&](const Quote& quote) {
            return facesMarketRules(quote, rules) && calendarDays(date, quote.maturity) < rules.minCalendarDays;
        });
    }
    if (rules.maxDays) {
        const Term cap = Term::days(*rules.maxDays, conventionOf(curve).dayCount);
        drop(selection, Verdict::OverCap, [cap](const Quote& quote) { return quote.term > cap; });
    }
    if (rules.filter && rules.boxplot)
        dropOutliers(selection);
    if (rules.filter && rules.spikes)
        dropSpikes(selection);
    applyOverrides(selection, overrides);
    return selection;
}

} // namespace vertice
