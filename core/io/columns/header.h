#pragma once

#include "core/io/columns/titles.h"

namespace vertice {

/// What most of a column's first cells are.
enum class Holds { Nothing, Words, Dates, Numbers };
/// A dash counts as a number, and so does an error cell, which stands for one.
Holds holdsOf(std::string_view cell);

/// A column of a wide table, headed by its term.
struct TermColumn {
    std::size_t column = 0;
    std::variant<Length, Di1Contract> term;
    bool isBareNumber = false;
};

/// All that stands over one column.
struct Heading {
    std::string text;               ///< its parts joined, or "#3" if the third column has none
    std::vector<std::string> parts; ///< from the top row down, without those that are only a unit or a code
    std::size_t spreadParts = 0;    ///< the first so many were only spread from a cell at the left
    Unit unit;
    Holds holds = Holds::Nothing;
    std::optional<Field> field;
    std::optional<Due> period; ///< of a column that is headed by a year or a month
    bool isChosen = false;     ///< the user gave its role, or without a `field` left it out

    std::string firstCell; ///< below it

    [[nodiscard]] std::string_view own() const { return parts.empty() ? std::string_view{} : parts.back(); }
};

/// One or several rows of a sheet, read as headings.
struct Header {
    std::size_t row = 0; ///< the last of them
    std::map<Field, std::size_t> columns;
    std::vector<TermColumn> termColumns;
    std::string repeated;            ///< a heading whose field another column has too
    std::vector<std::string> others; ///< the headings in words that are neither a field nor a term
    std::size_t firstRow = 0;
    std::vector<Heading> headings;
    Titles titles; ///< empty until `readTitles`

    /// That row, with those just above that head several columns each.
    static Header of(const Sheet& sheet, std::size_t row,
                     const std::map<std::string, std::string>& renamed = {});
    void readTitles(const Sheet& sheet, std::optional<DateOrder> order);
    void assign(std::size_t column, Field field);

    [[nodiscard]] bool has(Field field) const { return columns.contains(field); }
    [[nodiscard]] bool hasAny(std::initializer_list<Field> fields) const;
    /// The column of the first of these that it has.
    [[nodiscard]] std::optional<std::size_t> firstOf(std::initializer_list<Field> fields) const;
    /// A message that names the first of these columns that is missing.
    [[nodiscard]] std::optional<Text>
    lacksAnyOf(std::initializer_list<std::pair<Field, const char*>> needed) const;
    [[nodiscard]] std::size_t operator[](Field field) const { return columns.at(field); }
};

/// Whether the row below `row` goes on with the headings: it has words alone, in more than the first column.
bool headingsGoOn(const Sheet& sheet, std::size_t row);

} // namespace vertice
