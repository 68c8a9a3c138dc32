#include "ui/pages/common/method_remedies.h"

namespace vertice::ui {

std::vector<Remedy> remediesToHold(Document& document, CurveId curve) {
    const auto remedy = [&document, curve](const Text& label, const std::function<void(SeriesPlan&)>& change) {
        return std::vector{Remedy{label, [&document, curve, label, change] {
                                      document.edit(label, [&](Study& study) { change(study.plan(curve)); });
                                  }}};
    };
    const Method& method = document.study().plan(curve).method;
    if (!method.anchored)
        return remedy(Text::tr("Use the anchored method"),
                      [](SeriesPlan& plan) { plan.useRecipe(Recipe::Anchored); });
    if (method.hasStabilityTerm() && method.weight == 0)
        return remedy(Text::tr("Anchor the long end"), [](SeriesPlan& plan) {
            plan.method.weight = presetFor(plan.curve, Recipe::Anchored).weight;
        });
    return {};
}

Remedy officialStart(Document& document) {
    const Text label = Text::tr("Start from the official curve");
    return {label, [&document, label] {
                document.editPlan(label,
                                  [&](SeriesPlan& plan) { plan.startFromOfficial(document.date().value()); });
            }};
}

std::vector<Remedy> remediesForSelected(Document& document, bool isLoose) {
    std::vector<Remedy> remedies = isLoose ? remediesToHold(document, document.curve()) : std::vector<Remedy>{};
    if (officialStartNotice(document))
        remedies.push_back(officialStart(document));
    return remedies;
}

std::optional<Text> officialStartNotice(const Document& document) {
    const OfficialCurve* start =
        document.plan().unusedOfficialStart(document.study().market(), document.date().value_or(Date{}));
    if (start == nullptr)
        return std::nullopt;
    return Text::tr("SUSEP's method could start from the official curve of %1.").arg(start->date);
}

} // namespace vertice::ui
