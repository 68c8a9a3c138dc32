#pragma once

// The cells of a table of flows, read but not yet understood.

#include "core/io/columns/named_cells.h"
#include "core/io/money/arithmetic.h"
#include "core/io/money/due_columns.h"

namespace vertice {

/// A column of words, or the titles that stand between the rows.
struct LabelColumn {
    std::optional<std::size_t> column;
    Names names;
    std::vector<std::size_t> ofRow; ///< the number of each row's name
};

struct MoneyColumn {
    std::size_t column = 0;
    std::optional<Due> due;              ///< if its heading gives it
    Numbers numbers;                     ///< as they are written, by row
    std::vector<bool> isBlank;           ///< by row
    std::vector<std::size_t> unreadable; ///< rows, which only matter if the column is a flow
};

struct FlowRow {
    std::size_t index = 0; ///< in the sheet
    Due due;
    std::optional<double> reais; ///< by a column of units, or by a unit in its label
    bool isRead = true;
};

/// A row with amounts and no time, which may be a total of others.
struct UndatedRow {
    std::size_t index = 0;
    std::size_t rowsAbove = 0;
    std::vector<std::optional<double>> amounts; ///< by money column
    std::string words;
};

struct FlowGrid {
    std::vector<LabelColumn> labels;
    std::vector<MoneyColumn> money;
    std::vector<FlowRow> rows;
    std::vector<UndatedRow> undated;
    std::vector<std::size_t> sectionRows; ///< of the sheet

    static FlowGrid of(TableReader& reader, const DueColumns& dues);
};

/// Half of the last digit of a number as it is written.
double roundingOf(std::string_view cell, DecimalMark mark);

} // namespace vertice
