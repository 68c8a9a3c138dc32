#include "core/io/spreadsheets/xlsx.h"

#include "core/base/error.h"
#include "core/files/xml_reader.h"
#include <charconv>
#include <map>
#include <set>

namespace vertice {
namespace {

template <class Number>
std::optional<Number> storedNumber(std::string_view text) {
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc{} && end == text.data() + text.size() ? std::optional{value} : std::nullopt;
}

/// From 0, of "AB12"; nothing without letters.
std::optional<std::size_t> columnOfCell(std::string_view reference) {
    std::size_t column = 0;
    for (const char c : reference.substr(0, 3))
        if (c >= 'A' && c <= 'Z')
            column = 26 * column + static_cast<std::size_t>(c - 'A' + 1);
    return column == 0 ? std::nullopt : std::optional{column - 1};
}

/// Excel writes a letter that XML cannot hold as _xHHHH_, such as the _x000D_ of a line break.
std::string unescaped(std::string text) {
    constexpr std::size_t length = 7;
    for (std::size_t at = text.find("_x"); at != std::string::npos && at + length <= text.size();
         at = text.find("_x", at + 1)) {
        std::uint16_t code = 0;
        const char* last = &text[at + length - 1];
        if (*last == '_' && std::from_chars(&text[at + 2], last, code, 16).ptr == last)
            text.replace(at, length, code < ' ' ? " " : QString{QChar{code}}.toStdString());
    }
    return text;
}

/// Without the hints of pronunciation that Excel keeps beside a text.
std::string textOfCell(XmlReader& reader) {
    return unescaped(reader.text("rPh"));
}

bool isSet(const XmlReader& reader, std::string_view attribute) {
    const std::string value = reader.attribute(attribute);
    return value == "1" || value == "true";
}

/// From "A2:B4".
MergedCells mergedCellsAt(std::string_view range) {
    const auto lineOf = [](std::string_view cell) {
        return storedNumber<std::size_t>(cell.substr(std::min(cell.find_first_of("0123456789"), cell.size())))
            .value_or(0);
    };
    const std::string_view first = range.substr(0, range.find(':'));
    const std::string_view last = range.substr(range.find(':') + 1);
    return {lineOf(first), lineOf(last), columnOfCell(first).value_or(0), columnOfCell(last).value_or(0)};
}

void noteLayout(const XmlReader& reader, SheetLayout& layout) {
    if (reader.is("mergeCell")) {
        layout.merged.push_back(mergedCellsAt(reader.attribute("ref")));
    } else if (reader.is("col") && isSet(reader, "hidden")) {
        constexpr std::size_t widestSheet = 16'384;
        const std::size_t last = storedNumber<std::size_t>(reader.attribute("max")).value_or(0);
        for (std::size_t number = storedNumber<std::size_t>(reader.attribute("min")).value_or(1);
             number <= last && layout.hiddenColumns.size() < widestSheet; ++number)
            layout.hiddenColumns.push_back(number - 1);
    }
}

std::string shownValue(const XlsxContext& context, const std::string& type, std::size_t style,
                       const std::string& stored) {

    if (type == "s") {
        const std::optional<std::size_t> index = storedNumber<std::size_t>(stored);
        require(index && *index < context.strings.size(), Text::tr("The workbook is damaged."));
        return context.strings[*index];
    }
    const std::optional<double> number =
        type.empty() || type == "n" ? storedNumber<double>(stored) : std::nullopt;
    return number
               ? shownNumber(*number, style < context.looks.size() ? context.looks[style] : CellFormat::Plain,
                             context.countsFrom1904)
               : stored;
}

} // namespace

void XlsxContext::readStrings(ByteSource xml) {
    for (XmlReader reader{std::move(xml)}; reader.nextElement();)
        if (reader.is("si"))
            strings.push_back(textOfCell(reader));
}

void XlsxContext::readStyles(ByteSource xml) {
    std::map<int, CellFormat> custom;
    bool inCellStyles = false;
    for (XmlReader reader{std::move(xml)}; reader.nextElement();) {
        const int format = storedNumber<int>(reader.attribute("numFmtId")).value_or(0);
        if (reader.is("numFmt"))
            custom.emplace(format, formatOfPattern(reader.attribute("formatCode")));
        else if (reader.is("cellXfs") || reader.is("cellStyleXfs"))
            inCellStyles = reader.is("cellXfs");
        else if (reader.is("xf") && inCellStyles)
            looks.push_back(custom.contains(format) ? custom[format] : builtInFormat(format));
    }
}

Sheet XlsxContext::readSheet(ByteSource xml, std::size_t rowLimit) const {
    Sheet sheet;
    SheetLayout layout;
    std::size_t line = 0;
    std::size_t filled = 0;
    std::size_t column = 0;
    std::size_t style = 0;
    std::string type;
    std::string value;
    const auto endCell = [&] {
        if (value.empty())
            return;
        require(column >= filled, Text::tr("The workbook is damaged."));
        for (; filled < column; ++filled)
            sheet.addCell({});
        sheet.addCell(std::exchange(value, {}));
        ++filled;
    };

    std::size_t nextColumn = 0;
    for (XmlReader reader{std::move(xml)}; sheet.rows() < rowLimit && reader.nextElement();) {
        if (reader.is("row")) {
            endCell();
            sheet.endRow(line);
            line = storedNumber<std::size_t>(reader.attribute("r")).value_or(line + 1);
            filled = nextColumn = 0;
            if (isSet(reader, "hidden"))
                layout.hiddenLines.push_back(line);
        } else if (reader.is("c")) {
            endCell();
            column = columnOfCell(reader.attribute("r")).value_or(nextColumn);
            nextColumn = column + 1;
            style = storedNumber<std::size_t>(reader.attribute("s")).value_or(0);
            type = reader.attribute("t");
        } else if (reader.is("f")) {
            value = '=' + reader.text(); // which is rejected, unless its value follows
        } else if (reader.is("v") || reader.is("is")) {
            const std::string stored = textOfCell(reader);
            if (!stored.empty() || type == "str")
                value = shownValue(*this, type, style, stored);
        } else {
            noteLayout(reader, layout);
        }
    }
    endCell();
    sheet.endRow(line);
    sheet.setLayout(std::move(layout));
    return sheet;
}

std::vector<NamedSheet> sheetsOfXlsx(std::string_view bytes, std::size_t& unpackable) {
    const Zip zip{bytes};
    for (const Zip::Member& member : zip.members())
        spend(member.size, unpackable);
    const auto part = [zip](const std::string& path) {
        require(zip.find(path) != nullptr, Text::tr("The workbook is damaged."));
        return zip.open(*zip.find(path));
    };

    const auto context = std::make_shared<XlsxContext>();
    std::map<std::string, std::string> paths;
    std::set<std::string> seen;
    for (XmlReader reader{part("xl/_rels/workbook.xml.rels")}; reader.nextElement();) {
        const std::string target = reader.attribute("Target");
        const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
        if (!seen.insert(path).second)
            continue;
        if (reader.attribute("Type").ends_with("/sharedStrings"))
            context->readStrings(part(path));
        else if (reader.attribute("Type").ends_with("/styles"))
            context->readStyles(part(path));
        else if (reader.attribute("Type").ends_with("/worksheet"))
            paths[reader.attribute("Id")] = path;
    }

    std::vector<NamedSheet> sheets;
    for (XmlReader reader{part("xl/workbook.xml")}; reader.nextElement();) {
        // Excel 2013 adds a second element of this name, which says nothing of the dates.
        if (reader.is("workbookPr") && isSet(reader, "date1904"))
            context->countsFrom1904 = true;
        if (!reader.is("sheet") || reader.attribute("state").ends_with("idden"))
            continue;
        if (auto path = paths.extract(reader.attribute("id")))
            sheets.push_back(
                {reader.attribute("name"), [context, part, at = path.mapped()](std::size_t rowLimit) {
                     return context->readSheet(part(at), rowLimit);
                 }});
    }
    return sheets;
}

} // namespace vertice
