#include "core/io/columns/titles.h"

#include <QRegularExpression>

namespace vertice {
namespace {

/// A month alone is its last day. A date such as 03/04/2024 is not guessed at, unless one reading is a month's
/// end.
std::optional<Date> plainDate(std::string_view text, std::optional<DateOrder> order) {
    const std::optional<WrittenDate> dayFirst = parseDate(text, order.value_or(DateOrder::DayFirst));
    const std::optional<WrittenDate> monthFirst = parseDate(text, order.value_or(DateOrder::MonthFirst));
    if ((dayFirst && monthFirst && dayFirst != monthFirst) || (!dayFirst && !monthFirst))
        return std::nullopt;
    const WrittenDate written = dayFirst ? *dayFirst : *monthFirst;
    return written.monthOnly ? lastDayOf(monthOf(written.date)) : written.date;
}

} // namespace

void Titles::readWords(const std::string& words, std::optional<DateOrder> order) {
    static const QRegularExpression dated{
        R"((?:data[ \-._]?base|base date|referencia|reference date|valuation date|avaliacao|posicao|fechamento|\btap|as (?:of|at)))"
        R"(\W*(?:em |de )?((?:\d{1,2}(?:o? de |[/\-. ]))?(?:[a-z]{3,9}|\d{1,2})(?: de |[/\-. ])\d{2,4}\b|\d{4}-\d\d(?:-\d\d)?))"};
    static const QRegularExpression indexed{R"(\b(?:indexador|indice|index)\W+(igp[ \-]?(?:m|di)|\w+))"};

    const QString folded = QString::fromStdString(nameKey(words));
    unit |= splitUnit(words).unit;
    if (const std::optional<Date> date = plainDate(dated.match(folded).captured(1).toStdString(), order))
        baseDate = date;
    if (const std::optional<Index> named = indexNamed(indexed.match(folded).captured(1).toStdString()))
        index = named;
}

void Titles::read(const Sheet& sheet, std::size_t row, std::optional<DateOrder> order) {
    std::string line;
    for (std::size_t column = 0; column < sheet.width(row) && line.size() < 400; ++column) {
        const std::string_view cell = sheet.at(row, column);
        if (cell.empty())
            continue;
        (line += line.empty() ? "" : " ") += cell;
        if (const std::optional<Date> date = cell.size() >= 10 ? plainDate(cell, order) : std::nullopt)
            anyDate = date;
    }
    readWords(line, order);
    if (const std::optional<Instrument> named = bondMentioned(line))
        bond = named;
    last = line;
}

} // namespace vertice
