#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// One date: the quotes and their fit, the extrapolation, the previous curve, and the errors.
class CurvePage : public Page {
public:
    CurvePage(Document& document, Shell shell);

private:
    void addPreviousCurveSettings(Section& section);
    void refresh() override;
    void showEstimate(const Series& series, const EstimatePtr& estimate);
    void showSkipped(const SkippedDate& skipped);
    std::vector<Remedy> remediesFor(const Selection& selection);
    void showChart(const Problem& problem, const Estimate* estimate);

    /// Empty if the curve follows its formula all the way.
    [[nodiscard]] Text shortEndNote() const;
    [[nodiscard]] const DateEdits& edits() const;
    void editThisDate(const Text& description, const std::function<void(DateEdits&)>& change);
    void toggle(const Quote& quote);

    Notice* notice_;
    Figures* figures_;
    QLabel* longEnd_;
    ChartCard* chart_;
    Segmented* quantity_;
    Segmented* horizon_;
    ChartCard* residuals_;
    TableCard* tables_;
    QWidget* details_;
};

} // namespace vertice::ui
