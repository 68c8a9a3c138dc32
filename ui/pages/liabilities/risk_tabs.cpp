#include "core/analyses/adequacy.h"
#include "core/results/risk_tables.h"
#include "ui/pages/common/liability_inputs.h"
#include "ui/pages/common/plan_settings.h"
#include "ui/pages/liabilities/liability_charts.h"
#include "ui/pages/liabilities/liability_tab.h"

namespace vertice::ui {
namespace {

/// For work that takes no notice of the carrying amounts.
Inputs estimateInputs(const Document& document) {
    Inputs inputs = liabilityInputs(document);
    LiabilityOptions& options = inputs.study.liabilities();
    std::erase_if(options.books, [](const auto& entry) { return entry.second.spreadBasisPoints == 0; });
    options.wholeCarrying = {};
    options.heldToMaturityGain = {};
    options.offsetAll = {};
    return inputs;
}

class ModelRiskTab final : public LiabilityTab {
public:
    ModelRiskTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "dispersion"),
          risk_(
              document, *this, Text::tr("Discounting under each model"),
              [&document] { return liabilityInputs(document); },
              [](const Inputs& in, const Watch<ModelRisk>& watch) {
                  return modelRiskOf(in.study, in.date, true, watch.monitor);
              }) {
        refreshOn(risk_);
        Section& curves = settings().section(Text::tr("Curves"));
        const Text published = Text::tr("Those of Duarte (2013)");
        curves.check(published, bindOption(published, &LiabilityOptions::comparesPublished));
        curves.note([this] {
            return options().comparesPublished
                       ? Text::tr("Svensson and Vasicek as Duarte (2013) published them for three dates of "
                                  "2011 and 2012.")
                       : Text::tr("The base date, and six and twelve months before. The flows and the "
                                  "carrying amounts stay as they are today.");
        });
        Section& models = settings().section(Text::tr("Models"));
        addContenderSettings(models, document);
        models.enabledWhen([this] { return !options().comparesPublished; });
    }

private:
    void showLiabilities() override {
        const std::shared_ptr<const ModelRisk> risk = await(risk_);
        if (!risk)
            return;
        const GroupDispersion& last = risk->rows.back();
        showResults({{Text::tr("Lowest on %1").arg(last.date), shortMoneyText(last.lowest()),
                      Text::tr("The lowest current estimate among the models")},
                     {Text::tr("Highest"), shortMoneyText(last.highest()),
                      Text::tr("The highest current estimate among the models")},
                     {Text::tr("Range"), shortMoneyText(last.range()), Text::tr("The highest less the lowest")},
                     {Text::tr("Range over the mean"),
                      std::isfinite(last.variation()) ? percentText(last.variation() * percentPerUnit, 1)
                                                      : absentText(),
                      Text::tr("The range over the mean, as in Duarte (2013)")},
                     {Text::tr("Verdicts reversed"),
                      Text::tr("%1 of %2")
                          .arg(std::ranges::count_if(risk->rows, &Dispersion::reversesVerdict))
                          .arg(risk->rows.size()),
                      Text::tr("The cases in which one model finds a surplus and another a deficit")}},
                    dispersionChart(*risk), describeModelRisk(*risk), risk_.isStale());
    }

    Analysis<ModelRisk> risk_;
};

class EstimateHistoryTab final : public LiabilityTab {
public:
    EstimateHistoryTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "estimates", 64),
          history_(
              document, *this, Text::tr("Discounting on each month's curve"),
              [&document] { return estimateInputs(document); },
              [](const Inputs& in, const Watch<EstimateHistory>& watch) {
                  return estimateHistoryOf(in.study, in.date, watch.monitor);
              }) {
        refreshOn(history_);
        Section& weights = settings().section(Text::tr("Stability weight"));
        addWeights(weights);
        weights.note([] {
            return Text::tr("Both lines follow the market. What the orange one does besides comes from the "
                            "fit's long end, which the weight is meant to steady.");
        });
    }

private:
    void showLiabilities() override {
        const std::shared_ptr<const EstimateHistory> history = await(history_);
        if (!history)
            return;
        const auto swing = [&](Money DatedEstimate::*which) {
            return history->swing(which) ? shortMoneyText(*history->swing(which)) : absentText();
        };
        const Text how = Text::tr("The median size of the monthly changes");
        showResults({{Text::tr("Monthly swing, with the weight"), swing(&DatedEstimate::weighted), how},
                     {Text::tr("Without the weight"), swing(&DatedEstimate::unweighted), how},
                     {Text::tr("Widest gap between them"), shortMoneyText(history->widestGap()),
                      Text::tr("The largest difference, on any date, between the estimates with and without "
                               "the stability weight")}},
                    estimateHistoryChart(*history), describeEstimateHistory(*history), history_.isStale());
    }

    Analysis<EstimateHistory> history_;
};

class SeedEstimatesTab final : public LiabilityTab {
public:
    SeedEstimatesTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "seedEstimates", 64),
          estimates_(
              document, *this, Text::tr("Repeating the fit"), [&document] { return estimateInputs(document); },
              [](const Inputs& in, const Watch<SeedEstimates>& watch) {
                  return seedEstimatesOf(in.study, in.date, watch);
              }) {
        refreshOn(estimates_);
        Section& seeds = settings().section(Text::tr("Repeated runs"));
        const Text count = Text::tr("Number of runs");
        seeds.number(count, {1, 10'000, 8},
                     document.bindStudy(
                         count, [](auto& study) -> auto& { return study.calibration().spreadSeeds; }));
        seeds.note([] {
            return Text::tr("Each run repeats the genetic algorithm with other random numbers on the base "
                            "date, and under SUSEP's method on the whole chain up to it.");
        });
        addWeights(settings().section(Text::tr("Stability weight")));
    }

private:
    void showLiabilities() override {
        const std::shared_ptr<const SeedEstimates> estimates = await(estimates_);
        if (!estimates)
            return;
        showResults(
            {{Text::tr("Repeated runs"), numberText(static_cast<double>(estimates->bySeed.size()), 0),
              Text::tr(
                  "How many times SUSEP's genetic algorithm was run, each time with other random numbers")},
             {Text::tr("Lowest"), shortMoneyText(estimates->quantile(0)),
              Text::tr("The lowest current estimate of all the runs")},
             {Text::tr("Median"), shortMoneyText(estimates->quantile(0.5)),
              Text::tr("Half of the runs give a lower current estimate")},
             {Text::tr("Highest"), shortMoneyText(estimates->quantile(1)),
              Text::tr("The highest current estimate of all the runs")},
             {Text::tr("Range of the runs"), shortMoneyText(estimates->quantile(1) - estimates->quantile(0)),
              Text::tr("The highest less the lowest")}},
            seedEstimatesChart(*estimates), describeSeedEstimates(*estimates), estimates_.isStale());
    }

    Analysis<SeedEstimates> estimates_;
};

} // namespace

Page* makeModelRiskTab(Document& document, const Shell& shell) {
    return new ModelRiskTab(document, shell);
}

Page* makeEstimateHistoryTab(Document& document, const Shell& shell) {
    return new EstimateHistoryTab(document, shell);
}

Page* makeSeedEstimatesTab(Document& document, const Shell& shell) {
    return new SeedEstimatesTab(document, shell);
}

} // namespace vertice::ui
