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

void drawWithoutScreen() {
    qputenv("QT_QPA_PLATFORM", "offscreen");
#ifdef _WIN32
    // The plugin warns if its folder of fonts is missing, though ours are embedded. This one exists, and has
    // none.
    qputenv("QT_QPA_FONTDIR", qgetenv("SystemRoot"));
#endif
}

} // namespace vertice::ui
