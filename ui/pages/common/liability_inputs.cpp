#include "ui/pages/common/liability_inputs.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {

Inputs liabilityInputs(const Document& document) {
    const Closing& closing = document.study().closing();
    Inputs inputs{Inputs::ofSeries(document).study, {}, closing.baseDate.value_or(Date{})};
    inputs.study.closings().current() = {
        .baseDate = closing.baseDate, .liabilities = closing.liabilities, .seal = closing.seal};
    inputs.study.liabilities().shockSizes.clear(); // so that editing them starts no other work
    return inputs;
}

Figures::Figure findingFigure(const Settlement& settled) {
    if (settled.deficit > Money{} && settled.pools.size() > 1)
        return {Text::tr("Deficit not offset"), shortMoneyText(*settled.deficit),
                Text::tr("Of the groups that no surplus offsets")};
    const Balance& balance = settled.total;
    const Text explanation = Text::tr("The carrying amount less the current estimate, over all the groups");
    if (!balance.carrying)
        return {nameOf(Finding::Surplus), absentText(), explanation};
    return {nameOf(*balance.finding()), shortMoneyText(std::max(*balance.surplus(), -*balance.surplus())),
            explanation};
}

} // namespace vertice::ui
