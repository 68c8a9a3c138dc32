#pragma once

#include "core/curves/shifted.h"
#include "core/stress/hjm.h"
#include "core/stress/scenario.h"
#include <utility>

namespace vertice {

/// A shock that was shaped by other means than the model.
struct GivenShock {
    Shift shift;
    Label shape;
    Warnings warnings;
};

/// A scenario under a model: a shift at every term, and how likely it is.
class Shock {
public:
    /// Three anchors fix ξ. Fewer take the smallest ξ that meets them, and more the closest by least squares.
    /// One of Basel's shapes keeps its formula, and is judged by the ξ that comes closest to it.
    /// Any other shape with handles is taken as the model's own here: `ScenarioModel` makes those.
    Shock(Scenario scenario, HjmModel model);
    /// It too is judged by the ξ that comes closest to it.
    Shock(Scenario scenario, HjmModel model, GivenShock given);

    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    [[nodiscard]] const HjmModel& model() const { return model_; }
    [[nodiscard]] Response response(Term term) const { return model_.response(term, scenario_.holdingDays); }

    /// Whether it is the model's response to ξ, and not only judged by that.
    [[nodiscard]] bool isOfModel() const { return !given_; }
    /// The one in use.
    [[nodiscard]] Label shape() const { return given_ ? given_->shape : labelOf(scenario_.shape); }

    /// As a fraction.
    [[nodiscard]] double at(Term term) const;
    [[nodiscard]] double basisPoints(Term term) const { return at(term) * basisPointsPerUnit; }
    /// Where it is furthest from zero, from a day to 30 years.
    [[nodiscard]] Anchor peak() const;
    [[nodiscard]] ShiftedCurve appliedTo(std::shared_ptr<const Curve> base, Compounding quoted) const;

    [[nodiscard]] const Xi& xi() const { return xi_; }
    /// |ξ|, in standard deviations.
    [[nodiscard]] double distance() const;
    /// That the model draws a larger |ξ|: the χ² tail with three degrees of freedom.
    [[nodiscard]] double probability() const;
    /// That the model's shock at `term` is below this one; nothing where the model has no spread.
    [[nodiscard]] std::optional<double> confidence(Term term) const;
    /// Of the move's sum of squares over the calibrated vertices.
    [[nodiscard]] PerFactor<double> shares() const;

    /// Overshoot, anchors that cannot be told apart or are missed, and anchors outside the calibrated range.
    [[nodiscard]] Warnings warnings() const;

private:
    void takeClosestXi();

    Scenario scenario_;
    HjmModel model_;
    Xi xi_{};
    bool singular_ = false;
    std::optional<GivenShock> given_;
};

/// Of the largest singular value. Below it, a hair's move of a handle would throw the curve off the chart.
inline constexpr double smallestSingularShare = 1e-4;

/// The ξ whose shock comes closest to `anchors`, and whether they fix fewer factors than their number should.
std::pair<Xi, bool> closestXi(std::span<const Anchor> anchors, const HjmModel& model, int holdingDays);

/// `scenario` with its anchors moved onto the shock of `xi`. Unless they can carry any ξ, they give way to
/// three that span the calibrated vertices.
Scenario withXi(Scenario scenario, const HjmModel& model, const Xi& xi);

} // namespace vertice
