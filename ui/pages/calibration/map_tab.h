#pragma once

#include "core/fitting/calibration/landscape.h"
#include "ui/document/analysis.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {

/// The objective over the decays on one date. A click previews a minimum's curve, which can then be pinned.
class MapTab : public Page {
public:
    MapTab(Document& document, Shell shell);

private:
    void refresh() override;
    void showCurves(const Landscape& landscape, const Minimum& previewed, const Estimate* inUse);
    void preview(std::size_t minimum);
    void pin(std::optional<Decays> decays);

    Analysis<Landscape> landscape_;
    /// By its place, which outlasts a change of settings.
    std::optional<std::pair<Date, Decays>>& chosen_ =
        document().memory().value<std::optional<std::pair<Date, Decays>>>("minimum");
    std::optional<Decays> previewed_;
    Figures* figures_;
    ChartCard* map_;
    ChartCard* curves_;
    TableCard* tables_;
};

} // namespace vertice::ui
