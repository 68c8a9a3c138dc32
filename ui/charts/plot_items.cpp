#include "ui/charts/plot_items.h"

#include "core/tables/localised.h"
#include "ui/charts/legend.h"

#include <qcustomplot.h>

namespace vertice::ui {
namespace {

/// Ticks on the first day of round months or years.
class MonthTicker : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        const double wanted = range.size() / 30.4 / tickCount();
        for (const int months : {1, 2, 3, 6, 12, 24, 60})
            if (months >= wanted)
                return monthsApart_ = months;
        return monthsApart_ = 120 * static_cast<int>(std::ceil(wanted / 120));
    }

    QVector<double> createTickVector(double /*step*/, const QCPRange& range) override {
        QVector<double> ticks;
        const int year = int{monthOf(dateAt(range.lower)).year()};
        Month month = std::chrono::year{year - year % std::max(monthsApart_ / 12, 1)} / 1;
        for (; month.ok() && axisValue(firstDayOf(month)) <= range.upper && ticks.size() < 100;
             month += std::chrono::months{monthsApart_})
            ticks << axisValue(firstDayOf(month));
        return ticks;
    }

    QString getTickLabel(double tick, const QLocale& locale, QChar /*format*/, int /*precision*/) override {
        return locale.toString(toQDate(dateAt(tick)), monthsApart_ >= 12 ? "yyyy" : "MMM yyyy");
    }

private:
    int monthsApart_ = 1;
};

/// Steps of 1, 2 or 5, every label with the same decimals.
class RoundTicker : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        step_ = roundStep(range.size() / tickCount());
        if (step_ > 0 &&
            std::floor(range.upper / step_) <= std::ceil(range.lower / step_)) // one label gives no scale
            step_ = roundStep(step_ / 2.6);
        return step_;
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
        return localised(tick, {std::max(0, static_cast<int>(std::ceil(-std::log10(step_) - 1e-9)))});
    }

private:
    double step_ = 1;
};

/// Powers of ten, with 2 and 5 between them when there are few.
class DecadeTicker : public QCPAxisTicker {
protected:
    QVector<double> createTickVector(double /*step*/, const QCPRange& range) override {
        const double decades = std::log10(range.upper / range.lower);
        if (!(decades > 0.7))
            return QCPAxisTicker::createTickVector(roundStep(range.size() / tickCount()), range);
        QVector<double> ticks;
        for (auto power = static_cast<int>(std::floor(std::log10(range.lower)));
             std::pow(10.0, power) <= range.upper; ++power)
            for (const double factor : {1.0, 2.0, 5.0})
                if (factor == 1 || 3 * decades <= tickCount() + 2)
                    ticks << factor * std::pow(10.0, power);
        return ticks;
    }

    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override {
        return format == 'e' ? localised(tick, {precision, true})
                             : QCPAxisTicker::getTickLabel(tick, locale, format, precision);
    }
};

QSharedPointer<QCPAxisTicker> tickerFor(Axis::Scale scale) {
    if (scale == Axis::Scale::Dates)
        return QSharedPointer<MonthTicker>::create();
    if (scale == Axis::Scale::Logarithmic)
        return QSharedPointer<DecadeTicker>::create();
    return QSharedPointer<RoundTicker>::create();
}

QCPScatterStyle usualScatterOf(const Trace& trace) {
    const QColor colour = theme().ink(trace.ink);
    const bool crowded = trace.x.size() > 60;
    switch (trace.mark) {
    case Mark::LineAndDots:
        return crowded ? QCPScatterStyle{}
                       : QCPScatterStyle{QCPScatterStyle::ssCircle, QPen{Qt::NoPen}, colour, 6};
    case Mark::Dots:
        return {QCPScatterStyle::ssCircle, QPen{theme().card, 1}, colour, std::max(trace.size, 9.0)};
    case Mark::Stems:
        return {QCPScatterStyle::ssCircle, QPen{Qt::NoPen}, colour, 5};
    case Mark::Specks:
        return {QCPScatterStyle::ssCircle,
                trace.ink == Ink::White ? QPen{QColor{0, 0, 0, 150}, 0.6} : QPen{Qt::NoPen}, colour,
                trace.size};
    case Mark::Rings:
        return {QCPScatterStyle::ssCircle, QPen{colour, 1.6}, Qt::NoBrush,
                std::max(trace.size, crowded ? 4.0 : 8.0)};
    case Mark::Target:
        return {QCPScatterStyle::ssCircle, penOf(trace), Qt::NoBrush, 19};
    case Mark::Crosses:
        return {QCPScatterStyle::ssCross, QPen{colour, 1.8}, Qt::NoBrush, 8};
    default:
        return {};
    }
}

QCPScatterStyle scatterOf(const Trace& trace) {
    QCPScatterStyle style = usualScatterOf(trace);
    if (style.isNone())
        return style;
    // The large ones are seen from afar already, and would hide their neighbours.
    style.setSize(style.size() + (markScale() - 1) * std::min(style.size(), 7.0));
    if (QPen pen = style.pen(); trace.mark == Mark::Rings || trace.mark == Mark::Crosses) {
        pen.setWidthF(pen.widthF() * markScale());
        style.setPen(pen);
    }
    return style;
}

QCPGraph* addGraph(QCustomPlot& plot, const std::vector<double>& x, const std::vector<double>& y) {
    QCPGraph* graph = plot.addGraph();
    graph->setData({x.begin(), x.end()}, {y.begin(), y.end()});
    return graph;
}

/// A trace's labels, placed anew at each drawing so that they keep apart and inside the axes at any zoom.
class PointLabels : public QCPAbstractItem {
public:
    PointLabels(QCustomPlot* plot, Trace trace) : QCPAbstractItem(plot), trace_(std::move(trace)) {
        setLayer("axes");
    }

    double selectTest(const QPointF& /*position*/, bool /*onlySelectable*/,
                      QVariant* /*details*/) const override {
        return -1;
    }

protected:
    void draw(QCPPainter* painter) override {
        painter->setFont(scaledFont(0.88, QFont::Medium));
        QColor backing = theme().card;
        backing.setAlpha(225);
        std::vector<QRectF> taken;
        for (std::size_t i = 0; i < trace_.x.size(); ++i)
            taken.emplace_back(pixelOf(i) - QPointF{6, 6}, QSizeF{12, 12});
        for (std::size_t i = 0; i < trace_.labels.size(); ++i) {
            const QString text = localised(trace_.labels[i]);
            const QSizeF size = painter->fontMetrics().size(Qt::TextSingleLine, text) + QSize{8, 3};
            const QRectF box = placeBeside(pixelOf(i), size, taken);
            if (box.isNull())
                continue;
            taken.push_back(box);
            painter->setPen(Qt::NoPen);
            painter->setBrush(backing);
            painter->drawRoundedRect(box, 3, 3);
            painter->setPen(theme().text);
            painter->drawText(box, Qt::AlignCenter, text);
        }
    }

private:
    [[nodiscard]] QPointF pixelOf(std::size_t point) const {
        return {parentPlot()->xAxis->coordToPixel(trace_.x[point]),
                parentPlot()->yAxis->coordToPixel(trace_.y[point])};
    }

    /// At the first of the point's corners where it covers nothing; null if there is none.
    [[nodiscard]] QRectF placeBeside(QPointF point, QSizeF size, std::span<const QRectF> taken) const {
        const QRectF room = clipRect();
        for (const double left : {9.0, -9 - size.width()}) {
            for (const double top : {-7 - size.height(), 7.0}) {
                QRectF box{point + QPointF{left, top}, size};
                box.moveTop(std::max(box.top(), room.top()));
                if (room.contains(point) && room.contains(box) &&
                    std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
                    return box;
            }
        }
        return {};
    }

    Trace trace_;
};

/// A zone's label starts at its edge, but is kept whole inside the axes.
class ZoneLabel : public QCPItemText {
public:
    ZoneLabel(QCustomPlot* plot, double start) : QCPItemText(plot), start_(start) {}

protected:
    void draw(QCPPainter* painter) override {
        const double width =
            QFontMetricsF{font()}.horizontalAdvance(text()) + padding().left() + padding().right();
        const double edge = parentPlot()->xAxis->coordToPixel(start_);
        if (edge > clipRect().right())
            return;
        position->setCoords(parentPlot()->xAxis->pixelToCoord(std::min(edge, clipRect().right() - width)),
                            position->value());
        QCPItemText::draw(painter);
    }

private:
    double start_;
};

void addBlocks(QCustomPlot& plot, const Trace& trace) {
    constexpr double halfWidth = 0.32;
    for (std::size_t i = 0; i < trace.x.size(); ++i) {
        auto* block = new QCPItemRect(&plot);
        block->topLeft->setCoords(trace.x[i] - halfWidth, trace.upper[i]);
        block->bottomRight->setCoords(trace.x[i] + halfWidth, trace.y[i]);
        block->setPen(QPen{fillOf(trace)});
        block->setBrush(fillOf(trace));

        // A block that hangs from zero may have only its lower end in view.
        const bool hangs = trace.upper[i] == 0 && trace.y[i] < 0;
        auto* label = new QCPItemText(&plot);
        label->position->setParentAnchor(hangs ? block->bottom : block->top);
        label->setPositionAlignment(Qt::AlignHCenter | (hangs ? Qt::AlignTop : Qt::AlignBottom));
        label->setPadding({0, 2, 0, 2});
        label->setText(localised(trace.labels.at(i)));
        label->setFont(scaledFont(0.92, QFont::Medium));
        label->setColor(theme().text);
    }
}

/// Each label stands beyond the end that is far from `x`.
void addSpans(QCustomPlot& plot, const Trace& trace) {
    constexpr double halfHeight = 0.3;
    for (std::size_t i = 0; i < trace.x.size(); ++i) {
        auto* span = new QCPItemRect(&plot);
        span->topLeft->setCoords(trace.x[i], trace.y[i] + halfHeight);
        span->bottomRight->setCoords(trace.upper[i], trace.y[i] - halfHeight);
        span->setPen(QPen{fillOf(trace)});
        span->setBrush(fillOf(trace));

        auto* label = new QCPItemText(&plot);
        label->position->setCoords(trace.upper[i], trace.y[i]);
        label->setPositionAlignment(Qt::AlignVCenter |
                                    (trace.upper[i] < trace.x[i] ? Qt::AlignRight : Qt::AlignLeft));
        label->setPadding({4, 0, 4, 0});
        label->setText(localised(trace.labels.at(i)));
        label->setFont(scaledFont(0.92, QFont::Medium));
        label->setColor(theme().text);
    }
}

/// Viridis, which is even in lightness and safe for colour blindness.
QCPColorGradient heatGradient() {
    QCPColorGradient gradient;
    constexpr std::array<QRgb, 9> stops{0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C,
                                        0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725};
    for (std::size_t i = 0; i < stops.size(); ++i)
        gradient.setColorStopAt(static_cast<double>(i) / (stops.size() - 1), stops[i]);
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

} // namespace

void styleAxis(QCPAxis& axis, const Axis& description) {
    axis.setLabel(localised(description.title));
    axis.setScaleType(description.scale == Axis::Scale::Logarithmic ? QCPAxis::stLogarithmic
                                                                    : QCPAxis::stLinear);
    axis.setTicker(tickerFor(description.scale));
    axis.setNumberFormat(description.digits.scientific ? "e" : "g");
    axis.setNumberPrecision(description.digits.scientific ? 0 : 6);
    axis.setLabelFont(scaledFont(0.95));
    axis.setTickLabelFont(scaledFont(0.95));
    axis.setLabelColor(theme().muted);
    axis.setTickLabelColor(theme().muted);
    axis.setBasePen(axis.orientation() == Qt::Horizontal ? QPen{theme().faint} : QPen{Qt::NoPen});
    axis.setTickPen(Qt::NoPen);
    axis.setSubTicks(false);
    axis.grid()->setPen(QPen{theme().grid});
    axis.grid()->setZeroLinePen(QPen{theme().faint});
}

void nameTicks(QCPAxis& axis, const std::vector<Text>& names) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (std::size_t i = 0; i < names.size(); ++i) {
        QString name = localised(names[i]);
        const bool touchesNext = axis.orientation() == Qt::Horizontal && name.size() > 13;
        if (const qsizetype gap = name.indexOf(' '); gap >= 0 && touchesNext)
            name[gap] = '\n';
        ticker->addTick(static_cast<double>(i), name);
    }
    axis.setTicker(ticker);
    axis.grid()->setPen(Qt::NoPen);
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

void addTrace(QCustomPlot& plot, const Trace& trace) {
    if (trace.mark == Mark::Blocks || trace.mark == Mark::Spans) {
        (trace.mark == Mark::Blocks ? addBlocks : addSpans)(plot, trace);
        return;
    }

    QCPGraph* graph = addGraph(plot, trace.x, trace.y);
    graph->setPen(penOf(trace));
    graph->setScatterStyle(scatterOf(trace));
    if (!trace.labels.empty())
        new PointLabels(&plot, trace);
    if (trace.isBand()) {
        QCPGraph* upper = addGraph(plot, trace.x, trace.upper);
        upper->setPen(Qt::NoPen);
        graph->setBrush(fillOf(trace));
        graph->setChannelFillGraph(upper);
    } else if (!trace.isLine()) {
        graph->setLineStyle(trace.mark == Mark::Stems ? QCPGraph::lsImpulse : QCPGraph::lsNone);
        graph->setAdaptiveSampling(false);
    }
}

void addZone(QCustomPlot& plot, const Zone& zone, std::optional<Ink> ink) {
    const QColor colour = ink ? theme().ink(*ink) : theme().muted;
    const auto place = [](QCPItemPosition* position, double x, double heightShare) {
        position->setTypeY(QCPItemPosition::ptAxisRectRatio);
        position->setCoords(x, heightShare);
    };
    const bool isLine = zone.span.low == zone.span.high;
    if (isLine) {
        auto* line = new QCPItemLine(&plot);
        place(line->start, zone.span.low, 0);
        place(line->end, zone.span.low, 1);
        line->setPen(QPen{colour, ink ? 1.6 : 1, Qt::DashLine});
    } else {
        auto* area = new QCPItemRect(&plot);
        place(area->topLeft, zone.span.low, 0);
        place(area->bottomRight, zone.span.high, 1);
        QColor tint = theme().accent;
        tint.setAlpha(14);
        area->setBrush(tint);
        area->setPen(Qt::NoPen);
        area->setLayer("grid");
    }
    auto* label = new ZoneLabel(&plot, zone.span.low);
    place(label->position, zone.span.low, isLine ? 0 : 1);
    label->setPositionAlignment(Qt::AlignLeft | (isLine ? Qt::AlignTop : Qt::AlignBottom));
    label->setPadding({6, 3, 6, 4});
    label->setText(localised(zone.label));
    label->setFont(scaledFont(0.92, ink ? QFont::Medium : QFont::Normal));
    label->setColor(colour);
}

void followScreenDensity(QCustomPlot& plot) {
    if (plot.bufferDevicePixelRatio() != plot.devicePixelRatioF()) {
        plot.setBufferDevicePixelRatio(plot.devicePixelRatioF());
        plot.replot(QCustomPlot::rpQueuedRefresh);
    }
}

void addSurface(QCustomPlot& plot, const Surface& surface, QCPColorScale& scale) {
    auto* map = new QCPColorMap(plot.xAxis, plot.yAxis);
    map->data()->setSize(static_cast<int>(surface.columns()), static_cast<int>(surface.rows));
    map->data()->setRange({surface.x.low, surface.x.high}, {surface.y.low, surface.y.high});
    for (std::size_t i = 0; i < surface.cells.size(); ++i)
        map->data()->setCell(static_cast<int>(i / surface.rows), static_cast<int>(i % surface.rows),
                             surface.cells[i]);
    map->setInterpolate(false);
    map->setTightBoundary(true);

    const Interval range = surface.value.range.value_or(Interval{0, 1});
    styleAxis(*scale.axis(), surface.value);
    scale.setDataRange({range.low, range.high});
    scale.setDataScaleType(scale.axis()->scaleType());
    scale.setGradient(surface.lowIsBright ? heatGradient().inverted() : heatGradient());
    map->setColorScale(&scale);
}

} // namespace vertice::ui
