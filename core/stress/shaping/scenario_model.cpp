#include "core/stress/shaping/scenario_model.h"

#include "core/base/error.h"
#include "core/time/exchange.h"

#include <cmath>

namespace vertice {
namespace {

double noShift(Term) {
    return 0;
}

/// HJM is the default for up to three handles that do not pass its last vertex, as long as it meets them and
/// makes no nonsense of the rest. Between them it may go further than beyond them: the thesis's curvature
/// reaches 2.35 times its handles.
bool suitsHjm(const Shock& shock) {
    const std::vector<Anchor>& handles = shock.scenario().anchors;
    const auto [first, last] = std::ranges::minmax(handles, {}, &Anchor::days);
    if (handles.size() > factorCount || last.days > shock.model().vertices.back())
        return false;
    double largest = 0;
    for (const Anchor& handle : handles) {
        // It would take the step between two close handles for the slope of the whole curve.
        const auto isClose = [&](const Anchor& other) {
            return 10 * std::abs(other.days - handle.days) < handle.days + 21;
        };
        if (std::ranges::count_if(handles, isClose) > 1 ||
            std::abs(shock.basisPoints(handle.term()) - handle.basisPoints) > 0.01)
            return false;
        largest = std::max(largest, std::abs(handle.basisPoints));
    }
    const Anchor peak = shock.peak();
    return std::abs(peak.basisPoints) <=
           (first.days < peak.days && peak.days < last.days ? 2.5 : 1.95) * largest;
}

CurveShock shockFrom(const Shock& shock) {
    return {[shock](Term term) { return shock.at(term); }, shock.scenario().shape, {}, shock.warnings()};
}

/// The row of that date, or the last before it if the market was shut.
std::optional<std::size_t> rowBy(const Panel& rates, Date date) {
    const auto after = std::ranges::upper_bound(rates.dates, date);
    if (after == rates.dates.begin() || hasTradedSince(*std::prev(after), date))
        return std::nullopt;
    return after - rates.dates.begin() - 1;
}

} // namespace

CurveShifts CurveShocks::shifts() const {
    return [this](CurveId curve, Term term) {
        const auto own = byCurve.find(curve);
        return own == byCurve.end() ? 0 : own->second.shift(term);
    };
}

Warnings CurveShocks::warnings() const {
    Warnings all;
    for (const auto& [curve, shock] : byCurve)
        for (const Text& warning : shock.warnings)
            all.push_back(byCurve.size() == 1 || shock.leftTo
                              ? warning
                              : Text::tr("%1: %2").arg(nameOf(curve)).arg(warning));
    return all;
}

ScenarioModel::ScenarioModel(const Market& market, std::span<const SeriesPlan> plans,
                             const FactorOptions& options, const Monitor& monitor)
    : lead_(plans.front().curve) {
    std::vector<CurveList> sets{{}};
    for (const SeriesPlan& plan : plans) {
        try {
            histories_[plan.curve] = ratesOf(market, plan, quotedVertices(market, plan), {}, monitor);
            for (CurveList set : std::vector{sets}) {
                set.insert(std::ranges::upper_bound(set, plan.curve), plan.curve);
                sets.push_back(std::move(set));
            }
            factors_.emplace(plan.curve, analyseFactors(historyOf(market, plan, options, monitor)));
        } catch (const InputError& error) {
            whyNoFactors_ = plan.curve == lead_ ? error.text() : whyNoFactors_;
        }
    }
    for (const CurveList& set : std::span{sets}.subspan(1)) {
        try {
            const JointHistory joint = joinHistories(histories_, set, options.period);
            lastDate_ = std::max(lastDate_, std::optional{joint.rates.dates.back()});
            covariances_[set] = {joint.columns, covarianceOf(joint.changes)};
        } catch (const InputError&) {
            continue; // a scenario that needs it says so
        }
    }
}

void ScenarioModel::requireFactors() const {
    require(factors_.contains(lead_), whyNoFactors_);
}

const FactorAnalysis& ScenarioModel::factors() const {
    requireFactors();
    return factors_.at(lead_);
}

CurveShock ScenarioModel::on(CurveId curve, const Scenario& scenario, Tail tail) const {
    const CurveId own = scenario.curve.value_or(lead_);
    if (scenario.shape == Shape::Replay)
        return replayed(curve, scenario.replay, tail);
    if (curve == own && !scenario.hasHandles())
        return {[scenario](Term term) { return baselShift(scenario, term); }, scenario.shape};
    if (curve == own || (scenario.hasHandles() && scenario.moreAnchors.contains(curve)))
        return throughHandles(curve, scenario, tail);

    if (scenario.others == OtherCurves::Follow)
        return following(curve, scenario, tail);
    if (scenario.others == OtherCurves::Still)
        return {noShift, Shape::Drawn, OtherCurves::Still};
    CurveShock alike{on(own, scenario, tail).shift, Shape::Drawn, OtherCurves::Alike};
    if (scenario.hasHandles())
        alike.warnings = {Text::tr("The shocks come from the history of %1, and are applied as they are to %2.")
                              .arg(nameOf(own))
                              .arg(nameOf(curve))};
    return alike;
}

std::vector<Anchor> ScenarioModel::handlesOf(const Scenario& scenario, CurveId curve) const {
    return scenario.curve || curve == lead_ ? scenario.handlesOn(curve) : std::vector<Anchor>{};
}

std::optional<Shock> ScenarioModel::byHjm(CurveId curve, const Scenario& scenario, Tail tail) const {
    const bool isAutomatic = scenario.shape == Shape::Automatic;
    std::vector<Anchor> handles = handlesOf(scenario, curve);
    if (handles.empty() || !factors_.contains(curve) || (!isAutomatic && scenario.shape != Shape::Anchored))
        return std::nullopt;
    Shock shock{{scenario.name, std::move(handles), scenario.holdingDays, scenario.date},
                factors_.at(curve).model(tail)};
    return !isAutomatic || suitsHjm(shock) ? std::optional{std::move(shock)} : std::nullopt;
}

CurveShock ScenarioModel::throughHandles(CurveId curve, const Scenario& scenario, Tail tail) const {
    if (const std::optional<Shock> hjm = byHjm(curve, scenario, tail))
        return shockFrom(*hjm);
    const std::vector<Anchor> handles = handlesOf(scenario, curve);
    CurveShock shock{DrawnShock{handles, tail}};
    if (const auto known = covariances_.find({curve});
        scenario.shape != Shape::Drawn && known != covariances_.end())
        shock = {DrawnShock{likelyMove(known->second, {{curve, handles}}, curve), tail}, Shape::Likely};
    if (shock.shape != scenario.shape && (scenario.shape != Shape::Automatic || shock.shape == Shape::Drawn))
        shock.warnings.push_back(
            Text::tr("The history is too short for another shape than “%1”.").arg(nameOf(shock.shape)));
    if (const auto missed = std::ranges::find_if(
            handles,
            [&](const Anchor& handle) {
                return std::abs(shock.shift(handle.term()) * basisPointsPerUnit - handle.basisPoints) > 0.05;
            });
        missed != handles.end())
        shock.warnings.push_back(
            Text::tr("Several handles at %1 {day|days} differ, so their mean is taken.").arg(missed->days));
    return shock;
}

CurveShock ScenarioModel::following(CurveId curve, const Scenario& scenario, Tail tail) const {
    const CurveId own = scenario.curve.value_or(lead_);
    const Shift ownShift = on(own, scenario, tail).shift;
    HandlesByCurve handles = scenario.hasHandles() ? scenario.moreAnchors : HandlesByCurve{};
    handles[own] = scenario.anchors;
    if (!scenario.hasHandles()) {
        handles[own] = {{21}, {252}, {1260}, {2520}};
        for (Anchor& point : handles[own])
            point.basisPoints = ownShift(point.term()) * basisPointsPerUnit;
    }

    CurveList set{curve};
    for (const auto& [other, anchors] : handles)
        set.insert(std::ranges::upper_bound(set, other), other);
    if (const auto known = covariances_.find(set); known != covariances_.end())
        return {DrawnShock{likelyMove(known->second, handles, curve), tail}, Shape::Likely,
                OtherCurves::Follow};
    return {ownShift,
            Shape::Drawn,
            OtherCurves::Alike,
            {Text::tr("%2 shares too little history with %1 to follow it, so it takes the same shock.")
                 .arg(nameOf(own))
                 .arg(nameOf(curve))}};
}

CurveShock ScenarioModel::replayed(CurveId curve, const Period& period, Tail tail) const {
    const Panel none;
    const Panel& rates = histories_.contains(curve) ? histories_.at(curve).rates : none;
    const std::optional<std::size_t> from = rowBy(rates, period.from.value());
    const std::optional<std::size_t> to = rowBy(rates, period.to.value());
    if (!from || !to)
        return {noShift,
                Shape::Drawn,
                OtherCurves::Still,
                {Text::tr("%1 has no quotes on %2, so it stays still in this replay.")
                     .arg(nameOf(curve))
                     .arg(from ? *period.to : *period.from)}};
    std::vector<Anchor> points;
    points.reserve(rates.vertices.size());
    for (std::size_t i = 0; i < rates.vertices.size(); ++i)
        points.push_back({rates.vertices[i], (rates.row(*to)[i] - rates.row(*from)[i]) * basisPointsPerUnit});
    return {DrawnShock{std::move(points), tail}, Shape::Replay};
}

CurveShocks ScenarioModel::onEach(std::span<const CurveId> curves, const Scenario& scenario, Tail tail) const {
    CurveShocks shocks;
    for (const CurveId curve : curves)
        shocks.byCurve[curve] = on(curve, scenario, tail);
    return shocks;
}

Shock ScenarioModel::shockOf(const Scenario& scenario, Tail tail) const {
    scenario.validate();
    if (std::optional<Shock> hjm = byHjm(lead_, scenario, tail))
        return std::move(*hjm);
    CurveShock shock = on(lead_, scenario, tail);
    Scenario seen{scenario.name, scenario.handlesOn(lead_), scenario.holdingDays, scenario.date, shock.shape,
                  scenario.scale};
    return {std::move(seen),
            factors().model(tail),
            {std::move(shock.shift), shock.label(), std::move(shock.warnings)}};
}

Scenario ScenarioModel::withFactors(Scenario scenario, const Xi& xi, Tail tail) const {
    const HjmModel model = factors().model(tail);
    const bool keepsHjm = scenario.shape == Shape::Anchored;
    std::vector<Anchor> handles = scenario.handlesOn(lead_);
    if (!keepsHjm && !byHjm(lead_, scenario, tail))
        handles.clear();
    if (!scenario.hasHandles())
        scenario = {scenario.name,      {}, scenario.holdingDays, scenario.date, Shape::Automatic, 1, lead_,
                    OtherCurves::Follow};
    scenario.setHandlesOn(lead_, withXi({scenario.name, handles, scenario.holdingDays}, model, xi).anchors);
    scenario.shape = Shape::Automatic;
    if (keepsHjm || !byHjm(lead_, scenario, tail))
        scenario.shape = Shape::Anchored;
    return scenario;
}

} // namespace vertice
