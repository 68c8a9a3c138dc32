#include "ui/charts/handle_driver.h"

#include "ui/widgets/theme.h"
#include <QKeyEvent>
#include <QLineF>
#include <QMouseEvent>
#include <QWidget>
#include <map>

namespace vertice::ui {

HandleDriver::HandleDriver(ChartView& view, const Chart& chart)
    : QObject(&view.widget()), view_(view), chart_(chart) {
    view.widget().installEventFilter(this);
}

bool HandleDriver::eventFilter(QObject* /*watched*/, QEvent* event) {
    auto* mouse = dynamic_cast<QMouseEvent*>(event);
    auto* key = dynamic_cast<QKeyEvent*>(event);
    if (mouse == nullptr && key == nullptr)
        return false;
    // A copy, because what the handles do replaces the chart that owns them.
    const std::optional<Handles> handles = chart_.handles;
    if (!handles)
        return false;
    return mouse != nullptr ? onMouse(*handles, *mouse) : onKey(*handles, *key);
}

std::optional<std::size_t> HandleDriver::handleAt(QPointF pixel) const {
    double nearest = 14;
    std::optional<std::size_t> found;
    for (std::size_t i = 0; const QPointF place : chart_.handles->places) {
        if (const double distance = QLineF{pixel, view_.pixelAt(place.x(), place.y())}.length();
            distance < nearest) {
            nearest = distance;
            found = i;
        }
        ++i;
    }
    return found;
}

bool HandleDriver::onMouse(const Handles& handles, const QMouseEvent& event) {
    if (grip_) {
        if (event.type() == QEvent::MouseMove)
            handles.move(grip_->handle, view_.valueAt(event.position() + grip_->offset));
        else if (event.type() == QEvent::MouseButtonRelease && event.button() == Qt::LeftButton)
            letGo(handles.gesture.end);
        return true;
    }

    const std::optional<std::size_t> hit = handleAt(event.position());
    if (event.type() == QEvent::MouseButtonDblClick && event.button() == Qt::LeftButton) {
        if (hit)
            handles.remove(*hit);
        else
            handles.add(view_.valueAt(event.position()));
        return true;
    }
    if (hit && event.type() == QEvent::MouseButtonPress && event.button() == Qt::LeftButton) {
        const QPointF place = handles.places[*hit];
        grip_ = Grip{*hit, view_.pixelAt(place.x(), place.y()) - event.position()};
        view_.holdAxes(true);
        view_.widget().setFocus(Qt::MouseFocusReason);
        view_.widget().setCursor(Qt::ClosedHandCursor);
        handles.gesture.begin();
        handles.select(*hit);
        return true;
    }
    const bool hovering = hit && event.type() == QEvent::MouseMove && event.buttons() == Qt::NoButton;
    if (hovering)
        view_.widget().setCursor(Qt::OpenHandCursor);
    return hovering;
}

void HandleDriver::letGo(const std::function<void()>& outcome) {
    grip_.reset();
    view_.widget().unsetCursor();
    outcome();
    view_.holdAxes(false);
}

bool HandleDriver::onKey(const Handles& handles, QKeyEvent& event) {
    static const std::map<int, QPoint> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    const int key = event.key();
    const bool isOurs = grip_ || arrows.contains(key) || key == Qt::Key_Delete || key == Qt::Key_Space;
    if (!isOurs || handles.places.empty())
        return false;
    // Or the arrows would step the month. On stage they are the presenter's.
    if (event.type() == QEvent::ShortcutOverride && (grip_ || !theme().presenting))
        event.accept();
    if (event.type() != QEvent::KeyPress)
        return true;

    if (grip_) {
        if (key == Qt::Key_Escape)
            letGo(handles.gesture.cancel);
    } else if (key == Qt::Key_Delete) {
        handles.remove(handles.selected);
    } else if (key == Qt::Key_Space) {
        handles.select((handles.selected + 1) % handles.places.size());
    } else {
        handles.nudge(handles.selected,
                      arrows.at(key) * (event.modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1));
    }
    return true;
}

} // namespace vertice::ui
