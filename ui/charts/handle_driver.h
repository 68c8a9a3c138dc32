#pragma once

#include "ui/charts/chart_view.h"

#include <QObject>

class QKeyEvent;
class QMouseEvent;

namespace vertice::ui {

/// Turns the mouse and the keys over a plot into moves of its chart's handles. What misses a handle goes on to
/// the plot, to pan and zoom it.
class HandleDriver : public QObject {
public:
    /// `chart` is read anew at each event, and outlives the view.
    HandleDriver(ChartView& view, const Chart& chart);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] std::optional<std::size_t> handleAt(QPointF pixel) const;
    bool onMouse(const Handles& handles, const QMouseEvent& event);
    bool onKey(const Handles& handles, QKeyEvent& event);
    void letGo(const std::function<void()>& outcome);

    struct Grip {
        std::size_t handle;
        QPointF offset; ///< from the cursor to the handle, so that it does not jump when it is picked up
    };

    ChartView& view_;
    const Chart& chart_;
    std::optional<Grip> grip_;
};

} // namespace vertice::ui
