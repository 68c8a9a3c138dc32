#pragma once

#include "ui/pages/common/factor_settings.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {

/// A page that shows the study's current scenario on the selected curve. Only the model is slow enough for a
/// job: the scenario itself is worked out as the page is drawn, so that it keeps up with a drag.
class StressTab : public Page {
public:
    StressTab(Document& document, Shell shell);

protected:
    /// Only called once there is a model.
    virtual void showScenario() = 0;

    [[nodiscard]] const StressOptions& stress() const { return document().study().stress(); }
    [[nodiscard]] const Scenario& scenario() const { return stress().scenarios.current(); }
    /// Null until the factors of the selected curve are found.
    [[nodiscard]] const ScenarioModel* model() const { return model_.newest().get(); }
    [[nodiscard]] const FactorAnalysis* factors() const {
        return model() != nullptr ? &model()->factors() : nullptr;
    }
    [[nodiscard]] Request request() const { return {document().curve(), document().date()}; }
    /// It needs the model.
    [[nodiscard]] Shock shockOf(const Scenario& one) const { return model()->shockOf(one, stress().tail); }

    void editScenario(const Text& description, const std::function<void(Scenario&)>& change);
    /// If any of these values the portfolio on a date of its own: moves them to the date at the top.
    std::vector<Remedy> remediesForOwnDates(std::span<const StressTest> tests);
    template <class Value>
    Binding<Value> bindScenario(const Text& description, Value Scenario::*member) {
        return document().bindStudy(
            description, [member](auto& study) -> auto& { return study.stress().scenarios.current().*member; });
    }

    void addScenarioChoice(Section& section);
    void addHoldingSetting(Section& section);
    void addReadyMadeMenu(Section& section);
    /// The history, the vertices and the tail, folded away.
    void addModelSection();

private:
    void refresh() final;

    Analysis<ScenarioModel> model_;
};

/// Every curve's quotes and exclusions, and the factor settings.
Inputs modelInputs(const Document& document);

Page* makeEditorTab(Document& document, const Shell& shell);
Page* makeScenariosTab(Document& document, const Shell& shell);
Page* makePortfolioTab(Document& document, const Shell& shell);

} // namespace vertice::ui
