#pragma once

// Finds a table's headings, and decides from them and the cells below what kind of table it is.

#include "core/io/columns/table_kind.h"

namespace vertice {

struct Recognised {
    Header header;
    const TableKind* kind = nullptr; ///< the likeliest, if there is any evidence
    bool isWhole = false;            ///< it has every column that its kind needs

    [[nodiscard]] bool isSure() const { return isWhole && !kind->isLastResort; }
    /// To choose among the rows of a sheet, or among separators.
    [[nodiscard]] std::tuple<bool, std::size_t, bool, std::size_t> rank() const {
        return {isSure(), header.columns.size(), isWhole, header.others.size()};
    }
};

/// The first rows that head a known kind of table, or else those that come closest.
Recognised recognise(const Sheet& sheet, const ImportOptions& options, const std::string& name = {});

/// Coefficients and provisions may be named down the first column. Then this gives the sheet turned over.
std::optional<Sheet> turnedOver(const Sheet& sheet);

} // namespace vertice
