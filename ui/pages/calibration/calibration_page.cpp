#include "ui/pages/calibration/calibration_page.h"

#include "ui/pages/calibration/algorithm_tab.h"
#include "ui/pages/calibration/map_tab.h"
#include "ui/pages/calibration/seeds_tab.h"
#include "ui/pages/calibration/weight_tab.h"
#include "ui/pages/common/tabbed_page.h"

namespace vertice::ui {

QWidget* makeCalibrationPage(Document& document, const Shell& shell) {
    return new TabbedPage({{"weight", Text::tr("Weight sweep"), new WeightTab(document, shell)},
                           {"seeds", Text::tr("Spread of the runs"), new SeedsTab(document, shell)},
                           {"map", Text::tr("Map of the objective"), new MapTab(document, shell)},
                           {"algorithm", Text::tr("The algorithm"), new AlgorithmTab(document, shell)}});
}

} // namespace vertice::ui
