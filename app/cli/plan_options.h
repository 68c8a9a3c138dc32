#pragma once

#include "app/cli/inputs.h"
#include "core/analyses/request.h"
#include "core/tables/table.h"

namespace vertice::cli {

/// Options are parsed before the files are read, so what they change is noted and applied afterwards.
template <class Target>
class Changes {
public:
    /// An option's handler, which converts its text at once so that a mistake is reported under its name.
    template <class Convert, class Set>
    auto option(Convert convert, Set set) {
        return [this, convert, set](const std::string& text) {
            list_.emplace_back([set, value = convert(text)](Target& target) { set(target, value); });
        };
    }

    template <class Set>
    auto flag(Set set) {
        return [this, set] { list_.emplace_back(set); };
    }

    void applyTo(Target& target) const {
        for (const auto& apply : list_)
            apply(target);
    }

private:
    std::vector<std::function<void(Target&)>> list_;
};

/// The options that override a curve's preset, or its settings in a saved study.
class PlanOptions {
public:
    void declareMethod(const OptionGroup& command);
    void declarePeriod(const OptionGroup& command);

    [[nodiscard]] bool hasPrevious() const { return previous_.has_value(); }
    /// For the commands that study SUSEP's chain: data that comes without a study takes that method.
    void preferSusep() { prefersSusep_ = true; }

    [[nodiscard]] bool namesEndButNoCalibration() const { return namesEnd_ && !namesCalibration_; }

    [[nodiscard]] bool editsPoints() const { return !pointEdits_.empty(); }
    /// For a second curve: points and pins are meant for the first.
    void forgetPointsAndPins() {
        pointEdits_.clear();
        pins_.clear();
    }

    /// `hadSettings` says that the plan is a saved study's.
    void applyMethodTo(SeriesPlan& plan, bool hadSettings) const;
    /// The options that name dates. `--previous` goes to `firstDate`, or else to the plan's first date.
    void applyEditsTo(Study& study, CurveId curve, std::optional<Date> firstDate = {}) const;

private:
    struct PointEdit {
        Date date;
        int days;
        Override override;
    };
    void addPointEdits(const std::string& text, Override override);
    void addPins(const std::string& text);

    /// The one that `--preset` names, or else the one that the other options belong to.
    [[nodiscard]] std::optional<Recipe> recipeFor(const SeriesPlan& plan, bool hadSettings) const;

    std::optional<Basis> basis_;
    std::optional<Recipe> recipe_;
    bool prefersSusep_ = false;
    bool namesPreviousCurves_ = false;
    bool namesSusepSolver_ = false; ///< the genetic algorithm, or a pin that stands in for it
    bool namesAnchor_ = false;
    Changes<SeriesPlan> changes_;
    std::vector<PointEdit> pointEdits_;
    std::optional<PreviousCurve> previous_;
    Coefficients typed_;
    std::vector<std::pair<Date, Decays>> pins_;
    bool namesEnd_ = false;
    bool namesCalibration_ = false;
};

/// `--preset`, for a command that has no other settings of the method. It applies to every curve.
void declarePreset(const OptionGroup& group, Changes<Study>& changes);

/// `--models`.
void declareContenders(const OptionGroup& group, Changes<Study>& changes);

/// `--terms`, and where its value will be.
std::shared_ptr<std::vector<Term>> declareTerms(const OptionGroup& options);

using Analyse = std::function<Results(const Study&, const Request&)>;

/// What the commands that work on a series of curves share.
struct ChainOptions {
    Inputs inputs;
    PlanOptions settings;
    Changes<Study> changes;
    bool needsQuotes = true;
    bool calibrates = false; ///< `--to` then also closes the calibration period, unless another is named
    bool endsOnDate = false; ///< `--date` is then the last date of the analysis

    void declare(const OptionGroup& command);

    /// Loads the files, applies the options, runs the analysis, and saves the study if that was asked for.
    [[nodiscard]] Results run(const Analyse& analyse) const;
};

/// What the commands that work on one date share.
struct DateOptions {
    Inputs inputs;
    PlanOptions settings;
    Changes<Study> changes;
    bool chain = false;

    void declare(const OptionGroup& command);
    /// Without a study or `--chain`, SUSEP's method fits the date alone.
    [[nodiscard]] bool standsAlone(bool hadSettings) const { return !chain && !hadSettings; }
    /// The options that name dates, for a result on `date`.
    void applyEditsTo(Study& study, bool hadSettings, CurveId curve, Date date) const;
    /// Applies all the options to the study, for `date` or else the curve's last.
    Request settle(Study& study, bool hadSettings, CurveId curve, std::optional<Date> date) const;
    [[nodiscard]] Results run(const Analyse& analyse) const;
};

} // namespace vertice::cli
