#pragma once

// What a chart of bars shows, whichever library draws it.

#include "ui/charts/chart_view.h"

namespace vertice::ui {

class Bars {
public:
    Bars() = default;
    /// `chart` outlives this.
    Bars(const Chart& chart, const QSet<QString>& hidden);

    [[nodiscard]] const std::vector<const Trace*>& traces() const { return traces_; }
    [[nodiscard]] std::span<const Zone> zones() const;

    /// Bars stand on zero, so only their top is zoomed.
    void zoom(double wheelSteps);
    void resetZoom();
    [[nodiscard]] Interval range() const;
    [[nodiscard]] double tickStep() const;

    /// The read-out for the category nearest to `x`; empty if there is none.
    [[nodiscard]] QString describe(double x) const;

private:
    const Chart* chart_ = nullptr;
    std::vector<const Trace*> traces_;
    double tallest_ = 1;
    double deepest_ = 0;
    double top_ = 1;
};

/// The share of a category's width that its bars fill.
inline constexpr double barsWidth = 0.8;

/// On Qt Charts, which Qt 6.10 deprecates and some builds lack: nothing else includes it.
ChartView* makeQtChartsBarView(std::function<void(bool)> zoomed);
ChartView* makePlotBarView(std::function<void(bool)> zoomed);

} // namespace vertice::ui
