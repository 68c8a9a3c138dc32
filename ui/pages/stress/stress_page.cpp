#include "ui/pages/stress/stress_page.h"

#include "ui/pages/common/tabbed_page.h"
#include "ui/pages/stress/sheet_tab.h"
#include "ui/pages/stress/stress_tab.h"

namespace vertice::ui {

QWidget* makeStressPage(Document& document, const Shell& shell) {
    return new TabbedPage({{"editor", Text::tr("Editor"), makeEditorTab(document, shell)},
                           {"scenarios", Text::tr("Scenarios"), makeScenariosTab(document, shell)},
                           {"portfolio", Text::tr("Portfolio"), makePortfolioTab(document, shell)},
                           {"balance", Text::tr("Balance sheet"), makeBalanceTab(document, shell)},
                           {"var", Text::verbatim("VaR"), makeVarTab(document, shell)},
                           {"backtest", Text::tr("Backtest"), makeBacktestTab(document, shell)}});
}

} // namespace vertice::ui
