#include "core/stress/scenario.h"

#include "core/stress/history.h"

#include "core/base/error.h"
#include "core/time/calendar.h"
#include <cmath>
#include <set>

namespace vertice {

const Choices<Shape>& choicesOf(Shape) {
    static const Choices<Shape> all{{Shape::Automatic, "auto", Text::tr("Automatic")},
                                    {Shape::Anchored, "anchored", Text::verbatim("HJM")},
                                    {Shape::Likely, "likely", Text::tr("Most likely move")},
                                    {Shape::Drawn, "drawn", Text::tr("As drawn")},
                                    {Shape::Parallel, "parallel", Text::tr("Basel's parallel")},
                                    {Shape::ShortRates, "short", Text::tr("Basel's short rates")},
                                    {Shape::Steepener, "steepener", Text::tr("Basel's steepener")},
                                    {Shape::Flattener, "flattener", Text::tr("Basel's flattener")},
                                    {Shape::Replay, "replay", Text::tr("Replay")}};
    return all;
}

const Choices<OtherCurves>& choicesOf(OtherCurves) {
    static const Choices<OtherCurves> all{{OtherCurves::Follow, "follow", Text::tr("By correlation")},
                                          {OtherCurves::Still, "still", Text::tr("Staying still")},
                                          {OtherCurves::Alike, "alike", Text::tr("Taking the same shock")}};
    return all;
}

Scenario Scenario::through(std::string name, std::vector<Anchor> anchors, int holdingDays) {
    return {.name = std::move(name),
            .anchors = std::move(anchors),
            .holdingDays = holdingDays,
            .shape = Shape::Automatic,
            .others = OtherCurves::Follow};
}

Scenario Scenario::replaying(std::string name, Date from, Date to) {
    require(from < to, Text::tr("A replay must end after it starts."));
    return {.name = std::move(name),
            .holdingDays = std::clamp(Calendar::inForceOn(to).businessDays(from, to), 1, 2520),
            .shape = Shape::Replay,
            .replay = {from, to}};
}

bool Scenario::hasHandles() const {
    return shape == Shape::Anchored || shape == Shape::Automatic || shape == Shape::Likely ||
           shape == Shape::Drawn;
}

std::vector<Anchor> Scenario::handlesOn(CurveId shown) const {
    if (!hasHandles())
        return {};
    if (curve.value_or(shown) == shown)
        return anchors;
    return moreAnchors.contains(shown) ? moreAnchors.at(shown) : std::vector<Anchor>{};
}

void Scenario::setHandlesOn(CurveId shown, std::vector<Anchor> handles) {
    if (!curve && others != OtherCurves::Alike)
        curve = shown;
    (curve.value_or(shown) == shown ? anchors : moreAnchors[shown]) = std::move(handles);
    std::erase_if(moreAnchors, [](const auto& own) { return own.second.empty(); });
    if (anchors.empty() && !moreAnchors.empty()) {
        std::tie(curve, anchors) = *moreAnchors.begin();
        moreAnchors.erase(moreAnchors.begin());
    }
}

Scenario Scenario::mirrored() const {
    require(shape != Shape::Replay, Text::tr("A replay is what happened, and has no mirror."));
    const auto negate = [](std::vector<Anchor>& handles) {
        for (Anchor& anchor : handles)
            anchor.basisPoints = 0 - anchor.basisPoints; // which, unlike a minus sign, keeps zero positive
    };
    Scenario mirror = *this;
    negate(mirror.anchors);
    for (auto& [other, handles] : mirror.moreAnchors)
        negate(handles);
    if (!hasHandles())
        mirror.scale = -scale;
    return mirror;
}

void Scenario::validate() const {
    require(!name.empty(), Text::tr("A scenario needs a name."));
    require(holdingDays >= 1 && holdingDays <= 2520,
            Text::tr("The holding period must be from 1 to 2520 business days."));
    require(std::abs(scale) <= 10, Text::tr("The scale must be from -10 to 10."));
    require(shape != Shape::Replay || (replay.from && replay.from < replay.to),
            Text::tr("A replay must end after it starts."));
    const auto check = [this](const std::vector<Anchor>& handles) {
        require(!hasHandles() || !handles.empty(), Text::tr("A scenario needs at least one handle."));
        require(handles.size() <= mostAnchors,
                Text::tr("A scenario can have up to %1 handles.").arg(mostAnchors));
        for (const Anchor& anchor : handles) {
            validateVertex(anchor.days);
            require(std::abs(anchor.basisPoints) <= largestShockBasisPoints,
                    Text::tr("A shock must be within %1 bp of zero.").arg(largestShockBasisPoints, 0));
        }
    };
    check(anchors);
    for (const auto& [other, handles] : moreAnchors) {
        require(curve && curve != other,
                Text::tr("Where several curves have handles, each handle needs its curve."));
        check(handles);
    }
}

double baselShift(const Scenario& scenario, Term term) {
    const double decay = std::exp(-term.inYears() / 4);
    const double atShortEnd = 500 * decay;
    const double atLongEnd = 300 * (1 - decay);
    double basisPoints = 400;
    if (scenario.shape == Shape::ShortRates)
        basisPoints = atShortEnd;
    else if (scenario.shape == Shape::Steepener)
        basisPoints = -0.65 * atShortEnd + 0.90 * atLongEnd;
    else if (scenario.shape == Shape::Flattener)
        basisPoints = 0.80 * atShortEnd - 0.60 * atLongEnd;
    return scenario.scale * basisPoints / basisPointsPerUnit;
}

void ScenarioList::add(Scenario scenario) {
    const std::string wanted = scenario.name;
    for (int copy = 2; std::ranges::count(all, scenario.name, &Scenario::name) > 0; ++copy)
        scenario.name = wanted + " (" + std::to_string(copy) + ")";
    selected = all.size();
    all.push_back(std::move(scenario));
}

void ScenarioList::include(const Scenario& scenario) {
    if (std::ranges::find(all, scenario) == all.end())
        add(scenario);
    else
        select(scenario.name);
}

void ScenarioList::select(const std::string& name) {
    std::string known;
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (all[i].name == name) {
            selected = i;
            return;
        }
        known += (i == 0 ? "" : ", ") + all[i].name;
    }
    throw InputError(Text::tr("There is no scenario “%1”. The scenarios are: %2.").arg(name).arg(known));
}

void ScenarioList::removeCurrent() {
    require(all.size() > 1, Text::tr("The last scenario cannot be removed."));
    all.erase(all.begin() + static_cast<std::ptrdiff_t>(selected));
    selected = std::min(selected, all.size() - 1);
}

void ScenarioList::validate() const {
    require(selected < all.size() && all.size() <= 1000, Text::tr("A study holds from 1 to 1000 scenarios."));
    std::set<std::string_view> names;
    for (const Scenario& scenario : all) {
        scenario.validate();
        if (!names.insert(scenario.name).second)
            throw InputError(Text::tr("Two scenarios are called “%1”.").arg(scenario.name));
    }
}

} // namespace vertice
