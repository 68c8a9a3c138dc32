#include "ui/widgets/overflow.h"

#include <QEvent>
#include <QScrollBar>

namespace vertice::ui {

Overflow::Overflow(QWidget* content) {
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidget(content);
}

bool Overflow::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
        fitContent();
    return QScrollArea::viewportEvent(event);
}

bool Overflow::eventFilter(QObject* watched, QEvent* event) {
    if (watched == widget() && event->type() == QEvent::LayoutRequest)
        fitContent();
    return QScrollArea::eventFilter(watched, event);
}

void Overflow::fitContent() {
    if (widget() == nullptr)
        return;
    const QSize least = widget()->minimumSizeHint();
    QSize room = size();
    const int bar = verticalScrollBar()->sizeHint().width();
    const bool isTooNarrow = least.width() > room.width() - (least.height() > room.height() ? bar : 0);
    room.rheight() -= isTooNarrow ? bar : 0;
    room.rwidth() -= least.height() > room.height() ? bar : 0;
    widget()->resize(room.expandedTo(least));
}

} // namespace vertice::ui
