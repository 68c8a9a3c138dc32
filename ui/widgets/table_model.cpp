#include "ui/widgets/table_model.h"

#include "core/io/localised.h"

namespace vertice::ui {

void TableModel::setTable(Table table) {
    const bool sameShape = table.rows == table_.rows && table.rows > 0 && !table.columns.empty() &&
                           std::ranges::equal(table.columns, table_.columns, {}, &Column::name, &Column::name);
    if (sameShape) {
        table_ = std::move(table);
        Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
        Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    } else {
        beginResetModel();
        table_ = std::move(table);
        endResetModel();
    }
}

Table TableModel::part(std::vector<int> rows, const std::vector<int>& columns) const {
    Table part = table_;
    part.rows = rows.size();
    part.columns.clear();
    const auto chosen = std::make_shared<const std::vector<int>>(std::move(rows));
    for (const int index : columns) {
        Column& column = part.columns.emplace_back(table_.columns[static_cast<std::size_t>(index)]);
        column.cell = [whole = column.cell, chosen](std::size_t row) {
            return whole(static_cast<std::size_t>((*chosen)[row]));
        };
    }
    return part;
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_.rows);
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_.columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const Column& column = table_.columns[static_cast<std::size_t>(index.column())];
    if (role == Qt::DisplayRole)
        return localised(column.cell(static_cast<std::size_t>(index.row())), column.digits);
    return role == Qt::TextAlignmentRole ? alignmentOf(index.column()) : QVariant{};
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount({}))
        return {};
    if (role == Qt::DisplayRole)
        return localised(table_.columns[static_cast<std::size_t>(section)].heading);
    return role == Qt::TextAlignmentRole ? alignmentOf(section) : QVariant{};
}

QVariant TableModel::alignmentOf(int column) const {
    const Cell first = table_.rows > 0 ? table_.columns[static_cast<std::size_t>(column)].cell(0) : Cell{};
    const bool words = std::holds_alternative<std::string>(first) || std::holds_alternative<Label>(first) ||
                       std::holds_alternative<Date>(first);
    return (Qt::AlignVCenter | (words ? Qt::AlignLeft : Qt::AlignRight)).toInt();
}

} // namespace vertice::ui
