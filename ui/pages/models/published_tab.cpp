#include "core/results/data_tables.h"
#include "core/study/published.h"
#include "ui/pages/common/plan_settings.h"
#include "ui/pages/models/overlay_tabs.h"

namespace vertice::ui {
namespace {

class PublishedTab final : public OverlayTab {
public:
    PublishedTab(Document& document, Shell shell) : OverlayTab(document, std::move(shell), "published") {
        Section& official = settings().section(Text::tr("Official curves"));
        official.note([] {
            return Text::tr("The six nearest to the selected date are shown, each in its own compounding.");
        });
        official.button(Text::tr("Open files…"), this->shell().chooseFiles);
        addOfficialEntry(official, document);
        settings()
            .section(Text::tr("From Duarte (2013)"))
            .check(Text::tr("Duarte's Vasicek curves"), {[this] { return withVasicek_; },
                                                         [this](bool shown) {
                                                             withVasicek_ = shown;
                                                             refreshIfShown();
                                                         }})
            .enabledWhen([&document] { return !vasicekByDuarte(document.curve()).empty(); });
    }

private:
    void refresh() override {
        constexpr std::size_t mostShown = 6;
        const std::span<const OfficialCurve> all = document().study().market().official(document().curve());
        std::vector<OfficialCurve> nearest{all.begin(), all.end()};
        std::ranges::sort(nearest, {}, [date = document().date().value()](const OfficialCurve& one) {
            return std::chrono::abs(one.date - date);
        });
        nearest.resize(std::min(nearest.size(), mostShown));
        std::ranges::sort(nearest, {}, &OfficialCurve::date);

        std::vector<NamedCurve> curves;
        std::ranges::transform(nearest, std::back_inserter(curves), named);
        for (const auto& [date, curve] :
             withVasicek_ ? vasicekByDuarte(document().curve()) : std::vector<std::pair<Date, VasicekCurve>>{})
            curves.push_back({{"vasicek_" + toIso(date), Text::tr("%1, %2").arg("Vasicek").arg(date)},
                              std::make_shared<VasicekCurve>(curve)});
        if (curves.empty()) {
            showPlaceholder(Text::tr("No official coefficients for this curve"),
                            Text::tr("Open a table of them, or type or paste a month's at the right."),
                            {{Text::tr("Open files…"), shell().chooseFiles}});
            return;
        }

        Chart chart = chartTitled(Text::tr("%1, as published").arg(nameOf(document().curve())));
        if (curves.size() == 1) // it gets no legend to name it
            chart.title = Text::tr("%1: %2").arg(chart.title).arg(curves.front().label.name);
        for (std::size_t look = 0; look < curves.size(); ++look)
            addCurve(chart, curves[look], look);
        showOverlay(std::move(chart),
                    {{sideBySide(curves, document().curve()), coefficientsTable({all.begin(), all.end()})}});
    }

    [[nodiscard]] bool usesQuotes() const override { return false; }

    bool& withVasicek_ = document().memory().value<bool>("with Vasicek");
};

} // namespace

Page* makePublishedTab(Document& document, const Shell& shell) {
    return new PublishedTab(document, shell);
}

} // namespace vertice::ui
