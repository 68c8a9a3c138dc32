#include "ui/widgets/tables/table_model.h"

#include "core/tables/localised.h"

#include <QLocale>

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
    if (role == Qt::EditRole) {
        const Cell cell = column.cell(static_cast<std::size_t>(index.row()));
        const double* number = std::get_if<double>(&cell);
        return number != nullptr ? QLocale{}.toString(*number, 'f', QLocale::FloatingPointShortest)
                                 : localised(cell, {});
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(index.column()) : QVariant{};
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || section < 0 || section >= columnCount({}))
        return {};
    if (role == Qt::DisplayRole)
        return localised(table_.columns[static_cast<std::size_t>(section)].heading);
    return role == Qt::TextAlignmentRole ? alignmentOf(section) : QVariant{};
}

const Editing* TableModel::editingOf(const QModelIndex& index) const {
    const auto found = std::ranges::find_if(editings_, [&](const Editing& one) {
        return index.isValid() && one.table == table_.name &&
               std::ranges::count(one.columns, table_.columns[static_cast<std::size_t>(index.column())].name) >
                   0;
    });
    return found == editings_.end() ? nullptr : &*found;
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, editingOf(index) != nullptr);
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const Editing* editing = editingOf(index);
    if (editing == nullptr || role != Qt::EditRole || value == data(index, role))
        return false;
    const std::string column = table_.columns[static_cast<std::size_t>(index.column())].name;
    editing->apply(static_cast<std::size_t>(index.row()), column, Typed{value.toString()});
    return true;
}

void TableModel::fillDown(const QModelIndex& top, std::span<const Typed> values) {
    const Editing& editing = *editingOf(top);
    const std::string column = table_.columns[static_cast<std::size_t>(top.column())].name;
    auto row = static_cast<std::size_t>(top.row());
    if (row + values.size() > table_.rows) {
        editing.refuse(Text::tr("Nothing was pasted. Numbers copied: %1; rows from here down: %2.")
                           .arg(values.size())
                           .arg(table_.rows - row));
        return;
    }
    editing.gesture.begin();
    for (const Typed& value : values)
        editing.apply(row++, column, value);
    editing.gesture.end();
}

QVariant TableModel::alignmentOf(int column) const {
    const Cell first = table_.rows > 0 ? table_.columns[static_cast<std::size_t>(column)].cell(0) : Cell{};
    const bool words = std::holds_alternative<std::string>(first) || std::holds_alternative<Label>(first) ||
                       std::holds_alternative<Date>(first);
    return (Qt::AlignVCenter | (words ? Qt::AlignLeft : Qt::AlignRight)).toInt();
}

} // namespace vertice::ui
