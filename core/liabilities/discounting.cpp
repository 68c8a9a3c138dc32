#include "core/liabilities/discounting.h"
#include "core/base/error.h"
#include "core/fitting/alarms.h"
#include "core/fitting/comparison.h"
#include "core/fitting/long_end.h"

namespace vertice {
namespace {

Text noCurveFor(CurveId curve) {
    return Text::tr("Some flows need the curve %1, and none is loaded. No other curve is used in its place.")
        .arg(nameOf(curve));
}

DiscountCurve officialFor(const Market& market, CurveId curve, Date date) {
    const OfficialCurve* official = market.officialOn(curve, date);
    require(std::ranges::count(market.curves(), curve) > 0, noCurveFor(curve));
    require(
        official != nullptr,
        Text::tr("The curve %1 has no official coefficients in the month of %2.").arg(nameOf(curve)).arg(date));
    return DiscountCurve::of(*official);
}

/// The published curve of a date that has its vertices and none of the bonds that the plan is fitted to.
const OfficialCurve* inPlaceOfBonds(const Market& market, const SeriesPlan& plan, Date date) {
    if (plan.method.basis != Basis::Bonds)
        return nullptr;
    for (Date day = date; day >= date - longestClosure && plan.book(market).on(plan.curve, day).empty();
         day -= std::chrono::days{1})
        if (const OfficialCurve* published = market.behindVertices(plan.curve, day))
            return published;
    return nullptr;
}

std::optional<Term> lastLiquidOn(const CurveSupply& supply, const SeriesPlan& plan, Date date) try {
    const Selection selection = plan.selectionOn(supply.market, supply.quoteDate(plan, date));
    requirePoints(selection);
    return selection.lastLiquid().term;
} catch (const InputError&) {
    return std::nullopt; // official coefficients need no quotes
}

Text originOfFit(const Estimate& fitted, const SeriesPlan& plan) {
    Text fit =
        Text::tr("It is our fit of the market's quotes of %1, by the model “%2”. The last point used is at "
                 "%3 years, and the fit misses the points by %4 bp, as a root mean square. %5")
            .arg(fitted.date())
            .arg(nameOf(plan.method.model))
            .arg(fitted.lastLiquid().term.inYears(), 1)
            .arg(fitted.rmseBasisPoints(), 1)
            .arg(whatHoldsLongEnd(fitted, plan.method));
    if (fitted.anchorLevel()) // or the anchor's rates would be taken for the curve's
        fit = Text::tr("%1 The fit follows the anchor only in part: its own forward rate at 50 years is %2%.")
                  .arg(fit)
                  .arg(fitted.forward(Term::years(50)).percent(), 2);
    fit =
        (plan.method.basis == Basis::Bonds ? Text::tr("%1 The quotes are of government bonds.")
                                           : Text::tr("%1 The quotes are zero rates, as of futures or swaps."))
            .arg(fit);
    const std::size_t byHand = plan.editsOn(fitted.date()).points.size();
    if (byHand == 0)
        return fit;
    return Text::tr("%1 Points excluded or kept by hand: %2.").arg(fit).arg(byHand);
}

} // namespace

const Choices<CurveSource>& choicesOf(CurveSource) {
    static const Choices<CurveSource> all{
        {CurveSource::Fitted, "fitted", Text::tr("Our fit of the quotes")},
        {CurveSource::Official, "official", Text::tr("Official coefficients")},
        {CurveSource::OfficialFirst, "official-first", Text::tr("Official where there are any")}};
    return all;
}

DiscountCurve DiscountCurve::of(const Estimate& estimate, Label model) {
    const bool isOfficial = model.code == codeOf(Contender::Official);
    return {.curve = estimate.curve,
            .model = std::move(model),
            .lastLiquid = estimate.lastLiquid().term,
            .shortEndNeeded = shortEndNeededBy(estimate),
            .missBasisPoints = isOfficial ? 0 : estimate.worstMissBasisPoints(),
            .isAdrift = estimate.isAdrift(),
            .date = estimate.date(),
            .quotedTo = estimate.lastLiquid().term};
}

DiscountCurve DiscountCurve::of(const OfficialCurve& official) {
    const Text origin =
        official.publisher.empty()
            ? Text::tr("It is the Svensson curve of the coefficients that were entered as official for %1.")
                  .arg(official.date)
            : Text::tr("It is the Svensson curve of the coefficients that %1 published for %2.")
                  .arg(official.publisher)
                  .arg(official.date);
    return {.curve = std::make_shared<SvenssonCurve>(official.asCurve()),
            .model = labelOf(Contender::Official),
            .date = official.date == Date{} ? std::nullopt : std::optional{official.date},
            .origin = origin};
}

Rate DiscountCurve::rateAt(Term term, CurveId id, double spreadBasisPoints) const {
    const Rate spot = curve->spot(term);
    if (const double discount = spot.discount(term); !(discount >= 0 && std::isfinite(discount)))
        throw InputError(Text::tr("The curve %1 has no discount factor at %2 years.")
                             .arg(nameOf(id))
                             .arg(term.inYears(), 2));
    const Rate quoted = spot.as(conventionOf(id).quoted, term);
    return spreadBasisPoints == 0 ? quoted : shifted(quoted, spreadBasisPoints / basisPointsPerUnit, term);
}

const DiscountCurve& CurveSet::at(CurveId id) const {
    const auto found = curves.find(id);
    if (found == curves.end())
        throw InputError(noCurveFor(id));
    return found->second;
}

Label CurveSet::model() const {
    const auto differ = [](const auto& a, const auto& b) { return a.second.model.code != b.second.model.code; };
    const bool shared = !curves.empty() && std::ranges::adjacent_find(curves, differ) == curves.end();
    return shared ? curves.begin()->second.model : Label{"mixed", Text::tr("Several")};
}

CurveSet CurveSet::withOfficial() const {
    CurveSet switched{curves, date, {}, missing};
    for (auto& [id, used] : switched.curves)
        if (used.passedOver)
            used = DiscountCurve::of(*used.passedOver);
    return switched;
}

std::optional<CurveSource> CurveSet::officialSource() const {
    if (std::ranges::none_of(curves, [](const auto& one) { return one.second.passedOver.has_value(); }))
        return std::nullopt;
    return withOfficial().model().code == codeOf(Contender::Official) ? CurveSource::Official
                                                                      : CurveSource::OfficialFirst;
}

Date CurveSupply::quoteDate(const SeriesPlan& plan, Date date) const {
    const std::span<const Quote> quotes = plan.book(market).of(plan.curve);
    require(!quotes.empty(), noCurveFor(plan.curve));
    const auto after = std::ranges::upper_bound(quotes, date, {}, &Quote::date);
    if (after != quotes.begin() && date - std::prev(after)->date <= longestClosure)
        return std::prev(after)->date;
    plan.refuseOtherBasisOn(market, date);
    const Quote& nearest = *std::ranges::min_element(
        quotes, {}, [date](const Quote& quote) { return std::chrono::abs(quote.date - date); });
    throw InputError(Text::tr("The curve %1 is needed, and has no quotes on %2. The nearest date is %3.")
                         .arg(nameOf(plan.curve))
                         .arg(date)
                         .arg(nearest.date));
}

Problem CurveSupply::problemOn(const SeriesPlan& plan, Date date, const Monitor& monitor) const {
    date = quoteDate(plan, date);
    return chained ? problemInSeries(market, plan, date, monitor) : poseProblem(market, plan, date, {});
}

bool CurveSupply::fits(const SeriesPlan& plan, Date date) const {
    const bool takesOfficial =
        source == CurveSource::Official ||
        (source == CurveSource::OfficialFirst && market.officialOn(plan.curve, date) != nullptr);
    return !takesOfficial && !plan.book(market).of(plan.curve).empty() &&
           inPlaceOfBonds(market, plan, date) == nullptr;
}

CurveSet CurveSupply::on(Date date, const Monitor& monitor) const {
    CurveSet set{.date = date};
    for (const SeriesPlan& plan : plans) {
        if (!fits(plan, date)) {
            const OfficialCurve* published =
                source == CurveSource::Fitted ? inPlaceOfBonds(market, plan, date) : nullptr;
            set.curves[plan.curve] =
                published != nullptr ? DiscountCurve::of(*published) : officialFor(market, plan.curve, date);
            set.curves[plan.curve].quotedTo = lastLiquidOn(*this, plan, date);
            continue;
        }
        const OfficialCurve* official = market.officialOn(plan.curve, date);
        const Problem problem = problemOn(plan, date, monitor);
        try {
            const Estimate fitted = estimate(problem, plan.method, monitor.quiet());
            const bool isOfficial = problem.takesOfficial(plan.method);
            DiscountCurve& used = set.curves[plan.curve] = DiscountCurve::of(
                fitted, isOfficial ? labelOf(Contender::Official) : labelOf(plan.method.model));
            used.origin =
                isOfficial ? DiscountCurve::of(problem.official.value()).origin : originOfFit(fitted, plan);
            if (official != nullptr && !isOfficial)
                used.passedOver = *official;
            std::ranges::move(alarmsAbout(fitted), std::back_inserter(set.warnings));
            if (const std::optional<Text> thin = noteOnThinAnchor(fitted, plan.method))
                set.warnings.push_back(*thin);
        } catch (const InputError& error) {
            throw InputError(Text::tr("%1\nSome flows need this curve. Load more of its quotes, choose another "
                                      "model for it, or discount on official coefficients.")
                                 .arg(aboutCurve(plan.curve, problem.date, error.text())));
        }
        if (problem.date != date)
            set.warnings.push_back(aboutCurve(
                plan.curve, problem.date, Text::tr("it is used because there are no quotes on %1.").arg(date)));
    }
    return set;
}

CurveSet CurveSupply::availableOn(Date date, const Monitor& monitor) const {
    CurveSet set{.date = date};
    for (const SeriesPlan& plan : plans) {
        try {
            CurveSet one = CurveSupply{market, {plan}, source, chained}.on(date, monitor);
            set.curves.merge(one.curves);
            std::ranges::move(one.warnings, std::back_inserter(set.warnings));
        } catch (const InputError& error) {
            set.missing[plan.curve] = error.text();
        }
    }
    return set;
}

Date CurveSupply::lastDate() const {
    const SeriesPlan& plan = plans.at(0);
    const std::span<const OfficialCurve> official = market.official(plan.curve);
    const std::span<const Quote> quotes = plan.book(market).of(plan.curve);
    require(!quotes.empty() || !official.empty(), noCurveFor(plan.curve));
    return quotes.empty() || (source == CurveSource::Official && !official.empty()) ? official.back().date
                                                                                    : quotes.back().date;
}

DiscountedFlows discounted(const Streams& streams, const CurveSet& curves) {
    return discounted(streams, curves, 0);
}

DiscountedFlows discounted(const Streams& streams, const CurveSet& curves, double spreadBasisPoints) {
    DiscountedFlows all;
    for (const auto& [id, flows] : streams) {
        const DiscountCurve& used = curves.at(id);
        for (const auto& [term, amount] : flows)
            all.push_back({id, term, amount, used.rateAt(term, id, spreadBasisPoints),
                           used.lastLiquid ? std::optional{term > *used.lastLiquid} : std::nullopt});
    }
    return all;
}

} // namespace vertice
