#pragma once

#include <QScrollArea>

namespace vertice::ui {

/// Fills itself with `content`, and scrolls only where that is below its least size, as on a small screen at
/// 150%. QScrollArea's own resizing would scroll as soon as wrapped text preferred more height.
class Overflow : public QScrollArea {
public:
    explicit Overflow(QWidget* content);

protected:
    bool viewportEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fitContent();
};

} // namespace vertice::ui
