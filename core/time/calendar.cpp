#include "core/time/calendar.h"

#include <algorithm>

namespace vertice {
namespace {

using namespace std::chrono;

// Every date that makeDate accepts, and the longest term from it.
constexpr year firstYear{1900};
constexpr year lastYear{3200};

bool isWeekday(Date date) {
    return weekday{date}.iso_encoding() <= 5;
}

int weekdaysBefore(Date date) {
    constexpr Date someMonday = firstYear / January / 1;
    const int elapsed = calendarDays(someMonday, date);
    return elapsed / 7 * 5 + std::min(elapsed % 7, 5);
}

} // namespace

// Gauss's rule, with Lichtenberg's correction for its two exceptions.
Date easterSunday(year year) {
    const int y{year};
    const int century = y / 100;
    const int droppedLeapDays = (3 * century + 3) / 4;
    const int moonShift = 15 + droppedLeapDays - (8 * century + 13) / 25;
    const int moonAge = (19 * (y % 19) + moonShift) % 30;
    const Date fullMoon = Date{year / March / 21} + days{moonAge - (moonAge + y % 19 / 11) / 29};
    return fullMoon + days{7 - weekday{fullMoon}.c_encoding()};
}

Calendar::Calendar(bool withBlackConsciousnessDay) : withBlackConsciousnessDay_(withBlackConsciousnessDay) {
    for (year year = firstYear; year <= lastYear; ++year)
        std::ranges::copy_if(holidays(year), std::back_inserter(weekdayHolidays_), isWeekday);
}

const Calendar& Calendar::inForceOn(Date valuationDate) {
    static const Calendar former{false};
    static const Calendar current{true};
    return valuationDate < Date{2023y / December / 26} ? former : current;
}

std::vector<Date> Calendar::holidays(year year) const {
    const Date easter = easterSunday(year);
    std::vector<Date> dates{year / January / 1,  easter - days{48},    easter - days{47},
                            easter - days{2},    year / April / 21,    year / May / 1,
                            easter + days{60},   year / September / 7, year / October / 12,
                            year / November / 2, year / November / 15, year / December / 25};
    if (withBlackConsciousnessDay_ && year >= 2024y)
        dates.emplace_back(year / November / 20);
    std::ranges::sort(dates);
    dates.erase(std::ranges::unique(dates).begin(), dates.end());
    return dates;
}

bool Calendar::isBusinessDay(Date date) const {
    return isWeekday(date) && !std::ranges::binary_search(weekdayHolidays_, date);
}

int Calendar::businessDays(Date from, Date to) const {
    const auto holidaysBetween =
        std::ranges::lower_bound(weekdayHolidays_, to) - std::ranges::lower_bound(weekdayHolidays_, from);
    return weekdaysBefore(to) - weekdaysBefore(from) - static_cast<int>(holidaysBetween);
}

Date Calendar::advance(Date from, int count) const {
    // A jump of as many calendar days as there are business days missing never overshoots.
    Date date = from;
    for (int missing = count; missing > 0; missing = count - businessDays(from, date))
        date += days{missing};
    while (!isBusinessDay(date))
        date += days{1};
    return date;
}

Date Calendar::firstBusinessDay(Month month) const {
    return advance(firstDayOf(month), 0);
}

Date Calendar::lastBusinessDay(Month month) const {
    Date date = lastDayOf(month);
    while (!isBusinessDay(date))
        date -= days{1};
    return date;
}

} // namespace vertice
