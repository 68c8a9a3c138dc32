#include "ui/pages/stress/sheet_tab.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

struct DatedBalance : BalanceAnalysis {
    Date date;
    Text leftOut;
};

Inputs balanceInputs(const Document& document) {
    Inputs inputs = sheetInputs(document);
    inputs.study.stress().risk.hedges = document.study().stress().risk.hedges;
    return inputs;
}

DatedBalance balanceOf(const Inputs& in, const Watch<DatedBalance>& watch) {
    const BalanceSheet sheet = balanceSheetOf(in.study, sheetRequestOf(in), watch.monitor);
    return {analyseBalance(in.study, sheet), sheet.date, sheet.leftOut};
}

/// The curve at the top if the sheet is on it, and otherwise its first.
CurveId curveToDraw(const Gaps& gaps, CurveId selected) {
    return gaps.keyRates.empty() || std::ranges::count(gaps.keyRates, selected, &KeyRateGap::curve) > 0
               ? selected
               : gaps.keyRates.front().curve;
}

template <class Row>
MoneyUnit unitOfSides(const std::vector<Row>& rows, Sides Row::*sides) {
    Money largest;
    for (const Row& row : rows)
        for (const Money amount : {(row.*sides).assets, (row.*sides).liabilities})
            largest = std::max({largest, amount, -amount});
    return MoneyUnit::fitting(largest / 2);
}

Chart keyRatesChart(const Gaps& gaps, CurveId curve) {
    const MoneyUnit unit = unitOfSides(gaps.keyRates, &KeyRateGap::dv01);
    Chart chart{
        Text::tr("DV01 by term: %1").arg(nameOf(curve)),
        {.title = Text::tr("Key term, years"), .digits = {0}},
        {.title = unit.name, .digits = {1}},
        {{Text::tr("Assets"), Mark::Bars, Ink::Blue}, {Text::tr("Liabilities"), Mark::Bars, Ink::Orange}}};
    for (const KeyRateGap& gap : gaps.keyRates) {
        if (gap.curve != curve)
            continue;
        const auto place = static_cast<double>(chart.categories.size());
        chart.categories.push_back(Text::tr("%1").arg(gap.years));
        chart.traces[0].add(place, unit.of(gap.dv01.assets));
        chart.traces[1].add(place, unit.of(gap.dv01.liabilities));
    }
    return chart;
}

Chart flowGapChart(const Gaps& gaps, CurveId curve) {
    const MoneyUnit unit = unitOfSides(gaps.flows, &FlowGap::flows);
    Chart chart{Text::tr("Flows by year: %1").arg(nameOf(curve)),
                {.title = Text::tr("Year"), .digits = {0}},
                {.title = unit.name, .digits = {1}},
                {{Text::tr("Assets"), Mark::Stems, Ink::Blue},
                 {Text::tr("Liabilities"), Mark::Line, Ink::Orange},
                 {Text::tr("Cumulative gap"), Mark::Dashed, Ink::Strong}}};
    chart.traces[2].hiddenAtFirst = true; // it would dwarf the flows
    for (const FlowGap& gap : gaps.flows) {
        if (gap.curve != curve)
            continue;
        if (gap.flows.assets != Money{})
            chart.traces[0].add(gap.year, unit.of(gap.flows.assets));
        chart.traces[1].add(gap.year, unit.of(gap.flows.liabilities));
        chart.traces[2].add(gap.year, unit.of(gap.cumulative));
    }
    return chart;
}

class BalanceTab final : public SheetTab {
public:
    BalanceTab(Document& document, Shell shell)
        : SheetTab(document, std::move(shell)), balance_(
                                                    document, *this, Text::tr("Valuing the balance sheet"),
                                                    [&document] { return balanceInputs(document); }, balanceOf),
          figures_(new Figures), notice_(new Notice), keyRates_(new ChartCard("dv01", ChartCard::Kind::Bars)),
          flows_(new ChartCard("flow_gap")), tables_(new TableCard) {
        content().addWidget(figures_);
        content().addWidget(notice_);
        content().addWidget(split(Qt::Vertical, split(Qt::Horizontal, keyRates_, flows_, 50), tables_, 52), 1);
        refreshOn(balance_);

        settings().section(Text::tr("Balance sheet")).note([] {
            return Text::tr(
                "The portfolio against the current closing's liabilities, on that closing's date; without "
                "liabilities, on the date at the top. The charts show the curve at the top.");
        });
        Section& hedge = settings().section(Text::tr("Hedge"));
        const Binding<std::vector<Position>> hedges = bindRisk(Text::tr("Hedge"), &RiskOptions::hedges);
        const auto names = [hedges] {
            QStringList all;
            for (const Position& one : hedges.get())
                all << QString::fromStdString(one.name());
            return all.join(", ");
        };
        const auto choose = [&document](const QString& text) {
            document.edit(Text::tr("Hedge"), [&](Study& study) {
                study.stress().risk.hedges = instrumentsNamed(text.toStdString());
            });
        };
        hedge.text(Text::tr("Instruments"), {names, choose}, 0);
        hedge.note([] {
            return Text::tr(
                "Such as DI1F27, NTN-B 2035-05-15. If there are none, the quoted bonds nearest to the key "
                "terms are taken, or else January's DI1. The table Hedge has the quantities that best close "
                "the gap in DV01; a positive one buys the price, which in a future sells the rate.");
        });
    }

private:
    void showSheet() override {
        const std::shared_ptr<const DatedBalance> balance = await(balance_);
        if (!balance)
            return;
        figures_->setFigures(
            {sheetFigure(Text::tr("Assets on %1").arg(balance->date), balance->value.assets, balance->leftOut,
                         Text::tr("The portfolio at market value, without the futures' notional")),
             sheetFigure(Text::tr("Liabilities"), balance->value.liabilities, balance->leftOut,
                         Text::tr("The current estimate of the current closing")),
             sheetFigure(Text::tr("Surplus"), balance->value.surplus(), balance->leftOut,
                         Text::tr("Assets less liabilities")),
             sheetFigure(Text::tr("Gap in DV01"), balance->gaps.dv01().surplus(), balance->leftOut,
                         Text::tr("What the surplus gains when all rates fall by 1 bp"))});
        notice_->say(Notice::Tone::Warning, balance->results.warnings);
        const CurveId curve = curveToDraw(balance->gaps, document().curve());
        present(*keyRates_, keyRatesChart(balance->gaps, curve));
        present(*flows_, flowGapChart(balance->gaps, curve));
        present(*tables_, balance->results.tables);
        setStale(balance_.isStale());
        showContent();
    }

    Analysis<DatedBalance> balance_;
    Figures* figures_;
    Notice* notice_;
    ChartCard* keyRates_;
    ChartCard* flows_;
    TableCard* tables_;
};

} // namespace

Page* makeBalanceTab(Document& document, const Shell& shell) {
    return new BalanceTab(document, shell);
}

} // namespace vertice::ui
