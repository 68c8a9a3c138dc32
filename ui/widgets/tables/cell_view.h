#pragma once

#include "ui/widgets/tables/table_model.h"

#include <QTableView>

namespace vertice::ui {

/// The cells of a table, with a spreadsheet's habits where they can be edited: Enter moves down, and a copied
/// column of numbers is pasted downwards.
class CellView : public QTableView {
public:
    explicit CellView(TableModel& model);

protected:
    bool event(QEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    TableModel& model_;
};

} // namespace vertice::ui
