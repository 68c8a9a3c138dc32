#pragma once

// A result as the window, the command line, the clipboard and the workbook all show it.

#include "core/base/choice.h"
#include "core/curves/money.h"
#include "core/time/date.h"

#include <cmath>
#include <cstdint>
#include <functional>
#include <utility>
#include <variant>

namespace vertice {

/// A bool is 1 or 0 wherever it is written, and a tick or nothing on screen. A plain string is a user's own
/// words, and stays text wherever it is written.
using Cell = std::variant<std::monostate, double, std::int64_t, bool, Date, std::string, Label>;

/// How a number is shown to people. Files and the clipboard get every digit.
struct Digits {
    int decimals = 2;
    bool scientific = false;
};
inline constexpr Digits scientific{3, true};

struct Column {
    std::string name; ///< scripts rely on it; a rate is a fraction unless it says pct or bp
    Text heading;     ///< with the unit
    Digits digits;
    std::function<Cell(std::size_t row)> cell;
    std::function<std::string(std::size_t row)>
        formula; ///< by which a workbook gets the same; ours, never a user's
};

/// How a report draws a table.
struct Plot {
    std::string x;
    std::vector<std::string> y;
    Text measure;        ///< of the y axis
    std::string splitBy; ///< each run of rows with one value in this column is a line of its own
    bool firstIsDots = false;
    bool logarithmic = false;
    bool isWaterfall = false; ///< the first and the last row are amounts, and those between are changes
    bool isTornado = false;   ///< the rows come in pairs, a fall and a rise, each with its `size` and `unit`
};

/// Cells are computed when they are read, from rows that the table keeps alive.
struct Table {
    std::string name;
    Text title;
    std::size_t rows = 0;
    std::vector<Column> columns;
    bool isDetail = false; ///< too long to print unless it is asked for
    bool simulated = false;
    std::optional<Plot> plot;

    /// Null if there is none.
    [[nodiscard]] const Column* column(std::string_view columnName) const;
    /// These three throw std::logic_error for a column that the table lacks, which is a bug and not the user's.
    [[nodiscard]] const Column& at(std::string_view columnName) const;
    /// The same rows with only these columns, in this order.
    [[nodiscard]] Table with(const std::vector<std::string_view>& names) const;
    [[nodiscard]] Table without(const std::vector<std::string_view>& names) const;
    /// Like `with`, but passing over those that it lacks.
    [[nodiscard]] Table only(std::initializer_list<std::string_view> names) const;
    /// With a last column that says "simulated" in every row if the data are, so that no export can hide it.
    [[nodiscard]] Table forExport() const;
};

/// One below another, after a column that tells them apart. A column that one of them lacks is empty there.
Table stacked(const std::string& key, const Text& heading, const std::vector<std::pair<Cell, Table>>& parts);

struct PlotSeries {
    Text name;
    const Column* y = nullptr;
    std::size_t firstRow = 0;
    std::size_t endRow = 0;
    bool dots = false;
};

/// Of the table's plot.
std::vector<PlotSeries> seriesOf(const Table& table);

/// What an analysis hands over.
struct Results {
    std::vector<Table> tables;
    Warnings warnings;
    Text conclusion;            ///< for people, if the tables come to one
    bool failed = false;        ///< the tables tell of work that did not succeed
    std::optional<Table> front; ///< the lines that a workbook opens on: a column of names, and one of values

    /// Throws InputError with the names that there are.
    [[nodiscard]] const Table& table(std::string_view name) const;
    void append(Results more);
};

template <class T>
Cell toCell(const T& value) {
    if constexpr (requires { value.has_value(); })
        return value ? toCell(*value) : Cell{};
    else if constexpr (Choosable<T>)
        return labelOf(value);
    else if constexpr (std::same_as<T, Text>)
        return Label{value.english(), value};
    else if constexpr (std::same_as<T, Money>)
        return toCell(value.inReais());
    else if constexpr (std::integral<T> && !std::same_as<T, bool>)
        return static_cast<std::int64_t>(value);
    else if constexpr (std::floating_point<T>)
        return std::isfinite(value) ? Cell{value} : Cell{};
    else
        return value;
}

/// `TableOf{"quotes", title, rows}.add("date", heading, &Quote::date).done()`
template <class Row>
class TableOf {
public:
    TableOf(std::string name, Text title, std::vector<Row> rows)
        : rows_(std::make_shared<const std::vector<Row>>(std::move(rows))), table_{std::move(name),
                                                                                   std::move(title),
                                                                                   rows_->size()} {}

    template <class Getter>
    TableOf& add(std::string name, Text heading, const Getter& get, Digits digits = {}) {
        table_.columns.push_back(
            {std::move(name), std::move(heading), digits,
             [rows = rows_, get](std::size_t row) { return toCell(std::invoke(get, (*rows)[row])); }});
        return *this;
    }

    TableOf& asDetail() {
        table_.isDetail = true;
        return *this;
    }

    [[nodiscard]] Table done() const { return table_; }

private:
    std::shared_ptr<const std::vector<Row>> rows_;
    Table table_;
};

} // namespace vertice
