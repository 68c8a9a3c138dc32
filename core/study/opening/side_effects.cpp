#include "core/study/opening/side_effects.h"

namespace vertice {

namespace {

Warnings effectsOnClosing(const Closings& before, const Closing& closing) {
    if (!closing.isDateChosen || !before.current().isDateChosen)
        return {};
    const Date date = closing.baseDate.value();
    const Closing* was = before.near(date);
    if (was == nullptr)
        return {Text::tr("These files started a closing of their own, on %1.").arg(date)};

    Warnings effects;
    const auto isUndatedAndNew = [was](const FlowGroup& group) {
        return !group.baseDate && std::ranges::count(was->liabilities.flows, group.name, &FlowGroup::name) == 0;
    };
    if (!was->liabilities.empty() && std::ranges::any_of(closing.liabilities.flows, isUndatedAndNew))
        effects.push_back(Text::tr("The new flows state no base date, and were added to those of the closing "
                                   "of %1. If they are of another date, they need a new closing.")
                              .arg(date)
                              .settledBy("--date"));
    for (const ImportedTable& table : closing.imports)
        if (table.isInPart && std::ranges::count(was->imports, table) == 0)
            effects.push_back(Text::tr("Only part of %1 was replaced. The rest of it is still in use.")
                                  .arg(table.receipt.file));
    return effects;
}

} // namespace

Warnings sideEffectsOfImport(const Study& before, const Study& after) {
    Warnings effects = effectsOnClosing(before.closings(), after.closing());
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
