#include "ui/pages/stress/stress_tab.h"

#include "core/stress/ready_made.h"

#include <QMenu>
#include <set>

namespace vertice::ui {

Inputs modelInputs(const Document& document) {
    Inputs inputs = FactorsOfDocument::inputsOf(document);
    for (const auto& curve : choicesOf(CurveId{})) {
        SeriesPlan& plan = inputs.study.plan(curve.value);
        plan = {.curve = plan.curve, .method = {.basis = plan.method.basis}, .edits = plan.edits};
    }
    inputs.study.stress().factors.window = FactorOptions{}.window;
    return inputs;
}

StressTab::StressTab(Document& document, Shell shell)
    : Page(document, std::move(shell)),
      model_(
          document, *this, Text::tr("Finding the factors"), [&document] { return modelInputs(document); },
          [](const Inputs& in, const Watch<ScenarioModel>& watch) {
              in.study.requireQuotes(in.curve);
              ScenarioModel model = scenarioModelOf(in.study, in.curve, watch.monitor);
              model.requireFactors();
              return model;
          }) {
    refreshOn(model_);
}

void StressTab::refresh() {
    if (!await(model_))
        return;
    try {
        setStale(model_.isStale());
        showScenario();
        showContent();
    } catch (const InputError& error) {
        showPlaceholder(Text::tr("No result"), error.text());
    }
}

void StressTab::editScenario(const Text& description, const std::function<void(Scenario&)>& change) {
    document().edit(description, [&](Study& study) { change(study.stress().scenarios.current()); });
}

std::vector<Remedy> StressTab::remediesForOwnDates(std::span<const StressTest> tests) {
    const Date today = document().date().value();
    std::set<std::string> names;
    for (const StressTest& test : tests)
        if (test.base.date != today)
            names.insert(test.shock.scenario().name);
    if (names.empty() || stress().portfolio.empty())
        return {};
    const Text label = Text::tr("Apply to %1").arg(today);
    const auto forgetDates = [names](Study& study) {
        for (Scenario& one : study.stress().scenarios.all)
            if (names.contains(one.name))
                one.date.reset();
    };
    return {{label, [this, label, forgetDates] { document().edit(label, forgetDates); }}};
}

void StressTab::addScenarioChoice(Section& section) {
    const auto names = [this] {
        std::vector<Text> all;
        for (const Scenario& one : stress().scenarios.all)
            all.push_back(Text::verbatim(one.name));
        return all;
    };
    const auto choose = [this](int index) {
        document().edit(Text::tr("Scenario"), [index](Study& study) {
            study.stress().scenarios.selected = static_cast<std::size_t>(index);
        });
    };
    section.list({}, names, {[this] { return static_cast<int>(stress().scenarios.selected); }, choose})
        .named(Text::tr("Scenario"))
        .onStage();
}

void StressTab::addHoldingSetting(Section& section) {
    const Text holding = Text::tr("Holding, business days");
    section.number(holding, {1, 2520}, bindScenario(holding, &Scenario::holdingDays)).enabledWhen([this] {
        return scenario().shape != Shape::Replay;
    });
}

void StressTab::addReadyMadeMenu(Section& section) {
    const auto include = [this](Collection collection, std::optional<std::size_t> only) {
        document().edit(Text::tr("Add scenarios"), [&](Study& study) {
            std::vector<ReadyMade> offered = scenariosOf(collection, *factors(), scenario().holdingDays);
            for (auto& [title, one] : only ? std::span{offered}.subspan(*only, 1) : std::span{offered}) {
                one.name = localised(title).toStdString();
                one.curve = document().curve();
                study.stress().scenarios.include(one);
            }
        });
    };
    const auto fill = [this, include](QMenu& menu) {
        for (const auto& choice : choicesOf(Collection{})) {
            const Collection collection = choice.value;
            QMenu* list = menu.addMenu(localised(choice.name));
            try {
                for (std::size_t i = 0;
                     const ReadyMade& one : scenariosOf(collection, *factors(), scenario().holdingDays))
                    list->addAction(localised(one.title), this,
                                    [include, collection, index = i++] { include(collection, index); });
                list->addSeparator();
                list->addAction(localised(Text::tr("All of these")), this,
                                [include, collection] { include(collection, {}); });
            } catch (const InputError& error) {
                list->addAction(localised(error.text()))->setEnabled(false);
            }
        }
    };
    section.menu(Text::tr("Add ready-made"), fill).enabledWhen([this] { return factors() != nullptr; });
}

void StressTab::addModelSection() {
    Section& section = settings().section(Text::tr("Model"), false);
    addFactorSettings(section, document());
    addTailSetting(section, document(), [](const Study& study) { return study.stress().tail; });
}

} // namespace vertice::ui
