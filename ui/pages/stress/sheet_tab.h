#pragma once

// What every tab that shows the whole balance sheet shares.

#include "core/analyses/risk.h"
#include "ui/pages/common/page.h"

namespace vertice::ui {

/// The curves' settings, the portfolio and the current closing. With liabilities the date is the closing's, and
/// without them the one at the top.
Inputs sheetInputs(const Document& document);
/// With the settings of the history and of the risk too, but no scenarios.
Inputs riskInputs(const Document& document);

Request sheetRequestOf(const Inputs& inputs);

[[nodiscard]] bool hasBook(const Study& study);

/// A tab of the balance sheet, which says what it needs while there is none.
class SheetTab : public Page {
public:
    using Page::Page;

protected:
    virtual void showSheet() = 0;

    template <class Value>
    Binding<Value> bindRisk(const Text& description, Value RiskOptions::*member) {
        return document().bindStudy(
            description, [member](auto& study) -> auto& { return study.stress().risk.*member; });
    }
    /// The method, the holding period and the confidence.
    void addVarSettings();

private:
    void refresh() final;
};

/// If the totals leave something out, its caption is marked and its explanation says what.
Figures::Figure sheetFigure(const Text& caption, Money amount, const Text& leftOut, const Text& explanation);

Page* makeBalanceTab(Document& document, const Shell& shell);
Page* makeVarTab(Document& document, const Shell& shell);
Page* makeBacktestTab(Document& document, const Shell& shell);

} // namespace vertice::ui
