#pragma once

#include "core/fitting/calibration/landscape.h"
#include "core/fitting/calibration/tuning.h"
#include "ui/document/analysis.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {

/// One run of the genetic algorithm, played over the map a generation at a time, and its settings compared.
class AlgorithmTab : public Page {
public:
    AlgorithmTab(Document& document, Shell shell);

    struct Run {
        std::shared_ptr<const Landscape> landscape;
        Recording recording;
    };

private:
    void addPlayer(Section& section);
    void addComparison(Section& section);
    void refresh() override;
    void hideEvent(QHideEvent* event) override;
    void showGeneration();
    void play();
    [[nodiscard]] std::size_t generations() const;
    /// From 1.
    [[nodiscard]] std::size_t generation() const {
        return static_cast<std::size_t>(std::clamp(generation_, 1.0, static_cast<double>(generations())));
    }
    [[nodiscard]] const SettingScore* recommended() const;

    Analysis<Run> run_;
    Analysis<Tuning> tuning_;
    double& generation_ = document().memory().dial("calibration/algorithm/generation", 1);
    int frames_ = 0;
    std::size_t tableCount_ = 0;
    QTimer player_;
    Chart background_;
    Figures* figures_;
    ChartCard* map_;
    ChartCard* convergence_;
    TableCard* tables_;
};

} // namespace vertice::ui
