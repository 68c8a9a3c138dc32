#include "core/analyses/projection.h"
#include "core/results/projection/shock_tables.h"
#include "ui/charts/tornado.h"
#include "ui/pages/common/liability_inputs.h"
#include "ui/pages/liabilities/liability_tab.h"

namespace vertice::ui {
namespace {

Inputs shockInputs(const Document& document) {
    Inputs inputs = liabilityInputs(document);
    inputs.study.liabilities().shockSizes = document.study().liabilities().shockSizes;
    return inputs;
}

class ShocksTab final : public LiabilityTab {
public:
    ShocksTab(Document& document, Shell shell)
        : LiabilityTab(document, std::move(shell), "tornado", 55),
          shocks_(
              document, *this, Text::tr("Shocking the assumptions"),
              [&document] { return shockInputs(document); },
              [](const Inputs& in, const Watch<AssumptionShocks>& watch) {
                  return assumptionShocksOf(in.study, in.onDate(), watch.monitor);
              }) {
        refreshOn(shocks_);
        Section& sizes = settings().section(Text::tr("Sizes of the shocks"));
        for (const auto& choice : choicesOf(Shocked{}))
            addSize(sizes, choice.value);
        sizes.note([] {
            return Text::tr("Each moves alone, down and up. A percentage is of the assumption itself: 10% on "
                            "surrenders of 5% gives 4.5% and 5.5%. The carrying amounts stay as they are.");
        });
    }

private:
    void addSize(Section& section, Shocked shocked) {
        const Text label = Text::tr("%1, %2").arg(nameOf(shocked)).arg(unitOf(shocked));
        const double largest = largestSizeOf(shocked);
        const auto size = [this, shocked] {
            return options().shockSizes.contains(shocked) ? options().shockSizes.at(shocked) : 0;
        };
        const auto resize = [this, shocked, label](double typed) {
            editOptions(label, [&](LiabilityOptions& edited) { edited.shockSizes[shocked] = typed; });
        };
        section.number(label, {0, largest, largest / 20, largest < 10 ? 2 : 0, Text::tr("none")},
                       Binding<double>{size, resize});
    }

    void showLiabilities() override {
        const std::shared_ptr<const AssumptionShocks> shocks = await(shocks_);
        if (!shocks)
            return;
        std::vector<Figures::Figure> figures{
            {Text::tr("Current estimate"), shortMoneyText(shocks->base.total.estimate),
             Text::tr("The flows, each discounted on the curve of its index")}};
        if (!shocks->tests.empty()) {
            const ShockedTest worst = std::ranges::max(
                shocks->tests, {}, [](const ShockedTest& one) { return one.settlement.total.estimate; });
            figures.push_back({Text::tr("Worst shock"), nameOf(worst.shocked),
                               Text::tr("The assumption whose shock raises the current estimate most")});
            figures.push_back({Text::tr("It adds"),
                               shortMoneyText(worst.settlement.total.estimate - shocks->base.total.estimate),
                               Text::tr("What that shock adds to the current estimate")});
            figures.push_back({Text::tr("PCC under it"),
                               worst.settlement.pcc ? shortMoneyText(*worst.settlement.pcc) : absentText(),
                               Text::tr("The complementary provision that would be due under that shock")});
        }
        Results results = describeAssumptionShocks(*shocks);
        Chart tornado = tornadoOf(results.tables.front());
        showResults(figures, std::move(tornado), std::move(results), shocks_.isStale());
    }

    Analysis<AssumptionShocks> shocks_;
};

} // namespace

Page* makeShocksTab(Document& document, const Shell& shell) {
    return new ShocksTab(document, shell);
}

} // namespace vertice::ui
