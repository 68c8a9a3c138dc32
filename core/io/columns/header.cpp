#include "core/io/columns/header.h"

#include <QRegularExpression>

#include <set>

namespace vertice {
namespace {

constexpr std::size_t mostHeadingRows = 4;
constexpr std::size_t mostHeadingBytes = 300;

std::size_t filledIn(const Sheet& sheet, std::size_t row) {
    std::size_t filled = 0;
    for (std::size_t column = 0; column < sheet.width(row); ++column)
        filled += sheet.at(row, column).empty() ? 0 : 1;
    return filled;
}

bool isCode(std::string_view cell) {
    return !cell.empty() && cell.find_first_not_of("0123456789") == std::string_view::npos;
}

/// A title fills one cell at the left, or is a label and its value. Upper headings are words, or all codes.
bool headsTheRowBelow(const Sheet& sheet, std::size_t row) {
    std::size_t numbers = 0;
    std::size_t codes = 0;
    for (std::size_t column = 0; column < sheet.width(row); ++column) {
        numbers += holdsOf(sheet.at(row, column)) > Holds::Words ? 1 : 0;
        codes += isCode(sheet.at(row, column)) ? 1 : 0;
    }
    const bool isLabelAndValue = sheet.width(row) == 2 && !sheet.at(row, 0).empty() &&
                                 !sheet.at(row + 1, 0).empty() && sheet.at(row, 0) != sheet.at(row + 1, 0) &&
                                 sheet.width(row + 1) > 2;
    return sheet.line(row) + 1 == sheet.line(row + 1) && sheet.width(row) > 1 && !isLabelAndValue &&
           !sheet.at(row, 0).ends_with(':') && !sheet.at(row, 0).starts_with("sep=") &&
           (numbers == 0 || (codes > 2 && codes == filledIn(sheet, row)));
}

/// The column of the cell that stands over this one, and whether that is certain. Text keeps no merged cells,
/// so there an upper heading is taken to reach until the next.
std::pair<std::size_t, bool> cellOver(const Sheet& sheet, std::size_t row, std::size_t column,
                                      bool mayBeSpread) {
    if (!sheet.at(row, column).empty())
        return {column, true};
    for (const MergedCells& cells : sheet.layout().merged) {
        if (cells.firstLine > sheet.line(row) || cells.lastLine < sheet.line(row) ||
            cells.firstColumn == cells.lastColumn)
            continue;
        if (cells.firstColumn <= column && column <= cells.lastColumn)
            return {cells.firstColumn, true};
        mayBeSpread = false;
    }
    std::size_t left = mayBeSpread ? std::min(column, sheet.width(row) - 1) : column;
    while (mayBeSpread && left > 0 && sheet.at(row, left).empty())
        --left;
    return {left == 0 ? column : left, false};
}

Heading headingOver(const Sheet& sheet, const Header& header, std::size_t column) {
    Heading heading;
    std::string_view below;
    for (std::size_t row = header.row + 1; row-- > header.firstRow;) {
        const auto [place, isSure] = cellOver(sheet, row, column, !heading.parts.empty());
        const std::string_view cell = sheet.at(row, row == header.row ? column : place);
        if (cell.empty() || cell.size() > mostHeadingBytes || std::exchange(below, cell) == cell)
            continue;
        const std::string part = QString::fromUtf8(cell.data(), std::ssize(cell)).simplified().toStdString();
        heading.text = heading.text.empty() ? part : part + " / " + heading.text;
        const auto [words, unit] = splitUnit(part);
        heading.unit |= unit;
        if (foldedKey(words).empty() || (row < header.row && isCode(part) && !heading.parts.empty()))
            continue;
        heading.parts.insert(heading.parts.begin(), part);
        heading.spreadParts += isSure && heading.spreadParts == 0 ? 0 : 1;
    }
    if (heading.text.empty())
        heading.text = '#' + std::to_string(column + 1);
    return heading;
}

Holds holdsBelow(const Sheet& sheet, std::size_t headerRow, std::size_t column) {
    constexpr std::size_t sample = 12;
    std::array<std::size_t, 4> votes{};
    std::size_t cast = 0;
    for (std::size_t row = headerRow + 1; row < std::min(sheet.rows(), headerRow + 200) && cast < sample;
         ++row) {
        if (const std::string_view cell = sheet.at(row, column);
            !cell.empty() && sheet.width(row) > 1 && !isErrorCell(cell)) {
            ++votes[static_cast<std::size_t>(holdsOf(cell))];
            ++cast;
        } else if (isErrorCell(cell)) {
            votes[static_cast<std::size_t>(Holds::Numbers)] = std::max<std::size_t>(votes.back(), 1);
        }
    }
    const auto most = std::ranges::max_element(votes.rbegin(), votes.rend()); // a tie goes to numbers
    return *most == 0 ? Holds::Nothing : static_cast<Holds>(votes.rend() - most - 1);
}

/// "2025", "jan/25", "31/12/2025", "Ano 3" or "Mês 14".
std::optional<Due> periodNamed(std::string_view heading) {
    static const QRegularExpression numbered{R"(^(?:(ano|year|exercicio)|mes|month)(\d{1,4})$)"};
    const std::string key = foldedKey(heading);
    if (key.find_first_of("0123456789") == std::string::npos)
        return std::nullopt;
    if (const QRegularExpressionMatch match = numbered.match(QString::fromStdString(key)); match.hasMatch()) {
        const int number = match.captured(2).toInt();
        return match.captured(1).isEmpty() ? Due{DueKind::MonthNumber, number} : Due::inYear(number);
    }
    if (isCode(heading) && heading.size() == 4)
        return heading >= "1990" && heading < "2300" ? std::optional{Due::inYear(std::stoi(key))}
                                                     : std::nullopt;
    const std::optional<WrittenDate> date =
        holdsOf(heading) == Holds::Dates ? parseDate(heading, DateOrder::DayFirst) : std::nullopt;
    if (!date)
        return std::nullopt;
    return date->monthOnly ? Due::inMonth(monthOf(date->date)) : Due::on(date->date);
}

/// By the lowest part, by all of them, or by one that stands straight above.
std::optional<Field> fieldOf(const Heading& heading) {
    if (holdsOf(heading.own()) > Holds::Words)
        return std::nullopt;
    std::optional<Field> field = fieldNamed(heading.text);
    field = field || heading.parts.empty() ? field : fieldNamed(heading.own());
    for (std::size_t i = heading.spreadParts; !field && i < heading.parts.size(); ++i)
        if (const std::optional<Field> upper = fieldNamed(heading.parts[i]);
            upper == Field::Age || upper == Field::DeathProbability || upper == Field::BondName ||
            upper == Field::BareRate || heading.holds == Holds::Dates)
            field = upper;
    return field == Field::BareRate && heading.unit.percent ? Field::RatePercent : field;
}

std::optional<TermColumn> termColumnOf(std::size_t column, std::string_view name) {
    if (const std::optional<Di1Contract> contract = Di1Contract::fromTicker(name))
        return TermColumn{column, *contract};
    if (const std::optional<Length> length = parseLength(name))
        return TermColumn{column, *length};
    if (const std::optional<Length> days = businessDaysHeading(name))
        return TermColumn{column, *days, true};
    if (const std::optional<Length> fraction = parseLength(std::string(name) + 'y'))
        return TermColumn{column, Length{fraction->count}, true};
    return std::nullopt;
}

void classify(Header& header, std::size_t column, const std::map<std::string, std::string>& renamed) {
    Heading& heading = header.headings[column];
    std::string_view name = heading.own();
    for (const std::string& key : {'#' + std::to_string(column + 1), heading.text, std::string(name)}) {
        if (const auto other = renamed.find(key); other != renamed.end() && !heading.isChosen) {
            name = other->second;
            heading.isChosen = true;
        }
    }
    if (const std::optional<Field> field = heading.isChosen ? fieldNamed(name) : fieldOf(heading)) {
        header.assign(column, *field);
    } else if (!name.empty()) {
        heading.period = periodNamed(name);
        if (const std::optional<TermColumn> term = termColumnOf(column, name))
            header.termColumns.push_back(*term);
        else if (!heading.period && std::ranges::any_of(name, [](char c) { return c >= 'A' || c < 0; }))
            header.others.emplace_back(name);
    }
}

/// Headings that only mean something if the table has no plainer one.
void inferRoles(Header& header) {
    static const std::set<std::string> groupWords{
        "produto",        "product",   "plano",       "plan",          "carteira",     "portfolio",   "ramo",
        "segmento",       "segment",   "fund",        "fundo",         "coorte",       "cohort",      "massa",
        "grupocontratos", "nomeplano", "codigoplano", "codigoproduto", "linhanegocio", "linebusiness"};
    for (std::size_t column = 0; column < header.headings.size(); ++column) {
        const Heading& heading = header.headings[column];
        if (heading.field == Field::Maturity && !heading.isChosen && !header.has(Field::BareTerm) &&
            heading.holds == Holds::Words && isCode(heading.firstCell.substr(0, 1)) &&
            parseLength(heading.firstCell))
            header.assign(column, Field::BareTerm); // "1 mês" is no date
        const bool mayNameGroups = !heading.field || heading.field == Field::Plan ||
                                   (heading.field == Field::Fund && heading.holds == Holds::Words);
        if (heading.isChosen || !mayNameGroups)
            continue;
        const std::string key = foldedKey(heading.own());
        if (!header.has(Field::Group) && groupWords.contains(key) && heading.holds != Holds::Nothing)
            header.assign(column, Field::Group);
        else if (!header.has(Field::QuoteDate) && heading.holds == Holds::Dates &&
                 (key.empty() || key.starts_with("unnamed") || key == "index"))
            header.assign(column, Field::QuoteDate);
    }
}

} // namespace

Holds holdsOf(std::string_view cell) {
    if (cell.empty())
        return Holds::Nothing;
    if (isDash(cell) || isErrorCell(cell) || parseNumber(cell, DecimalMark::Point) ||
        parseNumber(cell, DecimalMark::Comma))
        return Holds::Numbers;
    const bool isDate = cell.size() < 50 && cell.find_first_of("0123456789") != std::string_view::npos &&
                        (parseDate(cell, DateOrder::DayFirst) || parseDate(cell, DateOrder::MonthFirst));
    return isDate ? Holds::Dates : Holds::Words;
}

bool headingsGoOn(const Sheet& sheet, std::size_t row) {
    const std::size_t next = row + 1;
    if (next + 1 >= sheet.rows() || sheet.line(next) != sheet.line(row) + 1 || sheet.width(next) < 2)
        return false;
    for (std::size_t column = 0; column < sheet.width(next); ++column)
        if (holdsOf(sheet.at(next, column)) > Holds::Words)
            return false;
    return true;
}

Header Header::of(const Sheet& sheet, std::size_t row, const std::map<std::string, std::string>& renamed) {
    Header header{.row = row, .firstRow = row};
    std::size_t width = sheet.width(row);
    while (header.firstRow > 0 && row - header.firstRow + 1 < mostHeadingRows &&
           headsTheRowBelow(sheet, header.firstRow - 1))
        width = std::max(width, sheet.width(--header.firstRow));
    // A web page's lower headings are pasted from the first column on, and leave the last ones bare.
    if (header.firstRow < row && row + 1 < sheet.rows())
        width = std::max(width, sheet.width(row + 1));

    for (std::size_t column = 0; column < width; ++column) {
        header.headings.push_back(headingOver(sheet, header, column));
        header.headings.back().holds = holdsBelow(sheet, row, column);
        header.headings.back().firstCell =
            row + 1 < sheet.rows() ? sheet.at(row + 1, column).substr(0, mostHeadingBytes) : "";
        classify(header, column, renamed);
    }
    inferRoles(header);
    return header;
}

void Header::readTitles(const Sheet& sheet, std::optional<DateOrder> order) {
    for (std::size_t foot = sheet.rows() - 1;
         foot > row && foot + 10 > sheet.rows() && filledIn(sheet, foot) == 1; --foot)
        titles.read(sheet, foot, order);
    titles.last.clear();
    for (std::size_t above = 0; above < firstRow; ++above)
        titles.read(sheet, above, order);
    // The corner of a table, over its names or its years, is as good as a title.
    const Heading& corner = headings.front();
    if (corner.holds != Holds::Numbers || corner.parts.empty() || corner.field == Field::YearOrNumber ||
        corner.field == Field::MonthOrNumber)
        titles.readWords(corner.text, order);
    for (const Heading& heading : headings)
        if (heading.holds != Holds::Numbers && heading.holds != Holds::Dates && !heading.field &&
            heading.unit.reais > 1)
            titles.unit |= {.reais = heading.unit.reais};
}

void Header::assign(std::size_t column, Field field) {
    std::erase_if(columns, [column](const auto& entry) { return entry.second == column; });
    std::erase(others, headings[column].own());
    headings[column].field = field;
    if (!columns.emplace(field, column).second)
        repeated = headings[column].text;
}

bool Header::hasAny(std::initializer_list<Field> fields) const {
    return std::ranges::any_of(fields, [this](Field field) { return has(field); });
}

std::optional<std::size_t> Header::firstOf(std::initializer_list<Field> fields) const {
    for (const Field field : fields)
        if (has(field))
            return columns.at(field);
    return std::nullopt;
}

std::optional<Text> Header::lacksAnyOf(std::initializer_list<std::pair<Field, const char*>> needed) const {
    for (const auto& [field, name] : needed)
        if (!has(field))
            return Text::tr("The column %1 is missing: no heading was read as “%2”.")
                .arg(name)
                .arg(nameOf(field));
    return std::nullopt;
}

} // namespace vertice
