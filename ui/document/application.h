#pragma once

#include "core/base/text.h"

#include <QApplication>

namespace vertice::ui {

/// Stops an exception that a handler lets out before it reaches Qt's event loop, which would end the program
/// and lose the user's work.
class Application : public QApplication {
    Q_OBJECT

public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override;

Q_SIGNALS:
    void failed(const vertice::Text& reason);
};

/// Called before the application is made.
void drawWithoutScreen();

} // namespace vertice::ui
