#pragma once

#include "app/cli/arguments.h"
#include "core/stress/ready_made.h"
#include "core/stress/shaping/scenario_model.h"
#include "core/stress/stress_test.h"

namespace vertice::cli {

/// The scenarios that `stress` and `risk` add to a study, or choose among its own.
struct ScenarioOptions {
    std::vector<std::pair<std::optional<CurveId>, Anchor>> anchors;
    std::optional<Xi> xi;
    std::optional<Period> replay;
    std::optional<Shape> shape;
    std::optional<OtherCurves> others;
    std::optional<int> holdingDays;
    std::optional<std::string> name;
    std::vector<Collection> collections;
    std::vector<int> at;

    /// All but `--holding` and `--at`, which each command explains in its own way.
    void declare(const OptionGroup& group);
    [[nodiscard]] bool isGiven() const;
    /// New scenarios are of the model's lead curve, and start from `date` if there is one.
    void applyTo(StressOptions& stress, const ScenarioModel& model, std::optional<Date> date) const;

private:
    [[nodiscard]] Scenario typed(const ScenarioModel& model, Tail tail, std::optional<Date> date) const;
};

} // namespace vertice::cli
