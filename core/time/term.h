#pragma once

#include "core/time/date.h"

#include <compare>

namespace vertice {

enum class DayCount { Business252, Calendar360 };

constexpr double daysInYear(DayCount count) {
    return count == DayCount::Business252 ? 252 : 360;
}

/// The time to a payment, in years of the curve's own day count.
class Term {
public:
    constexpr Term() = default;

    static constexpr Term years(double count) { return Term{count}; }
    static constexpr Term months(double count) { return Term{count / 12}; }
    static constexpr Term days(double count, DayCount dayCount) { return Term{count / daysInYear(dayCount)}; }
    static constexpr Term businessDays(double count) { return days(count, DayCount::Business252); }
    static Term between(Date valuation, Date payment, DayCount dayCount);

    [[nodiscard]] constexpr double inYears() const { return years_; }
    /// To the nearest day.
    [[nodiscard]] int inDays(DayCount dayCount) const;
    [[nodiscard]] Date dateFrom(Date valuation, DayCount dayCount) const;

    constexpr auto operator<=>(const Term&) const = default;

private:
    constexpr explicit Term(double count) : years_(count) {}

    double years_ = 0;
};

inline constexpr Term longestTerm = Term::years(200);

} // namespace vertice
