#pragma once

#include "core/io/table.h"

#include <QAbstractTableModel>

namespace vertice::ui {

/// A result table for Qt's views: localised for display, with the true values kept for copying.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// A table of the same shape only changes the values, so the view keeps its place and selection.
    void setTable(Table table);
    [[nodiscard]] const Table& table() const { return table_; }

    /// The cells at the crossings of these rows and columns.
    [[nodiscard]] Table part(std::vector<int> rows, const std::vector<int>& columns) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] QVariant alignmentOf(int column) const;

    Table table_;
};

} // namespace vertice::ui
