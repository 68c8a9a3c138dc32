#include "core/stress/history.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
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

std::vector<int> ownVertices(const Market& market, const SeriesPlan& plan, const Period& period) {
    const std::vector<int> quoted = quotedVertices(market, plan, period);
    if (plan.curve == CurveId::Pre && quoted.back() >= 840)
        return tradedVertices();
    std::vector<int> some;
    std::ranges::set_intersection(quoted,
                                  std::array{63, 126, 252, 504, 756, 1008, 1260, 1764, 2520, 3780, 5040, 7560},
                                  std::back_inserter(some));
    return some.size() >= 5 ? some : quoted;
}

std::vector<int> verticesFor(const Market& market, const SeriesPlan& plan, const FactorOptions& options) {
    if (options.vertices == VertexSet::Own)
        return ownVertices(market, plan, options.period);
    if (options.vertices == VertexSet::Traded)
        return tradedVertices();
    if (options.vertices == VertexSet::All)
        return allVertices();
    std::vector<int> vertices = options.vertices == VertexSet::Typed
                                    ? options.typed
                                    : mostTradedVertices(plan.book(market), plan.curve, options.period);
    std::ranges::sort(vertices);
    return vertices;
}

void reportExtrapolation(RateHistory& history) {
    const std::vector<Term>& lastQuotes = history.lastQuotes;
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

void requireEnough(std::size_t changes) {
    require(
        changes >= fewestChanges,
        Text::tr(
            "The history is too short: it has %1 {change|changes} from date to date, and the factors need %2.")
            .arg(changes)
            .arg(fewestChanges));
}

} // namespace

const Choices<VertexSet>& choicesOf(VertexSet) {
    static const Choices<VertexSet> all{{VertexSet::Own, "own", Text::tr("The curve's own")},
                                        {VertexSet::Traded, "traded", Text::tr("DI1's usual ten")},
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

std::vector<int> quotedVertices(const Market& market, const SeriesPlan& plan, const Period& period) {
    const QuoteBook& book = plan.book(market);
    const std::vector<Date> dates = book.dates(plan.curve, Frequency::Daily, period);
    require(!dates.empty(), Text::tr("There are no quotes in that period."));
    std::vector<double> firsts;
    std::vector<double> lasts;
    for (const Date date : dates) {
        if (dates.back() - date > std::chrono::years{5})
            continue;
        firsts.push_back(book.on(plan.curve, date).front().term.inYears() * 252);
        lasts.push_back(book.on(plan.curve, date).back().term.inYears() * 252);
    }
    // A real rate under a year is mostly the inflation that is known already, and moves wildly.
    const bool isReal = plan.curve == CurveId::Ipca || plan.curve == CurveId::Igpm;
    const double first = std::max(quantile(firsts, 0.5), isReal ? 252.0 : 0);
    const double last = quantile(lasts, 0.5);

    std::vector<int> vertices{1,    21,   42,   63,   84,   126,  147,  210,  252,  273,
                              336,  378,  462,  504,  588,  714,  756,  840,  1008, 1092,
                              1260, 1512, 1764, 2016, 2520, 3024, 3780, 5040, 6300, 7560};
    std::erase_if(vertices, [&](int days) { return (first > 42 && days < first) || days > last; });
    if (vertices.size() >= 4)
        return vertices;
    const int quarter = std::max(static_cast<int>(last / 4), 1);
    return {quarter, 2 * quarter, 3 * quarter, 4 * quarter};
}

RateHistory ratesOf(const Market& market, const SeriesPlan& plan, std::vector<int> vertices,
                    const Period& period, const Monitor& monitor) {
    struct Day {
        std::vector<double> rates;
        Term lastQuote;
        Text failure;
    };
    const std::vector<Date> dates = plan.book(market).dates(plan.curve, Frequency::Daily, period);
    std::vector<Day> days(dates.size());
    forEachInParallel(dates.size(), [&](std::size_t i) {
        monitor.throwIfCancelled();
        try {
            const MarketCurve curve = marketCurveOn(market, plan, dates[i]);
            days[i].lastQuote = curve.lastQuote;
            for (const int vertex : vertices)
                days[i].rates.push_back(curve.at(Term::businessDays(vertex)).fraction());
        } catch (const InputError& error) {
            days[i].failure = Text::tr("%1: %2").arg(dates[i]).arg(error.text());
        }
    });

    RateHistory history{{std::move(vertices)}};
    for (std::size_t i = 0; i < dates.size(); ++i) {
        if (!days[i].failure.empty())
            continue;
        history.rates.dates.push_back(dates[i]);
        history.lastQuotes.push_back(days[i].lastQuote);
        std::ranges::copy(days[i].rates, std::back_inserter(history.rates.values));
    }
    if (const std::size_t failures = dates.size() - history.rates.dates.size())
        history.warnings.push_back(
            Text::tr("Dates left out: %1. The first is %2")
                .arg(failures)
                .arg(std::ranges::find_if_not(days, &Text::empty, &Day::failure)->failure));
    return history;
}

/// A few missing days, as when the exchange closes, count as one step. A longer gap would pass for a shock.
void takeChanges(RateHistory& history) {
    const Panel& rates = history.rates;
    requireEnough(std::max<std::size_t>(rates.dates.size(), 1) - 1);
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
    requireEnough(history.changes.dates.size());
    if (!longGaps.empty())
        history.warnings.push_back(
            Text::tr("Long gaps in the dates, whose changes were left out: %1. The first follows %2.")
                .arg(longGaps.size())
                .arg(longGaps.front()));
    if (!shortGaps.empty())
        history.warnings.push_back(Text::tr("The history has %1 short {gap|gaps}, the first after %2. The move "
                                            "across each counts as one day's.")
                                       .arg(shortGaps.size())
                                       .arg(shortGaps.front()));
}

RateHistory historyOf(const Market& market, const SeriesPlan& plan, const FactorOptions& options,
                      const Monitor& monitor) {
    options.validate();
    requireEnough(
        std::max<std::size_t>(plan.book(market).dates(plan.curve, Frequency::Daily, options.period).size(), 1) -
        1);
    RateHistory history = ratesOf(market, plan, verticesFor(market, plan, options), options.period, monitor);
    requireEnough(std::max<std::size_t>(history.rates.dates.size(), 1) - 1);
    reportExtrapolation(history);
    takeChanges(history);
    if (history.stepDays > 1)
        history.warnings.push_back(
            Text::tr(
                "The dates are about %1 business days apart, so the volatilities are scaled from that step.")
                .arg(history.stepDays, 0));

    for (std::size_t i = 0; i < history.changes.vertices.size(); ++i)
        require(
            sampleDeviation(history.changes.column(i)) > 1e-9,
            Text::tr("The rate at the vertex %1 is constant, or always changes by the same amount, so it has "
                     "no correlation with the others.")
                .arg(history.changes.vertices[i]));
    return history;
}

} // namespace vertice
