#include "core/tables/localised.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/plot_items.h"

#include <qcustomplot.h>

namespace vertice::ui {
namespace {

class Extent {
public:
    explicit Extent(const Axis& axis) : logarithmic_(axis.scale == Axis::Scale::Logarithmic) {}

    void include(double value) {
        if (const double placed = logarithmic_ ? std::log(value) : value; std::isfinite(placed)) {
            low_ = std::min(low_, placed);
            high_ = std::max(high_, placed);
        }
    }

    /// With `margin` of its length to spare at each end, and never without length.
    [[nodiscard]] QCPRange padded(double margin, double least) const {
        if (low_ > high_)
            return {1, 2};
        const double pad = std::max((high_ - low_) * margin, (least - (high_ - low_)) / 2);
        return logarithmic_ ? QCPRange{std::exp(low_ - pad), std::exp(high_ + pad)}
                            : QCPRange{low_ - pad, high_ + pad};
    }

private:
    bool logarithmic_;
    double low_ = std::numeric_limits<double>::infinity();
    double high_ = -low_;
};

std::vector<double> withoutSpikes(std::vector<double> values) {
    if (values.empty())
        return values;
    const double low = quantile(values, 0.02);
    const double high = quantile(values, 0.98);
    std::erase_if(values, [&](double value) { return value > 2 * high - low || value < 2 * low - high; });
    return values;
}

class PlotView final : public QCustomPlot, public ChartView {
public:
    explicit PlotView(std::function<void(bool)> zoomed) : tellZoomed_(std::move(zoomed)), readout_(this) {
        setBackground(theme().card);
        setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
        setAutoAddPlottableToLegend(false);
        setPlottingHint(QCP::phCacheLabels, false); // cached labels lose their sharpness
        axisRect()->setMinimumMargins({0, 6, 12, 0});
        setMinimumSize(160, 100);
        connect(this, &QCustomPlot::beforeReplot, this, [this] {
            const int line = fontMetrics().height();
            xAxis->ticker()->setTickCount(std::max(2 * width() / (11 * line), 3));
            yAxis->ticker()->setTickCount(std::max(height() / (2 * line), 4));
            fitUprightTitle();
        });
    }

    QWidget& widget() override { return *this; }

    void display(const Chart& chart, const QSet<QString>& hidden) override {
        chart_ = &chart;
        setFocusPolicy(chart.handles ? Qt::StrongFocus : Qt::ClickFocus);
        clearPlottables();
        clearItems();
        styleAxis(*xAxis, chart.x);
        styleAxis(*yAxis, chart.y);
        if (!chart.categories.empty())
            nameTicks(*xAxis, chart.categories);
        if (!chart.rowNames.empty())
            nameTicks(*yAxis, chart.rowNames);

        showColourScale(chart.surface != nullptr);
        if (chart.surface)
            addSurface(*this, *chart.surface, *colourScale_);

        shown_.clear();
        for (const Trace& trace : chart.traces) {
            if (!hidden.contains(keyOf(trace))) {
                shown_.push_back(&trace);
                addTrace(*this, trace);
            }
        }
        for (const Zone& zone : chart.zones)
            addZone(*this, zone);

        // A zoom survives new numbers, but not a change in what the axes measure.
        const QString axes = localised(chart.x.title) + '\n' + localised(chart.y.title);
        if (std::exchange(axes_, axes) != axes || !(zoomed_ || held_))
            resetZoom();
        readout_.show({}, {});
        replot(rpQueuedReplot);
    }

    void resetZoom() override {
        Extent x{chart_->x};
        for (const Trace* trace : shown_)
            for (const double value : trace->x)
                x.include(value);
        const double leastWidth = chart_->x.scale == Axis::Scale::Dates ? 60 : 0.01;
        xAxis->setRange(chart_->x.range ? QCPRange{chart_->x.range->low, chart_->x.range->high}
                                        : x.padded(0.025, leastWidth));

        std::vector<double> heights;
        for (const Trace* trace : shown_) {
            for (std::size_t i = 0; i < trace->x.size(); ++i)
                if (trace->x[i] >= trace->scalesFrom && xAxis->range().contains(trace->x[i]) &&
                    std::isfinite(trace->y[i]))
                    heights.insert(heights.end(),
                                   {trace->y[i], trace->upper.empty() ? trace->y[i] : trace->upper[i]});
            if (trace->mark == Mark::Stems)
                heights.push_back(0);
        }
        Extent y{chart_->y};
        for (const double height : chart_->y.leavesOutSpikes ? withoutSpikes(std::move(heights)) : heights)
            y.include(height);
        yAxis->setRange(chart_->y.range ? QCPRange{chart_->y.range->low, chart_->y.range->high}
                                        : y.padded(chart_->handles ? 0.2 : 0.09, 0.1));
        setZoomed(false);
        replot(rpQueuedReplot);
    }

    void paintOn(QCPPainter& painter) override { toPainter(&painter, width(), height()); }

    [[nodiscard]] QPointF pixelAt(double x, double y) const override {
        return {xAxis->coordToPixel(x), yAxis->coordToPixel(y)};
    }

    [[nodiscard]] QPointF valueAt(QPointF pixel) const override {
        return {xAxis->pixelToCoord(pixel.x()), yAxis->pixelToCoord(pixel.y())};
    }

    void holdAxes(bool held) override {
        held_ = held;
        if (!held_ && !zoomed_)
            resetZoom();
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        followScreenDensity(*this);
        QCustomPlot::paintEvent(event);
    }

    void wheelEvent(QWheelEvent* event) override {
        QCustomPlot::wheelEvent(event);
        setZoomed(true);
    }

    void mousePressEvent(QMouseEvent* event) override {
        pressedAt_ = event->pos();
        dragging_ = false;
        QCustomPlot::mousePressEvent(event);
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        if (chart_ == nullptr)
            return;
        if (!event->buttons().testFlag(Qt::LeftButton)) {
            hover(event->pos());
        } else if (dragging_ ||
                   (event->pos() - pressedAt_).manhattanLength() > QApplication::startDragDistance()) {
            dragging_ = true;
            readout_.show({}, {});
            setZoomed(true);
            QCustomPlot::mouseMoveEvent(event);
        }
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        QCustomPlot::mouseReleaseEvent(event);
        if (chart_ == nullptr || event->button() != Qt::LeftButton || std::exchange(dragging_, true))
            return;
        // The handlers are copied, because what they do may replace the chart that owns them.
        if (const std::optional<Hit> hit = pointAt(event->pos()); hit && hit->trace->clicked)
            std::function{hit->trace->clicked}(hit->point);
        else if (chart_->clicked && axisRect()->rect().contains(event->pos()))
            std::function{chart_->clicked}(xAxis->pixelToCoord(event->position().x()),
                                           yAxis->pixelToCoord(event->position().y()));
    }

    void mouseDoubleClickEvent(QMouseEvent* event) override {
        if (chart_ != nullptr && !pointAt(event->pos()))
            resetZoom();
    }

    void leaveEvent(QEvent* /*event*/) override {
        readout_.show({}, {});
        if (chart_ != nullptr && chart_->hovered)
            std::function{chart_->hovered}(std::nullopt);
    }

private:
    struct Hit {
        const Trace* trace;
        std::size_t point;
    };

    void setZoomed(bool zoomed) {
        zoomed_ = zoomed;
        tellZoomed_(zoomed);
    }

    /// A title that is longer than its axis breaks after its first comma, or ends there if the rest is too.
    void fitUprightTitle() {
        QString title = chart_ == nullptr ? QString{} : localised(chart_->y.title);
        const QFontMetrics metrics{yAxis->labelFont()};
        const auto fits = [&](const QString& line) {
            return metrics.horizontalAdvance(line) <= height() - 3 * metrics.height();
        };
        if (const qsizetype comma = title.indexOf(", "); comma >= 0 && !fits(title)) {
            const QString rest = title.mid(comma + 2);
            title = fits(rest) ? title.left(comma) + ",\n" + rest : title.left(comma);
        }
        yAxis->setLabel(title);
    }

    void showColourScale(bool wanted) {
        if (wanted && colourScale_ == nullptr) {
            colourScale_ = new QCPColorScale(this);
            colourScale_->setBarWidth(12);
            colourScale_->setRangeDrag(false);
            colourScale_->setRangeZoom(false);
            plotLayout()->addElement(0, 1, colourScale_);
            colourScale_->setMarginGroup(QCP::msTop | QCP::msBottom, &sharedMargins_);
            axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, &sharedMargins_);
        } else if (!wanted && colourScale_ != nullptr) {
            plotLayout()->remove(std::exchange(colourScale_, nullptr));
            plotLayout()->simplify();
        }
    }

    [[nodiscard]] std::optional<Hit> pointAt(QPoint cursor) const {
        double nearest = 10;
        std::optional<Hit> hit;
        for (const Trace* trace : shown_) {
            for (std::size_t i = 0; (trace->describe || trace->clicked) && i < trace->x.size(); ++i) {
                if (const double distance = QLineF{cursor, pixelAt(trace->x[i], trace->y[i])}.length();
                    distance < nearest) {
                    nearest = distance;
                    hit = Hit{trace, i};
                }
            }
        }
        return axisRect()->rect().marginsAdded({4, 4, 4, 4}).contains(cursor) ? hit : std::nullopt;
    }

    void hover(QPoint cursor) {
        const bool inside = axisRect()->rect().contains(cursor);
        const double x = xAxis->pixelToCoord(cursor.x());
        if (chart_->hovered)
            std::function{chart_->hovered}(inside ? std::optional{x} : std::nullopt);
        const std::optional<Hit> hit = pointAt(cursor);
        setCursor((hit && hit->trace->clicked) || (inside && chart_->clicked) ? Qt::PointingHandCursor
                                                                              : Qt::ArrowCursor);
        if (hit && hit->trace->describe)
            readout_.show(localised(hit->trace->describe(hit->point)), cursor);
        else
            readout_.show(inside ? valuesAt(x, yAxis->pixelToCoord(cursor.y())) : QString{}, cursor);
    }

    /// Each line's value at the point nearest to `x`, or else the cursor's own place.
    [[nodiscard]] QString valuesAt(double x, double y) const {
        const auto entry = [](const Axis& axis, double value) {
            return localised(axis.title) + ": " + axis.write(value);
        };
        if (!chart_->categories.empty())
            return entry(chart_->y, y);
        if (!chart_->rowNames.empty())
            return entry(chart_->x, x);
        std::optional<double> snapped;
        for (const Trace* trace : shown_)
            for (const double candidate : trace->x)
                if (trace->isLine() && (!snapped || std::abs(candidate - x) < std::abs(*snapped - x)))
                    snapped = candidate;
        if (!snapped || chart_->surface) {
            const QString place = entry(chart_->x, x) + '\n' + entry(chart_->y, y);
            return chart_->surface ? place + '\n' + entry(chart_->surface->value, surfaceAt(x, y)) : place;
        }

        QStringList lines{entry(chart_->x, *snapped)};
        for (const Trace* trace : shown_) {
            const auto found = std::ranges::find_if(trace->x, [&](double candidate) {
                return std::abs(xAxis->coordToPixel(candidate) - xAxis->coordToPixel(*snapped)) < 0.01;
            });
            if (found == trace->x.end() || trace->name.empty() || trace->mark == Mark::Hair)
                continue;
            const auto i = static_cast<std::size_t>(found - trace->x.begin());
            const QString upper = trace->upper.empty() ? "" : " – " + chart_->y.write(trace->upper[i]);
            lines << localised(trace->name) + ": " + chart_->y.write(trace->y[i]) + upper;
        }
        lines.removeDuplicates();
        return lines.join('\n');
    }

    [[nodiscard]] double surfaceAt(double x, double y) const {
        const Surface& surface = *chart_->surface;
        const auto cell = [](const QCPAxis* axis, Interval span, double value, std::size_t count) {
            const double start = axis->coordToPixel(span.low);
            const double share = (axis->coordToPixel(value) - start) / (axis->coordToPixel(span.high) - start);
            return static_cast<std::size_t>(
                std::lround(std::clamp(share, 0.0, 1.0) * static_cast<double>(count - 1)));
        };
        return surface.cells[cell(xAxis, surface.x, x, surface.columns()) * surface.rows +
                             cell(yAxis, surface.y, y, surface.rows)];
    }

    std::function<void(bool)> tellZoomed_;
    Readout readout_;
    const Chart* chart_ = nullptr;
    std::vector<const Trace*> shown_;
    QCPColorScale* colourScale_ = nullptr;
    QCPMarginGroup sharedMargins_{this};
    QString axes_;
    QPoint pressedAt_;
    bool dragging_ = true;
    bool zoomed_ = false;
    bool held_ = false;
};

} // namespace

ChartView* makePlotView(std::function<void(bool)> zoomed) {
    return new PlotView(std::move(zoomed));
}

} // namespace vertice::ui
