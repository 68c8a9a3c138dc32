#include "core/time/term.h"

#include "core/time/calendar.h"

#include <cmath>

namespace vertice {

Term Term::between(Date valuation, Date payment, DayCount dayCount) {
    return days(dayCount == DayCount::Business252
                    ? Calendar::inForceOn(valuation).businessDays(valuation, payment)
                    : calendarDays(valuation, payment),
                dayCount);
}

int Term::inDays(DayCount dayCount) const {
    return static_cast<int>(std::lround(years_ * daysInYear(dayCount)));
}

Date Term::dateFrom(Date valuation, DayCount dayCount) const {
    const int count = inDays(dayCount);
    return dayCount == DayCount::Business252 ? Calendar::inForceOn(valuation).advance(valuation, count)
                                             : valuation + std::chrono::days{count};
}

} // namespace vertice
