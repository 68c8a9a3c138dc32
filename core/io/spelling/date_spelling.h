#pragma once

#include "core/base/choice.h"
#include "core/time/date.h"

namespace vertice {

enum class DateOrder { DayFirst, MonthFirst };
const Choices<DateOrder>& choicesOf(DateOrder);

struct WrittenDate {
    Date date;              ///< the first of the month when only a month was written
    bool monthOnly = false; ///< "jan/20"
    bool shortYear = false; ///< two digits, taken as 1970 to 2069

    bool operator==(const WrittenDate&) const = default;
};

/// A date as people and spreadsheets write it, in English or Portuguese: "2020-01-31", "31/01/20", "20200131",
/// "31 de janeiro de 2020", "Jan 31, 2020", "jan/20", "2020-01", Excel's 43861. A time of day is ignored.
std::optional<WrittenDate> parseDate(std::string_view text, DateOrder order);

} // namespace vertice
