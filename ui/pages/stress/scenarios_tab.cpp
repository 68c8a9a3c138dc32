#include "core/files/files.h"
#include "core/results/data_tables.h"
#include "core/results/scenario_tables.h"
#include "core/tables/table_writers.h"
#include "ui/pages/stress/sheet_tab.h"
#include "ui/pages/stress/stress_charts.h"
#include "ui/pages/stress/stress_tab.h"
#include "ui/widgets/saving.h"
#include "ui/widgets/typed.h"

#include <QBoxLayout>
#include <ranges>

namespace vertice::ui {
namespace {

Inputs sheetScenarioInputs(const Document& document) {
    Inputs inputs = sheetInputs(document);
    inputs.curve = document.curve();
    inputs.study.stress() = document.study().stress();
    inputs.study.stress().scenarios.selected = 0;
    return inputs;
}

Results sheetScenariosOf(const Inputs& in, const Watch<Results>& watch) {
    return analyseScenariosOnAllCurves(in.study, sheetRequestOf(in), watch.monitor);
}

class ScenariosTab final : public StressTab {
public:
    ScenariosTab(Document& document, Shell shell)
        : StressTab(document, std::move(shell)),
          onSheet_(
              document, *this, Text::tr("Stressing the balance sheet"),
              [&document] { return sheetScenarioInputs(document); }, sheetScenariosOf),
          notice_(new Notice), chart_(new ChartCard("scenarios")), tables_(new TableCard) {
        content().addWidget(notice_);
        content().addWidget(split(Qt::Vertical, chart_, tables_, 62), 1);
        refreshOn(onSheet_);
        connect(tables_, &TableCard::rowClicked, this, [this](const Table& table, std::size_t row) {
            const Cell name = table.at("scenario").cell(row);
            editList(Text::tr("Scenario"),
                     [&](ScenarioList& list) { list.select(std::get<std::string>(name)); });
        });

        Section& chosen = settings().section(Text::tr("Scenario"));
        addScenarioChoice(chosen);
        const Binding<std::string> name = bindScenario(Text::tr("Rename"), &Scenario::name);
        chosen.text(Text::tr("Name"),
                    {[name] { return QString::fromStdString(name.get()); },
                     [name](const QString& text) { name.set(text.trimmed().toStdString()); }});
        addHoldingSetting(chosen);
        chosen.buttons({action(Text::tr("Duplicate"), [](ScenarioList& list) { list.add(list.current()); }),
                        action(Text::tr("Mirror"), addMirror),
                        action(Text::tr("Remove"), &ScenarioList::removeCurrent)});

        Section& list = settings().section(Text::tr("List"));
        addReadyMadeMenu(list);
        list.buttons(
            {{Text::tr("Import…"), this->shell().chooseFiles}, {Text::tr("Export…"), [this] { exportAll(); }}});
        list.note([] { return Text::tr("A click on a name in the legend hides that scenario."); });
        addReplaySettings(settings().section(Text::tr("Replay a period"), false));
        addExportSettings(settings().section(Text::tr("Stressed curves"), false));
        addModelSection();
    }

private:
    void addReplaySettings(Section& section) {
        const auto quotedBefore = [this](int months) {
            const Date wanted = document().date().value_or(Date{}) - std::chrono::days{30 * months};
            const std::vector<Date> dates =
                document().study().quotesFor(document().curve()).dates(document().curve(), Frequency::Daily);
            const auto after = std::ranges::upper_bound(dates, wanted);
            return after == dates.begin() ? wanted : *std::prev(after);
        };
        const auto bindEnd = [quotedBefore](std::optional<Date>& end, int monthsBack) {
            return Binding<Date>{
                [quotedBefore, &end, monthsBack] { return end ? *end : quotedBefore(monthsBack); },
                [&end](Date date) { end = date; }};
        };
        const Binding<Date> from = bindEnd(replay_.from, 1);
        const Binding<Date> to = bindEnd(replay_.to, 0);
        section.date(Text::tr("Replay from"), from);
        section.date(Text::tr("Replay to"), to);
        section.button(Text::tr("Add the replay"), [this, from, to] {
            editList(Text::tr("Add scenarios"), [&](ScenarioList& list) {
                const Text name = Text::tr("%1 to %2").arg(from.get()).arg(to.get());
                list.include(Scenario::replaying(localised(name).toStdString(), from.get(), to.get()));
            });
        });
    }

    void addExportSettings(Section& section) {
        const auto shown = [this] {
            QStringList days;
            for (const int one : stress().risk.exportVertices)
                days << QString::number(one);
            return days.join(", ");
        };
        const auto choose = [this](const QString& text) {
            document().edit(Text::tr("Vertices"),
                            [&](Study& study) { study.stress().risk.exportVertices = Typed{text}.integers(); });
        };
        section.text(Text::tr("At business days"), {shown, choose});
        section
            .button(Text::tr("Export the curves…"),
                    [this] {
                        const Table curves =
                            markedIfSimulated(document().study(), *onSheet_.newest()).table("stressed_curves");
                        saveAs(this, localised(curves.title), "csv", [&](const auto& path) {
                            writeAtomically(path, toLocalCsv(curves.forExport()));
                        });
                    })
            .enabledWhen([this] { return onSheet_.state() == Job::State::Idle && onSheet_.newest(); });
    }

    static void addMirror(ScenarioList& list) {
        Scenario mirror = list.current().mirrored();
        mirror.name = localised(Text::tr("%1, mirrored").arg(mirror.name)).toStdString();
        list.add(mirror);
    }

    void editList(const Text& description, const std::function<void(ScenarioList&)>& change) {
        document().edit(description, [&](Study& study) { change(study.stress().scenarios); });
    }

    Remedy action(const Text& label, const std::function<void(ScenarioList&)>& change) {
        return {label, [this, label, change] { editList(label, change); }};
    }

    void exportAll() {
        saveAs(this, localised(Text::tr("Scenarios")), "csv", [this](const auto& path) {
            writeAtomically(path, toLocalCsv(definitionsTable(stress().scenarios.all)));
        });
    }

    void showScenario() override {
        const ScenarioList& list = stress().scenarios;
        int reach = 0;
        for (const Scenario& one : list.all)
            reach = std::max(reach, reachOf(one.handlesOn(document().curve()), *factors()));

        Chart chart{Text::tr("The scenarios side by side"),
                    vertexAxis(),
                    {.title = Text::tr("Shock, bp"), .digits = {1}}};
        std::vector<StressTest> tests = testScenarios(document().study(), request(), *model());
        for (const StressTest& test : tests | std::views::take(mostDrawn))
            chart.traces.push_back(shockTrace(
                nthLine(chart.traces.size(), Text::verbatim(test.shock.scenario().name)), test.shock, reach));

        Warnings warnings;
        const std::vector<Remedy> remedies = remediesForOwnDates(tests);
        if (!remedies.empty())
            warnings.push_back(Text::tr(
                "Some scenarios value the portfolio on a date of their own, so the gains do not compare."));
        const bool isInPart = tests.front().valuation.isInPart;
        Results shown{{scenariosTable(std::move(tests)), definitionsTable(list.all)}, warnings};
        onSheet_.follow();
        if (onSheet_.state() == Job::State::Failed)
            shown.warnings.push_back(onSheet_.failure());
        else if (onSheet_.newest())
            shown.append(*onSheet_.newest());
        const auto isOfSheet = [](const Table& table) { return table.name == "balance_scenarios"; };
        const bool wasOfSheet = std::ranges::any_of(tables_->tables(), isOfSheet);
        std::ranges::stable_partition(shown.tables, isOfSheet);
        if (isInPart)
            shown.warnings.push_back(
                Text::tr("The gains in the table Scenarios are only of the positions that this curve values."));
        notice_->say(Notice::Tone::Warning, shown.warnings, remedies);
        present(*chart_, std::move(chart));
        present(*tables_, std::move(shown.tables));
        if (!wasOfSheet)
            tables_->showTable("balance_scenarios");
    }

    static constexpr std::ptrdiff_t mostDrawn = 40;

    Analysis<Results> onSheet_;
    Period& replay_ = document().memory().value<Period>("replay"); ///< as it is being typed
    Notice* notice_;
    ChartCard* chart_;
    TableCard* tables_;
};

} // namespace

Page* makeScenariosTab(Document& document, const Shell& shell) {
    return new ScenariosTab(document, shell);
}

} // namespace vertice::ui
