#include "ui/shell/screenshots.h"

#include "core/files/files.h"
#include "ui/pages/common/tabbed_page.h"
#include "ui/shell/page_stack.h"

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

void saveScreenshots(MainWindow& window, const QString& folder, bool everyTab) {
    QDir{}.mkpath(folder);
    const auto save = [&](const std::string& name) {
        waitForResults(window);
        QBuffer png;
        const std::filesystem::path file = toPath(folder) / (name + ".png");
        if (!window.grab().save(&png, "PNG"))
            throw cannotWrite(file, Text::tr("it could not be drawn"));
        writeAtomically(file, png.data().toStdString());
    };
    for (const PageEntry& page : allPages()) {
        window.showPage(page.id);
        save(std::string{page.id});
        const auto* tabbed = dynamic_cast<const TabbedPage*>(window.pages().currentWidget());
        if (!everyTab || tabbed == nullptr)
            continue;
        for (const std::string_view tab : std::span{tabbed->tabs()}.subspan(1)) {
            window.showTab(page.id, tab);
            save(std::string{page.id} + '-' + std::string{tab});
        }
    }
}

} // namespace vertice::ui
