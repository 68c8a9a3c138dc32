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

/// One quote of each curve and date whose zero rates no one file has all of.
std::vector<Quote> pooledDatesOf(const Study& study) {
    if (study.sources().size() < 2)
        return {};
    using Counts = std::map<std::pair<CurveId, Date>, std::size_t>;
    Counts fullest;
    for (const SourcePtr& source : study.sources()) {
        Counts own;
        for (const Quote& quote : source->quotes)
            own[{quote.curve, quote.date}] += quote.isBond() ? 0 : 1;
        for (const auto& [day, count] : own)
            fullest[day] = std::max(fullest[day], count);
    }
    std::vector<Quote> pooled;
    Counts seen;
    for (const Quote& quote : study.quotes().all())
        if (const std::pair day{quote.curve, quote.date}; !quote.isBond() && seen[day]++ == fullest[day])
            pooled.push_back(quote);
    return pooled;
}

Warnings effectsOfPooling(const Study& before, const Study& after) {
    if (after.sources() == before.sources())
        return {};
    const std::vector<Quote> pooled = pooledDatesOf(after);
    if (pooled.size() <= pooledDatesOf(before).size())
        return {};
    return {
        Text::tr("On %1 {date|dates}, such as %2, the curve %3 mixes the quotes of several files in one fit. "
                 "If they are not of one market, remove a file, or give it another date or another study.")
            .arg(pooled.size())
            .arg(pooled.back().date)
            .arg(nameOf(pooled.back().curve))};
}

} // namespace

Warnings sideEffectsOfImport(const Study& before, const Study& after) {
    Warnings effects = effectsOnClosing(before.closings(), after.closing());
    std::ranges::move(effectsOfPooling(before, after), std::back_inserter(effects));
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
            effects.push_back(Text::tr("The curve %1 has both kinds of quote, and is now fitted to “%2”. The "
                                       "curve's setting “Fit to” changes that.")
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
