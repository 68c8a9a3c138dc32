#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// What is loaded, by curve and date; the gaps; and each dropped point with its reason.
class DataPage : public Page {
public:
    DataPage(Document& document, Shell shell);

private:
    [[nodiscard]] bool needsData() const override;
    void refresh() override;
    void showLoaded();
    [[nodiscard]] std::optional<std::size_t> selectedFile() const;

    Figures* figures_;
    ChartCard* chart_;
    TableCard* tables_;

    // What follows from the study alone is kept while only the date changes.
    std::optional<std::pair<Study, CurveId>> shown_;
    Chart coverage_;
    std::vector<Table> overview_;
};

} // namespace vertice::ui
