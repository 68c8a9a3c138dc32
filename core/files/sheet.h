#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

namespace vertice {

inline constexpr std::size_t maxRows = 5'000'000;
inline constexpr std::size_t maxLineBytes = std::size_t{1024} * 1024;

/// Rows of trimmed text cells, whatever format they came from. Blank rows are left out.
class Sheet {
public:
    void addCell(std::string_view text);
    /// For the cells of a text of this length.
    void reserve(std::size_t bytes);
    /// `line` is where the row starts in its file, from 1.
    void endRow(std::size_t line);
    void addRow(std::size_t line, std::initializer_list<std::string_view> cells);

    [[nodiscard]] std::size_t rows() const { return rows_.size(); }
    /// Up to the last cell that is not empty.
    [[nodiscard]] std::size_t width(std::size_t row) const { return rows_[row].width; }
    [[nodiscard]] std::size_t line(std::size_t row) const { return rows_[row].line; }
    /// Empty past the row's width.
    [[nodiscard]] std::string_view at(std::size_t row, std::size_t column) const;

private:
    struct Row {
        std::uint32_t firstCell;
        std::uint32_t width;
        std::uint32_t line;
    };

    std::string text_;
    std::vector<std::uint32_t> cellStarts_{0}; ///< and the end of the last
    std::vector<Row> rows_;
    std::size_t cellsInRows_ = 0;
};

/// One of a workbook's.
struct NamedSheet {
    std::string name;
    std::function<Sheet(std::size_t rowLimit)> read;
};

/// A stored number as a cell's text, to the 15 digits that a spreadsheet keeps. It never has exactly three
/// decimals, so its point cannot be taken for a thousands mark.
std::string unambiguous(double number);

/// Splits CSV and its kin, with any line end and RFC 4180's quotes, and stops after `rowLimit` rows.
/// Throws InputError for a quote that never closes, or past a limit.
Sheet splitDelimited(std::string_view utf8, char separator,
                     std::size_t rowLimit = std::numeric_limits<std::size_t>::max());

} // namespace vertice
