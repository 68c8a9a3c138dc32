#include "core/files/files.h"
#include "core/results/scenario_tables.h"
#include "core/tables/table_writers.h"
#include "ui/pages/stress/stress_charts.h"
#include "ui/pages/stress/stress_tab.h"
#include "ui/widgets/saving.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

class ScenariosTab final : public StressTab {
public:
    ScenariosTab(Document& document, Shell shell)
        : StressTab(document, std::move(shell)), notice_(new Notice), chart_(new ChartCard("scenarios")),
          tables_(new TableCard) {
        content().addWidget(notice_);
        content().addWidget(split(Qt::Vertical, chart_, tables_, 62), 1);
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
        addModelSection();
    }

private:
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
            writeAtomically(path, toCsv(definitionsTable(stress().scenarios.all)));
        });
    }

    void showTest(const StressTest& /*current*/) override {
        const ScenarioList& list = stress().scenarios;
        int reach = 0;
        for (const Scenario& one : list.all)
            reach = std::max(reach, reachOf(one));

        Chart chart{Text::tr("The scenarios side by side"),
                    vertexAxis(),
                    {.title = Text::tr("Shock, bp"), .digits = {1}}};
        std::vector<StressTest> tests;
        for (const Scenario& one : list.all) {
            tests.push_back(testOf(one));
            chart.traces.push_back(
                shockTrace(nthLine(chart.traces.size(), Text::verbatim(one.name)), tests.back().shock, reach));
        }
        if (const std::vector<Remedy> remedies = remediesForOwnDates(tests); !remedies.empty())
            notice_->say(
                Notice::Tone::Warning,
                {Text::tr(
                    "Some scenarios value the portfolio on a date of their own, so the gains do not compare.")},
                remedies);
        else
            notice_->clear();
        present(*chart_, std::move(chart));
        present(*tables_, {scenariosTable(std::move(tests)), definitionsTable(list.all)});
    }

    Notice* notice_;
    ChartCard* chart_;
    TableCard* tables_;
};

} // namespace

Page* makeScenariosTab(Document& document, const Shell& shell) {
    return new ScenariosTab(document, shell);
}

} // namespace vertice::ui
