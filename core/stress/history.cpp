#include "core/stress/history.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/time/calendar.h"

#include "core/time/exchange.h"
#include <cmath>

namespace vertice {
namespace {

/// The ten multiples of 21 days around which most contracts were traded.
std::vector<int> mostTradedVertices(const QuoteBook& book, CurveId curve, const Period& period) {
    std::map<int, double> volumes;
    for (const Quote& quote : book.of(curve))
        if (period.contains(quote.date) && quote.contracts > 0)
            volumes[21 * std::max(1, static_cast<int>(std::lround(quote.term.inYears() * 12)))] +=
                static_cast<double>(*quote.contracts);
    require(
        volumes.size() >= 4,
        Text::tr("These quotes have too few volumes to find the most traded vertices. Choose other vertices."));

    std::vector<int> vertices;
    for (const auto& [days, volume] : volumes)
        vertices.push_back(days);
    std::ranges::stable_sort(vertices, std::greater{}, [&](int days) { return volumes.at(days); });
    vertices.resize(std::min<std::size_t>(vertices.size(), 10));
    return vertices;
}

std::vector<int> verticesFor(const QuoteBook& book, CurveId curve, const FactorOptions& options) {
    if (options.vertices == VertexSet::Traded)
        return tradedVertices();
    if (options.vertices == VertexSet::All)
        return allVertices();
    std::vector<int> vertices =
        options.vertices == VertexSet::Typed ? options.typed : mostTradedVertices(book, curve, options.period);
    std::ranges::sort(vertices);
    return vertices;
}

void reportExtrapolation(RateHistory& history, std::span<const Term> lastQuotes) {
    const auto datesShortOf = [&](int days) {
        return std::ranges::count_if(lastQuotes, [days](Term last) { return last < Term::businessDays(days); });
    };
    const std::vector<int>& vertices = history.rates.vertices;
    for (const int days : vertices)
        if (datesShortOf(days) == std::ssize(lastQuotes))
            throw InputError(
                Text::tr("The vertex %1 lies beyond the quotes, which never pass %2 business days.")
                    .arg(days)
                    .arg(std::ranges::max(lastQuotes).inDays(DayCount::Business252)));
    if (const auto first = std::ranges::find_if(vertices, datesShortOf); first != vertices.end())
        history.warnings.push_back(
            Text::tr(
                "Vertices from %1 on lie beyond the quotes on up to %2 of %3 dates, where the last forward "
                "rate was carried on.")
                .arg(*first)
                .arg(datesShortOf(vertices.back()))
                .arg(lastQuotes.size()));
}

/// A few missing days, as when the exchange closes, count as one step. A longer gap would pass for a shock.
void takeChanges(RateHistory& history) {
    const Panel& rates = history.rates;
    std::vector<double> spacings;
    for (std::size_t i = 1; i < rates.dates.size(); ++i)
        spacings.push_back(
            Calendar::inForceOn(rates.dates[i]).businessDays(rates.dates[i - 1], rates.dates[i]));
    history.stepDays = std::max(quantile(spacings, 0.5), 1.0);

    history.changes.vertices = rates.vertices;
    std::vector<Date> shortGaps;
    std::vector<Date> longGaps;
    for (std::size_t i = 1; i < rates.dates.size(); ++i) {
        if (spacings[i - 1] > std::max(5.0, 1.5 * history.stepDays)) {
            longGaps.push_back(rates.dates[i - 1]);
            continue;
        }
        if (spacings[i - 1] > 1.5 * history.stepDays &&
            tradingDaysBetween(rates.dates[i - 1], rates.dates[i]) > 0)
            shortGaps.push_back(rates.dates[i - 1]);
        history.changes.dates.push_back(rates.dates[i]);
        std::ranges::transform(rates.row(i), rates.row(i - 1), std::back_inserter(history.changes.values),
                               std::minus{});
    }
    if (!longGaps.empty())
        history.warnings.push_back(
            Text::tr("Long gaps in the dates, whose changes were left out: %1. The first follows %2.")
                .arg(longGaps.size())
                .arg(longGaps.front()));
    if (!shortGaps.empty())
        history.warnings.push_back(
            Text::tr("Gaps of up to four business days, each taken as one step: %1. The first follows %2.")
                .arg(shortGaps.size())
                .arg(shortGaps.front()));
    if (history.stepDays > 1)
        history.warnings.push_back(
            Text::tr(
                "The dates are about %1 business days apart, so the volatilities are scaled from that step.")
                .arg(history.stepDays, 0));
}

void requireEnough(std::size_t changes) {
    require(changes >= fewestChanges,
            Text::tr("The history is too short: it has %1 changes from date to date, and the factors need %2.")
                .arg(changes)
                .arg(fewestChanges));
}

} // namespace

const Choices<VertexSet>& choicesOf(VertexSet) {
    static const Choices<VertexSet> all{{VertexSet::Traded, "traded", Text::tr("The thesis's ten")},
                                        {VertexSet::All, "all", Text::tr("All 97")},
                                        {VertexSet::MostTraded, "volume", Text::tr("Most traded here")},
                                        {VertexSet::Typed, "typed", Text::tr("Typed")}};
    return all;
}

std::vector<int> tradedVertices() {
    return {84, 147, 210, 273, 336, 462, 588, 714, 840, 1092};
}

std::vector<int> allVertices() {
    std::vector<int> vertices{1};
    for (int days = 21; days <= 2016; days += 21)
        vertices.push_back(days);
    return vertices;
}

void validateVertex(int days) {
    require(days >= 1 && days <= longestVertex,
            Text::tr("The vertex %1 is outside 1 to %2 business days.").arg(days).arg(longestVertex));
}

void FactorOptions::validate() const {
    require(typed.size() >= 4 && typed.size() <= 500,
            Text::tr("Give from 4 to 500 vertices, not %1.").arg(typed.size()));
    for (const int days : typed) {
        validateVertex(days);
        require(std::ranges::count(typed, days) == 1, Text::tr("The vertex %1 is given twice.").arg(days));
    }
    require(period.isOrdered(), Text::tr("The period ends before it starts."));
    require(std::cmp_greater_equal(window, fewestChanges),
            Text::tr("A window needs at least %1 changes.").arg(fewestChanges));
}

MarketCurve marketCurveOn(const Market& market, const SeriesPlan& plan, Date date) {
    const Selection selection =
        selectPoints(plan.book(market), plan.curve, date, {.filter = false}, plan.editsOn(date).points);
    if (selection.keptCount() == 0)
        throw InputError(Text::tr("There are no quotes on %1.").arg(date));
    return {date, conventionOf(plan.curve).quoted, std::make_shared<FlatForwardCurve>(selection.points()),
            selection.lastLiquid().term};
}

std::vector<double> Panel::column(std::size_t index) const {
    std::vector<double> picked;
    for (std::size_t i = 0; i < dates.size(); ++i)
        picked.push_back(row(i)[index]);
    return picked;
}

RateHistory historyOf(const Market& market, const SeriesPlan& plan, const FactorOptions& options,
                      const Monitor& monitor) {
    options.validate();
    const QuoteBook& book = plan.book(market);
    const std::vector<Date> dates = book.dates(plan.curve, Frequency::Daily, options.period);
    requireEnough(std::max<std::size_t>(dates.size(), 1) - 1);

    RateHistory history{{verticesFor(book, plan.curve, options)}};
    std::vector<Term> lastQuotes;
    std::vector<Text> failures;
    for (const Date date : dates) {
        monitor.throwIfCancelled();
        try {
            const MarketCurve day = marketCurveOn(market, plan, date);
            history.rates.dates.push_back(date);
            lastQuotes.push_back(day.lastQuote);
            for (const int days : history.rates.vertices)
                history.rates.values.push_back(day.at(Term::businessDays(days)).fraction());
        } catch (const InputError& error) {
            failures.push_back(Text::tr("%1: %2").arg(date).arg(error.text()));
        }
    }
    if (!failures.empty())
        history.warnings.push_back(
            Text::tr("Dates left out: %1. The first is %2").arg(failures.size()).arg(failures.front()));
    requireEnough(std::max<std::size_t>(lastQuotes.size(), 1) - 1);
    reportExtrapolation(history, lastQuotes);
    takeChanges(history);
    requireEnough(history.changes.dates.size());

    for (std::size_t i = 0; i < history.changes.vertices.size(); ++i)
        require(
            sampleDeviation(history.changes.column(i)) > 1e-9,
            Text::tr("The rate at the vertex %1 is constant, or always changes by the same amount, so it has "
                     "no correlation with the others.")
                .arg(history.changes.vertices[i]));
    return history;
}

} // namespace vertice
