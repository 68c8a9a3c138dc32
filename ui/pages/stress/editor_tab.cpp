#include "core/results/scenario_tables.h"
#include "ui/pages/stress/handle_editor.h"
#include "ui/pages/stress/sheet_tab.h"
#include "ui/pages/stress/stress_charts.h"
#include "ui/pages/stress/stress_tab.h"

#include "ui/pages/common/liability_inputs.h"
#include <QBoxLayout>

namespace vertice::ui {
namespace {

/// `explanation` takes the count and the number of all moves.
Figures::Figure precedentFigure(const Text& caption, const std::optional<Precedent>& precedent,
                                std::size_t Precedent::*count, const Text& explanation) {
    if (!precedent)
        return {caption, absentText(), Text::tr("The history has no moves of this holding period.")};
    const std::size_t found = (*precedent).*count;
    return {caption,
            found == 0 ? Text::tr("Not one")
                       : oddsText(static_cast<double>(found) / static_cast<double>(precedent->moves)),
            explanation.arg(found).arg(precedent->moves)};
}

std::vector<Figures::Figure> editorFigures(const StressTest& test) {
    const Shock& shock = test.shock;
    const PerFactor<double> shares = shock.shares();
    std::vector<Figures::Figure> figures{
        {Text::tr("Shape in use"), shock.shape().name, Text::tr("How the shock is drawn through the handles")},
        precedentFigure(Text::tr("This shock in history"), test.precedent, &Precedent::asFar,
                        Text::tr("Of %2 past moves of this holding period, %1 went at least as far in the "
                                 "direction of this shock.")),
        {Text::tr("Size, in deviations"), numberText(shock.distance(), 2),
         Text::tr("In standard deviations of this curve's three factors together")},
        {Text::tr("Chance of this size"), oddsText(shock.probability()),
         Text::tr("The share of moves, in any direction, that are larger than this shock under the model's "
                  "normal distribution. Real markets have fatter tails.")},
        precedentFigure(
            Text::tr("This size in history"), test.precedent, &Precedent::larger,
            Text::tr("Of %2 past moves, of any shape and direction, %1 had more standard deviations than this "
                     "shock. A small twist can have many. The table “Larger moves” says when.")),
        {Text::tr("Level · slope · curvature"),
         Text::tr("%1 · %2 · %3%")
             .arg(shares[0] * percentPerUnit, 0)
             .arg(shares[1] * percentPerUnit, 0)
             .arg(shares[2] * percentPerUnit, 0),
         Text::tr("Each factor's share of the move")}};
    return figures;
}

/// The adequacy test's own finding, which goes by carrying amounts and not by the assets.
Figures::Figure testFigure(const Adequacy& test, const CurveShocks& shocks) {
    const Settlement settled = test.settlementUnderEach(shocks.shifts());
    return {settled.deficit > Money{} ? Text::tr("The test's deficit") : Text::tr("The test's surplus"),
            findingFigure(settled).value,
            Text::tr("The adequacy test of %1 under this scenario").arg(test.curves.date.value())};
}

class EditorTab final : public StressTab {
public:
    EditorTab(Document& document, Shell shell)
        : StressTab(document, std::move(shell)), handles_(document, [this] { refreshIfShown(); }),
          sheet_(
              document, *this, Text::tr("Valuing the balance sheet"),
              [&document] { return sheetInputs(document); },
              [](const Inputs& in, const Watch<BalanceSheet>& watch) {
                  return balanceSheetOf(in.study, sheetRequestOf(in), watch.monitor);
              }),
          figures_(new Figures), effects_(new Figures), curves_(new ChartCard("stressed")),
          shock_(new ChartCard("shock")), tables_(new TableCard), notice_(new Notice) {
        // The warnings stand apart from the charts, which must not move under a drag when one appears.
        auto* side = new QWidget;
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins({});
        column->addWidget(notice_);
        column->addWidget(tables_, 1);
        side->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        notice_->showAllLines();
        content().addWidget(figures_);
        content().addWidget(effects_);
        // In large type, two charts one above the other would be mere strips.
        QWidget* charts = split(theme().presenting ? Qt::Horizontal : Qt::Vertical, curves_, shock_, 47);
        content().addWidget(split(Qt::Horizontal, charts, side, 66), 1);
        side->setHidden(theme().presenting);

        refreshOn(sheet_);

        Section& top = settings().section(Text::tr("Scenario"));
        addScenarioChoice(top);
        addReadyMadeMenu(top);
        addHoldingSetting(top);
        addShapeChoices(top);
        addDateSettings(top);
        addShapeSettings();
        addFactorSliders(settings().section(Text::tr("Factors, in deviations")));
        addModelSection();
    }

private:
    void addShapeChoices(Section& section) {
        static constexpr std::array shapes{Shape::Automatic, Shape::Anchored, Shape::Likely, Shape::Drawn};
        const Binding<Shape> shape = bindScenario(Text::tr("Shape"), &Scenario::shape);
        const auto names = [] {
            std::vector<Text> all;
            std::ranges::transform(shapes, std::back_inserter(all), [](Shape one) { return nameOf(one); });
            return all;
        };
        section
            .list(Text::tr("Shape"), names,
                  {[shape] {
                       return static_cast<int>((std::ranges::find(shapes, shape.get()) - shapes.begin()) %
                                               std::ssize(shapes));
                   },
                   [shape](int index) { shape.set(shapes.at(static_cast<std::size_t>(index))); }})
            .shownWhen([this] { return scenario().hasHandles(); });
        section.choice(Text::tr("Other curves"), bindScenario(Text::tr("Other curves"), &Scenario::others))
            .shownWhen([this] { return scenario().shape != Shape::Replay; });
    }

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
        const auto hasHandles = [this] { return scenario().hasHandles(); };
        Section& handle = settings().section(Text::tr("Selected handle"));
        handles_.addSettings(handle, [this](Term term) { return shockOf(scenario()).basisPoints(term); });
        handle.shownWhen(hasHandles).enabledWhen([this] { return factors() != nullptr; });

        Section& formula = settings().section(Text::tr("Basel's formula"));
        formula.slider(Text::tr("Scale"), {-10, 10, 0.05, 2}, {-2, 2},
                       bindScenario(Text::tr("Scale"), &Scenario::scale), document().gesture());
        formula.button(Text::tr("Turn into handles"), [this] { setXi(xi()); }).enabledWhen([this] {
            return factors() != nullptr;
        });
        formula.shownWhen([this] { return !scenario().hasHandles() && scenario().shape != Shape::Replay; });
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
        // Three factors cannot hold a replay, so the least touch would turn it into another scenario.
        section.enabledWhen([this] { return factors() != nullptr && scenario().shape != Shape::Replay; });
    }

    [[nodiscard]] Xi xi() const { return factors() != nullptr ? shockOf(scenario()).xi() : Xi{}; }

    void setXi(const Xi& wanted) {
        if (factors() == nullptr || scenario().shape == Shape::Replay)
            return;
        editScenario(Text::tr("Move a factor"),
                     [&](Scenario& one) { one = model()->withFactors(one, wanted, stress().tail); });
    }

    /// What the scenario does to the balance sheet. `warnings` gets what is said of it on the other curves.
    std::vector<Figures::Figure> sheetFigures(Warnings& warnings) {
        if (!hasBook(document().study()))
            return {};
        sheet_.follow();
        const std::shared_ptr<const BalanceSheet> sheet = sheet_.newest();
        if (sheet_.state() != Job::State::Idle || !sheet) {
            if (sheet_.state() == Job::State::Failed)
                warnings.push_back(sheet_.failure());
            return {{Text::tr("Change in the surplus"), absentText(),
                     sheet_.state() == Job::State::Failed ? sheet_.failure() : sheet_.job().activity()}};
        }
        const StressedSheet stressed = stressSheet(document().study(), *sheet, *model(), scenario());
        if (!sheet->leftOut.empty())
            warnings.push_back(sheet->leftOut);
        for (const auto& [curve, shock] : stressed.shocks.byCurve)
            if (curve != document().curve())
                for (const Text& warning : shock.warnings)
                    warnings.push_back(shock.leftTo ? warning
                                                    : Text::tr("%1: %2").arg(nameOf(curve)).arg(warning));

        const Sides& change = stressed.change;
        std::vector figures{
            sheetFigure(Text::tr("Change in assets"), change.assets, sheet->leftOut,
                        Text::tr("What the portfolio gains under this scenario, on all its curves")),
            sheetFigure(Text::tr("Change in liabilities"), change.liabilities, sheet->leftOut,
                        Text::tr("What this scenario adds to the current estimate")),
            sheetFigure(Text::tr("Change in the surplus of %1").arg(sheet->date), change.surplus(),
                        sheet->leftOut, Text::tr("The change in assets less the change in liabilities"))};
        if (sheet->liabilities && sheet->liabilities->settlement().deficit)
            figures.push_back(
                testFigure(*sheet->liabilities, model()->onEach(sheet->curves(), scenario(),
                                                                liabilitiesTailOf(document().study()))));
        return figures;
    }

    void showScenario() override {
        const StressTest test = testShock(document().study(), request(), *model(), scenario());
        constexpr double perPercent = basisPointsPerUnit / percentPerUnit;
        const int reach = reachOf(test.shock.scenario().anchors, *factors());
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
        Warnings warnings = test.warnings();
        std::vector<Figures::Figure> effects = sheetFigures(warnings);
        if (const std::optional<Anchor> record = test.precedent.value_or(Precedent{}).brokenRecord)
            warnings.push_back(Text::tr("At %1 {day|days} the shock goes beyond every past move of its holding "
                                        "period in that direction, the furthest of which was %2 bp.")
                                   .arg(record->days)
                                   .arg(record->basisPoints, 0));
        if (test.backtest)
            effects.push_back(
                {Text::tr("Error against the actual"),
                 basisPointsText(test.backtest->missBasisPoints(test.shock)),
                 Text::tr("Root mean square against what really happened by the end of the holding period")});
        if (test.backtest && effects.size() == 1) { // alone, it is not worth a row
            figures.back() = effects.back();
            effects.clear();
        }
        figures_->setFigures(figures);
        effects_->setFigures(effects);
        effects_->setHidden(effects.empty());
        std::ranges::move(factors()->warnings(), std::back_inserter(warnings));
        notice_->say(Notice::Tone::Warning, warnings);
        const Table shocks = shocksTable(test, verticesToShow(test.shock));
        Table rates = shocks.with({"business_days", "base_pct", "stressed_pct"});
        rates.name = "rates";
        rates.title = Text::tr("Rates");
        present(*tables_, {test.backtest ? shocks.with({"business_days", "shock_bp", "confidence", "actual_bp"})
                                         : shocks.with({"business_days", "shock_bp", "confidence"}),
                           rates, anchorsTable(test.shock), largerMovesTable(test)});
    }

    HandleEditor handles_;
    Analysis<BalanceSheet> sheet_;
    Figures* figures_;
    Figures* effects_;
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
