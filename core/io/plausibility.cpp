#include "core/io/plausibility.h"

#include "core/time/calendar.h"

#include <array>

namespace vertice {
namespace {

using Day = std::span<const Quote>;

/// Brazil's nominal rates have never been under 1.9%.
std::optional<Text> fractionsForPercent(Day day) {
    const double highest = std::ranges::max(day, {}, &Quote::percent).percent;
    if (day.front().curve != CurveId::Pre || highest >= 0.5 || highest <= 0)
        return std::nullopt;
    return Text::tr(
               "The highest fixed rate of %1 is %2% a year. The rates may be fractions instead of percent.")
        .arg(day.front().date)
        .arg(highest, 4);
}

/// Terms span a wide range and rates a narrow one; the reverse means that they changed places.
std::optional<Text> swappedColumns(Day day) {
    const auto [low, high] = std::ranges::minmax(day, {}, &Quote::percent);
    const double termRatio = day.back().term.inYears() / day.front().term.inYears();
    const bool ratesSpreadLikeTerms =
        high.percent - low.percent > 5 && high.percent > 2 * termRatio * low.percent && low.percent > 0;
    if (day.size() < 3 || low.isBond() || (!ratesSpreadLikeTerms && high.percent < 100))
        return std::nullopt;
    return Text::tr("The rates of %1 run from %2% to %3% a year. The term and rate columns may be swapped.")
        .arg(low.date)
        .arg(low.percent, 2)
        .arg(high.percent, 2);
}

std::optional<Text> closedMarket(Day day) {
    const Date date = day.front().date;
    if (Calendar::inForceOn(date).isBusinessDay(date))
        return std::nullopt;
    return Text::tr("%1 has quotes but is not a business day.").arg(date);
}

} // namespace

Warnings suspicionsAbout(std::span<const Quote> quotes) {
    Warnings found;
    for (const auto check : std::array{fractionsForPercent, swappedColumns, closedMarket}) {
        for (auto first = quotes.begin(); first != quotes.end();) {
            const auto last = std::find_if(first, quotes.end(), [first](const Quote& quote) {
                return quote.date != first->date || quote.curve != first->curve;
            });
            if (const std::optional<Text> suspicion = check({first, last})) {
                found.push_back(*suspicion);
                break;
            }
            first = last;
        }
    }
    return found;
}

} // namespace vertice
