#include "app/cli/scenario_options.h"

#include "app/cli/console.h"

namespace vertice::cli {
namespace {

std::vector<std::pair<std::optional<CurveId>, Anchor>> toAnchors(const std::string& text) {
    std::vector<std::pair<std::optional<CurveId>, Anchor>> anchors;
    for (const std::string& item : toList(text)) {
        const std::vector<std::string> parts = toList(item, ':');
        const std::optional<CurveId> curve = parts.size() == 3 ? fromCode<CurveId>(parts[0]) : std::nullopt;
        require(parts.size() == 2 || curve, Text::tr("“%1” is not DAYS:BP, such as 252:50.").arg(item));
        anchors.emplace_back(curve, Anchor{toInteger(parts[parts.size() - 2]), toNumber(parts.back())});
    }
    return anchors;
}

Xi toXi(const std::string& text) {
    const std::vector<double> numbers = toNumbers(text);
    require(numbers.size() == factorCount, Text::tr("Give three numbers: level, slope and curvature."));
    return {numbers[0], numbers[1], numbers[2]};
}

Period toPeriod(const std::string& text) {
    const std::vector<std::string> ends = toList(text, ':');
    require(ends.size() == 2, Text::tr("“%1” is not two dates, such as 2017-05-17:2017-05-18.").arg(text));
    return {toDate(ends[0]), toDate(ends[1])};
}

Shape toShapeWithHandles(const std::string& text) {
    const Shape shape = text == "hjm" ? Shape::Anchored : fromCode<Shape>(text).value_or(Shape::Replay);
    require(Scenario{.shape = shape}.hasHandles(),
            Text::tr("“%1” is not one of %2.").arg(text).arg("auto|hjm|likely|drawn"));
    return shape;
}

std::vector<Collection> toCollections(const std::string& text) {
    std::vector<Collection> collections;
    std::ranges::transform(toList(text), std::back_inserter(collections), toChoice<Collection>);
    return collections;
}

/// `--date` moves a scenario that the same command adds or names, as the window's "Apply to" does. The study
/// keeps that, so every view of it agrees. The other scenarios keep their own dates.
Scenario movedTo(std::optional<Date> date, Scenario scenario) {
    if (date && scenario.date != date)
        scenario.date.reset();
    return scenario;
}

} // namespace

void ScenarioOptions::declare(const OptionGroup& group) {
    group.value("--shock", "[CURVE:]DAYS:BP,...", "The handles of a new scenario", anchors, toAnchors);
    group.value("--xi", "L,S,C", "Or its three factors, in standard deviations", xi, toXi);
    group.value("--replay", "FROM:TO", "Or what every curve did between two dates", replay, toPeriod);
    group.value("--shape", "auto|hjm|likely|drawn", "Of the shock through the handles", shape,
                toShapeWithHandles);
    group.choice("--other-curves", "What a curve without handles does; default: follow", others);
    group.value("--scenario", "NAME", "The saved or ready-made scenario to show; or the new one's name", name,
                std::identity{});
    group.value("--ready-made", codesOf<Collection>() + ",...", "Add these scenarios", collections,
                toCollections);
}

bool ScenarioOptions::isGiven() const {
    return !anchors.empty() || xi || replay || shape || others || name || !collections.empty();
}

Scenario ScenarioOptions::typed(const ScenarioModel& model, Tail tail, std::optional<Date> date) const {
    if (replay)
        return Scenario::replaying(name.value_or("A"), replay->from.value(), replay->to.value());
    Scenario scenario = Scenario::through(name.value_or("A"), {}, holdingDays.value_or(Scenario{}.holdingDays));
    scenario.date = date;
    scenario.curve = anchors.empty() ? model.lead() : anchors.front().first.value_or(model.lead());
    for (const auto& [named, anchor] : anchors) {
        const CurveId curve = named.value_or(model.lead());
        (curve == scenario.curve ? scenario.anchors : scenario.moreAnchors[curve]).push_back(anchor);
    }
    return xi ? withXi(scenario, model.factors().model(tail), *xi) : scenario;
}

void ScenarioOptions::applyTo(StressOptions& stress, const ScenarioModel& model,
                              std::optional<Date> date) const {
    require(anchors.empty() || !xi, Text::tr("Give --shock or --xi, not both."));
    require(!replay || (anchors.empty() && !xi), Text::tr("A replay has no handles and no factors to give."));
    ScenarioList& list = stress.scenarios;
    const bool isNew = xi || replay || !anchors.empty();
    if (list == ScenarioList{} && (isNew || !collections.empty()))
        list.all.clear(); // it only held the editor's starting point
    const auto shaped = [this](Scenario scenario) {
        scenario.shape = scenario.hasHandles() ? shape.value_or(scenario.shape) : scenario.shape;
        scenario.others = others.value_or(scenario.others);
        return scenario;
    };
    for (const Collection collection : collections) {
        for (ReadyMade& one :
             scenariosOf(collection, model.factors(), holdingDays.value_or(Scenario{}.holdingDays))) {
            one.scenario.curve = model.lead();
            list.include(shaped(movedTo(date, std::move(one.scenario))));
        }
    }
    if (isNew)
        list.include(shaped(typed(model, stress.tail, date)));
    else if (name)
        list.select(*name);
    else
        std::ranges::transform(list.all, list.all.begin(), shaped);
    if (name)
        list.current() = shaped(movedTo(date, list.current()));

    if (holdingDays && list.current().shape != Shape::Replay) {
        if (!isNew && !name && list.all.size() > 1 && list.current().holdingDays != holdingDays)
            warn({Text::tr("The holding period was changed for “%1” alone.")
                      .arg(list.current().name)
                      .settledBy("--scenario")});
        list.current().holdingDays = *holdingDays;
    }
    stress.validate();
}

} // namespace vertice::cli
