#include "ui/shell/import/file_grid.h"

#include "core/io/columns/header.h"
#include "core/io/columns/table_kind.h"
#include "ui/widgets/theme.h"

#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QStandardItemModel>
#include <QTableView>

namespace vertice::ui {
namespace {

/// Past these a table has a column for each month, and their roles are not in doubt.
constexpr std::size_t mostMenus = 150;

const ColumnReceipt* columnIn(const Receipt& receipt, std::size_t column) {
    const auto found = std::ranges::find(receipt.columns, column, &ColumnReceipt::column);
    return found == receipt.columns.end() ? nullptr : &*found;
}

QColor tinted(Ink ink) {
    QColor colour = theme().ink(ink);
    colour.setAlphaF(0.22F);
    return colour;
}

} // namespace

class CellsModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setFound(Detection found) {
        beginResetModel();
        found_ = std::move(found);
        faults_.clear();
        columns_ = found_.headings.size();
        for (const CellFault& fault : found_.faults) {
            faults_[{fault.line, fault.column}] = fault.reason;
            columns_ = std::max(columns_, fault.column + 1);
        }
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() || !found_.cells ? 0 : static_cast<int>(found_.cells->rows());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_);
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal || role != Qt::DisplayRole || section >= rowCount({}))
            return {};
        return QString::number(found_.cells->line(static_cast<std::size_t>(section)));
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const auto row = static_cast<std::size_t>(index.row());
        const auto column = static_cast<std::size_t>(index.column());
        const std::string_view cell = found_.cells->at(row, column);
        const auto fault = faults_.find({found_.cells->line(row), column});
        const OmittedRows* ofRow = found_.receipt->omittedAt(found_.cells->line(row));
        const ColumnReceipt* ofColumn = columnIn(*found_.receipt, column);
        std::optional<Omission> omission = ofColumn != nullptr ? ofColumn->omission : std::nullopt;
        omission = ofRow != nullptr ? ofRow->omission : omission;
        switch (role) {
        case Qt::DisplayRole:
            return shown(cell);
        case Qt::TextAlignmentRole:
            return (Qt::AlignVCenter | (holdsOf(cell) == Holds::Numbers ? Qt::AlignRight : Qt::AlignLeft))
                .toInt();
        case Qt::ForegroundRole:
            return !omission || omission == Omission::Unsettled || fault != faults_.end() ||
                           omission == Omission::Heading
                       ? theme().text
                       : theme().faint;
        case Qt::FontRole:
            return scaledFont(1, omission == Omission::Heading ? QFont::Medium : QFont::Normal);
        case Qt::BackgroundRole:
            if (fault != faults_.end())
                return tinted(Ink::Red);
            if (omission == Omission::Unsettled || omission == Omission::WrongTotal)
                return tinted(Ink::Orange);
            return omission ? theme().window : QVariant{};
        case Qt::ToolTipRole: // as a paragraph of plain text, since the words are the file's
            if (fault != faults_.end())
                return "<p>" + localised(fault->second).toHtmlEscaped();
            return "<p>" + (omission && omission != Omission::Heading
                                ? localised(Text::tr("Left out: %1").arg(nameOf(*omission)))
                                : shown(cell))
                               .toHtmlEscaped();
        default:
            return {};
        }
    }

private:
    /// A workbook has no spelling of its own, so its numbers and dates get the user's.
    [[nodiscard]] QString shown(std::string_view cell) const {
        QString text = QString::fromUtf8(cell.data(), std::min<qsizetype>(std::ssize(cell), 300)).simplified();
        if (found_.format != FileFormat::Xlsx && found_.format != FileFormat::Xls)
            return text;
        if (const std::optional<Date> date = parseIsoDate(cell))
            return localised(*date);
        const std::optional<double> number = parseNumber(cell, DecimalMark::Point);
        const qsizetype decimals = text.contains('.') ? text.size() - text.indexOf('.') - 1 : 0;
        if (!number || text.contains('%') || text.contains('e') || (decimals == 0 && text.size() <= 4))
            return text;
        return localised(*number,
                         {std::abs(*number) >= 100 ? 2 : static_cast<int>(std::min<qsizetype>(decimals, 6))});
    }

    Detection found_;
    std::size_t columns_ = 0;
    std::map<std::pair<std::size_t, std::size_t>, Text> faults_; ///< by line and column
};

std::vector<Text> roleNames(const Text& found, std::span<const Field> roles) {
    std::vector<Text> names{found, Text::tr("Leave out")};
    std::ranges::transform(roles, std::back_inserter(names), [](Field role) { return nameOf(role); });
    return names;
}

FileGrid::FileGrid(Chosen chosen)
    : chosen_(std::move(chosen)), cells_(new CellsModel(this)), view_(new QTableView),
      totals_(new QStandardItemModel(this)), foot_(new QHeaderView(Qt::Horizontal)),
      corner_(plainLabel("Σ", "muted")) {
    view_->setAccessibleName(localised(Text::tr("The file's cells")));
    view_->setModel(cells_);
    view_->setWordWrap(false);
    view_->setTabKeyNavigation(false);
    view_->setCornerButtonEnabled(false);
    view_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view_->setStyleSheet("QTableView { gridline-color: " + theme().grid.name() + "; }");
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    view_->verticalHeader()->setFixedWidth(fontMetrics().horizontalAdvance("000000") + 14);
    view_->horizontalHeader()->setFixedHeight(fontMetrics().height() + 22);
    view_->horizontalHeader()->installEventFilter(this);
    foot_->setAccessibleName(localised(Text::tr("Total, as written")));
    foot_->setModel(totals_);
    foot_->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    foot_->setSectionResizeMode(QHeaderView::Fixed);
    foot_->setFixedHeight(fontMetrics().height() + 12);
    foot_->setStyleSheet("QHeaderView::section { color: " + theme().text.name() +
                         "; font-weight: 500; padding: 4px; border: none; border-top: 1px solid " +
                         theme().muted.name() + "; }");
    corner_->setFixedWidth(view_->verticalHeader()->width());
    corner_->setAlignment(Qt::AlignCenter);

    // The totals stand between the cells and their scroll bar, so the bar is one of our own.
    auto* bar = new QScrollBar(Qt::Horizontal);
    QScrollBar* own = view_->horizontalScrollBar();
    bar->hide();
    connect(own, &QScrollBar::rangeChanged, bar, [bar, own](int least, int most) {
        bar->setRange(least, most);
        bar->setPageStep(own->pageStep());
        bar->setVisible(most > least);
    });
    connect(bar, &QScrollBar::valueChanged, own, &QScrollBar::setValue);
    connect(own, &QScrollBar::valueChanged, bar, &QScrollBar::setValue);
    connect(own, &QScrollBar::valueChanged, this, &FileGrid::placeMenus);
    connect(view_->horizontalHeader(), &QHeaderView::sectionResized, this, &FileGrid::placeMenus);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 6, 6, 6);
    grid->setSpacing(0);
    grid->addWidget(view_, 0, 0, 1, 2);
    grid->addWidget(corner_, 1, 0);
    grid->addWidget(foot_, 1, 1);
    grid->addWidget(bar, 2, 1);
}

void FileGrid::display(const Detection& found, const ImportOptions& options) {
    const QPoint scrolled{view_->horizontalScrollBar()->value(), view_->verticalScrollBar()->value()};
    cells_->setFound(found);
    totals_->setColumnCount(cells_->columnCount({}));
    keys_.clear();
    for (std::size_t column = 0; column < static_cast<std::size_t>(cells_->columnCount({})); ++column) {
        const ColumnReceipt* read = columnIn(*found.receipt, column);
        totals_->setHeaderData(static_cast<int>(column), Qt::Horizontal,
                               read != nullptr && read->total ? localised(*read->total, {2}) : QString{""});
        const bool isNamed =
            column < found.headings.size() && std::ranges::count(found.headings, found.headings[column]) == 1;
        keys_.push_back(isNamed ? found.headings[column] : '#' + std::to_string(column + 1));
        if (column < std::min(found.headings.size(), mostMenus))
            fillMenu(column, found, options);
    }
    for (std::size_t column = 0; column < menus_.size(); ++column)
        menus_[column]->setVisible(column < found.headings.size());
    fitColumns();
    view_->doItemsLayout();
    view_->horizontalScrollBar()->setValue(scrolled.x());
    view_->verticalScrollBar()->setValue(scrolled.y());
    if (!found.faults.empty())
        view_->scrollTo(cells_->index(static_cast<int>(found.cells->rowFrom(found.faults.front().line)),
                                      static_cast<int>(found.faults.front().column)));
    else if (const auto open =
                 std::ranges::find(found.receipt->columns, Omission::Unsettled, &ColumnReceipt::omission);
             open != found.receipt->columns.end())
        view_->scrollTo(cells_->index(std::max(view_->rowAt(0), 0), static_cast<int>(open->column)));
    placeMenus();
}

void FileGrid::fillMenu(std::size_t column, const Detection& found, const ImportOptions& options) {
    if (column == menus_.size()) {
        auto* menu = menus_.emplace_back(new QComboBox(view_->horizontalHeader()->viewport()));
        menu->setAccessibleName(localised(Text::tr("Column %1").arg(column + 1)));
        menu->setMaxVisibleItems(26);
        connect(menu, &QComboBox::activated, this, [this, menu, column](int index) {
            chosen_(keys_.at(column),
                    index == 0 ? std::nullopt : std::optional{menu->itemData(index).toString().toStdString()});
        });
    }
    const ColumnReceipt* read = columnIn(*found.receipt, column);
    const auto chosen = options.columns.find(keys_[column]);
    const std::optional<Field> role = read != nullptr ? fromCode<Field>(read->role) : std::nullopt;
    const std::optional<Omission> omission = read != nullptr ? read->omission : Omission::Unknown;
    Text asFound = role ? nameOf(*role) : Text::tr("Left out");
    asFound = omission == Omission::Unsettled ? Text::tr("► Choose…") : asFound;

    QComboBox& menu = *menus_[column];
    menu.clear();
    const std::vector<Field>& roles = rolesOf(found.receipt->kind);
    for (const Text& name :
         roleNames(chosen == options.columns.end() ? asFound : Text::tr("From the file"), roles))
        menu.addItem(localised(name),
                     menu.count() < 2
                         ? QString{""}
                         : QString::fromStdString(codeOf(roles[static_cast<std::size_t>(menu.count() - 2)])));
    if (chosen != options.columns.end())
        menu.setCurrentIndex(std::max(1, menu.findData(QString::fromStdString(chosen->second))));
    menu.view()->setMinimumWidth(menu.view()->sizeHintForColumn(0) + 24);
    menu.setToolTip(omission ? localised(Text::tr("Left out: %1").arg(nameOf(*omission))) : QString{});
    const QColor ink = omission == Omission::Unsettled ? theme().ink(Ink::Orange) : theme().accent;
    menu.setStyleSheet(omission == Omission::Unsettled || chosen != options.columns.end()
                           ? "QComboBox { border: 2px solid " + ink.name() + "; }"
                           : "");
}

/// Titles run on over the columns, so only the cells below them count.
void FileGrid::fitColumns() {
    const QFontMetrics metrics{scaledFont(1, QFont::Medium)};
    const int columns = cells_->columnCount({});
    view_->clearSpans();
    std::vector<bool> isTitle;
    for (int row = 0; row < std::min(cells_->rowCount({}), 60); ++row) {
        bool isAlone = columns > 1 && cells_->index(row, 0).data().toString().size() > 12;
        for (int column = 1; column < columns && isAlone; ++column)
            isAlone = cells_->index(row, column).data().toString().isEmpty();
        if (isTitle.emplace_back(isAlone))
            view_->setSpan(row, 0, 1, columns);
    }
    for (int column = 0; column < columns; ++column) {
        const auto place = static_cast<std::size_t>(column);
        int width =
            std::max(metrics.horizontalAdvance(totals_->headerData(column, Qt::Horizontal).toString()) + 14,
                     place < menus_.size() ? metrics.horizontalAdvance(menus_[place]->currentText()) + 44 : 60);
        for (int row = 0; row < std::ssize(isTitle); ++row)
            if (!isTitle[static_cast<std::size_t>(row)])
                width = std::max(
                    width,
                    std::min(metrics.horizontalAdvance(cells_->index(row, column).data().toString()) + 16,
                             220));
        view_->setColumnWidth(column, width);
    }
}

void FileGrid::placeMenus() {
    const QHeaderView& header = *view_->horizontalHeader();
    for (int column = 0; column < header.count(); ++column) {
        if (const auto place = static_cast<std::size_t>(column); place < menus_.size())
            menus_[place]->setGeometry(header.sectionViewportPosition(column) + 1, 2,
                                       header.sectionSize(column) - 3, header.height() - 7);
        foot_->resizeSection(column, header.sectionSize(column));
    }
    foot_->setOffset(header.offset());
}

bool FileGrid::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::Show)
        placeMenus();
    return Card::eventFilter(watched, event);
}

} // namespace vertice::ui
