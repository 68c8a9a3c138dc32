#include "ui/widgets/fonts.h"

#include <QDir>
#include <QFontDatabase>
#include <QRawFont>
#include <mutex>

namespace vertice::ui {

QFont embeddedFont(double points) {
    static std::once_flag loaded;
    std::call_once(loaded, [] {
        for (const QFileInfo& file : QDir{":/fonts"}.entryInfoList())
            QFontDatabase::addApplicationFont(file.filePath());
    });
    // Roboto's digits are all one width, so that columns of figures line up. DejaVu has the signs that it
    // lacks.
    QFont font{QStringList{"Roboto", "DejaVu Sans"}};
    font.setPointSizeF(points);
    return font;
}

bool canWriteWith(const QFont& font) {
    const QRawFont found = QRawFont::fromFont(font);
    return found.isValid() && std::ranges::all_of(QString{"Vértice 0123456789"}, [&found](QChar letter) {
               return found.supportsCharacter(letter);
           });
}

} // namespace vertice::ui
