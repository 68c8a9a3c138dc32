#include "ui/document/application.h"

#include "ui/document/job.h"

namespace vertice::ui {

bool Application::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (const std::exception& error) {
        Q_EMIT failed(textOf(error));
        return true;
    }
}

} // namespace vertice::ui
