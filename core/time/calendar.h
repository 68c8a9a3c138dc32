#pragma once

#include "core/time/date.h"

#include <vector>

namespace vertice {

/// Brazil's national holidays, by rule.
///
/// There are two versions. 20 November is a holiday from 2024 on, but the market only counts it for valuation
/// dates from 2023-12-26: earlier prices were struck without it, and must be read without it.
class Calendar {
public:
    static const Calendar& inForceOn(Date valuationDate);

    /// In order, weekends included, a day with two holidays once.
    [[nodiscard]] std::vector<Date> holidays(std::chrono::year year) const;
    [[nodiscard]] bool isBusinessDay(Date date) const;

    /// Counts `from` and not `to`; negative when `to` comes first.
    [[nodiscard]] int businessDays(Date from, Date to) const;

    /// The business day that lies `count` business days after `from`.
    [[nodiscard]] Date advance(Date from, int count) const;

    [[nodiscard]] Date firstBusinessDay(Month month) const;
    [[nodiscard]] Date lastBusinessDay(Month month) const;

private:
    explicit Calendar(bool withBlackConsciousnessDay);

    bool withBlackConsciousnessDay_;
    std::vector<Date> weekdayHolidays_;
};

Date easterSunday(std::chrono::year year);

} // namespace vertice
