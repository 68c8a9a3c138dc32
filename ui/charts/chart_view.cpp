#include "ui/charts/chart_view.h"

#include "ui/widgets/parts.h"

#include <QLabel>

namespace vertice::ui {

Readout::Readout(QWidget* over) : label_(plainLabel({}, "readout")) {
    label_->setParent(over);
    label_->setAttribute(Qt::WA_TransparentForMouseEvents);
    label_->hide();
}

void Readout::show(const QString& text, QPoint cursor) {
    constexpr int gap = 14;
    label_->setText(text);
    label_->adjustSize();
    const QSize room = label_->parentWidget()->size() - label_->size();
    const int x = cursor.x() + gap <= room.width() ? cursor.x() + gap : cursor.x() - gap - label_->width();
    label_->move(std::max(x, 0), std::max(std::min(cursor.y() + gap, room.height()), 0));
    label_->setVisible(!text.isEmpty());
}

QString keyOf(const Trace& trace) {
    return QString::fromStdString(trace.name.english());
}

} // namespace vertice::ui
