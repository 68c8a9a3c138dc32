#include "ui/pages/common/plan_settings.h"
#include "ui/pages/models/overlay_tabs.h"

namespace vertice::ui {
namespace {

class DatesTab final : public OverlayTab {
public:
    DatesTab(Document& document, Shell shell) : OverlayTab(document, std::move(shell), "dates") {
        Section& dates = settings().section(Text::tr("Earlier dates"));
        const auto back = document.bindStudy(
            Text::tr("Earlier dates"), [](auto& study) -> auto& { return study.comparison().monthsBack; });
        for (const int months : {1, 2, 3, 6, 12, 24, 60, 120})
            dates.check(months == 1 ? Text::tr("The month before") : Text::tr("%1 months before").arg(months),
                        memberOf(back, months));
        addMethodSettings(settings().section(Text::tr("Method")), document);
        addModelSection(settings(), document);
    }

private:
    void refresh() override {
        const Series* series = document().seriesAtDate();
        if (series == nullptr) {
            showWaitingFor(document().series());
            return;
        }
        const Date date = document().date().value();
        std::vector<EstimatePtr> shown{series->on(date)};
        for (const int months : document().study().comparison().monthsBack)
            shown.push_back(series->lastIn(monthOf(date) - std::chrono::months{months}));

        Chart chart = chartTitled(
            Text::tr("%1, %2").arg(nameOf(series->plan.curve)).arg(nameOf(series->plan.method.model)));
        std::vector<NamedCurve> curves;
        for (std::size_t look = 0; look < shown.size(); ++look) {
            if (shown[look]) {
                curves.push_back({{toIso(shown[look]->date()), Text::tr("%1").arg(shown[look]->date())},
                                  shown[look]->curve});
                addCurve(chart, curves.back(), look);
            }
        }
        if (curves.empty())
            showPlaceholder(Text::tr("No result"), series->skippedOn(date)->reason);
        else
            showOverlay(std::move(chart), {{sideBySide(curves, document().curve()), parametersTable(curves)}},
                        {}, document().series().isStale());
    }
};

} // namespace

Page* makeDatesTab(Document& document, const Shell& shell) {
    return new DatesTab(document, shell);
}

} // namespace vertice::ui
