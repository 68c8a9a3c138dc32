#include "ui/pages/liabilities/liabilities_page.h"
#include "ui/pages/common/tabbed_page.h"
#include "ui/pages/liabilities/liability_tab.h"

namespace vertice::ui {

QWidget* makeLiabilitiesPage(Document& document, const Shell& shell) {
    return new TabbedPage({{"test", Text::tr("Test"), makeTestTab(document, shell)},
                           {"movement", Text::tr("Movement"), makeMovementTab(document, shell)},
                           {"flows", Text::tr("Flows"), makeFlowsTab(document, shell)},
                           {"participants", Text::tr("Participants"), makeParticipantsTab(document, shell)},
                           {"shocks", Text::tr("Sensitivities"), makeShocksTab(document, shell)},
                           {"models", Text::tr("Models"), makeModelRiskTab(document, shell)},
                           {"history", Text::tr("Through time"), makeEstimateHistoryTab(document, shell)},
                           {"seeds", Text::tr("Repeated runs"), makeSeedEstimatesTab(document, shell)},
                           {"scenarios", Text::tr("Scenarios"), makeScenarioRiskTab(document, shell)}});
}

} // namespace vertice::ui
