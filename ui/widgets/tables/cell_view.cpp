#include "ui/widgets/tables/cell_view.h"

#include "ui/widgets/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>

namespace vertice::ui {
namespace {

/// Sets the cells as far in from their edges as the headings are.
class PaddedCells : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, option.palette.highlight());
        if (index.flags().testFlag(Qt::ItemIsEditable) &&
            index.data().toString().isEmpty()) { // or nobody would know to type there
            painter->setPen(QPen{theme().faint, 1, Qt::DotLine});
            painter->drawRect(option.rect.adjusted(6, 3, -7, -4));
        }
        painter->setPen(option.palette.text().color());
        const QRect room = option.rect.adjusted(8, 0, -8, 0);
        painter->drawText(room, index.data(Qt::TextAlignmentRole).toInt() | Qt::TextSingleLine,
                          option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, room.width()));
    }

    /// A result that arrives must not wipe what is being typed.
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        if (const auto* line = qobject_cast<QLineEdit*>(editor); line == nullptr || !line->isModified())
            QStyledItemDelegate::setEditorData(editor, index);
    }
};

/// The clipboard's lines if each is a number. Anything else is a table to import.
std::vector<Typed> copiedNumbers() {
    std::vector<Typed> numbers;
    for (const QString& line : QApplication::clipboard()->text().trimmed().split('\n'))
        if (!numbers.emplace_back(line).isNumber())
            return {};
    return numbers;
}

} // namespace

CellView::CellView(TableModel& model) : model_(model) {
    setModel(&model);
    setItemDelegate(new PaddedCells(this));
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(0);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    horizontalHeader()->setHighlightSections(false);
}

bool CellView::event(QEvent* event) {
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    // Or the window would take these for another date.
    if (key != nullptr && event->type() == QEvent::ShortcutOverride &&
        (key->key() == Qt::Key_Left || key->key() == Qt::Key_Right)) {
        event->accept();
        return true;
    }
    const bool isEditable = currentIndex().flags().testFlag(Qt::ItemIsEditable);
    if (key != nullptr && event->type() == QEvent::KeyPress && key->matches(QKeySequence::Delete) && isEditable)
        return model_.setData(currentIndex(), QString{}, Qt::EditRole);
    const bool mayPaste = key != nullptr && key->matches(QKeySequence::Paste) && isEditable;
    const std::vector<Typed> numbers = mayPaste ? copiedNumbers() : std::vector<Typed>{};
    if (numbers.empty())
        return QTableView::event(event);
    if (event->type() == QEvent::KeyPress)
        model_.fillDown(currentIndex(), numbers);
    event->accept(); // as a shortcut too, or the window would import it
    return true;
}

void CellView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    // Going to another row gives the same hint as Enter, but then the editor is not the current cell's.
    const bool byEnter =
        hint == QAbstractItemDelegate::SubmitModelCache && isPersistentEditorOpen(currentIndex());
    QTableView::closeEditor(editor, hint);
    const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
    if (byEnter && below.isValid())
        setCurrentIndex(below);
}

} // namespace vertice::ui
