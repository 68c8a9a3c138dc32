#include "core/liabilities/books/flows.h"
#include "core/base/error.h"
#include <cmath>

namespace vertice {

const Choices<Timing>& choicesOf(Timing) {
    static const Choices<Timing> all{{Timing::Start, "start", Text::tr("At the start of their period")},
                                     {Timing::Middle, "middle", Text::tr("In the middle of their period")},
                                     {Timing::End, "end", Text::tr("At the end of their period")}};
    return all;
}

const Choices<DueKind>& choicesOf(DueKind) {
    static const Choices<DueKind> all{{DueKind::YearNumber, "year", Text::tr("Year number")},
                                      {DueKind::MonthNumber, "month", Text::tr("Month number")},
                                      {DueKind::CalendarYear, "calendar-year", Text::tr("Calendar year")},
                                      {DueKind::CalendarMonth, "calendar-month", Text::tr("Calendar month")},
                                      {DueKind::Day, "date", Text::tr("Date")}};
    return all;
}

const Choices<Component>& choicesOf(Component) {
    using enum Component;
    static const Choices<Component> all{{Net, "net", Text::tr("Net flow")},
                                        {Contributions, "contributions", Text::tr("Contributions")},
                                        {OtherIncome, "other_income", Text::tr("Other receipts")},
                                        {Benefits, "benefits", Text::tr("Benefits")},
                                        {Surrenders, "surrenders", Text::tr("Surrenders")},
                                        {Expenses, "expenses", Text::tr("Expenses")},
                                        {OtherOutgo, "other_outgo", Text::tr("Other payments")}};
    return all;
}

Due Due::inYear(int year) {
    const std::optional<Date> first = makeDate(year, 1, 1);
    return first ? starting(DueKind::CalendarYear, *first) : Due{DueKind::YearNumber, year};
}

Date Due::lastDay() const {
    const Month month = monthOf(firstDay());
    if (kind == DueKind::Day)
        return firstDay();
    return lastDayOf(kind == DueKind::CalendarYear ? month.year() / std::chrono::December : month);
}

std::string Due::written() const {
    if (!isOnCalendar())
        return std::to_string(number);
    const std::string iso = toIso(firstDay());
    return kind == DueKind::Day ? iso : iso.substr(0, kind == DueKind::CalendarYear ? 4 : 7);
}

Term Due::termFrom(std::optional<Date> valuation, Timing timing, DayCount dayCount) const {
    const double share = static_cast<int>(timing) / 2.0;
    if (!isOnCalendar()) {
        const double periods = std::max(number - 1 + share, 0.0);
        return kind == DueKind::YearNumber ? Term::years(periods) : Term::months(periods);
    }
    if (!valuation)
        throw InputError(Text::tr("a flow in %1 needs a valuation date").arg(written()).settledBy("--date"));
    if (lastDay() < *valuation)
        throw InputError(
            Text::tr("the flow of %1 is before the valuation date, %2").arg(written()).arg(*valuation));

    const Term end = Term::between(*valuation, lastDay(), dayCount);
    if (end > longestTerm)
        throw InputError(Text::tr("the flow of %1 is over the limit of 200 years").arg(written()));
    const Term start = Term::between(*valuation, std::max(firstDay(), *valuation), dayCount);
    return Term::years(std::lerp(start.inYears(), end.inYears(), share));
}

void Flow::validate() const {
    if (!isPossible(amount))
        throw InputError(Text::tr("the amount is not a possible one"));
    if (due.isOnCalendar()) {
        if (due.firstDay() < makeDate(1900, 1, 1) || due.firstDay() > makeDate(2999, 12, 31))
            throw InputError(Text::tr("the date is not a possible one"));
    } else if (due.number < 0) {
        throw InputError(Text::tr("period %1 is before the valuation date").arg(due.number));
    } else if (due.termFrom({}, Timing::End, {}) > longestTerm) {
        throw InputError(Text::tr("the flow of %1 is over the limit of 200 years").arg(due.written()));
    }
}

} // namespace vertice
