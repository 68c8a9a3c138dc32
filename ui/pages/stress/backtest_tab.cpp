#include "ui/pages/stress/sheet_tab.h"
#include "ui/pages/stress/stress_charts.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

class BacktestTab final : public SheetTab {
public:
    BacktestTab(Document& document, Shell shell)
        : SheetTab(document, std::move(shell)),
          analysis_(
              document, *this, Text::tr("Taking the book through history"),
              [&document] { return riskInputs(document); },
              [](const Inputs& in, const Watch<BacktestAnalysis>& watch) {
                  return analyseBacktest(in.study, sheetRequestOf(in), watch.monitor);
              }),
          verdict_(new Notice), notice_(new Notice), chart_(new ChartCard("backtest")), tables_(new TableCard) {
        content().addWidget(verdict_);
        content().addWidget(notice_);
        content().addWidget(split(Qt::Vertical, chart_, tables_, 66), 1);
        refreshOn(analysis_);
        addVarSettings();

        Section& tested = settings().section(Text::tr("Period"));
        const auto dates = [&document] { return document.dates(); };
        const Text period = Text::tr("Period");
        tested.month(Text::tr("From"), Text::tr("the first"), false, dates,
                     document.bindStudy(
                         period, [](auto& study) -> auto& { return study.stress().risk.backtest.from; }));
        tested.month(Text::tr("To"), Text::tr("the last"), true, dates,
                     document.bindStudy(
                         period, [](auto& study) -> auto& { return study.stress().risk.backtest.to; }));
        tested.note([] {
            return Text::tr("The book keeps its terms and present values. Each VaR uses only what was known "
                            "before its period.");
        });
    }

private:
    void showSheet() override {
        const std::shared_ptr<const BacktestAnalysis> analysis = await(analysis_);
        if (!analysis)
            return;
        verdict_->say(analysis->test.methods.front().passes() ? Notice::Tone::Information : Notice::Tone::Error,
                      {analysis->results.conclusion});
        notice_->say(Notice::Tone::Warning, analysis->results.warnings);
        present(*chart_, lossesChart(analysis->test));
        std::vector<Table> tables = analysis->results.tables;
        tables.front() = coverageInWords(tables.front());
        present(*tables_, std::move(tables));
        setStale(analysis_.isStale());
        showContent();
    }

    Analysis<BacktestAnalysis> analysis_;
    Notice* verdict_;
    Notice* notice_;
    ChartCard* chart_;
    TableCard* tables_;
};

} // namespace

Page* makeBacktestTab(Document& document, const Shell& shell) {
    return new BacktestTab(document, shell);
}

} // namespace vertice::ui
