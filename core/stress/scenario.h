#pragma once

#include "core/base/choice.h"
#include "core/curves/rate.h"

#include <span>

namespace vertice {

/// A vertex and the shock wanted there; in the window, a handle.
struct Anchor {
    int days = 252;
    double basisPoints = 0;

    [[nodiscard]] Term term() const { return Term::businessDays(days); }
    bool operator==(const Anchor&) const = default;
};

inline constexpr double largestShockBasisPoints = 5000;
inline constexpr std::size_t mostAnchors = 100;

/// The model's curve through the anchors, or one of Basel's formulas for the real.
enum class Shape { Anchored, Parallel, ShortRates, Steepener, Flattener };
const Choices<Shape>& choicesOf(Shape);

/// A move of rates. It holds no curve, so it applies to any.
struct Scenario {
    std::string name = "A";
    std::vector<Anchor> anchors;
    int holdingDays = 2;
    std::optional<Date> date; ///< to start from, if it belongs to one
    Shape shape = Shape::Anchored;
    double scale = 1; ///< of Basel's formulas

    [[nodiscard]] Scenario mirrored() const;
    void validate() const;
    bool operator==(const Scenario&) const = default;
};

/// The scenarios of a study, under distinct names. There is always one, and one is being edited.
struct ScenarioList {
    std::vector<Scenario> all{{.anchors = {{84, 30}, {336, 80}, {1092, 110}}, .holdingDays = 21}};
    std::size_t selected = 0;

    [[nodiscard]] const Scenario& current() const { return all.at(selected); }
    [[nodiscard]] Scenario& current() { return all.at(selected); }

    /// Selects it, under another name if its own is taken.
    void add(Scenario scenario);
    /// Selects the same scenario if it is there already, and otherwise adds it.
    void include(const Scenario& scenario);
    /// Throws InputError, with the names that there are.
    void select(const std::string& name);
    void removeCurrent();

    void validate() const;
    bool operator==(const ScenarioList&) const = default;
};

} // namespace vertice
