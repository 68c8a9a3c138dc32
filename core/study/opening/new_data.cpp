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

/// The latest that the files give. Throws InputError if they must agree, and do not.
std::optional<Date> statedBaseDate(std::span<const Import> imports, bool mustAgree) {
    const Import* latest = nullptr;
    for (const Import& imported : imports)
        if (baseDateOf(imported) && (latest == nullptr || baseDateOf(imported) > baseDateOf(*latest)))
            latest = &imported;
    if (latest == nullptr)
        return std::nullopt;
    const Date last = baseDateOf(*latest).value();
    for (const Import& imported : imports)
        if (const Date own = baseDateOf(imported).value_or(last); mustAgree && last - own > longestClosure)
            throw InputError(
                Text::tr("%1 has the base date %2, and %3 has %4. Open the files of one closing at a time.")
                    .arg(imported.source.name)
                    .arg(own)
                    .arg(latest->source.name)
                    .arg(last)
                    .settledBy("--date"));
    return last;
}

void goToClosing(Closings& closings, std::span<const Import> imports, const ClosingChoice& choice) {
    const bool bringsFlows = std::ranges::any_of(imports, &Import::hasFlows);
    if (bringsFlows)
        choice.choosesDate ? closings.prepareForOwnFlows() : closings.dropSimulated();
    const Closing& now = closings.current();
    const std::optional<Date> stated =
        statedBaseDate(imports, !choice.date && (choice.choosesDate || now.isDateChosen));
    const std::optional<Date> date = choice.date ? choice.date : stated;
    if (!date)
        return;
    // A file that is opened again goes where it went before, even if that closing has been given another date.
    const bool isForAnother =
        (bringsFlows || stated == date) && (now.isClosed() || now.liabilities.baseDate() != date);
    if (const Closing* same = closings.near(*date); same != nullptr && same->isDateChosen)
        closings.select(*date);
    else if (isForAnother && now.isDateChosen && !now.liabilities.empty())
        closings.start(*date);
    else if (bringsFlows && !now.isDateChosen && choice.choosesDate)
        closings.setBaseDate(*date);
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
    goToClosing(study.closings(), imports, choice);
    if (choice.reopenFor)
        study.closings().reopen(*choice.reopenFor, today());
    study.take(std::move(imports), replaceConflicts);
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
