#include "core/io/money/due_columns.h"

#include <cmath>
#include <set>

namespace vertice {
namespace {

std::optional<int> wholeNumberIn(std::string_view cell) {
    const std::optional<double> number = parseNumber(cell, DecimalMark::Point);
    return number && *number == std::floor(*number) && std::abs(*number) < 1e6
               ? std::optional{static_cast<int>(*number)}
               : std::nullopt;
}

std::size_t countRows(const TableReader& reader, std::size_t column, const std::function<bool(int)>& counts) {
    return static_cast<std::size_t>(std::ranges::count_if(reader.rows(), [&](std::size_t row) {
        const std::optional<int> number = wholeNumberIn(reader.sheet().at(row, column));
        return number && counts(*number);
    }));
}

/// Years or months, by the options. Throws Doubt without them.
DueKind chosenUnit(const TableReader& reader, const Text& question) {
    const std::optional<TermUnit> unit = reader.options().termUnit;
    if (unit != TermUnit::Years && unit != TermUnit::Months)
        throw Doubt(Topic::Terms, question);
    return unit == TermUnit::Years ? DueKind::YearNumber : DueKind::MonthNumber;
}

/// The columns headed 1, 2, 3 or 0, 1, 2.
std::vector<std::size_t> numberedColumns(const Header& header) {
    std::vector<std::size_t> columns;
    std::optional<int> last;
    for (std::size_t column = 0; column < header.headings.size(); ++column) {
        const std::optional<int> number =
            header.headings[column].period ? std::nullopt : wholeNumberIn(header.headings[column].own());
        if (number && (last ? number == *last + 1 : number <= 1)) {
            columns.push_back(column);
            last = number;
        }
    }
    return columns;
}

bool isTimeField(std::optional<Field> field) {
    using enum Field;
    return field && std::ranges::count(std::array{QuoteDate, Maturity, MonthOrNumber, TermMonths, YearOrNumber,
                                                  TermYears, Period},
                                       *field) > 0;
}

} // namespace

bool isHeadedAsBaseDate(const Heading& heading) {
    static const std::set<std::string> keys{"database", "basedate", "valuationdate", "datareferencia",
                                            "referencedate"};
    return heading.field == Field::BaseDate || (!heading.isChosen && keys.contains(foldedKey(heading.own())));
}

bool DueColumns::goAcross(const Header& header) {
    const auto isPeriod = [](const Heading& heading) {
        return heading.period && heading.holds != Holds::Words;
    };
    const auto namesRows = [](const Heading& heading) {
        return heading.holds == Holds::Words && (heading.field || heading.parts.empty());
    };
    const auto isDataRow = [](const Heading& heading) {
        return !heading.period && holdsOf(heading.own()) == Holds::Numbers;
    };
    return (std::ranges::count_if(header.headings, isPeriod) > 1 &&
            std::ranges::none_of(header.headings, isDataRow)) ||
           (numberedColumns(header).size() > 1 && std::ranges::any_of(header.headings, namesRows)) ||
           (numberedColumns(header).size() > 2 && header.headings.front().holds == Holds::Words &&
            header.firstRow == header.row);
}

bool DueColumns::areIn(const Header& header) {
    return goAcross(header) || std::ranges::any_of(header.headings, [](const Heading& heading) {
               return isTimeField(heading.field) ||
                      (!heading.field && !heading.isChosen && heading.holds == Holds::Dates);
           });
}

DueColumns::DueColumns(TableReader& reader) : baseDate_(reader.header().titles.baseDate) {
    if (goAcross(reader.header()))
        readPeriodsAcross(reader);
    findColumns(reader);
    choosePeriod(reader);
    std::vector<std::size_t> written = dates_;
    if (month_)
        written.push_back(*month_);
    reader.settleDateOrder(written);

    std::optional<std::size_t> base;
    for (const std::size_t column : dates_) {
        if (isBaseDate(reader, column))
            base = base.value_or(column);
        else
            day_ = day_.value_or(column);
    }
    // A calendar year beside a date only sums it up. A numbered period is the projection's own count.
    if (day_ && year_ && !month_ && countRows(reader, *year_, [](int year) { return year < 1900; }) == 0)
        year_.reset();
    if (month_ || year_)
        day_.reset();
    require(areAcross() || day_ || month_ || year_,
            Text::tr("Flows need a column headed year, month or date."));

    for (const std::size_t column : all_)
        reader.tally().leaveOutColumn(column, Omission::SameTime);
    for (const auto& [column, role] :
         {std::pair{day_, Field::QuoteDate}, {month_, Field::MonthOrNumber}, {year_, Field::YearOrNumber}})
        if (column)
            reader.tally().use(*column, role);
    reader.tally().setBaseDate(baseDate_);
    if (base)
        baseDate_ = reader.settleBaseDate(*base);
}

void DueColumns::readPeriodsAcross(const TableReader& reader) {
    const Header& header = reader.header();
    for (std::size_t column = 0; column < reader.width(); ++column)
        if (header.headings[column].period)
            across_[column] = *header.headings[column].period;
    if (areAcross())
        return;
    const std::vector<std::size_t> numbered = numberedColumns(header);
    std::optional<DueKind> unit;
    for (const Heading& heading : header.headings)
        for (const std::string& part : heading.parts)
            if (const std::optional<Field> field = fieldNamed(part);
                field == Field::YearOrNumber || field == Field::TermYears)
                unit = DueKind::YearNumber;
            else if (field == Field::MonthOrNumber || field == Field::TermMonths)
                unit = DueKind::MonthNumber;
    if (!unit)
        unit = chosenUnit(reader, Text::tr("The columns are numbered, and may be years or months."));
    for (const std::size_t column : numbered)
        across_[column] = {*unit, wholeNumberIn(header.headings[column].own()).value()};
}

void DueColumns::findColumns(const TableReader& reader) {
    for (std::size_t column = 0; column < reader.width(); ++column) {
        const Heading& heading = reader.header().headings[column];
        const bool isDates = heading.field == Field::QuoteDate || heading.field == Field::Maturity ||
                             heading.field == Field::BaseDate ||
                             (heading.holds == Holds::Dates && !heading.isChosen &&
                              (!heading.field || heading.field == Field::Period));
        if (!isDates && (areAcross() || !isTimeField(heading.field)))
            continue;
        all_.push_back(column);
        if (isDates)
            dates_.push_back(column);
        else if (heading.field == Field::Period)
            period_ = period_.value_or(column);
        else if (heading.field == Field::MonthOrNumber || heading.field == Field::TermMonths)
            month_ = month_.value_or(column);
        else
            year_ = year_.value_or(column);
    }
    // Months that count on past 12 need no year.
    if (month_ && year_ && countRows(reader, *month_, [](int month) { return month > 12 && month < 2500; }) > 1)
        year_.reset();
}

/// A bare period gives way to a calendar, unless it starts at 0: no year can say "on the base date itself".
void DueColumns::choosePeriod(const TableReader& reader) {
    if (!period_ || month_)
        return;
    const bool isCalendarYear = countRows(reader, *period_, [](int period) { return period >= 1900; }) > 0;
    if (year_) {
        std::set<std::string_view> periods;
        std::set<std::string_view> years;
        for (const std::size_t row : reader.rows()) {
            periods.insert(reader.sheet().at(row, *period_));
            years.insert(reader.sheet().at(row, *year_));
        }
        if (periods.size() > 4 * years.size())
            month_ = std::exchange(period_, std::exchange(year_, std::nullopt));
        else if (countRows(reader, *period_, [](int period) { return period == 0; }) > 0)
            year_ = period_;
    } else if (std::ranges::all_of(dates_, [&](std::size_t column) {
                   return isHeadedAsBaseDate(reader.header().headings[column]);
               })) {
        const Text question =
            Text::tr("“%1” may count years or months.").arg(std::string(reader.heading(*period_)));
        (isCalendarYear || chosenUnit(reader, question) == DueKind::YearNumber ? year_ : month_) = period_;
    }
}

/// A date of payment goes with one period, and a base date with many.
bool DueColumns::isBaseDate(const TableReader& reader, std::size_t dates) const {
    const Heading& heading = reader.header().headings[dates];
    if (heading.isChosen || areAcross())
        return heading.field == Field::BaseDate || areAcross();
    if (!month_ && !year_)
        return isHeadedAsBaseDate(heading) && dates_.size() > 1;
    std::map<std::string_view, std::string_view> periodOfDate;
    return isHeadedAsBaseDate(heading) || std::ranges::any_of(reader.rows(), [&](std::size_t row) {
               const std::string_view date = reader.sheet().at(row, dates);
               const std::string_view period = reader.sheet().at(row, column());
               return date.size() > 4 && !period.empty() &&
                      periodOfDate.try_emplace(date, period).first->second != period &&
                      holdsOf(date) != Holds::Words;
           });
}

bool DueColumns::isDated(const InputRow& row) const {
    const std::string_view cell = row.text(year_ ? *year_ : column());
    return areAcross() ||
           (!cell.empty() && !isDash(cell) && (cell.front() <= '9' || holdsOf(cell) != Holds::Words));
}

Due DueColumns::of(const InputRow& row) const {
    if (day_) {
        const WrittenDate written = row.futureDate(*day_);
        return written.monthOnly ? Due::inMonth(monthOf(written.date)) : Due::on(written.date);
    }
    if (!month_)
        return Due::inYear(row.integer(*year_));
    const std::string_view cell = row.text(*month_);
    if (year_ && !cell.empty() && cell.front() > '9') // a month's name
        if (const auto named =
                parseDate(std::string(cell) + '/' + std::string(row.text(*year_)), DateOrder::DayFirst))
            return Due::inMonth(monthOf(named->date));
    if (cell.size() > 4)
        return Due::inMonth(monthOf(row.futureDate(*month_).date));
    const int month = row.integer(*month_);
    if (!year_)
        return {DueKind::MonthNumber, month};
    const int year = row.integer(*year_);
    if (year == 0 && month == 0)
        return {DueKind::MonthNumber, 0};
    if (month < 1 || month > 12 || year < 1 || year > 2999)
        row.rejectAs(*month_, Text::tr("beside a year, “%1” must be a month from 1 to 12"));
    const std::optional<Date> first = makeDate(year, month, 1);
    return first ? Due::inMonth(monthOf(*first)) : Due{DueKind::MonthNumber, 12 * (year - 1) + month};
}

} // namespace vertice
