#include "core/liabilities/sensitivity.h"
#include "core/results/risk_tables.h"
#include "ui/pages/common/factor_settings.h"
#include "ui/pages/common/liability_inputs.h"
#include "ui/pages/liabilities/liability_charts.h"
#include "ui/pages/liabilities/liability_tab.h"

namespace vertice::ui {
namespace {

Inputs scenarioRiskInputs(const Document& document) {
    return {document.study(), document.curve(), document.study().closing().baseDate.value_or(Date{})};
}

/// The tab's other figures are of the total, which differs from the verdict when groups do not offset.
Figures::Figure totalFigure(const Settlement& settled) {
    const std::optional<Money> surplus = settled.total.surplus();
    if (settled.pools.size() < 2 || !surplus)
        return findingFigure(settled);
    return {Text::tr("Surplus of the total"), shortMoneyText(*surplus),
            Text::tr("As if all the groups offset each other")};
}

class ScenarioRiskTab final : public LiabilityTab {
public:
    ScenarioRiskTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "surplus", 58),
          risk_(
              document, *this, Text::tr("Stressing the liabilities"),
              [&document] { return scenarioRiskInputs(document); },
              [](const Inputs& in, const Watch<ScenarioRisk>& watch) {
                  return scenarioRiskOf(in.study, assess(in.study, in.date, watch.monitor), in.curve,
                                        watch.monitor);
              }) {
        refreshOn(risk_);
        Section& reverse = settings().section(Text::tr("Reverse stress"));
        reverse.note([] {
            return Text::tr("The most likely scenario, by the factors of the curve below, that brings the "
                            "total's surplus to zero.");
        });
        const Text holding = Text::tr("Holding, business days");
        reverse.number(holding, {1, 2520, 21}, bindOption(holding, &LiabilityOptions::reverseHoldingDays));
        reverse
            .button(
                Text::tr("Open in the editor"), [this] { openReverse(); }, true)
            .enabledWhen([this] {
                return risk_.state() == Job::State::Idle && risk_.newest() && risk_.newest()->reverse;
            });

        Section& model = settings().section(Text::tr("Model"));
        model.choice(Text::tr("Factors of"),
                     Binding<CurveId>{[&document] { return document.curve(); },
                                      [&document](CurveId curve) { document.selectCurve(curve); }});
        addTailSetting(model, document, liabilitiesTailOf);
        addFactorSettings(model, document);
    }

private:
    void openReverse() {
        Scenario scenario = risk_.newest()->reverse->shock.scenario();
        scenario.name = localised(Text::tr("Reverse stress")).toStdString();
        document().edit(Text::tr("Reverse stress"),
                        [&](Study& study) { study.stress().scenarios.include(scenario); });
        shell().showTab("stress", "editor");
    }

    void showLiabilities() override {
        const std::shared_ptr<const ScenarioRisk> risk = await(risk_);
        if (!risk)
            return;
        const std::optional<double> shift = breakEvenShift(risk->test.total);
        const std::optional<StressedAdequacy>& reverse = risk->reverse;
        showResults(
            {totalFigure(risk->test.settlement()),
             {Text::tr("Parallel shift to zero"), shift ? basisPointsText(*shift) : absentText(),
              Text::tr("The move of all rates alike that brings the surplus to zero")},
             {Text::tr("Reverse stress, deviations"),
              reverse ? numberText(reverse->shock.distance(), 2) : absentText(),
              Text::tr("In standard deviations of the three factors together")},
             {Text::tr("Chance of crossing zero"),
              reverse ? oddsText(reverse->tailProbability()) : absentText(),
              Text::tr("Over the holding period, to first order, under the model's normal distribution")}},
            scenarioRiskChart(*risk), describeScenarioRisk(*risk), risk_.isStale());
    }

    Analysis<ScenarioRisk> risk_;
};

} // namespace

Page* makeScenarioRiskTab(Document& document, const Shell& shell) {
    return new ScenarioRiskTab(document, shell);
}

} // namespace vertice::ui
