#include "ui/pages/curve/curve_charts.h"

#include "ui/pages/common/page.h"

namespace vertice::ui {

Chart curveChart(const Problem& problem, const Estimate* estimate, const CurveView& view) {
    const CurveId id = problem.curve;
    const Term longest =
        problem.selection.quotes.empty() ? Term::years(30) : problem.selection.quotes.back().quote.term;
    const Term end = std::max(Term::years(120), longest);
    const double reach = view.horizon ? view.horizon->inYears() : 1.08 * longest.inYears();

    Chart chart{Text::tr("%1, %2").arg(nameOf(id)).arg(problem.date), termAxis(), axisOf(view.quantity, id)};
    chart.x.range = Interval{-0.012 * reach, reach};

    if (problem.previous) {
        const SvenssonCurve previous{*problem.previous, problem.previousCompounding, view.method.floorTerm};
        chart.traces.push_back(
            sampled({Text::tr("Previous curve"), Mark::Thin, Ink::Grey}, previous, id, view.quantity, {}, end));
    }
    if (problem.official)
        chart.traces.push_back(sampled({Text::tr("Official curve"), Mark::Thin, Ink::Purple},
                                       problem.official->asCurve(), id, view.quantity, {}, end));
    if (estimate != nullptr) {
        const Term llp = estimate->lastLiquid().term;
        if (estimate->anchorLevel())
            chart.traces.push_back(sampled({Text::tr("Anchor"), Mark::Thin, Ink::Strong}, *problem.anchor, id,
                                           view.quantity, llp, end));
        chart.traces.push_back(
            sampled({Text::tr("Fit"), Mark::Line}, *estimate->curve, id, view.quantity, {}, llp));
        chart.traces.push_back(
            sampled({Text::tr("Extrapolation"), Mark::Dashed}, *estimate->curve, id, view.quantity, llp, end));
        chart.zones.push_back({{llp.inYears(), longestTerm.inYears()}, Text::tr("Past the last liquid point")});
        if (view.quantity != Quantity::Discount && view.horizon) {
            const double beta0 = estimate->beta0().percent();
            chart.traces.push_back({estimate->fit ? Text::verbatim("β0") : Text::tr("Limit"),
                                    Mark::Dotted,
                                    Ink::Green,
                                    {0, end.inYears()},
                                    {beta0, beta0}});
        }
    }

    // A coupon bond's yield is not a point of the spot curve, so it is compared with the yield of its fitted
    // price.
    const bool bonds = view.method.basis == Basis::Bonds;
    if (bonds && !problem.selection.quotes.empty() && !view.method.flatToFirstPoint &&
        view.quantity != Quantity::Discount) // nothing holds the curve before the first bond
        for (Trace& trace : chart.traces)
            trace.scalesFrom = problem.selection.quotes.front().quote.term.inYears();
    if (bonds && estimate != nullptr && view.quantity == Quantity::Spot) {
        Trace& yields = chart.traces.emplace_back(
            Trace{.name = Text::tr("Fitted yields"), .mark = Mark::Rings, .ink = Ink::Sky, .size = 14});
        for (const Residual& residual : estimate->residuals())
            yields.add(residual.judged.quote.term.inYears(), residual.fitted.percent());
    }

    const auto height = [&view](const Quote& quote) {
        return view.quantity == Quantity::Discount ? quote.rate().discount(quote.term) : quote.percent;
    };
    if (view.quantity == Quantity::Spot || (view.quantity == Quantity::Discount && !bonds))
        std::ranges::move(quoteTraces(problem.selection, height, view.clicked),
                          std::back_inserter(chart.traces));
    return chart;
}

Chart residualChart(const Estimate& estimate, const QuoteClicked& clicked) {
    Chart chart{Text::tr("Market less fit"), termAxis(), {.title = Text::tr("bp"), .digits = {1}}};
    chart.x.range =
        Interval{-0.03 * estimate.lastLiquid().term.inYears(), 1.03 * estimate.lastLiquid().term.inYears()};
    std::vector<Residual> kept = estimate.residuals();
    std::erase_if(kept, [](const Residual& residual) { return !residual.judged.kept(); });

    Trace& stems = chart.traces.emplace_back(Trace{.mark = Mark::Stems});
    for (const Residual& residual : kept)
        stems.add(residual.judged.quote.term.inYears(), residual.basisPoints());
    stems.describe = [kept](std::size_t i) {
        return Text::tr("%1\n%2")
            .arg(Text::tr("%1: %2")
                     .arg(kept[i].judged.quote.maturity)
                     .arg(basisPointsText(kept[i].basisPoints())))
            .arg(Text::tr("Click to exclude it"));
    };
    stems.clicked = [kept, clicked](std::size_t i) { clicked(kept[i].judged); };
    return chart;
}

} // namespace vertice::ui
