#include "ui/pages/calibration/weight_tab.h"

#include "core/analyses/calibration.h"
#include "ui/pages/common/method_remedies.h"
#include "ui/pages/common/plan_settings.h"
#include "ui/pages/common/series_traces.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

Inputs sweepInputs(const Document& document) {
    Inputs inputs = Inputs::ofSeries(document);
    inputs.plan().method.weight = 0;
    inputs.study.calibration() = {.sweep = inputs.study.calibration().sweep};
    return inputs;
}

std::vector<Figures::Figure> sweepFigures(const Sweep& sweep, double inUse) {
    const WeightTrial* chosen = sweep.chosen();
    const WeightTrial trial = chosen != nullptr ? *chosen : WeightTrial{};
    const Text verdict = trial.after.holds() ? Text::tr("Still holds") : Text::tr("Fails");
    return {{Text::tr("Smallest that suffices"), chosen != nullptr ? numberText(trial.weight, 3) : absentText(),
             criterionText()},
            {Text::tr("β0's deviation there"), pointsText(trial.calibration.beta0),
             Text::tr("The standard deviation of β0 over the calibration period, under that weight")},
            {Text::tr("Deviation of the LLR"), pointsText(sweep.trials.front().calibration.llr),
             Text::tr("The standard deviation of the last liquid rate over the calibration period")},
            {Text::tr("Fit error there"),
             chosen != nullptr ? basisPointsText(trial.rmseBasisPoints) : absentText(),
             Text::tr("The root mean square of market less fit, over the points kept")},
            {Text::tr("There, after calibration"), trial.after.llr ? verdict : absentText(), criterionText()},
            {Text::tr("Weight in use"), numberText(inUse, 3),
             Text::tr("The stability weight of the study's own curves")}};
}

std::vector<Trace> deviationTraces(const Sweep& sweep) {
    std::vector<Trace> traces{{Text::verbatim("β0"), Mark::LineAndDots, Ink::Blue},
                              {Text::verbatim("LLR"), Mark::Line, Ink::Orange},
                              {Text::tr("β0 after"), Mark::Dotted, Ink::Blue},
                              {Text::tr("LLR after"), Mark::Dotted, Ink::Orange},
                              {Text::tr("Smallest that suffices"), Mark::Target, Ink::Green}};
    for (const WeightTrial& trial : sweep.trials) {
        const std::array values{trial.calibration.beta0, trial.calibration.llr, trial.after.beta0,
                                trial.after.llr,
                                &trial == sweep.chosen() ? trial.calibration.beta0 : std::nullopt};
        for (std::size_t i = 0; i < values.size(); ++i)
            if (values[i])
                traces[i].add(trial.weight, *values[i]);
    }
    return traces;
}

} // namespace

WeightTab::WeightTab(Document& document, Shell shell)
    : Page(document, std::move(shell)),
      sweep_(
          document, *this, Text::tr("Sweeping the weights"), [&document] { return sweepInputs(document); },
          [](const Inputs& in, const Watch<Sweep>& watch) {
              return sweepOf(in.study, in.onAllDates(), watch);
          }),
      figures_(new Figures), notice_(new Notice), deviations_(new ChartCard("deviations")),
      series_(new ChartCard("series")), errors_(new ChartCard("errors")), tables_(new TableCard) {
    content().addWidget(figures_);
    content().addWidget(notice_);
    QWidget* details = split(Qt::Horizontal, tables_, errors_, 66);
    content().addWidget(split(Qt::Vertical, split(Qt::Horizontal, deviations_, series_, 56), details, 60), 1);
    details->setHidden(theme().presenting);
    refreshOn(sweep_);

    Section& method = settings().section(Text::tr("Method"));
    addMethodSettings(method, document);
    const auto chosen = [this] {
        return sweep_.newest() && !sweep_.isStale() ? sweep_.newest()->chosen() : nullptr;
    };
    method.button(Text::tr("Adopt the smallest that suffices"), [this, chosen] { adopt(chosen()->weight); })
        .enabledWhen([chosen] { return chosen() != nullptr; });
    method.note([] { return Text::tr("Point at a weight to see its series; click to adopt it."); });

    Section& range = settings().section(Text::tr("Weights"));
    const Text step = Text::tr("Step");
    range.number(step, {0.001, 1, 0.005, 3},
                 document.bindStudy(
                     step, [](auto& study) -> auto& { return study.calibration().sweep.step; }));
    const Text highest = Text::tr("Highest weight");
    range.number(highest, {0, 1, 0.05, 3},
                 document.bindStudy(
                     highest, [](auto& study) -> auto& { return study.calibration().sweep.maxWeight; }));
    addCalibrationPeriod(settings().section(Text::tr("Calibration period")), document);
    addPeriodSettings(settings().section(Text::tr("Period"), false), document);
    addModelSection(settings(), document);

    connect(tables_, &TableCard::rowActivated, this, [this](const Table& table, std::size_t row) {
        adopt(std::get<double>(table.at("weight").cell(row)));
    });
}

void WeightTab::adopt(double weight) {
    document().editPlan(Text::tr("Stability weight"),
                        [weight](SeriesPlan& plan) { plan.method.weight = weight; });
}

const WeightTrial* WeightTab::trialNear(double weight) const {
    if (!sweep_.newest() || sweep_.newest()->trials.empty())
        return nullptr;
    return &*std::ranges::min_element(sweep_.newest()->trials, {}, [weight](const WeightTrial& trial) {
        return std::abs(trial.weight - weight);
    });
}

Chart WeightTab::byWeight(const Text& title, const Axis& y) {
    const double highest = std::max(document().study().calibration().sweep.maxWeight, 0.01);
    const double inUse = document().plan().method.weight;
    Chart chart{title,
                {.title = Text::tr("Stability weight"),
                 .digits = {3},
                 .range = Interval{-0.03 * highest, 1.03 * highest}},
                y};
    chart.zones.push_back({{inUse, inUse}, Text::tr("in use")});
    chart.hovered = [this](std::optional<double> weight) {
        hovered_ = weight;
        showSeries();
    };
    chart.clicked = [this](double weight, double) {
        if (const WeightTrial* trial = trialNear(weight))
            adopt(trial->weight);
    };
    return chart;
}

void WeightTab::refresh() {
    sweep_.follow();
    const std::shared_ptr<const Sweep> sweep = sweep_.newest();
    if (!sweep || sweep->trials.empty() || sweep_.state() == Job::State::Failed) {
        showWaitingFor(sweep_.job());
        return;
    }
    const Results results = describeSweep(*sweep);
    const bool isAdrift = !sweep_.partial() && sweep->chosen() != nullptr && sweep->chosen()->adrift;
    notice_->say(Notice::Tone::Warning, sweep_.partial() ? Warnings{} : results.warnings,
                 remediesForSelected(document(), isAdrift && !document().plan().method.anchored));
    figures_->setFigures(sweepFigures(*sweep, document().plan().method.weight));
    present(*tables_, {sweepTable(*sweep).with({"weight", "sd_beta0_pct", "sd_llr_pct", "chosen", "rmse_bp",
                                                "sd_beta0_after_pct", "holds_after"})});

    Chart deviations = byWeight(Text::tr("Standard deviation by weight"),
                                {.title = Text::tr("Percentage points"), .digits = {3}});
    deviations.traces = deviationTraces(*sweep);
    // Without a weight β0 can swing by hundreds of points, which would flatten the part that matters.
    const WeightTrial& last = sweep->trials.back();
    const double level = std::max({last.calibration.llr.value_or(0), last.after.llr.value_or(0),
                                   last.calibration.beta0.value_or(0), 0.01});
    deviations.y.range = Interval{0, 1.6 * level};
    present(*deviations_, std::move(deviations));

    Chart errors = byWeight(Text::tr("Fit error"), {.title = Text::tr("RMSE, bp")});
    Trace& rmse = errors.traces.emplace_back(Trace{Text::tr("RMSE, bp"), Mark::Line, Ink::Purple});
    for (const WeightTrial& trial : sweep->trials)
        rmse.add(trial.weight, trial.rmseBasisPoints);
    present(*errors_, std::move(errors));

    showSeries();
    setStale(sweep_.isStale());
    showContent();
}

void WeightTab::showSeries() {
    const WeightTrial* trial = trialNear(hovered_.value_or(document().plan().method.weight));
    if (trial == nullptr)
        return;
    SeriesPlan plan = document().plan();
    plan.calibration = sweep_.newest()->calibration;
    Chart chart =
        chartThroughTime(Text::tr("β0 at a weight of %1").arg(trial->weight, 3), plan, trial->paths.dates);
    chart.traces = {
        throughTime({Text::verbatim("β0"), Mark::LineAndDots, Ink::Blue}, trial->paths, LongRate::Beta0),
        throughTime({Text::verbatim("LLR"), Mark::LineAndDots, Ink::Orange}, trial->paths, LongRate::Llr),
        publishedTraces(plan.curve, trial->paths.dates).front()};
    present(*series_, std::move(chart));
}

} // namespace vertice::ui
