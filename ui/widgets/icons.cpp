#include "ui/widgets/icons.h"

#include "core/files/files.h"

#include <QPainter>

#if VERTICE_HAS_QT_SVG
#include <QSvgRenderer>
#endif

namespace vertice::ui {
namespace {

constexpr std::array iconSizes{16, 20, 24, 32, 40, 48, 96};

QImage drawIcon(const QString& name, int size) {
    const QString file = ":/icons/" + name + "." VERTICE_ICON_TYPE;
    const QByteArray bytes = QByteArray::fromStdString(readFile(toPath(file)));
#if VERTICE_HAS_QT_SVG
    QImage image{size, size, QImage::Format_ARGB32_Premultiplied};
    image.fill(Qt::transparent);
    QPainter painter{&image};
    QSvgRenderer{bytes}.render(&painter);
    return image;
#else
    static QHash<QString, QImage> decoded;
    if (!decoded.contains(name))
        decoded[name] = QImage::fromData(bytes).convertToFormat(QImage::Format_ARGB32_Premultiplied);
    return decoded[name].scaled(size, size, Qt::KeepAspectRatio, Qt::SmoothTransformation);
#endif
}

QPixmap tinted(const QImage& shape, const QColor& colour) {
    QPixmap pixmap = QPixmap::fromImage(shape);
    QPainter painter{&pixmap};
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(pixmap.rect(), colour);
    return pixmap;
}

} // namespace

QIcon icon(const QString& name, QColor colour) {
    QIcon drawn;
    for (const int size : iconSizes) {
        const QImage shape = drawIcon(name, size);
        drawn.addPixmap(tinted(shape, colour));
        drawn.addPixmap(tinted(shape, theme().fieldBorder), QIcon::Disabled);
    }
    return drawn;
}

QIcon logo() {
    QIcon drawn;
    for (const int size : iconSizes)
        drawn.addPixmap(QPixmap::fromImage(drawIcon("vertice", size)));
    return drawn;
}

} // namespace vertice::ui
