#pragma once

#include "core/fitting/both_methods.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {

/// The selected curve through time: whether β0 behaves against the last liquid rate, and how well it fits.
class HistoryPage : public Page {
public:
    HistoryPage(Document& document, Shell shell);

private:
    void refresh() override;
    void showChart(const Series& series);
    void openInCurve(Date date);

    Figures* figures_;
    Notice* notice_;
    QLabel* longEnd_;
    Segmented* view_;
    QStackedWidget* charts_;
    ChartCard* plot_;
    ChartCard* bars_;
    TableCard* tables_;
    Analysis<BothMethods> both_;
};

} // namespace vertice::ui
