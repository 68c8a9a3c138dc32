#pragma once

#include "app/cli/inputs.h"
#include "core/io/table.h"

namespace vertice::cli {

/// The options that override a curve's preset, or its settings in a saved study.
class PlanOptions {
public:
    void declareMethod(const OptionGroup& command);
    void declarePeriod(const OptionGroup& command);

    [[nodiscard]] bool hasPrevious() const { return previous_.has_value(); }

    /// Changes the plan of `curve`. `--previous` goes to `firstDate`, or else to the plan's first date.
    void applyTo(Study& study, CurveId curve, std::optional<Date> firstDate = {}) const;

private:
    template <class Convert, class Set>
    auto change(Convert convert, Set set) {
        return [this, convert, set](const std::string& text) {
            changes_.emplace_back([set, value = convert(text)](SeriesPlan& plan) { set(plan, value); });
        };
    }

    struct PointEdit {
        Date date;
        int days;
        Override override;
    };
    void addPointEdits(const std::string& text, Override override);

    std::vector<std::function<void(SeriesPlan&)>> changes_;
    std::vector<PointEdit> pointEdits_;
    std::optional<PreviousCurve> previous_;
    Coefficients typed_;
};

/// What the commands that work on a chain of curves share.
struct ChainOptions {
    Inputs inputs;
    PlanOptions settings;

    void declare(const OptionGroup& command);

    /// Loads the files, applies the options, runs the analysis, and saves the study if that was asked for.
    Results run(const std::function<Results(const Study&, const SeriesPlan&)>& analyse) const;
};

} // namespace vertice::cli
