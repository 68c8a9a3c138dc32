#include "ui/pages/calibration/seeds_tab.h"

#include "core/analyses/calibration.h"
#include "ui/pages/common/plan_settings.h"
#include "ui/pages/common/series_traces.h"

#include <QBoxLayout>
#include <ranges>

namespace vertice::ui {
namespace {

constexpr std::array fannedRates{LongRate::Beta0, LongRate::Years30, LongRate::Years50, LongRate::Years120};

Inputs spreadInputs(const Document& document) {
    Inputs inputs = Inputs::ofSeries(document);
    inputs.plan().method.solver = Solver::Genetic;
    inputs.plan().calibration = {};
    inputs.study.calibration() = {.spreadSeeds = inputs.study.calibration().spreadSeeds};
    return inputs;
}

/// How far apart the seeds end on the date, for each rate.
std::vector<Figures::Figure> spreadFigures(const Spread& spread, Date date) {
    std::vector<Figures::Figure> figures{
        {Text::tr("Runs on %1").arg(date), absentText(),
         Text::tr("How many times SUSEP's genetic algorithm was run, each time with other random numbers")}};
    for (const LongRate rate : fannedRates) {
        const std::vector<FanSlice> fan = spread.fan(rate);
        const auto slice = std::ranges::find(fan, date, &FanSlice::date);
        figures.push_back({nameOf(rate), absentText(), Text::tr("The lowest and the highest over the runs")});
        if (slice != fan.end()) {
            figures.front().value = numberText(static_cast<double>(slice->seeds), 0);
            figures.back().value = Text::tr("%1 to %2%").arg(slice->lowest, 2).arg(slice->highest, 2);
        }
    }
    return figures;
}

Chart fanChart(const Spread& spread, const SeriesPlan& plan, LongRate rate) {
    Chart chart = chartThroughTime(Text::tr("%1 over the runs").arg(nameOf(rate)), plan, spread.global.dates);
    chart.zones.clear();
    Trace all{Text::tr("All runs"), Mark::Band};
    Trace middle{Text::tr("Middle half"), Mark::InnerBand};
    Trace median{Text::tr("Median"), Mark::Line};
    for (const FanSlice& slice : spread.fan(rate)) {
        all.add(axisValue(slice.date), slice.lowest);
        all.upper.push_back(slice.highest);
        middle.add(axisValue(slice.date), slice.lowerQuartile);
        middle.upper.push_back(slice.upperQuartile);
        median.add(axisValue(slice.date), slice.median);
    }
    chart.traces = {all, middle};
    for (const SeedChain& chain : spread.chains | std::views::take(100))
        chart.traces.push_back(
            throughTime({.name = Text::tr("Each run"), .mark = Mark::Hair}, chain.paths, rate));
    chart.traces.push_back(median);
    chart.traces.push_back(throughTime({nameOf(Solver::Global), Mark::Line, Ink::Red}, spread.global, rate));
    if (rate == LongRate::Beta0)
        chart.traces.push_back(publishedTraces(plan.curve, spread.global.dates).front());
    return chart;
}

std::vector<Text> fannedNames() {
    std::vector<Text> names;
    for (const LongRate rate : fannedRates)
        names.push_back(nameOf(rate));
    return names;
}

} // namespace

SeedsTab::SeedsTab(Document& document, Shell shell)
    : Page(document, std::move(shell)),
      spread_(
          document, *this, Text::tr("Repeating the fit"), [&document] { return spreadInputs(document); },
          [](const Inputs& in, const Watch<Spread>& watch) {
              return spreadOf(in.study, in.onAllDates(), watch);
          }),
      figures_(new Figures), chart_(new ChartCard("fan")),
      rate_(new Segmented(fannedNames(), [this] { refreshIfShown(); })), tables_(new TableCard) {
    chart_->addControl(rate_);
    content().addWidget(figures_);
    content().addWidget(split(Qt::Vertical, chart_, tables_, 68), 1);
    refreshOn(spread_);

    Section& seeds = settings().section(Text::tr("Repeated runs"));
    const Text count = Text::tr("Number of runs");
    seeds.number(count, {1, 10'000, 8},
                 document.bindStudy(
                     count, [](auto& study) -> auto& { return study.calibration().spreadSeeds; }));
    addWeightSetting(seeds, document);
    Section& genetic = settings().section(Text::tr("Genetic algorithm"), false);
    addSeedSetting(genetic, document, Text::tr("First seed"));
    addGeneticSettings(genetic, document);
    addPeriodSettings(settings().section(Text::tr("Period")), document);
}

void SeedsTab::refresh() {
    const std::shared_ptr<const Spread> spread = await(spread_);
    if (!spread)
        return;
    const LongRate rate = fannedRates.at(static_cast<std::size_t>(rate_->current()));
    const Date date = document().date().value();
    figures_->setFigures(spreadFigures(*spread, date));

    Chart chart = fanChart(*spread, document().plan(), rate);
    chart.zones.push_back({{axisValue(date), axisValue(date)}, {}});
    chart.clicked = [this](double x, double) { document().selectDate(dateAt(x)); };
    present(*chart_, std::move(chart));
    present(*tables_, describeSpread(*spread, document().curve(), rate).tables);
    setStale(spread_.isStale());
    showContent();
}

} // namespace vertice::ui
