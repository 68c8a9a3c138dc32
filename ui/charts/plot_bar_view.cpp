#include "core/tables/localised.h"
#include "ui/charts/bars.h"
#include "ui/charts/legend.h"
#include "ui/charts/plot_items.h"

#include <numeric>
#include <qcustomplot.h>

namespace vertice::ui {
namespace {

class PlotBarView final : public QCustomPlot, public ChartView {
public:
    explicit PlotBarView(std::function<void(bool)> zoomed) : tellZoomed_(std::move(zoomed)), readout_(this) {
        setBackground(theme().card);
        setAutoAddPlottableToLegend(false);
        setPlottingHint(QCP::phCacheLabels, false); // cached labels lose their sharpness
        axisRect()->setMinimumMargins({0, 6, 12, 0});
        setMinimumSize(160, 100);
        connect(this, &QCustomPlot::beforeReplot, this, [this] { nameCategories(); });
    }

    QWidget& widget() override { return *this; }

    void display(const Chart& chart, const QSet<QString>& hidden) override {
        bars_ = {chart, hidden};
        clearPlottables();
        clearItems();
        styleAxis(*xAxis, chart.x);
        styleAxis(*yAxis, chart.y);
        nameTicks(*xAxis, {});
        categories_.clear();
        for (const Text& category : chart.categories)
            categories_ << localised(category);
        xAxis->setRange(-0.5, std::max(static_cast<double>(categories_.size()), 1.0) - 0.5);

        const double width = barsWidth / static_cast<double>(std::max<std::size_t>(bars_.traces().size(), 1));
        double offset = (width - barsWidth) / 2;
        for (const Trace* trace : bars_.traces()) {
            addBars(*trace, offset, width);
            offset += width;
        }
        for (const Zone& zone : chart.zones)
            addZone(*this, zone, Ink::Red);
        resetZoom();
    }

    void resetZoom() override {
        bars_.resetZoom();
        showRange(false);
    }

    void paintOn(QCPPainter& painter) override {
        nameCategories();
        toPainter(&painter, width(), height());
    }

    [[nodiscard]] QPointF pixelAt(double x, double y) const override {
        return {xAxis->coordToPixel(x), yAxis->coordToPixel(y)};
    }

    [[nodiscard]] QPointF valueAt(QPointF pixel) const override {
        return {xAxis->pixelToCoord(pixel.x()), yAxis->pixelToCoord(pixel.y())};
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        followScreenDensity(*this);
        QCustomPlot::paintEvent(event);
    }

    void wheelEvent(QWheelEvent* event) override {
        bars_.zoom(event->angleDelta().y() / 120.0);
        showRange(true);
    }

    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { resetZoom(); }

    void mouseMoveEvent(QMouseEvent* event) override {
        const bool inside = axisRect()->rect().contains(event->pos());
        readout_.show(inside ? bars_.describe(valueAt(event->position()).x()) : QString{}, event->pos());
    }

    void leaveEvent(QEvent* /*event*/) override { readout_.show({}, {}); }

private:
    void addBars(const Trace& trace, double offset, double width) {
        QVector<double> places(std::ssize(trace.y));
        std::iota(places.begin(), places.end(), offset);
        auto* bars = new QCPBars(xAxis, yAxis);
        bars->setData(places, {trace.y.begin(), trace.y.end()}, true);
        bars->setWidth(width);
        bars->setPen(Qt::NoPen);
        bars->setBrush(theme().ink(trace.ink));
    }

    void showRange(bool zoomed) {
        yAxis->setRange(bars_.range().low, bars_.range().high);
        yAxis->ticker()->setTickCount(std::max(qRound(yAxis->range().size() / bars_.tickStep()), 1));
        tellZoomed_(zoomed);
        replot(rpQueuedReplot);
    }

    /// Every second name, or every third and so on, where all of them would touch.
    void nameCategories() {
        const auto ticker = xAxis->ticker().dynamicCast<QCPAxisTickerText>();
        if (!ticker || categories_.empty())
            return;
        const QFontMetrics metrics{xAxis->tickLabelFont()};
        int widest = 0;
        for (const QString& name : std::as_const(categories_))
            widest = std::max(widest, metrics.horizontalAdvance(name + "  "));
        const int room = std::max(width() - 5 * metrics.height(), 1);
        const qsizetype step = 1 + widest * categories_.size() / room;
        ticker->clear();
        // The middle one is always named, since in a histogram it is zero.
        for (qsizetype i = categories_.size() / 2 % step; i < categories_.size(); i += step)
            ticker->addTick(static_cast<double>(i), categories_[i]);
    }

    std::function<void(bool)> tellZoomed_;
    Readout readout_;
    Bars bars_;
    QStringList categories_;
};

} // namespace

ChartView* makePlotBarView(std::function<void(bool)> zoomed) {
    return new PlotBarView(std::move(zoomed));
}

} // namespace vertice::ui
