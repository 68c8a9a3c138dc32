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

} // namespace

void takeNewData(Study& study, std::vector<Import> imports, bool replaceConflicts) {
    const Study before = study;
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
