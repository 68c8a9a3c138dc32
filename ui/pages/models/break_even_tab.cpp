#include "core/analyses/models.h"
#include "ui/document/analysis.h"
#include "ui/pages/models/overlay_tabs.h"

namespace vertice::ui {
namespace {

BreakEvenAnalysis fitBoth(const Inputs& in, const Watch<BreakEvenAnalysis>& watch) {
    return analyseBreakEven(in.study, in.onDate(), watch.monitor.quiet());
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
        const std::shared_ptr<const BreakEvenAnalysis> analysis = await(curves_);
        if (!analysis)
            return;
        const BreakEven& both = analysis->curves;
        Chart chart =
            chartTitled(Text::tr("%1, %2").arg(Text::tr("Break-even inflation")).arg(both.real->date()));
        chart.y = rateAxis(CurveId::Pre);
        chart.y.leavesOutSpikes = true;
        for (const auto& [estimate, ink] : {std::pair{both.nominal, Ink::Blue}, {both.real, Ink::Green}})
            chart.traces.push_back(sampled({nameOf(estimate->problem.curve), Mark::Thin, ink}, *estimate->curve,
                                           CurveId::Pre, Quantity::Spot, {}, Term::years(120)));
        Trace inflation{Text::tr("Break-even inflation"), Mark::Line, Ink::Red};
        for (const double years : chart.traces.front().x)
            inflation.add(years, both.at(Term::years(years)).percent());
        chart.traces.push_back(std::move(inflation));
        chart.zones.push_back(
            {{both.lastQuoted().inYears(), longestTerm.inYears()}, Text::tr("Past the last liquid point")});

        std::vector<Figures::Figure> figures;
        for (const int years : {2, 5, 10, 30})
            figures.push_back(
                {Text::tr("%1 years").arg(years), percentText(both.at(Term::years(years)).percent()),
                 Text::tr(
                     "The yearly inflation at which fixed-rate and indexed bonds of this term pay the same")});
        showOverlay(std::move(chart), analysis->results, figures, curves_.isStale());
    }

    Analysis<BreakEvenAnalysis> curves_;
};

} // namespace

Page* makeBreakEvenTab(Document& document, const Shell& shell) {
    return new BreakEvenTab(document, shell);
}

} // namespace vertice::ui
