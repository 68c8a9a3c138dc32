#include "core/analyses/models.h"
#include "ui/document/analysis.h"
#include "ui/pages/common/plan_settings.h"
#include "ui/pages/models/overlay_tabs.h"

namespace vertice::ui {
namespace {

ModelsAnalysis compare(const Inputs& in, const Watch<ModelsAnalysis>& watch) {
    return analyseModels(in.study, in.onDate(), watch.monitor);
}

/// The first looks go to the models that are shown at first.
std::size_t lookOf(Contender contender) {
    using enum Contender;
    constexpr std::array order{Svensson, NelsonSiegel, Spline,      Vasicek,   SmithWilson, FlatForward,
                               Official, Genetic,      FixedDecays, Marquardt, QuasiNewton};
    return static_cast<std::size_t>(std::ranges::find(order, contender) - order.begin());
}

class ComparisonTab final : public OverlayTab {
public:
    ComparisonTab(Document& document, Shell shell)
        : OverlayTab(document, std::move(shell), "models"),
          comparison_(
              document, *this, Text::tr("Fitting the models"), [&document] { return Inputs::ofDate(document); },
              compare) {
        refreshOn(comparison_);
        addContenderSettings(settings().section(Text::tr("Models")), document);

        Section& tail = settings().section(Text::tr("Extrapolation"));
        addUfrSettings(tail, document, true);
        addWeightSetting(tail, document);
    }

private:
    void refresh() override {
        const std::shared_ptr<const ModelsAnalysis> analysis = await(comparison_);
        if (!analysis)
            return;
        const Comparison& comparison = analysis->comparison;
        const Problem& problem = comparison.problem;
        Chart chart = chartTitled(Text::tr("%1, %2").arg(nameOf(problem.curve)).arg(problem.date));
        for (const Entry& entry : comparison.entries)
            if (entry.estimate)
                addCurve(chart, {{{}, nameOf(entry.contender)}, entry.estimate->curve},
                         lookOf(entry.contender));
        if (problem.selection.keptCount() > 0)
            chart.zones.push_back({{problem.selection.lastLiquid().term.inYears(), longestTerm.inYears()},
                                   Text::tr("Past the last liquid point")});
        if (quantity() == Quantity::Spot)
            chart.traces.emplace_back(quoteTraces(problem.selection, &Quote::percent).front()).mark =
                Mark::Specks;

        std::vector<Figures::Figure> figures;
        for (const ModelGap& gap : comparison.gaps())
            figures.push_back({Text::tr("Gap at %1 years").arg(gap.term.inYears(), 0),
                               Text::tr("%1 bp").arg(gap.basisPoints(), 0),
                               Text::tr("%1 less %2").arg(nameOf(gap.highest)).arg(nameOf(gap.lowest))});
        showOverlay(std::move(chart), analysis->tables.results(), figures, comparison_.isStale());
    }

    Analysis<ModelsAnalysis> comparison_;
};

} // namespace

Page* makeComparisonTab(Document& document, const Shell& shell) {
    return new ComparisonTab(document, shell);
}

} // namespace vertice::ui
