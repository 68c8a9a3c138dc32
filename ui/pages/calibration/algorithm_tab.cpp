#include "ui/pages/calibration/algorithm_tab.h"

#include "core/analyses/calibration.h"
#include "ui/pages/calibration/landscape_chart.h"
#include "ui/pages/common/plan_settings.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

using Run = AlgorithmTab::Run;

Inputs runInputs(const Document& document) {
    Inputs inputs = Inputs::ofDate(document);
    inputs.study.calibration() = {};
    return inputs;
}

Inputs tuningInputs(const Document& document) {
    Inputs inputs = Inputs::ofSeries(document);
    inputs.plan().method.solver = Solver::Global;
    inputs.study.calibration() = {.tuningSeeds = inputs.study.calibration().tuningSeeds};
    return inputs;
}

Run recordRun(const Inputs& in, const Watch<Run>& watch) {
    const auto landscape = std::make_shared<const Landscape>(landscapeOf(in.study, in.onDate(), watch.monitor));
    return {landscape, recordEvolution(landscape->problem, landscape->method, {watch.monitor})};
}

Chart convergenceChart(const Run& run) {
    Chart chart{Text::tr("Convergence"),
                {.title = Text::tr("Generation"), .scale = Axis::Scale::Logarithmic, .digits = {0}},
                {Text::tr("Objective"), Axis::Scale::Logarithmic, scientific}};
    chart.traces = {{Text::tr("Best"), Mark::Line},
                    {Text::tr("Median"), Mark::Thin, Ink::Grey},
                    {Text::tr("Lowest possible"), Mark::Dashed, Ink::Green}};
    for (double number = 1; const Generation& generation : run.recording.generations) {
        chart.traces[0].add(number, generation.best);
        chart.traces[1].add(number, generation.median);
        chart.traces[2].add(number++, run.landscape->minima.front().objective);
    }
    return chart;
}

std::vector<Figures::Figure> runFigures(const Run& run, std::size_t generation) {
    const Minimum& lowest = run.landscape->minima.front();
    const Fit& fit = run.recording.fit.value();
    const Convention convention = run.landscape->convention();
    const auto timesLowest = [&](double objective) {
        return Text::tr("%1 ×").arg(objective / std::max(lowest.objective, 1e-16), 2);
    };
    const Text explanation = Text::tr("The objective as a multiple of the lowest possible");
    return {{Text::tr("Generation"), Text::tr("%1 of %2").arg(generation).arg(run.recording.generations.size()),
             Text::tr("The round of the search that the map shows")},
            {Text::tr("Best so far"), timesLowest(run.recording.generations[generation - 1].best), explanation},
            {Text::tr("After quasi-Newton"), timesLowest(fit.summary.objective.total()), explanation},
            {Text::tr("β0 found"), percentText(beta0Of(fit.coefficients, convention).percent()),
             Text::tr("The long-run rate of the curve that this run ends in")},
            {Text::tr("β0 at the lowest"), percentText(beta0Of(lowest.coefficients, convention).percent()),
             Text::tr("The long-run rate of the best curve that there is")}};
}

} // namespace

AlgorithmTab::AlgorithmTab(Document& document, Shell shell)
    : Page(document, std::move(shell)), run_(
                                            document, *this, Text::tr("Running the genetic algorithm"),
                                            [&document] { return runInputs(document); }, recordRun),
      tuning_(
          document, *this, Text::tr("Comparing the settings"), [&document] { return tuningInputs(document); },
          [](const Inputs& in, const Watch<Tuning>& watch) {
              return tuningOf(in.study, in.onAllDates(), {}, watch);
          }),
      figures_(new Figures), map_(new ChartCard("population")), convergence_(new ChartCard("convergence")),
      tables_(new TableCard) {
    content().addWidget(figures_);
    content().addWidget(split(Qt::Vertical, split(Qt::Horizontal, map_, convergence_, 52), tables_, 68), 1);
    refreshOn(run_);
    refreshOn(tuning_);

    addPlayer(settings().section(Text::tr("This date's run")));
    Section& genetic = settings().section(Text::tr("Genetic algorithm"));
    addSeedSetting(genetic, document, Text::tr("Seed"));
    addGeneticSettings(genetic, document);
    addComparison(settings().section(Text::tr("Settings compared")));
}

void AlgorithmTab::addPlayer(Section& section) {
    player_.setInterval(40);
    connect(&player_, &QTimer::timeout, this, [this] {
        // The first generations, where most happens, play slowly.
        if (generation() >= 25 || ++frames_ % 4 == 0)
            generation_ += 1 + std::floor(generation_ / 100);
        if (generation() == generations())
            player_.stop();
        showGeneration();
        settings().sync();
    });

    const auto seek = [this](double generation) {
        generation_ = generation;
        showGeneration();
        settings().sync();
    };
    section
        .slider(Text::tr("Generation"), {1, 1e6}, {1, 1000},
                {[this] { return static_cast<double>(generation()); }, seek})
        .onStage();
    section
        .button(
            {}, [this] { play(); }, true)
        .onStage()
        .labelled([this] { return player_.isActive() ? Text::tr("Pause") : Text::tr("Play"); })
        .enabledWhen([this] { return document().date().has_value(); });
}

void AlgorithmTab::addComparison(Section& section) {
    const Text seeds = Text::tr("Runs for each date");
    section.number(seeds, {1, 10'000},
                   document().bindStudy(
                       seeds, [](auto& study) -> auto& { return study.calibration().tuningSeeds; }));
    section
        .button(Text::tr("Compare settings"),
                [this] {
                    tuning_.follow();
                    tuning_.job().resume();
                    refreshIfShown();
                })
        .enabledWhen([this] { return document().date().has_value(); })
        .explained(
            Text::tr("Halves and doubles each parameter in turn, on every date of the calibration period."));

    const Text adopt = Text::tr("Adopt the recommended one");
    section
        .button(adopt,
                [this, adopt] {
                    document().editPlan(adopt, [options = recommended()->options](SeriesPlan& plan) {
                        plan.method.genetic = options;
                    });
                })
        .enabledWhen([this] {
            return recommended() != nullptr && recommended()->options != document().plan().method.genetic;
        });
}

const SettingScore* AlgorithmTab::recommended() const {
    return tuning_.newest() ? tuning_.newest()->recommended() : nullptr;
}

std::size_t AlgorithmTab::generations() const {
    return run_.newest() ? run_.newest()->recording.generations.size() : 1;
}

void AlgorithmTab::play() {
    if (player_.isActive()) {
        player_.stop();
    } else {
        generation_ = generation() == generations() ? 1 : static_cast<double>(generation());
        player_.start();
    }
    settings().sync();
}

void AlgorithmTab::hideEvent(QHideEvent* event) {
    player_.stop();
    Page::hideEvent(event);
}

void AlgorithmTab::refresh() {
    run_.follow();
    if (!tuning_.isCurrent())
        tuning_.forget(); // it takes too long to start unasked
    const std::shared_ptr<const Run> run = run_.newest();
    if (!run || run_.state() == Job::State::Failed) {
        player_.stop();
        showWaitingFor(run_.job());
        return;
    }
    background_ = landscapeChart(Text::tr("The population on %1").arg(run->landscape->problem.date),
                                 *run->landscape, false);
    showGeneration();

    std::vector<Table> tables{convergenceTable(run->recording)};
    if (tuning_.newest())
        tables.insert(tables.begin(), tuningTable(*tuning_.newest()));
    const bool comparisonIsNew = tables.size() > std::exchange(tableCount_, tables.size());
    present(*tables_, std::move(tables));
    if (comparisonIsNew)
        tables_->showTable("tune");
    setStale(run_.isStale());
    showContent();
}

void AlgorithmTab::showGeneration() {
    const std::shared_ptr<const Run> run = run_.newest();
    if (!run)
        return;
    const std::vector<Generation::Individual>& individuals =
        run->recording.generations[generation() - 1].individuals;
    Trace everyone{.name = Text::tr("Individuals"),
                   .mark = Mark::Specks,
                   .ink = background_.surface ? Ink::White : Ink::Grey,
                   .scalesFrom = std::numeric_limits<double>::infinity(),
                   .size = 3.4};
    for (const auto& [lambda1, lambda2, objective] : individuals)
        addPlace(everyone, *run->landscape, {lambda1, lambda2}, objective);
    Trace best{Text::tr("Best"), Mark::Target, Ink::Red, {everyone.x.front()}, {everyone.y.front()}};

    Chart map = background_;
    map.traces.insert(map.traces.end() - 1, std::move(everyone));
    map.traces.push_back(std::move(best));
    present(*map_, std::move(map));

    Chart convergence = convergenceChart(*run);
    convergence.zones.push_back({{static_cast<double>(generation()), static_cast<double>(generation())}, {}});
    convergence.clicked = [this](double x, double) {
        generation_ = std::max(1.0, std::round(x));
        refreshIfShown();
    };
    present(*convergence_, std::move(convergence));
    figures_->setFigures(runFigures(*run, generation()));
}

} // namespace vertice::ui
