#include "core/tables/localised.h"
#include "ui/charts/bars.h"

#include "ui/charts/legend.h"
#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLineF>
#include <QValueAxis>
#include <qcustomplot.h>

namespace vertice::ui {
namespace {

void styleBarAxis(QAbstractAxis& axis) {
    axis.setLabelsFont(scaledFont(0.95));
    axis.setTitleFont(scaledFont(0.95));
    axis.setLabelsColor(theme().muted);
    axis.setTitleBrush(theme().muted);
    axis.setGridLineColor(theme().grid);
    axis.setLineVisible(false);
    axis.setTruncateLabels(false);
}

class QtChartsBarView final : public QChartView, public ChartView {
public:
    explicit QtChartsBarView(std::function<void(bool)> zoomed)
        : tellZoomed_(std::move(zoomed)), readout_(this), series_(new QBarSeries),
          across_(new QBarCategoryAxis), up_(new QValueAxis) {
        setFrameShape(QFrame::NoFrame);
        setRenderHint(QPainter::Antialiasing);
        setMouseTracking(true);
        chart()->legend()->hide();
        chart()->setLocalizeNumbers(true);
        chart()->setMargins({});
        chart()->layout()->setContentsMargins(0, 0, 0, 0);
        chart()->setBackgroundRoundness(0);
        chart()->setBackgroundBrush(theme().card);
        chart()->addSeries(series_);
        chart()->addAxis(across_, Qt::AlignBottom);
        chart()->addAxis(up_, Qt::AlignLeft);
        series_->attachAxis(across_);
        series_->attachAxis(up_);
        series_->setBarWidth(barsWidth);
        styleBarAxis(*across_);
        styleBarAxis(*up_);
        across_->setGridLineVisible(false);
        up_->setTickType(QValueAxis::TicksDynamic);
        up_->setLabelFormat("%.0f");
    }

    QWidget& widget() override { return *this; }

    void display(const Chart& shown, const QSet<QString>& hidden) override {
        bars_ = {shown, hidden};
        series_->clear();
        for (const Trace* trace : bars_.traces()) {
            auto* set = new QBarSet(localised(trace->name));
            set->append(QList<qreal>{trace->y.begin(), trace->y.end()});
            set->setColor(theme().ink(trace->ink));
            set->setBorderColor(theme().card);
            series_->append(set);
        }
        names_.clear();
        for (const Text& category : shown.categories)
            names_ << localised(category);
        nameBars();
        across_->setTitleText(localised(shown.x.title).toHtmlEscaped());
        up_->setTitleText(localised(shown.y.title).toHtmlEscaped());
        viewport()->update();
        resetZoom();
    }

    void resetZoom() override {
        bars_.resetZoom();
        showRange(false);
    }

    void paintOn(QCPPainter& painter) override { render(&painter, QRectF{rect()}, rect()); }

    [[nodiscard]] QPointF pixelAt(double x, double y) const override { return chart()->mapToPosition({x, y}); }
    [[nodiscard]] QPointF valueAt(QPointF pixel) const override { return chart()->mapToValue(pixel); }

protected:
    void drawForeground(QPainter* painter, const QRectF& /*exposed*/) override {
        const QRectF area = chart()->plotArea();
        painter->setFont(scaledFont(0.95, QFont::Medium));
        for (const Zone& zone : bars_.zones()) {
            const double x = pixelAt(zone.span.low, 0).x();
            painter->setPen(penOf({.mark = Mark::Dashed, .ink = Ink::Red}));
            painter->drawLine(QLineF{x, area.top(), x, area.bottom()});
            painter->drawText(QPointF{x + 6, area.top() + painter->fontMetrics().ascent()},
                              localised(zone.label));
        }
    }

    void wheelEvent(QWheelEvent* event) override {
        bars_.zoom(event->angleDelta().y() / 120.0);
        showRange(true);
    }

    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { resetZoom(); }

    void mouseMoveEvent(QMouseEvent* event) override {
        const bool inside = chart()->plotArea().contains(event->position());
        readout_.show(inside ? bars_.describe(valueAt(event->position()).x()) : QString{}, event->pos());
    }

    void leaveEvent(QEvent* /*event*/) override { readout_.show({}, {}); }

    void resizeEvent(QResizeEvent* event) override {
        QChartView::resizeEvent(event);
        nameBars();
    }

private:
    /// Where the names would collide, only every few are shown, counted from the middle.
    void nameBars() {
        const QFontMetrics metrics{across_->labelsFont()};
        int widest = 0;
        for (const QString& name : names_)
            widest = std::max(widest, metrics.horizontalAdvance(name + ' '));
        const qsizetype every = 1 + widest * names_.size() / std::max(width() - 4 * metrics.height(), 1);
        QStringList shown;
        for (qsizetype i = 0; i < names_.size(); ++i) // the axis wants its names distinct, blank ones too
            shown << ((i - names_.size() / 2) % every == 0 ? names_[i].toHtmlEscaped()
                                                           : QString(i + 1, QChar{0x200B}));
        if (shown != across_->categories())
            across_->setCategories(shown);
    }

    void showRange(bool zoomed) {
        up_->setTickInterval(bars_.tickStep());
        up_->setRange(bars_.range().low, bars_.range().high);
        tellZoomed_(zoomed);
    }

    std::function<void(bool)> tellZoomed_;
    Readout readout_;
    QBarSeries* series_;
    QBarCategoryAxis* across_;
    QValueAxis* up_;
    Bars bars_;
    QStringList names_;
};

} // namespace

ChartView* makeQtChartsBarView(std::function<void(bool)> zoomed) {
    return new QtChartsBarView(std::move(zoomed));
}

} // namespace vertice::ui
