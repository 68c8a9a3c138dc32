#include "core/time/exchange.h"

#include "core/time/calendar.h"

namespace vertice {
namespace {

bool wasClosedForSaoPaulo(Date date) {
    using namespace std::chrono;
    const year_month_day civil{date};
    const month_day day = civil.month() / civil.day();
    if (day == January / 25)
        return civil.year() <= 2021y;
    // In 2020 these two were brought forward for the pandemic, and B3 stayed open.
    if (day == July / 9 || day == November / 20)
        return civil.year() <= 2021y && civil.year() != 2020y;
    return civil == 2014y / June / 12; // the opening of the World Cup
}

} // namespace

bool isTradingDay(Date date) {
    using namespace std::chrono;
    const Calendar& calendar = Calendar::inForceOn(date);
    const year thisYear = year_month_day{date}.year();
    return calendar.isBusinessDay(date) && date != Date{thisYear / December / 24} &&
           date != calendar.lastBusinessDay(thisYear / December) && !wasClosedForSaoPaulo(date);
}

int tradingDaysBetween(Date after, Date before) {
    int count = 0;
    for (Date date = after + std::chrono::days{1}; date < before; date += std::chrono::days{1})
        count += isTradingDay(date) ? 1 : 0;
    return count;
}

} // namespace vertice
