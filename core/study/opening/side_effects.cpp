#include "core/study/opening/side_effects.h"

namespace vertice {

Warnings sideEffectsOfImport(const Study& before, const Study& after) {
    Warnings effects;
    const std::vector<Position>& held = before.stress().portfolio;
    if (!held.empty() && held != after.stress().portfolio)
        effects.push_back(Text::tr("The new portfolio replaced the study's. Positions before: %1; now: %2.")
                              .arg(held.size())
                              .arg(after.stress().portfolio.size()));

    const Closing& closing = after.closing();
    if (before.closing().isDateChosen && closing.isDateChosen &&
        before.closings().near(closing.baseDate.value()) == nullptr)
        effects.push_back(
            Text::tr("The new flows started a closing of their own, on %1.").arg(*closing.baseDate));

    if (std::ranges::any_of(before.sources(), &Source::simulated) && after.sources() != before.sources())
        effects.push_back(
            Text::tr("These quotes joined simulated ones, so every result is marked as simulated."));

    for (const CurveId curve : before.market().curves()) {
        const Basis now = after.plan(curve).method.basis;
        if (now != before.plan(curve).method.basis && !before.quotesFor(curve).of(curve).empty())
            effects.push_back(
                Text::tr("The curve %1 has both kinds of quote, and is now fitted to “%2”. That is a setting.")
                    .settledBy("--basis")
                    .arg(nameOf(curve))
                    .arg(nameOf(now)));
    }

    const auto isChainedAndQuoted = [&](CurveId curve) {
        return before.plan(curve).method.isChained() && !before.quotesFor(curve).of(curve).empty();
    };
    if (std::ranges::any_of(before.market().curves(), isChainedAndQuoted))
        for (const CurveId curve : after.market().curves())
            if (after.plan(curve).method.anchored && !before.plan(curve).method.anchored)
                effects.push_back(
                    Text::tr("The curve %1 is new here, and takes the anchored method. The study's "
                             "other curves keep theirs.")
                        .arg(nameOf(curve)));
    return effects;
}

} // namespace vertice
