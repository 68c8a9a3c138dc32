#include "ui/charts/histogram.h"
#include "ui/pages/common/factor_settings.h"
#include "ui/pages/stress/sheet_tab.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

VarAnalysis varOf(const Inputs& in, const Watch<VarAnalysis>& watch) {
    return analyseVar(in.study, balanceSheetOf(in.study, sheetRequestOf(in), watch.monitor), watch.monitor);
}

Chart simulatedGainsChart(const ValueAtRisk& risk) {
    const ScopeRisk& surplus = risk.scopes.front();
    const MoneyUnit unit = MoneyUnit::fitting(surplus.alone.valueAtRisk / 10);
    Sample gains{Text::tr("%1 moves").arg(static_cast<double>(risk.gains.size()), 0), Ink::Blue, risk.gains};
    for (double& gain : gains.values)
        gain = unit.of(Money::reais(gain));
    const Landmark loss{Text::verbatim("VaR"), -unit.of(surplus.alone.valueAtRisk)};
    return histogramChart(Text::tr("The surplus under past moves"), Text::tr("Gain, %1").arg(unit.name),
                          {&gains, 1}, {.mostEachSide = 12, .covered = 0.995}, {&loss, 1});
}

class VarTab final : public SheetTab {
public:
    VarTab(Document& document, Shell shell)
        : SheetTab(document, std::move(shell)), analysis_(
                                                    document, *this, Text::tr("Simulating past moves"),
                                                    [&document] { return riskInputs(document); }, varOf),
          figures_(new Figures), notice_(new Notice), chart_(new ChartCard("var", ChartCard::Kind::Bars)),
          tables_(new TableCard) {
        content().addWidget(figures_);
        content().addWidget(notice_);
        content().addWidget(split(Qt::Vertical, chart_, tables_, 45), 1);
        refreshOn(analysis_);
        addVarSettings();

        Section& scenarios = settings().section(Text::tr("As scenarios"));
        const auto isReady = [this] { return analysis_.state() == Job::State::Idle && analysis_.newest(); };
        scenarios.button(Text::tr("Replay a worst period"), [this] { replayWorst(); })
            .explained(Text::tr("The one selected in the table Worst periods, or else the worst"))
            .enabledWhen([this, isReady] { return isReady() && !analysis_.newest()->worst.empty(); });
        scenarios.button(Text::tr("Open the reverse stress"), [this] { openReverse(); })
            .explained(Text::tr("The most likely move of all the curves that brings the surplus to zero"))
            .enabledWhen([this, isReady] { return isReady() && analysis_.newest()->reverse; });
        addFactorSettings(settings().section(Text::tr("History"), false), document);
    }

private:
    void open(const Scenario& scenario) {
        document().edit(Text::tr("Add scenarios"),
                        [&](Study& study) { study.stress().scenarios.include(scenario); });
        shell().showTab("stress", "editor");
    }

    void replayWorst() {
        const std::size_t row =
            tables_->currentTable().name == "worst_periods" ? tables_->currentRow().value_or(0) : 0;
        const ReplayedPeriod period = analysis_.newest()->worst.at(row);
        open(Scenario::replaying(localised(Text::tr("%1 to %2").arg(period.from).arg(period.to)).toStdString(),
                                 period.from, period.to));
    }

    void openReverse() {
        Scenario scenario = analysis_.newest()->reverse.value().scenario;
        scenario.name = localised(Text::tr("Reverse stress")).toStdString();
        open(scenario);
    }

    void showSheet() override {
        const std::shared_ptr<const VarAnalysis> analysis = await(analysis_);
        if (!analysis)
            return;
        const ValueAtRisk& risk = analysis->risk;
        const ScopeRisk& chosen = risk.scopes.front();
        std::vector figures{
            sheetFigure(
                Text::tr("VaR on %1").arg(analysis->date), chosen.alone.valueAtRisk, analysis->leftOut,
                Text::tr("The loss of surplus that is only exceeded as often as the confidence allows")),
            sheetFigure(Text::tr("Expected shortfall"), chosen.alone.expectedShortfall, analysis->leftOut,
                        Text::tr("The mean of the losses from the VaR on"))};
        for (const VarMethod other : methodsFrom(chosen.method))
            if (other != chosen.method)
                figures.push_back({nameOf(other), shortMoneyText(risk.by(other).alone.valueAtRisk),
                                   Text::tr("The VaR by this method")});
        figures.push_back(
            {Text::tr("Confidence · business days"),
             Text::tr("%1 · %2").arg(confidenceText(risk.confidence)).arg(risk.holdingDays),
             Text::tr("The share of moves whose loss stays within the VaR, and how long each move lasts")});
        figures_->setFigures(figures);
        notice_->say(Notice::Tone::Warning, analysis->results.warnings);
        present(*chart_, simulatedGainsChart(risk));
        std::vector<Table> tables = analysis->results.tables;
        tables.front() = tables.front().without({"holding_days"}); // which is among the figures
        std::erase_if(tables, [](const Table& table) { return table.rows == 0; });
        present(*tables_, std::move(tables));
        setStale(analysis_.isStale());
        showContent();
    }

    Analysis<VarAnalysis> analysis_;
    Figures* figures_;
    Notice* notice_;
    ChartCard* chart_;
    TableCard* tables_;
};

} // namespace

Page* makeVarTab(Document& document, const Shell& shell) {
    return new VarTab(document, shell);
}

} // namespace vertice::ui
