#pragma once

#include "ui/charts/chart.h"

#include <QSet>

class QCPPainter;
class QLabel;

namespace vertice::ui {

/// What a card needs from the widget that draws its chart.
class ChartView {
public:
    virtual ~ChartView() = default;

    virtual QWidget& widget() = 0;
    /// `chart` outlives the next call. `hidden` holds the English names of the traces that are toggled off.
    virtual void display(const Chart& chart, const QSet<QString>& hidden) = 0;
    virtual void resetZoom() = 0;
    /// At the widget's size, in vectors where the device has them.
    virtual void paintOn(QCPPainter& painter) = 0;
    /// Where a point of the data lies in the widget.
    [[nodiscard]] virtual QPointF pixelAt(double x, double y) const = 0;
    [[nodiscard]] virtual QPointF valueAt(QPointF pixel) const = 0;
    /// While they are held, new numbers do not move the axes.
    virtual void holdAxes(bool /*held*/) {}
};

/// Lines, points and heat maps, on QCustomPlot. `zoomed` is told whether the user has left the default view.
ChartView* makePlotView(std::function<void(bool)> zoomed);

/// Bars, on Qt Charts where it was found, and otherwise on QCustomPlot.
ChartView* makeBarView(std::function<void(bool)> zoomed);

/// The small dark label that follows the cursor.
class Readout {
public:
    explicit Readout(QWidget* over);
    /// Hidden for an empty text.
    void show(const QString& text, QPoint cursor);

private:
    QLabel* label_;
};

QString keyOf(const Trace& trace);

} // namespace vertice::ui
