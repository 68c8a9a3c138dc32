#include "ui/pages/stress/stress_page.h"

#include "ui/pages/common/tabbed_page.h"
#include "ui/pages/stress/stress_tab.h"

namespace vertice::ui {

QWidget* makeStressPage(Document& document, const Shell& shell) {
    return new TabbedPage({{"editor", Text::tr("Editor"), makeEditorTab(document, shell)},
                           {"scenarios", Text::tr("Scenarios"), makeScenariosTab(document, shell)},
                           {"portfolio", Text::tr("Portfolio"), makePortfolioTab(document, shell)}});
}

} // namespace vertice::ui
