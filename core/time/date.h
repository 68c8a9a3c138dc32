#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace vertice {

using Date = std::chrono::sys_days;
using Month = std::chrono::year_month;

/// Nothing unless the day exists, in a year from 1900 to 2999.
std::optional<Date> makeDate(int year, int month, int day);

/// From exactly "2020-01-31".
std::optional<Date> parseIsoDate(std::string_view text);

std::string toIso(Date date);

inline Month monthOf(Date date) {
    const std::chrono::year_month_day civil{date};
    return civil.year() / civil.month();
}

inline Date firstDayOf(Month month) {
    return month / 1;
}

inline Date lastDayOf(Month month) {
    return month / std::chrono::last;
}

inline int calendarDays(Date from, Date to) {
    return static_cast<int>((to - from).count());
}

/// Both ends are included; a missing end is open.
struct Period {
    std::optional<Date> from;
    std::optional<Date> to;

    [[nodiscard]] bool contains(Date date) const { return date >= from.value_or(date) && !endsBefore(date); }
    [[nodiscard]] bool endsBefore(Date date) const { return to && *to < date; }
    [[nodiscard]] bool isOrdered() const { return !from || !endsBefore(*from); }
    bool operator==(const Period&) const = default;
};

} // namespace vertice
