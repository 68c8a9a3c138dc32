#include "core/tables/table_writers.h"

#include "core/base/overloaded.h"
#include "core/tables/localised.h"

#include <QLocale>
#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace vertice {
namespace {

/// A spreadsheet would run a cell that starts like a formula; the apostrophe keeps it text.
std::string asField(std::string words, char separator) {
    if (words.find_first_of("=+-@\t\r") == 0)
        words.insert(0, 1, '\'');
    if (words.find_first_of(std::string{'"', '\n', '\r', separator}) == std::string::npos)
        return words;
    std::string quoted = "\"";
    for (const char c : words)
        quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

std::string plain(const Cell& cell) {
    return std::visit(
        Overloaded{
            [](std::monostate) { return std::string{}; }, [](double value) { return fmt::to_string(value); },
            [](std::int64_t value) { return fmt::to_string(value); },
            [](bool value) { return std::string{value ? "1" : "0"}; }, [](Date date) { return toIso(date); },
            [](const std::string& words) { return words; }, [](const Label& label) { return label.code; }},
        cell);
}

bool isWords(const Cell& cell) {
    return std::holds_alternative<std::string>(cell) || std::holds_alternative<Label>(cell);
}

template <class Field>
void appendLine(std::string& text, const Table& table, char separator, Field field) {
    for (const Column& column : table.columns) {
        text += field(column);
        text += &column == &table.columns.back() ? '\n' : separator;
    }
}

std::string delimited(const Table& table, char separator, char decimalMark) {
    const Table marked = table.forExport();
    std::string text;
    appendLine(text, marked, separator,
               [separator](const Column& column) { return asField(column.name, separator); });
    for (std::size_t row = 0; row < marked.rows; ++row) {
        appendLine(text, marked, separator, [=](const Column& column) {
            const Cell cell = column.cell(row);
            std::string field = plain(cell);
            if (isWords(cell))
                return asField(field, separator);
            std::ranges::replace(field, '.', decimalMark);
            return field;
        });
    }
    return text;
}

std::size_t displayWidth(std::string_view utf8) {
    return static_cast<std::size_t>(
        std::ranges::count_if(utf8, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; }));
}

std::string rounded(const Cell& cell, Digits digits) {
    if (const double* value = std::get_if<double>(&cell))
        return digits.scientific
                   ? fmt::format("{:.{}e}", *value, digits.decimals)
                   : fmt::format("{:.{}f}",
                                 std::abs(*value) < 0.5 * std::pow(10.0, -digits.decimals) ? 0.0 : *value,
                                 digits.decimals);
    std::string text = plain(cell);
    std::ranges::replace_if(
        text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return text;
}

} // namespace

std::string toCsv(const Table& table) {
    return delimited(table, ',', '.');
}

std::string toLocalCsv(const Table& table) {
    return QLocale{}.decimalPoint() == "," ? "\xEF\xBB\xBF" + delimited(table, ';', ',') : toCsv(table);
}

std::string toJson(std::span<const Table> tables) {
    using Json = nlohmann::ordered_json;
    Json all = Json::object();
    for (const Table& table : tables) {
        const Table marked = table.forExport();
        Json& rows = all[marked.name] = Json::array();
        for (std::size_t row = 0; row < marked.rows; ++row) {
            Json& fields = rows.emplace_back(Json::object());
            for (const Column& column : marked.columns) {
                const Cell cell = column.cell(row);
                fields[column.name] = std::visit(Overloaded{[](std::monostate) { return Json(); },
                                                            [](double value) { return Json(value); },
                                                            [](std::int64_t value) { return Json(value); },
                                                            [](bool value) { return Json(value ? 1 : 0); },
                                                            [&](const auto&) { return Json(plain(cell)); }},
                                                 cell);
            }
        }
    }
    return all.dump(1, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string toAlignedText(const Table& table) {
    std::vector<std::string> lines(table.rows + 1);
    for (const Column& column : table.columns) {
        std::vector<std::string> fields{column.name};
        bool leftAligned = false;
        for (std::size_t row = 0; row < table.rows; ++row) {
            const Cell cell = column.cell(row);
            leftAligned = leftAligned || isWords(cell);
            fields.push_back(rounded(cell, column.digits));
        }
        const std::size_t width = displayWidth(std::ranges::max(fields, {}, displayWidth));
        for (std::size_t line = 0; line < lines.size(); ++line) {
            const std::string space(width - displayWidth(fields[line]), ' ');
            lines[line] += (leftAligned ? fields[line] + space : space + fields[line]) + "  ";
        }
    }

    const Text title = table.simulated ? Text::tr("%1 (simulated data)").arg(table.title) : table.title;
    std::string text = table.name + ": " + localised(title).toStdString() + '\n';
    for (const std::string& line : lines)
        text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    return text;
}

std::string toClipboardText(const Table& table, bool withHeadings) {
    const Table marked = table.forExport();
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);

    std::string text;
    if (withHeadings)
        appendLine(text, marked, '\t',
                   [](const Column& column) { return asField(localised(column.heading).toStdString(), '\t'); });
    for (std::size_t row = 0; row < marked.rows; ++row) {
        appendLine(text, marked, '\t', [&](const Column& column) {
            const Cell cell = column.cell(row);
            if (const double* value = std::get_if<double>(&cell))
                return locale.toString(*value, 'g', 15).toStdString(); // all that a spreadsheet keeps
            return isWords(cell) ? asField(localised(cell, {}).toStdString(), '\t') : plain(cell);
        });
    }
    return text;
}

} // namespace vertice
