#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/factor_options.h"
#include "app/cli/scenario_options.h"
#include "core/analyses/stress.h"
#include "core/results/data_tables.h"

namespace vertice::cli {
namespace {

/// What `pca` and `stress` share.
struct HistoryOptions {
    Inputs inputs;
    Changes<Study> changes;
    std::optional<Basis> basis;

    void declare(const OptionGroup& command) {
        inputs.declare(command);
        declareFactorOptions(command, changes);
        command.group("Factors").choice("--basis", "The history of zero rates or of bonds", basis);
    }

    [[nodiscard]] Results run(const std::function<Results(Study&, const Request&)>& analyse) const {
        auto [study, hadSettings, curve, date] = inputs.load();
        SeriesPlan& plan = study.plan(curve);
        plan.useBasis(basis.value_or(plan.method.basis));
        changes.applyTo(study);
        study.validate();
        study.requireQuotes(curve, date);
        const Results results = analyse(study, {curve, date});
        inputs.save(study, {curve, date});
        return markedIfSimulated(study, results);
    }
};

} // namespace

Action declarePca(const OptionGroup& options) {
    const auto history = std::make_shared<HistoryOptions>();
    history->declare(options);
    return [history] {
        return history->run([](const Study& study, const Request& request) {
            return describeFactorsThroughTime(study, factorsOf(study, request.curve), progressOnConsole());
        });
    };
}

Action declareStress(const OptionGroup& options) {
    const auto history = std::make_shared<HistoryOptions>();
    const auto chosen = std::make_shared<ScenarioOptions>();
    history->declare(options);
    const OptionGroup group = options.group("Scenario");
    chosen->declare(group);
    Changes<Study>& changes = history->changes;
    group.value("--holding", "DAYS", "The holding period; 2 for a new scenario", chosen->holdingDays,
                toInteger);
    group.value("--at", "traded|all|DAYS,...", "The rows of the table shocks", chosen->at, toVertices);
    declareTail(group, changes);
    group.option("--paths", "N", "Of the portfolio's Monte Carlo",
                 changes.option(toInteger, [](Study& s, int v) { s.stress().simulation.paths = v; }));
    group.option("--seed", "N", "Its seed",
                 changes.option(toSeed, [](Study& s, std::uint64_t v) { s.stress().simulation.seed = v; }));

    return [history, chosen] {
        return history->run([&](Study& study, Request request) {
            const ScenarioModel model = scenarioModelOf(study, request.curve);
            chosen->applyTo(study.stress(), model, history->inputs.options.date);
            request.vertices = chosen->at;
            return analyseStress(study, request, model).results();
        });
    };
}

} // namespace vertice::cli
