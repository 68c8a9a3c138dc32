#include "core/market/di1.h"
#include "core/results/scenario_tables.h"
#include "ui/charts/histogram.h"
#include "ui/pages/stress/sheet_tab.h"
#include "ui/pages/stress/stress_tab.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

void retype(Position& position, const std::string& column, const Typed& typed) {
    if (column == "maturity") {
        position.maturity = typed.date();
    } else if (column == "quantity") {
        position.quantity = typed.number();
    } else if (column == "face") {
        position.face = typed.empty() ? std::nullopt : std::optional{Money::reais(typed.number())};
    } else if (column == "curve") {
        require(position.asset == Asset::Flow, Text::tr("Only a plain flow can have another curve."));
        position.flowCurve = typed.choice<CurveId>();
    } else if (const std::optional<Position> future = Position::ofTicker(typed.words())) {
        position = {future->asset, future->maturity, position.quantity};
    } else {
        position.asset = typed.choice<Asset>();
    }
}

Inputs simulationInputs(const Document& document) {
    Inputs inputs = modelInputs(document);
    inputs.study.stress() = document.study().stress();
    inputs.date = document.date().value_or(Date{});
    return inputs;
}

StressAnalysis stressOfInputs(const Inputs& in, const Watch<StressAnalysis>& watch) {
    return analyseStress(in.study, in.onDate(), scenarioModelOf(in.study, in.curve, watch.monitor),
                         watch.monitor);
}

Chart gainsChart(const Simulation& simulation) {
    const MoneyUnit unit = MoneyUnit::fitting(simulation.riskAt(0.99).valueAtRisk / 10);
    Sample gains{Text::tr("%1 paths").arg(static_cast<double>(simulation.gains.size()), 0), Ink::Blue,
                 simulation.gains};
    for (double& gain : gains.values)
        gain = unit.of(Money::reais(gain));
    const Landmark loss{Text::tr("VaR, 99%"), -unit.of(simulation.riskAt(0.99).valueAtRisk)};
    return histogramChart(Text::tr("Monte Carlo over %1 business {day|days}").arg(simulation.holdingDays),
                          Text::tr("Gain, %1").arg(unit.name), {&gains, 1},
                          {.mostEachSide = 12, .covered = 0.999}, {&loss, 1});
}

class PortfolioTab final : public StressTab {
public:
    PortfolioTab(Document& document, Shell shell)
        : StressTab(document, std::move(shell)),
          simulation_(
              document, *this, Text::tr("Drawing the paths"),
              [&document] { return simulationInputs(document); }, stressOfInputs),
          figures_(new Figures), notice_(new Notice), chart_(new ChartCard("gains", ChartCard::Kind::Bars)),
          tables_(new TableCard) {
        content().addWidget(figures_);
        content().addWidget(notice_);
        content().addWidget(split(Qt::Vertical, tables_, chart_, 58), 1);
        refreshOn(simulation_);
        allowEditing(*tables_, "portfolio", {"instrument", "maturity", "quantity", "face", "curve"},
                     [this](std::size_t row, const std::string& column, const Typed& typed) {
                         editPortfolio([&](std::vector<Position>& all) { retype(all.at(row), column, typed); });
                     });

        Section& positions = settings().section(Text::tr("Positions"));
        positions.buttons(
            {{Text::tr("Add"), [this] { addPosition(); }}, {Text::tr("Remove"), [this] { removePosition(); }}});
        positions.buttons(
            {{Text::tr("Import…"), this->shell().chooseFiles}, {Text::tr("Paste"), this->shell().paste}});
        positions.note([] {
            return Text::tr("Type over a cell to change it. An instrument is a ticker such as DI1F27 or "
                            "DAPK35, LTN, NTN-F, "
                            "NTN-B, NTN-C, LFT, cash or flow. A positive quantity gains when rates fall.");
        });
        Section& shown = settings().section(Text::tr("Scenario"));
        addScenarioChoice(shown);
        addHoldingSetting(shown);
        Section& draws = settings().section(Text::tr("Monte Carlo"), false);
        draws.number(
            Text::tr("Paths"), {100, 5e6, 10'000},
            document.bindStudy(
                Text::tr("Paths"), [](auto& study) -> auto& { return study.stress().simulation.paths; }));
        draws.number(
            Text::tr("Seed"), {0, 1e9},
            document.bindStudy(
                Text::tr("Seed"), [](auto& study) -> auto& { return study.stress().simulation.seed; }));
        addModelSection();
    }

private:
    void editPortfolio(const std::function<void(std::vector<Position>&)>& change) {
        document().edit(Text::tr("Portfolio"), [&](Study& study) { change(study.stress().portfolio); });
    }

    void addPosition() {
        const Month due = (monthOf(scenario().date.value_or(document().date().value_or(Date{}))).year() +
                           std::chrono::years{3}) /
                          1;
        const CurveId curve = document().curve();
        const Position added = curve == CurveId::Pre ? Position{Asset::Di1, Di1Contract{due}.expiry(), 100}
                                                     : Position{Asset::Flow, firstDayOf(due), 1e6, {}, curve};
        editPortfolio([&](std::vector<Position>& all) { all.push_back(added); });
        tables_->showTable("portfolio");
        tables_->selectRow(stress().portfolio.size() - 1);
    }

    void removePosition() {
        editPortfolio([this](std::vector<Position>& all) {
            const std::optional<std::size_t> row = tables_->currentRow();
            require(row && tables_->currentTable().name == "portfolio" && *row < all.size(),
                    Text::tr("Select a row first."));
            all.erase(all.begin() + static_cast<std::ptrdiff_t>(*row));
        });
    }

    [[nodiscard]] bool lacksFaces(const Valuation& valuation) const {
        return std::ranges::any_of(valuation.positions, [this](const PositionValue& one) {
            return !one.counted && one.position.curve() == document().curve() && !one.position.knownFace();
        });
    }

    void showScenario() override {
        const StressTest test = testScenario(document().study(), request(), *model(), scenario());
        const Valuation& valuation = test.valuation;
        const Text leftOut =
            valuation.isInPart
                ? Text::tr("Only of the positions that this curve values. Balance sheet has them all.")
                : Text{};
        std::vector<Table> tables{portfolioTable(valuation)};
        const Text ofVar =
            Text::tr("The loss that is exceeded in 1% of the moves that the three factors simulate");
        const Text ofShortfall = Text::tr("The mean of the worst 2.5% of those losses");
        std::vector<Figures::Figure> figures{
            sheetFigure(Text::tr("Value on %1").arg(test.base.date), valuation.value, leftOut,
                        Text::tr("The present value of the positions on the curve at the top")),
            sheetFigure(Text::tr("Gain in the scenario"), valuation.gain, leftOut,
                        Text::tr("What those positions gain under this scenario")),
            {Text::tr("Normal VaR, 99%, %1 {day|days}").arg(scenario().holdingDays), absentText(), ofVar},
            {Text::tr("Expected shortfall, 97.5%"), absentText(), ofShortfall}};
        if (std::ranges::none_of(valuation.positions, &PositionValue::counted))
            figures[0].value = figures[1].value = absentText();
        simulation_.follow();
        const std::shared_ptr<const StressAnalysis> analysis =
            valuation.flows.empty() ? nullptr : simulation_.newest();
        if (analysis && analysis->simulation) {
            const std::optional<Simulation>& simulation = analysis->simulation;
            figures[2] = sheetFigure(Text::tr("Normal VaR, 99%, %1 {day|days}").arg(scenario().holdingDays),
                                     simulation->riskAt(0.99).valueAtRisk, leftOut, ofVar);
            figures[3] = sheetFigure(Text::tr("Expected shortfall, 97.5%"),
                                     simulation->riskAt(0.975).expectedShortfall, leftOut, ofShortfall);
            tables.push_back(analysis->risk.value());
            present(*chart_, gainsChart(*simulation));
            chart_->setStale(simulation_.isStale());
        }
        chart_->setHidden(valuation.flows.empty());
        figures_->setFigures(figures);
        Warnings warnings = analysis && !simulation_.isStale() ? analysis->warnings : test.warnings();
        if (lacksFaces(valuation)) // that stops the valuation, so it comes before what is said of the shock
            std::ranges::stable_partition(warnings, [&](const Text& warning) {
                return std::ranges::count(valuation.warnings, warning.english(), &Text::english) > 0;
            });
        if (valuation.isInPart)
            warnings.insert(scenario().date || lacksFaces(valuation) ? warnings.end() : warnings.begin(),
                            leftOut);
        if (valuation.positions.empty())
            notice_->say(
                Notice::Tone::Information,
                {Text::tr(
                    "Add positions, or import a table with the columns instrument, maturity and quantity.")},
                {{Text::tr("Add a position"), [this] { addPosition(); }}});
        else
            notice_->say(Notice::Tone::Warning, warnings, remediesForOwnDates({&test, 1}));
        present(*tables_, std::move(tables));
    }

    Analysis<StressAnalysis> simulation_;
    Figures* figures_;
    Notice* notice_;
    ChartCard* chart_;
    TableCard* tables_;
};

} // namespace

Page* makePortfolioTab(Document& document, const Shell& shell) {
    return new PortfolioTab(document, shell);
}

} // namespace vertice::ui
