#include "ui/shell/screenshots.h"

#include "core/files/files.h"
#include "ui/pages/pages.h"

#include <QBuffer>
#include <QDir>
#include <QEventLoop>

namespace vertice::ui {

void waitForResults(MainWindow& window) {
    // A result starts a layout, which starts a redraw: each takes its own turn of the loop.
    constexpr int quietTurns = 4;
    for (int quiet = 0; quiet < quietTurns; quiet = window.document().jobs().busy() ? 0 : quiet + 1) {
        QEventLoop loop;
        QTimer::singleShot(4, &loop, &QEventLoop::quit);
        loop.exec();
    }
}

void saveScreenshots(MainWindow& window, const QString& folder) {
    QDir{}.mkpath(folder);
    for (const PageEntry& page : allPages()) {
        window.showPage(page.id);
        waitForResults(window);
        QBuffer png;
        const std::filesystem::path file = toPath(folder) / (std::string(page.id) + ".png");
        if (!window.grab().save(&png, "PNG"))
            throw cannotWrite(file, Text::tr("it could not be drawn"));
        writeAtomically(file, png.data().toStdString());
    }
}

} // namespace vertice::ui
