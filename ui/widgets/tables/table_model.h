#pragma once

#include "ui/widgets/binding.h"
#include "ui/widgets/typed.h"

#include <QAbstractTableModel>
#include <span>

namespace vertice::ui {

/// Which columns of which table can be typed over, and what is then done.
struct Editing {
    using Apply = std::function<void(std::size_t row, const std::string& column, const Typed& typed)>;

    std::string table;
    std::vector<std::string> columns;
    Apply apply;
    Gesture gesture; ///< makes one undo step of a paste
    std::function<void(const Text& reason)> refuse;
};

/// A result table for Qt's views: localised for display, with the true values kept for copying.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// A table of the same shape only changes the values, so the view keeps its place and selection.
    void setTable(Table table);
    [[nodiscard]] const Table& table() const { return table_; }
    void allow(Editing editing) { editings_.push_back(std::move(editing)); }

    /// The cells at the crossings of these rows and columns.
    [[nodiscard]] Table part(std::vector<int> rows, const std::vector<int>& columns) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Only passes the text on: the new value comes back with the next table.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    /// Types these into an editable cell and those below it.
    void fillDown(const QModelIndex& top, std::span<const Typed> values);

private:
    [[nodiscard]] QVariant alignmentOf(int column) const;
    [[nodiscard]] const Editing* editingOf(const QModelIndex& index) const;

    Table table_;
    std::vector<Editing> editings_;
};

} // namespace vertice::ui
