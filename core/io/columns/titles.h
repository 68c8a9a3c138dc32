#pragma once

#include "core/io/columns/fields.h"
#include "core/io/spelling/unit_spelling.h"

namespace vertice {

/// What the words above and below a table say of all its rows.
struct Titles {
    Unit unit;
    std::optional<Date> baseDate; ///< one that is called so
    std::optional<Date> anyDate;  ///< the last that stands alone in a cell
    std::optional<Index> index;
    std::optional<Instrument> bond;
    std::string last; ///< the title nearest above the headings

    void read(const Sheet& sheet, std::size_t row, std::optional<DateOrder> order);
    /// Of the unit, the base date and the index only.
    void readWords(const std::string& words, std::optional<DateOrder> order);
};

} // namespace vertice
