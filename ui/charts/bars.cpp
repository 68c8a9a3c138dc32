#include "ui/charts/bars.h"

#include "core/tables/localised.h"

namespace vertice::ui {
namespace {

constexpr double headroom = 1.08;

} // namespace

Bars::Bars(const Chart& chart, const QSet<QString>& hidden) : chart_(&chart) {
    for (const Trace& trace : chart.traces) {
        if (hidden.contains(keyOf(trace)) || trace.y.empty())
            continue;
        traces_.push_back(&trace);
        tallest_ = std::max(tallest_, std::ranges::max(trace.y));
        deepest_ = std::min(deepest_, std::ranges::min(trace.y));
    }
    resetZoom();
}

std::span<const Zone> Bars::zones() const {
    return chart_ == nullptr ? std::span<const Zone>{} : chart_->zones;
}

void Bars::zoom(double wheelSteps) {
    top_ = std::clamp(top_ * std::pow(0.85, wheelSteps), 1.0, 10 * tallest_);
}

void Bars::resetZoom() {
    top_ = headroom * tallest_;
}

Interval Bars::range() const {
    return {headroom * deepest_, top_};
}

double Bars::tickStep() const {
    return std::max(1.0, roundStep((range().high - range().low) / 7));
}

QString Bars::describe(double x) const {
    const auto bar = static_cast<std::size_t>(std::lround(x));
    if (chart_ == nullptr || bar >= chart_->categories.size())
        return {};
    QStringList lines{localised(chart_->x.title) + ": " + localised(chart_->categories[bar])};
    for (const Trace* trace : traces_)
        if (bar < trace->y.size())
            lines << localised(trace->name) + ": " + chart_->y.write(trace->y[bar]);
    return lines.join('\n');
}

ChartView* makeBarView(std::function<void(bool)> zoomed) {
#if VERTICE_HAS_QT_CHARTS
    return makeQtChartsBarView(std::move(zoomed));
#else
    return makePlotBarView(std::move(zoomed));
#endif
}

} // namespace vertice::ui
