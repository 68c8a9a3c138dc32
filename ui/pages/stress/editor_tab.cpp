#include "core/results/scenario_tables.h"
#include "ui/pages/stress/handle_editor.h"
#include "ui/pages/stress/stress_charts.h"
#include "ui/pages/stress/stress_tab.h"

#include "core/analyses/adequacy.h"
#include "ui/pages/common/liability_inputs.h"
#include <QBoxLayout>

namespace vertice::ui {
namespace {

std::vector<Figures::Figure> editorFigures(const StressTest& test) {
    const Shock& shock = test.shock;
    const PerFactor<double> shares = shock.shares();
    std::vector<Figures::Figure> figures{
        {Text::tr("Size, |ξ|"), numberText(shock.distance(), 2),
         Text::tr("In standard deviations of the three factors together")},
        {Text::tr("Chance of a larger one"), oddsText(shock.probability()),
         Text::tr("Under the model's normal distribution. Real markets have fatter tails.")},
        {Text::tr("Level · slope · curvature"),
         Text::tr("%1 · %2 · %3%")
             .arg(shares[0] * percentPerUnit, 0)
             .arg(shares[1] * percentPerUnit, 0)
             .arg(shares[2] * percentPerUnit, 0),
         Text::tr("Each factor's share of the move")}};
    if (test.backtest)
        figures.push_back(
            {Text::tr("Off the actual by"), basisPointsText(test.backtest->missBasisPoints(shock)),
             Text::tr("Root mean square against what really happened by the end of the holding period")});
    if (!test.valuation.flows.empty())
        figures.push_back({Text::tr("Portfolio's gain"), shortMoneyText(test.valuation.gain)});
    return figures;
}

class EditorTab final : public StressTab {
public:
    EditorTab(Document& document, Shell shell)
        : StressTab(document, std::move(shell)), handles_(document, [this] { refreshIfShown(); }),
          adequacy_(
              document, *this, Text::tr("Discounting the flows"),
              [&document] { return liabilityInputs(document); },
              [](const Inputs& in, const Watch<Adequacy>& watch) {
                  return assess(in.study, in.date, watch.monitor);
              }),
          figures_(new Figures), curves_(new ChartCard("stressed")), shock_(new ChartCard("shock")),
          tables_(new TableCard), notice_(new Notice) {
        // The warnings stand apart from the charts, which must not move under a drag when one appears.
        auto* side = new QWidget;
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins({});
        column->addWidget(notice_);
        column->addWidget(tables_, 1);
        side->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        notice_->showAllLines();
        content().addWidget(figures_);
        // In large type, two charts one above the other would be mere strips.
        QWidget* charts = split(theme().presenting ? Qt::Horizontal : Qt::Vertical, curves_, shock_, 47);
        content().addWidget(split(Qt::Horizontal, charts, side, 66), 1);
        side->setHidden(theme().presenting);

        refreshOn(adequacy_);

        Section& top = settings().section(Text::tr("Scenario"));
        addScenarioChoice(top);
        addReadyMadeMenu(top);
        addHoldingSetting(top);
        addDateSettings(top);
        addShapeSettings();
        addFactorSliders(settings().section(Text::tr("Factors, ξ")));
        addModelSection();
    }

private:
    void addDateSettings(Section& section) {
        const Text own = Text::tr("Start from a date of its own");
        const Binding<std::optional<Date>> date = bindScenario(own, &Scenario::date);
        section.check(own,
                      {[date] { return date.get().has_value(); },
                       [this, date](bool wanted) { date.set(wanted ? document().date() : std::nullopt); }});
        section
            .date(Text::tr("Date"),
                  {[date] { return date.get().value_or(Date{}); }, [date](Date day) { date.set(day); }})
            .shownWhen([date] { return date.get().has_value(); });
    }

    void addShapeSettings() {
        const auto isAnchored = [this] { return scenario().shape == Shape::Anchored; };
        Section& handle = settings().section(Text::tr("Selected handle"));
        handles_.addSettings(handle, [this](Term term) { return shockOf(scenario()).basisPoints(term); });
        handle.shownWhen(isAnchored).enabledWhen([this] { return factors() != nullptr; });

        Section& formula = settings().section(Text::tr("Basel's formula"));
        formula.slider(Text::tr("Scale"), {-10, 10, 0.05, 2}, {-2, 2},
                       bindScenario(Text::tr("Scale"), &Scenario::scale), document().gesture());
        formula.button(Text::tr("Turn into handles"), [this] { setXi(xi()); }).enabledWhen([this] {
            return factors() != nullptr;
        });
        formula.shownWhen(std::not_fn(isAnchored));
    }

    void addFactorSliders(Section& section) {
        for (const auto& [factor, code, name] : choicesOf(Factor{})) {
            const auto j = static_cast<std::size_t>(factor);
            const auto set = [this, j](double value) {
                Xi wanted = xi();
                wanted[j] = value;
                setXi(wanted);
            };
            section
                .slider(name, {-9999, 9999, 0.05, 2}, {-8, 8}, {[this, j] { return xi()[j]; }, set},
                        document().gesture())
                .onStage();
        }
        section.enabledWhen([this] { return factors() != nullptr; });
    }

    [[nodiscard]] Xi xi() const { return factors() != nullptr ? shockOf(scenario()).xi() : Xi{}; }

    void setXi(const Xi& wanted) {
        if (factors() == nullptr)
            return;
        editScenario(Text::tr("Move a factor"),
                     [&](Scenario& one) { one = withXi(one, factors()->model(stress().tail), wanted); });
    }

    Figures::Figure liabilitiesFigure() {
        adequacy_.follow();
        if (adequacy_.state() != Job::State::Idle || !adequacy_.newest())
            return {Text::tr("Liabilities"), absentText(), adequacy_.failure()};
        const Shock shock{scenario(), factors()->model(document().study().liabilities().tail)};
        const Settlement settled = adequacyUnder(*adequacy_.newest(), shock).settlement;
        const Text explanation = Text::tr("The adequacy test of %1, with this shock on all its curves")
                                     .arg(adequacy_.newest()->curves.date.value());
        if (!settled.deficit)
            return {Text::tr("Current estimate"), shortMoneyText(settled.total.estimate), explanation};
        return {*settled.deficit > Money{} ? Text::tr("Liabilities' deficit")
                                           : Text::tr("Liabilities' surplus"),
                findingFigure(settled).value, explanation};
    }

    void showTest(const StressTest& test) override {
        constexpr double perPercent = basisPointsPerUnit / percentPerUnit;
        const int reach = reachOf(scenario());
        Chart curves = curvesChart(test, document().curve(), reach);
        Chart shock = shockChart(test, reach);
        handles_.addTo(
            curves,
            {[base = test.base](Term term, double size) { return base.at(term).percent() + size / perPercent; },
             [base = test.base](Term term, double height) {
                 return (height - base.at(term).percent()) * perPercent;
             },
             false},
            reach);
        handles_.addTo(shock, {}, reach);
        present(*curves_, std::move(curves));
        present(*shock_, std::move(shock));

        std::vector<Figures::Figure> figures = editorFigures(test);
        if (!document().study().liabilities().empty())
            figures.push_back(liabilitiesFigure());
        figures_->setFigures(figures);
        Warnings warnings = test.warnings();
        std::ranges::move(factors()->warnings(), std::back_inserter(warnings));
        notice_->say(Notice::Tone::Warning, warnings);
        const Table shocks = shocksTable(test, verticesToShow(test.shock));
        Table rates = shocks.with({"business_days", "base_pct", "stressed_pct"});
        rates.name = "rates";
        rates.title = Text::tr("Rates");
        present(*tables_, {test.backtest ? shocks.with({"business_days", "shock_bp", "confidence", "actual_bp"})
                                         : shocks.with({"business_days", "shock_bp", "confidence"}),
                           rates, anchorsTable(test.shock)});
    }

    HandleEditor handles_;
    Analysis<Adequacy> adequacy_;
    Figures* figures_;
    ChartCard* curves_;
    ChartCard* shock_;
    TableCard* tables_;
    Notice* notice_;
};

} // namespace

Page* makeEditorTab(Document& document, const Shell& shell) {
    return new EditorTab(document, shell);
}

} // namespace vertice::ui
