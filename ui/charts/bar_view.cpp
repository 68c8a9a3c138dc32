#include "core/tables/localised.h"
#include "ui/charts/chart_view.h"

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

class BarView final : public QChartView, public ChartView {
public:
    explicit BarView(std::function<void(bool)> zoomed)
        : tellZoomed_(std::move(zoomed)), readout_(this), bars_(new QBarSeries), across_(new QBarCategoryAxis),
          up_(new QValueAxis) {
        setFrameShape(QFrame::NoFrame);
        setRenderHint(QPainter::Antialiasing);
        setMouseTracking(true);
        chart()->legend()->hide();
        chart()->setLocalizeNumbers(true);
        chart()->setMargins({});
        chart()->layout()->setContentsMargins(0, 0, 0, 0);
        chart()->setBackgroundRoundness(0);
        chart()->setBackgroundBrush(theme().card);
        chart()->addSeries(bars_);
        chart()->addAxis(across_, Qt::AlignBottom);
        chart()->addAxis(up_, Qt::AlignLeft);
        bars_->attachAxis(across_);
        bars_->attachAxis(up_);
        bars_->setBarWidth(0.8);
        styleBarAxis(*across_);
        styleBarAxis(*up_);
        across_->setGridLineVisible(false);
        up_->setTickType(QValueAxis::TicksDynamic);
        up_->setLabelFormat("%.0f");
    }

    QWidget& widget() override { return *this; }

    void display(const Chart& shown, const QSet<QString>& hidden) override {
        shown_ = &shown;
        bars_->clear();
        tallest_ = 1;
        deepest_ = 0;
        for (const Trace& trace : shown.traces) {
            if (hidden.contains(keyOf(trace)) || trace.y.empty())
                continue;
            auto* set = new QBarSet(localised(trace.name));
            set->append(QList<qreal>{trace.y.begin(), trace.y.end()});
            set->setColor(theme().ink(trace.ink));
            set->setBorderColor(theme().card);
            bars_->append(set);
            tallest_ = std::max(tallest_, std::ranges::max(trace.y));
            deepest_ = std::min(deepest_, std::ranges::min(trace.y));
        }
        QStringList categories;
        for (const Text& category : shown.categories)
            categories << localised(category).toHtmlEscaped();
        across_->setCategories(categories);
        across_->setTitleText(localised(shown.x.title).toHtmlEscaped());
        up_->setTitleText(localised(shown.y.title).toHtmlEscaped());
        viewport()->update();
        resetZoom();
    }

    void resetZoom() override {
        setTop(1.08 * tallest_);
        tellZoomed_(false);
    }

    void paintOn(QCPPainter& painter) override { render(&painter, QRectF{rect()}, rect()); }

    [[nodiscard]] QPointF pixelAt(double x, double y) const override { return chart()->mapToPosition({x, y}); }
    [[nodiscard]] QPointF valueAt(QPointF pixel) const override { return chart()->mapToValue(pixel); }

protected:
    void drawForeground(QPainter* painter, const QRectF& /*exposed*/) override {
        if (shown_ == nullptr)
            return;
        const QRectF area = chart()->plotArea();
        painter->setFont(scaledFont(0.95, QFont::Medium));
        for (const Zone& zone : shown_->zones) {
            const double x = pixelAt(zone.span.low, 0).x();
            painter->setPen(penOf({.mark = Mark::Dashed, .ink = Ink::Red}));
            painter->drawLine(QLineF{x, area.top(), x, area.bottom()});
            painter->drawText(QPointF{x + 6, area.top() + painter->fontMetrics().ascent()},
                              localised(zone.label));
        }
    }

    /// Bars stand on zero, so only their top is zoomed.
    void wheelEvent(QWheelEvent* event) override {
        setTop(up_->max() * std::pow(0.85, event->angleDelta().y() / 120.0));
        tellZoomed_(true);
    }

    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { resetZoom(); }

    void mouseMoveEvent(QMouseEvent* event) override {
        QStringList lines;
        const int bar = qRound(chart()->mapToValue(event->position()).x());
        if (chart()->plotArea().contains(event->position()) && bar >= 0 && bar < across_->count()) {
            lines << localised(shown_->x.title) + ": " +
                         localised(shown_->categories[static_cast<std::size_t>(bar)]);
            for (const QBarSet* set : bars_->barSets())
                lines << set->label() + ": " + shown_->y.write(set->at(bar));
        }
        readout_.show(lines.join('\n'), event->pos());
    }

    void leaveEvent(QEvent* /*event*/) override { readout_.show({}, {}); }

private:
    void setTop(double top) {
        top = std::clamp(top, 1.0, 10 * tallest_);
        const double bottom = 1.08 * deepest_;
        up_->setTickInterval(std::max(1.0, roundStep((top - bottom) / 7)));
        up_->setRange(bottom, top);
    }

    std::function<void(bool)> tellZoomed_;
    Readout readout_;
    QBarSeries* bars_;
    QBarCategoryAxis* across_;
    QValueAxis* up_;
    const Chart* shown_ = nullptr;
    double tallest_ = 1;
    double deepest_ = 0;
};

} // namespace

ChartView* makeBarView(std::function<void(bool)> zoomed) {
    return new BarView(std::move(zoomed));
}

} // namespace vertice::ui
