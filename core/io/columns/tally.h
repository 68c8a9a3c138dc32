#pragma once

#include "core/io/columns/header.h"

namespace vertice {

/// A table's receipt in the making: what each column is, its total, and which rows were left out.
class Tally {
public:
    /// A column whose field is among `roles` starts with that role, and any other as left out.
    Tally(const Sheet& sheet, const Header& header, std::span<const Field> roles);

    void use(std::size_t column, Field role);
    void leaveOutColumn(std::size_t column, Omission omission);
    void leaveOutRow(std::size_t row, Omission omission) { omitted_[row] = omission; }
    void setUnit(std::size_t column, double reais) { columns_[column].reais = reais; }
    void addToTotal(std::size_t column, double written) {
        columns_[column].total = columns_[column].total.value_or(0) + written;
    }
    void setBaseDate(std::optional<Date> date) { baseDate_ = date; }

    [[nodiscard]] bool isUsed(std::size_t column) const { return !columns_[column].omission; }
    [[nodiscard]] std::optional<Omission> omissionOf(std::size_t row) const { return omitted_[row]; }
    [[nodiscard]] Receipt receipt(ImportKind kind) const;

private:
    [[nodiscard]] bool hasCells(std::size_t column) const;

    const Sheet& sheet_;
    std::size_t firstRow_;
    std::vector<ColumnReceipt> columns_;
    std::vector<std::optional<Omission>> omitted_; ///< by the sheet's row
    std::optional<Date> baseDate_;
};

} // namespace vertice
