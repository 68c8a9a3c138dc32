#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/factor_options.h"
#include "core/analyses/stress.h"
#include "core/results/data_tables.h"
#include "core/stress/ready_made.h"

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

    using WithFactors = std::function<Results(Study&, const Request&, const FactorAnalysis&)>;

    [[nodiscard]] Results run(const WithFactors& analyse) const {
        auto [study, hadSettings, curve, date] = inputs.load();
        SeriesPlan& plan = study.plan(curve);
        plan.useBasis(basis.value_or(plan.method.basis));
        changes.applyTo(study);
        study.validate();
        study.requireQuotes(curve, date);
        const Results results = analyse(study, {curve, date}, factorsOf(study, curve));
        inputs.save(study, {curve, date});
        return markedIfSimulated(study, results);
    }
};

std::vector<Anchor> toAnchors(const std::string& text) {
    std::vector<Anchor> anchors;
    for (const std::string& item : toList(text)) {
        const std::vector<std::string> parts = toList(item, ':');
        require(parts.size() == 2, Text::tr("“%1” is not DAYS:BP, such as 252:50.").arg(item));
        anchors.push_back({toInteger(parts[0]), toNumber(parts[1])});
    }
    return anchors;
}

Xi toXi(const std::string& text) {
    const std::vector<double> numbers = toNumbers(text);
    require(numbers.size() == factorCount, Text::tr("Give three numbers: level, slope and curvature."));
    return {numbers[0], numbers[1], numbers[2]};
}

std::vector<Collection> toCollections(const std::string& text) {
    std::vector<Collection> collections;
    std::ranges::transform(toList(text), std::back_inserter(collections), toChoice<Collection>);
    return collections;
}

/// `--date` moves a scenario that the same command adds or names, as the window's "Apply to" does. The study
/// keeps that, so every view of it agrees. The other scenarios keep their own dates.
Scenario movedTo(std::optional<Date> date, Scenario scenario) {
    if (date && scenario.date != date)
        scenario.date.reset();
    return scenario;
}

struct ScenarioOptions {
    std::vector<Anchor> anchors;
    std::optional<Xi> xi;
    std::optional<int> holdingDays;
    std::optional<std::string> name;
    std::vector<Collection> collections;
    std::vector<int> at;

    void declare(const OptionGroup& group) {
        group.value("--shock", "DAYS:BP,...", "The anchors of a new scenario", anchors, toAnchors);
        group.value("--xi", "L,S,C", "Or its three factors, in standard deviations", xi, toXi);
        group.value("--holding", "DAYS", "The holding period; 2 for a new scenario", holdingDays, toInteger);
        group.value("--scenario", "NAME", "The saved or ready-made scenario to show; or the new one's name",
                    name, std::identity{});
        group.value("--ready-made", codesOf<Collection>() + ",...", "Add these scenarios", collections,
                    toCollections);
        group.value("--at", "traded|all|DAYS,...", "The rows of the table shocks", at, toVertices);
    }

    void applyTo(StressOptions& stress, const FactorAnalysis& factors, std::optional<Date> date) const {
        require(anchors.empty() || !xi, Text::tr("Give --shock or --xi, not both."));
        ScenarioList& list = stress.scenarios;
        const Scenario blank{name.value_or("A"), anchors, holdingDays.value_or(Scenario{}.holdingDays), date};
        const bool isNew = xi || !anchors.empty();
        if (list == ScenarioList{} && (isNew || !collections.empty()))
            list.all.clear(); // it only held the editor's starting point
        for (const Collection collection : collections)
            for (ReadyMade& one : scenariosOf(collection, factors, blank.holdingDays))
                list.include(movedTo(date, std::move(one.scenario)));
        if (isNew)
            list.include(xi ? withXi(blank, factors.model(stress.tail), *xi) : blank);
        else if (name)
            list.select(*name);
        if (name)
            list.current() = movedTo(date, list.current());
        list.current().holdingDays = holdingDays.value_or(list.current().holdingDays);
        stress.validate();
    }
};

} // namespace

Action declarePca(const OptionGroup& options) {
    const auto history = std::make_shared<HistoryOptions>();
    history->declare(options);
    return [history] {
        return history->run([](const Study& study, const Request&, const FactorAnalysis& factors) {
            return describeFactorsThroughTime(study, factors, progressOnConsole());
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
    group.option("--tail", codesOf<Tail>(), "The shock past the last calibrated vertex",
                 changes.option(toChoice<Tail>, [](Study& s, Tail v) { s.stress().tail = v; }));
    group.option("--paths", "N", "Of the portfolio's Monte Carlo",
                 changes.option(toInteger, [](Study& s, int v) { s.stress().simulation.paths = v; }));
    group.option("--seed", "N", "Its seed",
                 changes.option(toSeed, [](Study& s, std::uint64_t v) { s.stress().simulation.seed = v; }));

    return [history, chosen] {
        return history->run([&](Study& study, Request request, const FactorAnalysis& factors) {
            chosen->applyTo(study.stress(), factors, history->inputs.options.date);
            request.vertices = chosen->at;
            return analyseStress(study, request, factors).results();
        });
    };
}

} // namespace vertice::cli
