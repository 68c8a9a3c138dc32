#include "core/io/columns/tally.h"

#include <cmath>

namespace vertice {

Tally::Tally(const Sheet& sheet, const Header& header, std::span<const Field> roles)
    : sheet_(sheet), firstRow_(header.row + 1), omitted_(sheet.rows()) {
    std::fill_n(omitted_.begin(), firstRow_, Omission::Heading);
    for (const Heading& heading : header.headings) {
        const std::size_t column = columns_.size();
        columns_.push_back({.heading = heading.text, .column = column});
        if (heading.field && std::ranges::count(roles, *heading.field) > 0)
            use(column, *heading.field);
        else
            leaveOutColumn(column, heading.isChosen && !heading.field ? Omission::Asked : Omission::Unknown);
    }
}

void Tally::use(std::size_t column, Field role) {
    columns_[column].role = codeOf(role);
    columns_[column].omission.reset();
}

void Tally::leaveOutColumn(std::size_t column, Omission omission) {
    columns_[column].role.clear();
    columns_[column].omission = omission;
}

bool Tally::hasCells(std::size_t column) const {
    for (std::size_t row = firstRow_; row < sheet_.rows(); ++row)
        if (!sheet_.at(row, column).empty())
            return true;
    return false;
}

Receipt Tally::receipt(ImportKind kind) const {
    Receipt receipt{.kind = kind, .baseDate = baseDate_};
    for (std::size_t row = 0; row < sheet_.rows(); ++row) {
        if (!omitted_[row]) {
            ++receipt.rowsRead;
        } else if (row > 0 && omitted_[row - 1] == omitted_[row]) {
            receipt.omitted.back().lastLine = sheet_.line(row);
            ++receipt.omitted.back().rows;
        } else {
            receipt.omitted.push_back({sheet_.line(row), sheet_.line(row), *omitted_[row]});
        }
    }
    for (ColumnReceipt column : columns_) {
        if (column.omission == Omission::Unknown && !hasCells(column.column))
            continue;
        if (!std::isfinite(column.total.value_or(0))) // of a column that is no money after all
            column.total.reset();
        column.rows = column.omission ? 0 : receipt.rowsRead;
        receipt.columns.push_back(std::move(column));
    }
    return receipt;
}

} // namespace vertice
