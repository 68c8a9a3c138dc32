#include "ui/pages/stress/sheet_tab.h"

#include "ui/pages/common/liability_inputs.h"

namespace vertice::ui {

Inputs sheetInputs(const Document& document) {
    Inputs inputs = liabilityInputs(document);
    inputs.study.stress().portfolio = document.study().stress().portfolio;
    if (document.study().liabilities().empty())
        inputs.date = document.date().value_or(Date{});
    return inputs;
}

Inputs riskInputs(const Document& document) {
    Inputs inputs = sheetInputs(document);
    inputs.study.stress().factors = document.study().stress().factors;
    inputs.study.stress().risk = document.study().stress().risk;
    return inputs;
}

Request sheetRequestOf(const Inputs& inputs) {
    return inputs.date == Date{} ? inputs.onAllDates() : inputs.onDate();
}

bool hasBook(const Study& study) {
    return !study.stress().portfolio.empty() || !study.liabilities().empty();
}

void SheetTab::refresh() {
    if (hasBook(document().study()))
        showSheet();
    else
        showPlaceholder(
            Text::tr("No positions and no liabilities"),
            Text::tr("Import a table with the columns instrument, maturity and quantity, or the flows of "
                     "the liabilities, or both."),
            {{Text::tr("Import…"), shell().chooseFiles},
             {Text::tr("Type positions"), [this] { shell().showTab("stress", "portfolio"); }}});
}

void SheetTab::addVarSettings() {
    Section& section = settings().section(Text::tr("Value at risk"));
    const Text method = Text::tr("Method");
    section.choice(method, bindRisk(method, &RiskOptions::method)).onStage();
    const Text holding = Text::tr("Holding, business days");
    section.number(holding, {1, 2520}, bindRisk(holding, &RiskOptions::holdingDays));
    const Text confidence = Text::tr("Confidence, %");
    const Binding<double> fraction = bindRisk(confidence, &RiskOptions::confidence);
    section.number<double>(confidence, {80, 99.99, 0.5, 2},
                           {[fraction] { return fraction.get() * percentPerUnit; },
                            [fraction](double percent) { fraction.set(std::round(percent * 100) / 10'000); }});
    const Text window = Text::tr("Latest moves");
    section.number(window, {12, 1e5, 252}, bindRisk(window, &RiskOptions::window));
}

Figures::Figure sheetFigure(const Text& caption, Money amount, const Text& leftOut, const Text& explanation) {
    if (leftOut.empty())
        return {caption, shortMoneyText(amount), explanation};
    return {Text::tr("%1 (in part)").arg(caption), shortMoneyText(amount),
            Text::tr("%1. %2").arg(explanation).arg(leftOut)};
}

} // namespace vertice::ui
