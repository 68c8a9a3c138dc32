#include "ui/pages/models/models_page.h"

#include "ui/pages/common/tabbed_page.h"
#include "ui/pages/models/overlay_tabs.h"

namespace vertice::ui {

QWidget* makeModelsPage(Document& document, const Shell& shell) {
    return new TabbedPage(
        {{"comparison", Text::tr("All models"), makeComparisonTab(document, shell)},
         {"dates", Text::tr("Several dates"), makeDatesTab(document, shell)},
         {"published", Text::tr("Published curves"), makePublishedTab(document, shell)},
         {"breakeven", Text::tr("Break-even inflation"), makeBreakEvenTab(document, shell)},
         {"extrapolation", Text::tr("Which extrapolation"), makeExtrapolationTab(document, shell)}});
}

} // namespace vertice::ui
