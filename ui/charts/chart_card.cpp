#include "ui/charts/chart_card.h"

#include "core/files/files.h"
#include "core/tables/table_writers.h"
#include "ui/charts/handle_driver.h"
#include "ui/charts/legend.h"
#include "ui/widgets/fonts.h"
#include "ui/widgets/saving.h"

#include <QBuffer>
#include <QClipboard>
#include <QMenu>
#include <QPdfWriter>

#if VERTICE_HAS_QT_SVG
#include <QSvgGenerator>
#endif

#include <QToolButton>
#include <qcustomplot.h>

namespace vertice::ui {

ChartCard::ChartCard(const QString& name, Kind kind)
    : title_(plainLabel()), controls_(new QHBoxLayout),
      unzoom_(iconButton("unzoom", Text::tr("Reset the zoom"))),
      legend_(new Legend([this] { view_->display(chart_, legend_->hidden()); })),
      view_((kind == Kind::Plot ? makePlotView
                                : makeBarView)([this](bool zoomed) { unzoom_->setVisible(zoomed); })) {
    setAccessibleName(name);
    title_->setFont(scaledFont(1.05, QFont::Medium));
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    title_->setWordWrap(true);
    QToolButton* more = iconButton("more", Text::tr("Copy or save the chart"));

    auto* top = new QHBoxLayout;
    top->setSpacing(6);
    top->addWidget(title_, 1);
    top->addWidget(unzoom_);
    top->addLayout(controls_);
    top->addWidget(more);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 7, 8, 8);
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(legend_);
    column->addWidget(&view_->widget(), 1);

    unzoom_->hide();
    connect(unzoom_, &QToolButton::clicked, this, [this] { view_->resetZoom(); });
    addMenu(more);
    new HandleDriver(*view_, chart_);
}

// The view points into the chart, so it must go first.
ChartCard::~ChartCard() {
    delete view_;
}

QStringList ChartCard::suffixes() {
    QStringList all{"png", "svg", "pdf", "csv"};
    if (!VERTICE_HAS_QT_SVG)
        all.removeOne("svg");
    return all;
}

void ChartCard::addMenu(QToolButton* button) {
    auto* menu = new QMenu(this);
    menu->addAction(tr("Copy as a picture"), this, [this] { QApplication::clipboard()->setImage(picture()); });
    menu->addAction(tr("Copy the numbers"), this, [this] {
        QApplication::clipboard()->setText(QString::fromStdString(toClipboardText(chart_.table())));
    });
    menu->addSeparator();
    for (const QString& suffix : suffixes())
        menu->addAction(tr("Save as %1…").arg(suffix.toUpper()), this, [this, suffix] {
            saveAs(this, title_->text(), suffix, [this](const auto& path) { save(path); });
        });
    menu->addSeparator();
    menu->addAction(tr("Reset the zoom"), this, [this] { view_->resetZoom(); });
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    view_->widget().addActions(menu->actions());
    view_->widget().setContextMenuPolicy(Qt::ActionsContextMenu);
}

void ChartCard::setChart(Chart chart) {
    chart_ = std::move(chart);
    title_->setText(localised(chart_.title));
    view_->widget().setAccessibleName(title_->text());
    legend_->setTraces(chart_.traces);
    view_->display(chart_, legend_->hidden());
}

void ChartCard::addControl(QWidget* control) {
    controls_->addWidget(control);
}

void ChartCard::paintOn(QPaintDevice& device, bool vectors) const {
    QCPPainter painter{&device};
    painter.setMode(QCPPainter::pmVectorized, vectors);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.fillRect(rect(), theme().card);
    painter.setFont(title_->font());
    painter.setPen(theme().text);
    painter.drawText(QRect{title_->pos(), QSize{width() - title_->x(), title_->height()}},
                     Qt::AlignVCenter |
                         (title_->height() < 2 * title_->fontMetrics().height() ? 0 : int{Qt::TextWordWrap}),
                     localised(chart_.shownTitle()));
    painter.translate(legend_->pos());
    legend_->paintOn(painter);
    painter.translate(view_->widget().pos() - legend_->pos());
    view_->paintOn(painter);
}

QImage ChartCard::picture() const {
    constexpr int sharpness = 2;
    QImage image{size() * sharpness, QImage::Format_RGB32};
    image.setDevicePixelRatio(sharpness);
    paintOn(image, false);
    return image;
}

QPicture ChartCard::vectors() const {
    QPicture drawn;
    paintOn(drawn, true);
    return drawn;
}

void ChartCard::save(const std::filesystem::path& path) const {
    const QString suffix = fromPath(path.extension()).toLower();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (suffix == ".csv") {
        buffer.write(QByteArray::fromStdString(toLocalCsv(chart_.table())));
    } else if (suffix == ".svg") {
#if VERTICE_HAS_QT_SVG
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(logicalDpiX());
        svg.setSize(size());
        svg.setViewBox(rect());
        paintOn(svg, true);
#endif
    } else if (suffix == ".pdf") {
        if (!canWriteWith(font()))
            throw cannotWrite(path, Text::tr("no font could be loaded, so it would have no text"));
        QPdfWriter pdf{&buffer};
        pdf.setResolution(logicalDpiX());
        pdf.setPageSize(QPageSize{QSizeF{size()} / logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch});
        pdf.setPageMargins({});
        paintOn(pdf, true);
    } else {
        picture().save(&buffer, "PNG");
    }
    if (buffer.data().isEmpty())
        throw cannotWrite(path, Text::tr("it could not be drawn"));
    writeAtomically(path, buffer.data().toStdString());
}

} // namespace vertice::ui
