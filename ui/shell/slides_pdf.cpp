#include "ui/shell/slides_pdf.h"

#include "core/files/files.h"
#include "ui/charts/chart_card.h"
#include "ui/shell/screenshots.h"
#include "ui/widgets/fonts.h"

#include <QBuffer>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>
#include <QPushButton>

namespace vertice::ui {
namespace {

constexpr QSize slideSize{1280, 720};
constexpr int notesMargin = 24;

/// What only a mouse could use.
void hideControls(QWidget& stage) {
    for (QWidget* child : stage.findChildren<QWidget*>())
        if (child->objectName() == "tabs" || qobject_cast<QPushButton*>(child) != nullptr)
            child->hide();
}

/// A chart paints itself as pixels, so it is left out and drawn again in vectors.
void drawStage(QWidget& stage, QPainter& painter) {
    std::vector<std::pair<ChartCard*, QPicture>> charts;
    for (ChartCard* card : stage.findChildren<ChartCard*>())
        if (card->isVisible())
            charts.emplace_back(card, card->vectors());
    QRegion around{stage.rect()};
    for (const auto& [card, drawing] : charts)
        around -= QRect{card->mapTo(&stage, QPoint{}), card->size()};
    stage.render(&painter, {}, around);
    for (const auto& [card, drawing] : charts) {
        QPainterPath outline;
        outline.addRoundedRect(card->rect(), 8, 8);
        painter.save();
        painter.translate(card->mapTo(&stage, QPoint{}));
        painter.setClipPath(outline);
        painter.drawPicture(0, 0, drawing);
        painter.restore();
    }
}

} // namespace

void writeSlidesPdf(MainWindow& window, bool withNotes, const std::filesystem::path& pdf) {
    const std::vector<Slide> slides = window.document().study().presentation().slides;
    require(!slides.empty(), Text::tr("The study has no slides. Ctrl+B adds the view on screen as one."));
    window.dress(true);
    window.resize(slideSize);
    if (!canWriteWith(window.font()))
        throw cannotWrite(pdf, Text::tr("no font could be loaded, so it would have no text"));

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer{&buffer};
    writer.setCreator("Vértice");
    writer.setResolution(window.logicalDpiX());
    QPainter painter;
    for (int index = 0; const Slide& slide : slides) {
        window.showSlide(index++);
        waitForResults(window);
        QWidget& stage = window.stage();
        hideControls(stage);
        waitForResults(window);
        const QString notes = withNotes ? QString::fromStdString(slide.notes) : QString{};
        const QRect text = QFontMetrics{scaledFont(0.9)}.boundingRect(
            {notesMargin, stage.height() + notesMargin, stage.width() - 2 * notesMargin, 0}, Qt::TextWordWrap,
            notes);
        const QSizeF page{
            QSize{stage.width(), notes.isEmpty() ? stage.height() : text.bottom() + 2 * notesMargin}};
        writer.setPageLayout(
            {QPageSize{page / window.logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch},
             QPageLayout::Portrait,
             {}});
        if (!(painter.isActive() ? writer.newPage() : painter.begin(&writer)))
            throw cannotWrite(pdf, Text::tr("it could not be drawn"));
        painter.fillRect(stage.rect(), theme().window);
        drawStage(stage, painter);
        painter.setFont(scaledFont(0.55));
        painter.setPen(theme().muted);
        painter.drawText(stage.rect().adjusted(0, 0, -4, -1), Qt::AlignRight | Qt::AlignBottom,
                         QString::number(index));
        painter.setFont(scaledFont(0.9));
        painter.setPen(theme().text);
        painter.drawText(QRectF{text.topLeft(), QSizeF{page.width() - 2 * notesMargin, page.height()}},
                         Qt::TextWordWrap, notes);
    }
    painter.end();
    writeAtomically(pdf, buffer.data().toStdString());
}

} // namespace vertice::ui
