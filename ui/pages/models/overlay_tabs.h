#pragma once

#include "core/results/model_tables.h"
#include "ui/pages/common/curve_traces.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {

/// A chart of several curves over their tables.
class OverlayTab : public Page {
public:
    OverlayTab(Document& document, Shell shell, const QString& name);

protected:
    /// An empty chart over the chosen terms.
    [[nodiscard]] Chart chartTitled(const Text& title) const;
    /// `look` tells the curves apart: each number has its own colour and line.
    void addCurve(Chart& chart, const NamedCurve& curve, std::size_t look) const;
    void showOverlay(Chart chart, Results results, const std::vector<Figures::Figure>& figures = {},
                     bool stale = false);

    [[nodiscard]] Quantity quantity() const { return static_cast<Quantity>(quantity_->current()); }
    void showOnlySpotTo30Years();

private:
    Figures* figures_;
    Notice* notice_;
    ChartCard* chart_;
    Segmented* quantity_;
    Segmented* horizon_;
    TableCard* tables_;
};

Page* makeComparisonTab(Document& document, const Shell& shell);
Page* makeDatesTab(Document& document, const Shell& shell);
Page* makePublishedTab(Document& document, const Shell& shell);
Page* makeBreakEvenTab(Document& document, const Shell& shell);
Page* makeExtrapolationTab(Document& document, const Shell& shell);

} // namespace vertice::ui
