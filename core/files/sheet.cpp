#include "core/files/sheet.h"

#include "core/base/error.h"
#include "core/files/decoding.h"
#include "core/files/files.h"
#include <fmt/format.h>
#include <map>

namespace vertice {
namespace {

class Splitter {
public:
    Splitter(std::string_view text, char separator) : text_(text), separator_(separator) {}

    [[nodiscard]] bool atEnd() const { return next_ >= text_.size(); }

    void readRow(Sheet& sheet) {
        const std::size_t firstLine = line_;
        const std::size_t start = next_;
        for (bool more = true; more;) {
            sheet.addCell(readCell());
            if (next_ - start > maxLineBytes)
                throw InputError(Text::tr("Line %1 is over the limit of 1 MB.").arg(firstLine));
            more = peek() == separator_;
            if (peek() == '\r' && peek(1) == '\n')
                ++next_;
            ++next_;
        }
        ++line_;
        sheet.endRow(firstLine);
    }

private:
    [[nodiscard]] char peek(std::size_t ahead = 0) const {
        return next_ + ahead < text_.size() ? text_[next_ + ahead] : '\n';
    }

    std::string_view readPlain() {
        const std::size_t start = next_;
        for (char c = peek(); c != separator_ && c != '\n' && c != '\r'; c = peek())
            ++next_;
        return text_.substr(start, next_ - start);
    }

    std::string_view readCell() {
        while (peek() == ' ')
            ++next_;
        if (peek() == '=' && peek(1) == '"') // how some exports stop Excel from changing a value
            ++next_;
        if (peek() != '"')
            return readPlain();

        const std::size_t firstLine = line_;
        unquoted_.clear();
        for (++next_; peek() != '"' || peek(1) == '"'; ++next_) {
            if (atEnd())
                throw InputError(Text::tr("A quotation mark on line %1 is never closed.").arg(firstLine));
            next_ += peek() == '"' ? 1 : 0;
            line_ += peek() == '\n' ? 1 : 0;
            unquoted_ += peek();
        }
        ++next_;
        return unquoted_ += readPlain();
    }

    std::string_view text_;
    char separator_;
    std::size_t next_ = 0;
    std::size_t line_ = 1;
    std::string unquoted_;
};

} // namespace

void Sheet::reserve(std::size_t bytes) {
    text_.reserve(bytes);
    cellStarts_.reserve(bytes / 5);
}

void Sheet::addCell(std::string_view text) {
    text_ += trimmed(text);
    if (text_.size() + cellStarts_.size() > maxFileBytes) // a workbook can repeat one long text without end
        throw InputError(Text::tr("The file is over the limit of 512 MB."));
    cellStarts_.push_back(static_cast<std::uint32_t>(text_.size()));
}

void Sheet::endRow(std::size_t line) {
    while (cellStarts_.size() > cellsInRows_ + 1 && cellStarts_.back() == cellStarts_[cellStarts_.size() - 2])
        cellStarts_.pop_back();
    const std::size_t cells = cellStarts_.size() - 1 - cellsInRows_;
    if (cells == 0)
        return;
    if (rows_.size() > maxRows)
        throw InputError(Text::tr("The file is over the limit of 5 million rows."));
    rows_.push_back({static_cast<std::uint32_t>(cellsInRows_), static_cast<std::uint32_t>(cells),
                     static_cast<std::uint32_t>(line)});
    cellsInRows_ += cells;
}

void Sheet::addRow(std::size_t line, std::initializer_list<std::string_view> cells) {
    for (const std::string_view cell : cells)
        addCell(cell);
    endRow(line);
}

std::string unambiguous(double number) {
    std::string text = fmt::format("{:.15g}", number);
    if (const std::size_t point = text.find('.');
        point != std::string::npos && std::min(text.find('e'), text.size()) == point + 4)
        text.insert(point + 4, 1, '0');
    return text;
}

std::string_view Sheet::at(std::size_t row, std::size_t column) const {
    if (column >= rows_[row].width)
        return {};
    const std::size_t cell = rows_[row].firstCell + column;
    return {text_.data() + cellStarts_[cell], cellStarts_[cell + 1] - cellStarts_[cell]};
}

std::size_t Sheet::rowFrom(std::size_t firstLine) const {
    return static_cast<std::size_t>(std::ranges::lower_bound(rows_, firstLine, {}, &Row::line) - rows_.begin());
}

void Sheet::setLayout(SheetLayout layout) {
    std::map<std::size_t, std::map<std::size_t, std::string_view>> copies; // by row and column
    std::size_t visited = 0;
    for (const MergedCells& cells : layout.merged) {
        const std::size_t top = rowFrom(cells.firstLine);
        if (top == rows() || line(top) != cells.firstLine || at(top, cells.firstColumn).empty())
            continue;
        for (std::size_t row = top + 1; row < rows() && line(row) <= cells.lastLine; ++row) {
            if (++visited > maxRows)
                throw InputError(Text::tr("The file is over the limit of 5 million rows."));
            copies[row][cells.firstColumn] = at(top, cells.firstColumn);
        }
    }
    if (!copies.empty()) {
        Sheet filled;
        for (std::size_t row = 0; row < rows(); ++row) {
            const std::map<std::size_t, std::string_view>& own = copies[row];
            for (std::size_t x = 0; x < std::max(width(row), own.empty() ? 0 : own.rbegin()->first + 1); ++x)
                filled.addCell(own.contains(x) ? own.at(x) : at(row, x));
            filled.endRow(line(row));
        }
        *this = std::move(filled);
    }
    layout_ = std::move(layout);
}

bool isErrorCell(std::string_view text) {
    if (text.size() < 2 || (text[0] != '#' && text[0] != '=' && text[0] != 'E'))
        return false;
    return text[0] == '=' || text.starts_with("Err:") || text.starts_with("#N/") || text.starts_with("#ERRO") ||
           text.starts_with("###") ||
           (text[0] == '#' && text.size() < 16 && (text.ends_with('!') || text.ends_with('?')));
}

Sheet splitDelimited(std::string_view utf8, char separator, std::size_t rowLimit) {
    Sheet sheet;
    if (rowLimit > maxRows)
        sheet.reserve(utf8.size());
    Splitter splitter{utf8, separator};
    while (!splitter.atEnd() && sheet.rows() < rowLimit)
        splitter.readRow(sheet);
    return sheet;
}

} // namespace vertice
