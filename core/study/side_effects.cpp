#include "core/study/side_effects.h"

namespace vertice {

Warnings sideEffectsOfImport(const Study& before, const Study& after) {
    Warnings effects;
    const std::vector<Position>& held = before.stress().portfolio;
    if (!held.empty() && held != after.stress().portfolio)
        effects.push_back(Text::tr("The new portfolio replaced the study's. Positions before: %1; now: %2.")
                              .arg(held.size())
                              .arg(after.stress().portfolio.size()));

    if (std::ranges::any_of(before.sources(), &Source::simulated) && after.sources() != before.sources())
        effects.push_back(
            Text::tr("These quotes joined simulated ones, so every result is marked as simulated."));

    for (const CurveId curve : before.market().curves()) {
        const Basis now = after.plan(curve).method.basis;
        if (now != before.plan(curve).method.basis && !before.quotesFor(curve).of(curve).empty())
            effects.push_back(
                Text::tr("The curve %1 has both kinds of quote, and is now fitted to “%2”. Change "
                         "that in Curve, under Fit to (--basis).")
                    .arg(nameOf(curve))
                    .arg(nameOf(now)));
    }
    return effects;
}

} // namespace vertice
