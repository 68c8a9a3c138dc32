#include "ui/pages/pages.h"

#include "ui/pages/calibration/calibration_page.h"
#include "ui/pages/curve/curve_page.h"
#include "ui/pages/data/data_page.h"
#include "ui/pages/factors/factors_page.h"
#include "ui/pages/history/history_page.h"
#include "ui/pages/learn/learn_page.h"
#include "ui/pages/liabilities/liabilities_page.h"
#include "ui/pages/models/models_page.h"
#include "ui/pages/start/start_page.h"
#include "ui/pages/stress/stress_page.h"

namespace vertice::ui {
namespace {

template <class Kind>
QWidget* make(Document& document, const Shell& shell) {
    return new Kind(document, shell);
}

} // namespace

const std::vector<PageEntry>& allPages() {
    static const std::vector<PageEntry> pages{
        {"start", Text::tr("Start"), makeStartPage},
        {"data", Text::tr("Data"), make<DataPage>},
        {"curve", Text::tr("Curve"), make<CurvePage>},
        {"history", Text::tr("History"), make<HistoryPage>},
        {"calibration", Text::tr("Calibration"), makeCalibrationPage},
        {"models", Text::tr("Models"), makeModelsPage},
        {"factors", Text::tr("Factors"), makeFactorsPage},
        {"stress", Text::tr("Stress"), makeStressPage},
        {"liabilities", Text::tr("Liabilities"), makeLiabilitiesPage},
        {"learn", Text::tr("Learn"), makeLearnPage},
    };
    return pages;
}

bool showsMarket(std::string_view page) {
    return page != "start" && page != "liabilities" && page != "learn";
}

} // namespace vertice::ui
