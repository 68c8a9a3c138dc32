#include "ui/document/analysis.h"
#include "ui/pages/models/overlay_tabs.h"

namespace vertice::ui {
namespace {

/// The selected curve if it is a real one, else the IPCA coupon.
CurveId indexFor(CurveId selected) {
    return selected == CurveId::Pre || selected == CurveId::Usd ? CurveId::Ipca : selected;
}

BreakEven fitBoth(const Inputs& in, const Watch<BreakEven>& watch) {
    const auto fitted = [&](CurveId curve) {
        in.study.requireQuotes(curve, in.date);
        const Inputs own{in.study, curve, in.date};
        return std::make_shared<const Estimate>(
            estimate(own.problem(watch.monitor), own.plan().method, watch.monitor.quiet()));
    };
    return {fitted(CurveId::Pre), fitted(indexFor(in.curve))};
}

class BreakEvenTab final : public OverlayTab {
public:
    BreakEvenTab(Document& document, Shell shell)
        : OverlayTab(document, std::move(shell), "breakeven"),
          curves_(
              document, *this, Text::tr("Fitting the curves"), [&document] { return Inputs::ofDate(document); },
              fitBoth) {
        refreshOn(curves_);
        showOnlySpotTo30Years();
        settings().section(Text::tr("Break-even inflation")).note([] {
            return Text::tr("(1 + nominal) / (1 + real) − 1, from the fixed-rate curve and the selected coupon "
                            "curve, or else the IPCA coupon. Each is fitted with its own settings.");
        });
    }

private:
    void refresh() override {
        const std::shared_ptr<const BreakEven> both = await(curves_);
        if (!both)
            return;
        Chart chart =
            chartTitled(Text::tr("%1, %2").arg(Text::tr("Break-even inflation")).arg(both->real->date()));
        chart.y = rateAxis(CurveId::Pre);
        chart.y.leavesOutSpikes = true;
        for (const auto& [estimate, ink] : {std::pair{both->nominal, Ink::Blue}, {both->real, Ink::Green}})
            chart.traces.push_back(sampled({nameOf(estimate->problem.curve), Mark::Thin, ink}, *estimate->curve,
                                           CurveId::Pre, Quantity::Spot, {}, Term::years(120)));
        Trace inflation{Text::tr("Break-even inflation"), Mark::Line, Ink::Red};
        for (const double years : chart.traces.front().x)
            inflation.add(years, both->at(Term::years(years)).percent());
        chart.traces.push_back(std::move(inflation));
        chart.zones.push_back(
            {{both->lastQuoted().inYears(), longestTerm.inYears()}, Text::tr("Past the last liquid point")});

        std::vector<Figures::Figure> figures;
        for (const int years : {2, 5, 10, 30})
            figures.push_back(
                {Text::tr("%1 years").arg(years), percentText(both->at(Term::years(years)).percent())});
        showOverlay(std::move(chart), describeBreakEven(*both), figures, curves_.isStale());
    }

    Analysis<BreakEven> curves_;
};

} // namespace

Page* makeBreakEvenTab(Document& document, const Shell& shell) {
    return new BreakEvenTab(document, shell);
}

} // namespace vertice::ui
