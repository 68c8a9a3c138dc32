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

/// Cells that a workbook shows as one.
struct MergedCells {
    std::size_t firstLine = 0;
    std::size_t lastLine = 0;
    std::size_t firstColumn = 0;
    std::size_t lastColumn = 0;
};

/// What a workbook's sheet has besides its cells' text.
struct SheetLayout {
    std::vector<MergedCells> merged;
    std::vector<std::size_t> hiddenLines;
    std::vector<std::size_t> hiddenColumns;
};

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
    /// The first row on or after that line.
    [[nodiscard]] std::size_t rowFrom(std::size_t firstLine) const;

    [[nodiscard]] const SheetLayout& layout() const { return layout_; }
    /// Gives the text of each merged cell to all its rows, in its first column.
    void setLayout(SheetLayout layout);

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
    SheetLayout layout_;
};

/// One of a workbook's.
struct NamedSheet {
    std::string name;
    std::function<Sheet(std::size_t rowLimit)> read;
};

/// "#N/D", "#REF!" and their kin in either language, or a formula that has no stored value.
bool isErrorCell(std::string_view text);

/// A stored number as a cell's text, to the 15 digits that a spreadsheet keeps. It never has exactly three
/// decimals, so its point cannot be taken for a thousands mark.
std::string unambiguous(double number);

/// Splits CSV and its kin, with any line end and RFC 4180's quotes, and stops after `rowLimit` rows.
/// Throws InputError for a quote that never closes, or past a limit.
Sheet splitDelimited(std::string_view utf8, char separator,
                     std::size_t rowLimit = std::numeric_limits<std::size_t>::max());

} // namespace vertice
