#include "core/stress/scenario.h"

#include "core/stress/history.h"

#include "core/base/error.h"
#include <cmath>
#include <set>

namespace vertice {

const Choices<Shape>& choicesOf(Shape) {
    static const Choices<Shape> all{{Shape::Anchored, "anchored", Text::tr("Through the handles")},
                                    {Shape::Parallel, "parallel", Text::tr("Basel's parallel")},
                                    {Shape::ShortRates, "short", Text::tr("Basel's short rates")},
                                    {Shape::Steepener, "steepener", Text::tr("Basel's steepener")},
                                    {Shape::Flattener, "flattener", Text::tr("Basel's flattener")}};
    return all;
}

Scenario Scenario::mirrored() const {
    Scenario mirror = *this;
    for (Anchor& anchor : mirror.anchors)
        anchor.basisPoints = 0 - anchor.basisPoints; // which, unlike a minus sign, keeps zero positive
    if (shape != Shape::Anchored)
        mirror.scale = -scale;
    return mirror;
}

void Scenario::validate() const {
    require(!name.empty(), Text::tr("A scenario needs a name."));
    require(holdingDays >= 1 && holdingDays <= 2520,
            Text::tr("The holding period must be from 1 to 2520 business days."));
    require(shape != Shape::Anchored || !anchors.empty(), Text::tr("A scenario needs at least one handle."));
    require(anchors.size() <= mostAnchors, Text::tr("A scenario can have up to %1 handles.").arg(mostAnchors));
    require(std::abs(scale) <= 10, Text::tr("The scale must be from -10 to 10."));
    for (const Anchor& anchor : anchors) {
        validateVertex(anchor.days);
        require(std::abs(anchor.basisPoints) <= largestShockBasisPoints,
                Text::tr("A shock must be within %1 bp of zero.").arg(largestShockBasisPoints, 0));
    }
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
