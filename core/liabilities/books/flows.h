#pragma once

#include "core/base/choice.h"
#include "core/base/shared.h"
#include "core/curves/money.h"
#include "core/liabilities/books/index.h"
#include "core/time/term.h"

namespace vertice {

// Flows as users give them, before a valuation date turns them into terms.

/// Where in its year or month a flow falls.
enum class Timing { Start, Middle, End };
const Choices<Timing>& choicesOf(Timing);

enum class DueKind { YearNumber, MonthNumber, CalendarYear, CalendarMonth, Day };
const Choices<DueKind>& choicesOf(DueKind);

/// When a flow is due. Years and months are numbered from 1, and number 0 is the valuation date itself.
struct Due {
    DueKind kind = DueKind::YearNumber;
    int number = 1; ///< for the calendar's kinds, the first day as days since 1970

    /// From 1900 on, a calendar year.
    static Due inYear(int year);
    static Due inMonth(Month month) { return starting(DueKind::CalendarMonth, firstDayOf(month)); }
    static Due on(Date date) { return starting(DueKind::Day, date); }

    [[nodiscard]] bool isOnCalendar() const { return kind >= DueKind::CalendarYear; }
    [[nodiscard]] Date firstDay() const { return Date{std::chrono::days{number}}; }
    [[nodiscard]] Date lastDay() const;
    /// "12", "2031", "2031-06" or "2031-06-30".
    [[nodiscard]] std::string written() const;

    /// A period that has begun counts from the valuation date. Throws InputError for one that is over.
    [[nodiscard]] Term termFrom(std::optional<Date> valuation, Timing timing, DayCount dayCount) const;

    auto operator<=>(const Due&) const = default;

private:
    static Due starting(DueKind kind, Date first) {
        return {kind, static_cast<int>(first.time_since_epoch().count())};
    }
};

/// What a flow is for. `Net` is one whose parts are not known.
enum class Component { Net, Contributions, OtherIncome, Benefits, Surrenders, Expenses, OtherOutgo };
const Choices<Component>& choicesOf(Component);

constexpr bool comesIn(Component component) {
    return component == Component::Contributions || component == Component::OtherIncome;
}

struct Flow {
    Index index = Index::Nominal;
    Due due;
    Money amount;         ///< positive when the insurer pays
    std::size_t line = 0; ///< in its file
    Component component = Component::Net;

    /// Throws InputError.
    void validate() const;
    bool operator==(const Flow&) const = default;
};

struct FlowGroup {
    std::string name;
    Shared<std::vector<Flow>> flows;
    std::string file;
    std::optional<Date> baseDate; ///< if its file gives one
    std::string within;           ///< the wider group that it joins if only that one has a carrying amount

    bool operator==(const FlowGroup&) const = default;
};

} // namespace vertice
