#pragma once

#include "core/base/choice.h"
#include "core/market/curve_id.h"

#include <map>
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

enum class Shape {
    Anchored, ///< the HJM model's curve through the handles
    Parallel, ///< these four are Basel's formulas for the real
    ShortRates,
    Steepener,
    Flattener,
    Automatic, ///< HJM where it can meet the handles, and otherwise the next
    Likely,    ///< the most likely move, given the handles
    Drawn,     ///< straight lines between them
    Replay     ///< what every curve really did over a period
};
const Choices<Shape>& choicesOf(Shape);

/// What becomes of a curve that has no handles.
enum class OtherCurves { Alike, Follow, Still };
const Choices<OtherCurves>& choicesOf(OtherCurves);

/// A move of rates.
struct Scenario {
    std::string name = "A";
    std::vector<Anchor> anchors;
    int holdingDays = 2;
    std::optional<Date> date; ///< to start from, if it belongs to one
    Shape shape = Shape::Anchored;
    double scale = 1; ///< of Basel's formulas

    std::optional<CurveId> curve; ///< that the anchors or the formula are of; if none, whichever is asked for
    OtherCurves others = OtherCurves::Alike;
    std::map<CurveId, std::vector<Anchor>> moreAnchors; ///< those of further curves
    Period replay;

    /// As users make one: of the default shape, and followed by the other curves.
    static Scenario through(std::string name, std::vector<Anchor> anchors, int holdingDays);
    static Scenario replaying(std::string name, Date from, Date to);

    [[nodiscard]] bool hasHandles() const;
    /// Empty if that curve has none.
    [[nodiscard]] std::vector<Anchor> handlesOn(CurveId shown) const;
    /// With none, that curve is left alone again. From here on the scenario belongs to its curves, unless it
    /// strikes all alike.
    void setHandlesOn(CurveId shown, std::vector<Anchor> handles);

    /// Throws InputError for a replay.
    [[nodiscard]] Scenario mirrored() const;
    void validate() const;
    bool operator==(const Scenario&) const = default;
};

/// Of a scenario with one of Basel's shapes, as a fraction.
double baselShift(const Scenario& scenario, Term term);

/// The scenarios of a study, under distinct names. There is always one, and one is being edited.
struct ScenarioList {
    std::vector<Scenario> all{Scenario::through("A", {{84, 30}, {336, 80}, {1092, 110}}, 21)};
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
