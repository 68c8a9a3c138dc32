#pragma once

#include "core/fitting/calibration/spread.h"
#include "ui/document/analysis.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {

/// The genetic chain under many seeds as a fan, with the global search and SUSEP's series over it.
class SeedsTab : public Page {
public:
    SeedsTab(Document& document, Shell shell);

private:
    void refresh() override;

    Analysis<Spread> spread_;
    Figures* figures_;
    ChartCard* chart_;
    Segmented* rate_;
    TableCard* tables_;
};

} // namespace vertice::ui
