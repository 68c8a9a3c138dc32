#include "core/analyses/extrapolation.h"
#include "ui/pages/common/plan_settings.h"
#include "ui/pages/models/overlay_tabs.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

Inputs extrapolationInputs(const Document& document) {
    Inputs inputs = Inputs::ofSeries(document);
    inputs.study.analysisSettings() = document.study().analysisSettings();
    return inputs;
}

/// Eight lines at once are a tangle, so only the two methods and the best model show at first.
Chart missesChart(const HoldOut& holdOut) {
    Chart chart{Text::tr("Miss of the last liquid rate"),
                dateAxis(),
                {.title = Text::tr("Curve less market, bp"), .digits = {1}}};
    chart.y.leavesOutSpikes = true;
    for (const MethodScore& score : holdOut.scores) {
        Trace& trace = chart.traces.emplace_back(nthLine(chart.traces.size(), score.method.name));
        trace.hiddenAtFirst = !fromCode<Recipe>(score.method.code) && &score != holdOut.best();
        if (score.dates.size() == 1)
            trace.mark = Mark::Dots;
        for (const HeldOutDate& date : score.dates)
            trace.add(axisValue(date.date), date.missesBasisPoints.back());
    }
    return chart;
}

class ExtrapolationTab final : public Page {
public:
    ExtrapolationTab(Document& document, Shell shell)
        : Page(document, std::move(shell)),
          analysis_(
              document, *this, Text::tr("Fitting every method to the cut"),
              [&document] { return extrapolationInputs(document); },
              [](const Inputs& in, const Watch<ExtrapolationAnalysis>& watch) {
                  return analyseExtrapolation(in.study, in.onAllDates(), watch.monitor);
              }),
          notice_(new Notice), chart_(new ChartCard("misses")), tables_(new TableCard) {
        content().addWidget(notice_);
        content().addWidget(split(Qt::Vertical, chart_, tables_, 48), 1);
        refreshOn(analysis_);

        Section& test = settings().section(Text::tr("Extrapolation"));
        const NumberSetting& cut = cutYearsSetting();
        test.optionalNumber<double>(cut.name, {0, cut.range.high, 1, 1, Text::tr("auto")},
                                    {[&document, &cut] { return cut.in(document.study()); },
                                     [&document, &cut](std::optional<double> years) {
                                         document.edit(cut.name, [&](Study& study) { cut.set(study, years); });
                                     }})
            .onStage();
        test.note([] {
            return Text::tr("On every month end, each method is fitted to the quotes up to the cut and scored "
                            "on the longer ones. "
                            "The swing is that of its 50-year rate from month to month, as a multiple of the "
                            "last liquid rate's.");
        });
        addUfrSettings(test, document);
        addPeriodSettings(settings().section(Text::tr("Period"), false), document);
    }

private:
    void refresh() override {
        const std::shared_ptr<const ExtrapolationAnalysis> analysis = await(analysis_);
        if (!analysis)
            return;
        Warnings lines = analysis->holdOut.warnings;
        if (!analysis->conclusion.empty())
            lines.insert(lines.begin(), analysis->conclusion);
        notice_->say(Notice::Tone::Information, lines);
        present(*chart_, missesChart(analysis->holdOut));
        present(*tables_, {analysis->scores, analysis->misses});
        setStale(analysis_.isStale());
        showContent();
    }

    Analysis<ExtrapolationAnalysis> analysis_;
    Notice* notice_;
    ChartCard* chart_;
    TableCard* tables_;
};

} // namespace

Page* makeExtrapolationTab(Document& document, const Shell& shell) {
    return new ExtrapolationTab(document, shell);
}

} // namespace vertice::ui
