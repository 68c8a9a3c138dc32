#pragma once

#include "core/tables/workbook.h"
#include "core/tables/workbook_check.h"

#include <QString>
#include <map>

struct lxw_workbook; // NOLINT(readability-identifier-naming): libxlsxwriter names it

namespace vertice {

/// What each table's sheet is called.
class SheetNames {
public:
    SheetNames(std::span<const Table> tables, Headings headings);

    [[nodiscard]] Headings headings() const { return headings_; }
    [[nodiscard]] const QString& ofFront() const { return front_; }
    [[nodiscard]] const QString& at(std::size_t table) const { return names_.at(table); }
    /// As a formula or a link writes it before a cell: 'Year by year'!
    [[nodiscard]] QString prefixOf(std::size_t table) const;
    /// A formula that refers to tables by their names, for these sheets.
    [[nodiscard]] std::string rewrite(const std::string& formula) const;

private:
    Headings headings_;
    QString front_;
    std::vector<QString> names_;
    std::map<QString, std::size_t> places_;
};

/// Each returns what it put in the sheet, for the check afterwards.
SheetContents addSheet(lxw_workbook* workbook, const Table& table, const QString& name,
                       const SheetNames& names);
SheetContents addFrontSheet(lxw_workbook* workbook, const Table& front, std::span<const Table> tables,
                            const SheetNames& names);

} // namespace vertice
