#include "core/stress/backtest.h"

#include "core/base/error.h"
#include "core/time/calendar.h"

namespace vertice {

std::optional<std::size_t> endOfHolding(std::span<const Date> dates, Date start, int holdingDays) {
    const Calendar& calendar = Calendar::inForceOn(start);
    const auto firstLate = static_cast<std::size_t>(
        std::ranges::lower_bound(dates, calendar.advance(start, holdingDays)) - dates.begin());
    int allowed = std::max(1, holdingDays / 5);
    std::optional<std::size_t> nearest;
    for (std::size_t i = std::max<std::size_t>(firstLate, 1) - 1; i <= firstLate && i < dates.size(); ++i) {
        const int off = std::abs(calendar.businessDays(start, dates[i]) - holdingDays);
        if (dates[i] > start && off <= allowed) {
            allowed = off;
            nearest = i;
        }
    }
    return nearest;
}

double Backtest::basisPoints(Term term) const {
    return (after.at(term).fraction() - before.at(term).fraction()) * basisPointsPerUnit;
}

double Backtest::missBasisPoints(const Shock& shock) const {
    std::vector<double> misses;
    for (const int days : allVertices())
        if (const Term term = Term::businessDays(days); covers(term) || misses.empty())
            misses.push_back(shock.basisPoints(term) - basisPoints(term));
    return rootMeanSquare(misses);
}

std::optional<Backtest> backtestFrom(const MarketCurve& base, const Market& market, const SeriesPlan& plan,
                                     int holdingDays) {
    const Period around{base.date, Calendar::inForceOn(base.date).advance(base.date, 2 * holdingDays + 1)};
    const std::vector<Date> dates = plan.book(market).dates(plan.curve, Frequency::Daily, around);
    const std::optional<std::size_t> end = endOfHolding(dates, base.date, holdingDays);
    if (!end)
        return std::nullopt;
    try {
        return Backtest{base, marketCurveOn(market, plan, dates[*end])};
    } catch (const InputError&) {
        return std::nullopt; // the scenario stands without it
    }
}

} // namespace vertice
