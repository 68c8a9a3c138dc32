#pragma once

#include "ui/widgets/parts.h"
#include "ui/widgets/tables/table_model.h"

class QTabBar;
class QTableView;

namespace vertice::ui {

/// Result tables under tabs. Each copies into a spreadsheet as numbers, and saves as CSV or a workbook.
class TableCard : public Card, public Restorable {
    Q_OBJECT

public:
    TableCard();

    void setTables(std::vector<Table> tables);
    void showTable(std::string_view name);
    void allowEditing(Editing editing) { model_.allow(std::move(editing)); }
    [[nodiscard]] const std::vector<Table>& tables() const { return tables_; }
    [[nodiscard]] const Table& currentTable() const { return model_.table(); }
    [[nodiscard]] std::optional<std::size_t> currentRow() const;
    void selectRow(std::size_t row);
    [[nodiscard]] QVariant state() const override;
    void restore(const QVariant& state) override { awaited_ = state.toString().toStdString(); }

Q_SIGNALS:
    /// By a double click or Enter.
    void rowActivated(const vertice::Table& table, std::size_t row);
    void rowClicked(const vertice::Table& table, std::size_t row);
    void selectionChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addMenu(QToolButton* button);
    void showCurrentTab();
    void fitColumns();
    void copySelection() const;

    std::vector<Table> tables_;
    std::string awaited_; ///< the table to show once there are any
    TableModel model_;
    QTabBar* tabs_;
    QTableView* view_;
    QLabel* none_;
};

} // namespace vertice::ui
