#pragma once

#include "core/fitting/calibration/sweep.h"
#include "ui/document/analysis.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {

/// β0's deviation against the LLR's over the weights. Hovering a weight shows its series; a click adopts it.
class WeightTab : public Page {
public:
    WeightTab(Document& document, Shell shell);

private:
    void refresh() override;
    void showSeries();
    [[nodiscard]] Chart byWeight(const Text& title, const Axis& y);
    [[nodiscard]] const WeightTrial* trialNear(double weight) const;
    void adopt(double weight);

    Analysis<Sweep> sweep_;
    std::optional<double> hovered_;
    Figures* figures_;
    Notice* notice_;
    ChartCard* deviations_;
    ChartCard* series_;
    ChartCard* errors_;
    TableCard* tables_;
};

} // namespace vertice::ui
