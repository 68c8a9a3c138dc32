#include "ui/widgets/tables/table_card.h"

#include "core/files/files.h"
#include "core/tables/table_writers.h"
#include "core/tables/workbook.h"
#include "ui/widgets/saving.h"
#include "ui/widgets/tables/cell_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QTabBar>
#include <QToolButton>

#include <numeric>
#include <set>

namespace vertice::ui {

TableCard::TableCard()
    : tabs_(new QTabBar), view_(new CellView(model_)), none_(plainLabel(tr("Nothing to list."), "muted")) {
    tabs_->setDrawBase(false);
    tabs_->setAccessibleName(tr("Tables"));
    tabs_->setExpanding(false);
    view_->viewport()->installEventFilter(this);
    none_->setAlignment(Qt::AlignCenter);

    QToolButton* more = iconButton("more", Text::tr("Copy or save the table"));
    addMenu(more);
    auto* top = new QHBoxLayout;
    top->addWidget(tabs_, 1);
    top->addWidget(more);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 4, 8, 6);
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(view_, 1);
    column->addWidget(none_, 1);

    connect(tabs_, &QTabBar::currentChanged, this, &TableCard::showCurrentTab);
    connect(view_, &QTableView::activated, this, [this](const QModelIndex& index) {
        Q_EMIT rowActivated(Table{currentTable()}, static_cast<std::size_t>(index.row()));
    });
    connect(view_, &QTableView::clicked, this, [this](const QModelIndex& index) {
        Q_EMIT rowClicked(Table{currentTable()}, static_cast<std::size_t>(index.row()));
    });
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &TableCard::selectionChanged);
}

void TableCard::addMenu(QToolButton* button) {
    auto* menu = new QMenu(this);
    QAction* copy = menu->addAction(tr("Copy"), QKeySequence::Copy, this, &TableCard::copySelection);
    copy->setShortcutContext(Qt::WidgetShortcut);
    menu->addAction(tr("Copy the whole table"), this, [this] {
        QApplication::clipboard()->setText(QString::fromStdString(toClipboardText(currentTable())));
    });
    menu->addAction(tr("Save as CSV…"), this, [this] {
        const Table table = currentTable();
        saveAs(this, localised(table.title), "csv",
               [&](const auto& path) { writeAtomically(path, toLocalCsv(table)); });
    });
    menu->addAction(tr("Save as Excel workbook…"), this, [this] {
        const std::vector<Table> tables = tables_;
        saveAs(this, localised(currentTable().title), "xlsx",
               [&](const auto& path) { writeWorkbook(path, tables); });
    });
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    view_->addActions(menu->actions());
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void TableCard::setTables(std::vector<Table> tables) {
    const std::string shown = state().toString().toStdString();
    const auto tabOf = [](const Table& table) { return std::pair{table.name, table.title.english()}; };
    const bool sameTabs = std::ranges::equal(tables, tables_, {}, tabOf, tabOf);
    tables_ = std::move(tables);
    if (!sameTabs) {
        const QSignalBlocker quiet{tabs_};
        while (tabs_->count() > 0)
            tabs_->removeTab(0);
        for (const Table& table : tables_)
            tabs_->addTab(localised(table.title));
        showTable(shown);
        tabs_->updateGeometry(); // which a hidden tab bar does not do by itself
    }
    showCurrentTab();
}

QVariant TableCard::state() const {
    return QString::fromStdString(tables_.empty() ? awaited_ : currentTable().name);
}

void TableCard::showTable(std::string_view name) {
    if (const auto found = std::ranges::find(tables_, name, &Table::name); found != tables_.end())
        tabs_->setCurrentIndex(static_cast<int>(found - tables_.begin()));
}

std::optional<std::size_t> TableCard::currentRow() const {
    const QModelIndex index = view_->currentIndex();
    return index.isValid() && view_->selectionModel()->hasSelection()
               ? std::optional{static_cast<std::size_t>(index.row())}
               : std::nullopt;
}

void TableCard::selectRow(std::size_t row) {
    view_->selectRow(static_cast<int>(row));
    view_->scrollTo(model_.index(static_cast<int>(row), 0));
}

void TableCard::showCurrentTab() {
    model_.setTable(tables_.empty() ? Table{} : tables_[static_cast<std::size_t>(tabs_->currentIndex())]);
    view_->setVisible(currentTable().rows > 0);
    view_->setAccessibleName(localised(currentTable().title));
    none_->setVisible(currentTable().rows == 0);
    fitColumns();
    Q_EMIT selectionChanged();
}

/// As wide as a sample of their cells, with the spare width shared out.
void TableCard::fitColumns() {
    constexpr int padding = 18;
    constexpr int mostSpare = 90;
    const QFontMetrics metrics = view_->fontMetrics();
    const int rows = model_.rowCount({});
    std::vector<int> widths;
    for (int column = 0; column < model_.columnCount({}); ++column) {
        int width =
            metrics.horizontalAdvance(model_.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        for (int row = rows - 1; row >= 0; row -= 1 + rows / 50)
            width = std::max(width, metrics.horizontalAdvance(model_.index(row, column).data().toString()));
        widths.push_back(width + padding);
    }
    const int spare = view_->viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0);
    for (std::size_t column = 0; column < widths.size(); ++column)
        view_->setColumnWidth(static_cast<int>(column),
                              widths[column] +
                                  std::clamp(spare / static_cast<int>(widths.size()), 0, mostSpare));
}

bool TableCard::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize)
        fitColumns();
    return Card::eventFilter(watched, event);
}

void TableCard::copySelection() const {
    std::set<int> rows;
    std::set<int> columns;
    for (const QItemSelectionRange& range : view_->selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row)
            rows.insert(row);
        for (int column = range.left(); column <= range.right(); ++column)
            columns.insert(column);
    }
    const Table part = rows.empty() ? currentTable()
                                    : model_.part({rows.begin(), rows.end()}, {columns.begin(), columns.end()});
    QApplication::clipboard()->setText(
        QString::fromStdString(toClipboardText(part, part.rows == currentTable().rows)));
}

} // namespace vertice::ui
