#include "core/study/opening/new_data.h"

namespace vertice {
namespace {

bool hasQuotes(const Market& market, CurveId curve) {
    return !market.book(Basis::Rates).of(curve).empty() || !market.book(Basis::Bonds).of(curve).empty();
}

/// Whether the curve has bonds, and zero rates that were all read off published curves.
bool hasBondsAndOnlyVertices(const Market& market, CurveId curve) {
    const std::span<const Quote> rates = market.book(Basis::Rates).of(curve);
    return !market.book(Basis::Bonds).of(curve).empty() && !rates.empty() &&
           std::ranges::all_of(rates, [](const Quote& quote) { return quote.listing == Listing::Modelled; });
}

/// Of the curve's quotes; of its official coefficients if it has only those.
std::optional<Date> lastDateOf(const Market& market, CurveId curve) {
    std::optional<Date> last;
    for (const Basis basis : {Basis::Rates, Basis::Bonds})
        if (const std::span<const Quote> quotes = market.book(basis).of(curve); !quotes.empty())
            last = std::max(last.value_or(quotes.back().date), quotes.back().date);
    if (!last && !market.official(curve).empty())
        last = market.official(curve).back().date;
    return last;
}

void goToClosing(Closings& closings, Date date, bool bringsFlows, bool choosesDate) {
    const Closing& now = closings.current();
    if (const Closing* same = closings.near(date); same != nullptr && same->isDateChosen)
        closings.select(date);
    else if (bringsFlows && now.isDateChosen && !now.liabilities.empty() &&
             (now.isClosed() || now.liabilities.baseDate() != date))
        closings.start(date);
    else if (bringsFlows && !now.isDateChosen && choosesDate)
        closings.setBaseDate(date);
}

void takeIntoClosing(Study& study, std::vector<Import> imports, bool replaceConflicts,
                     const ClosingChoice& choice) {
    Closings& closings = study.closings();
    const bool bringsFlows = std::ranges::any_of(imports, &Import::hasFlows);
    if (bringsFlows)
        choice.choosesDate ? closings.prepareForOwnFlows() : closings.dropSimulated();
    std::optional<Date> stated;
    for (const Import& imported : imports)
        if (imported.hasFlows() || !bringsFlows)
            stated = std::max(stated, baseDateOf(imported));
    if (const std::optional<Date> date = choice.date ? choice.date : stated)
        goToClosing(closings, *date, bringsFlows, choice.choosesDate);
    if (choice.reopenFor)
        closings.reopen(*choice.reopenFor, today());
    study.take(std::move(imports), replaceConflicts);
}

/// June's and December's files, opened together, make a closing each. Those with no date go with the last.
void takeIntoClosings(Study& study, std::vector<Import> imports, bool replaceConflicts,
                      const ClosingChoice& choice) {
    std::optional<Date> last;
    for (const Import& imported : imports)
        if (imported.hasFlows() && choice.choosesDate && !choice.date)
            last = std::max(last, baseDateOf(imported));
    std::map<std::optional<Date>, std::vector<Import>> byDate{{last, {}}};
    for (Import& imported : imports) {
        const std::optional<Date> own = baseDateOf(imported);
        byDate[last && own && *last - *own > longestClosure ? own : last].push_back(std::move(imported));
    }
    for (auto& [date, same] : byDate)
        takeIntoClosing(study, std::move(same), replaceConflicts, choice);
}

} // namespace

std::optional<Date> baseDateOf(const Import& imported) {
    std::optional<Date> latest;
    for (const FlowGroup& group : imported.flows)
        latest = std::max(latest, group.baseDate);
    for (const Receipt& receipt : imported.receipts)
        if (receipt.kind == ImportKind::Carrying || receipt.kind == ImportKind::Participants)
            latest = std::max(latest, receipt.baseDate);
    return latest;
}

void takeNewData(Study& study, std::vector<Import> imports, bool replaceConflicts,
                 const ClosingChoice& choice) {
    const Study before = study;
    takeIntoClosings(study, std::move(imports), replaceConflicts, choice);
    for (const CurveId curve : study.market().curves()) {
        SeriesPlan& plan = study.plan(curve);
        const bool hadVertices = hasBondsAndOnlyVertices(before.market(), curve);
        if (hasBondsAndOnlyVertices(study.market(), curve) != hadVertices)
            plan.useBasis(hadVertices ? SeriesPlan::preset(curve).method.basis : Basis::Bonds);

        const bool isUntouched = plan.method == presetFor(curve, Recipe::Susep, plan.method.basis);
        if (isUntouched && hasQuotes(study.market(), curve) && !hasQuotes(before.market(), curve))
            plan.useRecipe(Recipe::Anchored);

        const std::optional<Date> had = lastDateOf(before.market(), curve);
        if (had && lastDateOf(study.market(), curve) > had)
            for (auto& [command, saved] : study.presentation().commands)
                saved.date.reset();
    }
}

} // namespace vertice
