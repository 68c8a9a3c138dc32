#include "ui/pages/liabilities/liabilities_page.h"
#include "ui/pages/common/tabbed_page.h"
#include "ui/pages/liabilities/liability_tab.h"

namespace vertice::ui {

QWidget* makeLiabilitiesPage(Document& document, const Shell& shell) {
    return new TabbedPage({{Text::tr("Test"), makeTestTab(document, shell)},
                           {Text::tr("Flows"), makeFlowsTab(document, shell)},
                           {Text::tr("Participants"), makeParticipantsTab(document, shell)},
                           {Text::tr("Models"), makeModelRiskTab(document, shell)},
                           {Text::tr("Through time"), makeEstimateHistoryTab(document, shell)},
                           {Text::tr("Seeds"), makeSeedEstimatesTab(document, shell)},
                           {Text::tr("Scenarios"), makeScenarioRiskTab(document, shell)}});
}

} // namespace vertice::ui
