#include "ui/pages/calibration/map_tab.h"

#include "core/analyses/calibration.h"
#include "ui/pages/calibration/landscape_chart.h"
#include "ui/pages/common/curve_traces.h"
#include "ui/pages/common/plan_settings.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

Inputs mapInputs(const Document& document) {
    Inputs inputs = Inputs::ofDate(document);
    inputs.study.calibration() = {};
    return inputs;
}

} // namespace

MapTab::MapTab(Document& document, Shell shell)
    : Page(document, std::move(shell)),
      landscape_(
          document, *this, Text::tr("Mapping the objective"), [&document] { return mapInputs(document); },
          [](const Inputs& in, const Watch<Landscape>& watch) {
              return landscapeOf(in.study, in.onDate(), watch.monitor);
          }),
      figures_(new Figures), map_(new ChartCard("map")), curves_(new ChartCard("preview")),
      tables_(new TableCard) {
    content().addWidget(figures_);
    content().addWidget(split(Qt::Horizontal, map_, split(Qt::Vertical, curves_, tables_, 58), 55), 1);
    refreshOn(landscape_);

    Section& pins = settings().section(Text::tr("This date's minimum"));
    pins.note([] {
        return Text::tr("Click the map to preview a minimum. A pinned one becomes this date's curve, and "
                        "SUSEP's chain follows from it.");
    });
    pins.button(
            Text::tr("Pin this minimum"), [this] { pin(previewed_); }, true)
        .enabledWhen([this] { return previewed_ && this->document().date() && !landscape_.isStale(); });
    pins.button(Text::tr("Unpin"), [this] { pin({}); }).enabledWhen([&document] {
        return document.plan().editsOn(document.date().value_or(Date{})).pin.has_value();
    });
    addMethodSettings(settings().section(Text::tr("Method")), document);
    addModelSection(settings(), document);
    addLimitSettings(settings().section(Text::tr("Limits"), false), document);

    connect(tables_, &TableCard::rowClicked, this, [this](const Table&, std::size_t row) { preview(row); });
    connect(tables_, &TableCard::rowActivated, this, [this](const Table&, std::size_t row) { preview(row); });
}

void MapTab::preview(std::size_t minimum) {
    const Landscape& landscape = *landscape_.newest();
    chosen_ = {landscape.problem.date, landscape.minima.at(minimum).coefficients.decays()};
    refreshIfShown();
}

void MapTab::pin(std::optional<Decays> decays) {
    if (const std::optional<Date> date = document().date())
        document().editDate(decays ? Text::tr("Pin this minimum") : Text::tr("Unpin"), *date,
                            [decays](DateEdits& edits) { edits.pin = decays; });
}

void MapTab::refresh() {
    landscape_.follow();
    previewed_.reset();
    const std::shared_ptr<const Landscape> landscape = landscape_.newest();
    if (!landscape || landscape_.state() == Job::State::Failed) {
        showWaitingFor(landscape_.job());
        return;
    }
    const Date date = landscape->problem.date;
    const Series* series = document().seriesAtDate();
    const EstimatePtr inUse = series != nullptr ? series->on(date) : nullptr;
    const std::size_t used = inUse && inUse->fit ? landscape->basinOf(inUse->fit->coefficients.decays()) : 0;
    const std::size_t shown = chosen_ && chosen_->first == date ? landscape->basinOf(chosen_->second) : used;
    const Minimum& minimum = landscape->minima[shown];
    previewed_ = minimum.coefficients.decays();

    Chart map = landscapeChart(Text::tr("The objective on %1").arg(date), *landscape, true);
    map.traces.back().clicked = [this](std::size_t index) { preview(index); };
    map.clicked = [this, landscape](double x, double y) { preview(landscape->basinOf({x, y})); };
    addPlace(map.traces.emplace_back(Trace{Text::tr("Previewed"), Mark::Target, Ink::Red}), *landscape,
             *previewed_, minimum.objective);
    present(*map_, std::move(map));

    showCurves(*landscape, minimum, inUse.get());
    present(*tables_, {minimaTable(landscape->minima, landscape->convention())
                           .with({"beta0_pct", "times_lowest", "lambda1", "lambda2", "objective"})});
    tables_->selectRow(shown);
    setStale(landscape_.isStale());
    showContent();
}

void MapTab::showCurves(const Landscape& landscape, const Minimum& previewed, const Estimate* inUse) {
    const CurveId id = landscape.problem.curve;
    const Estimate preview = estimateOf(landscape.problem, landscape.method, Fit{previewed.coefficients});
    const Term end = Term::years(50);

    Chart chart{Text::tr("The previewed minimum's curve"), termAxis(), rateAxis(id)};
    chart.x.range = Interval{-1, end.inYears()};
    if (inUse != nullptr)
        chart.traces.push_back(
            sampled({Text::tr("In use"), Mark::Line}, *inUse->curve, id, Quantity::Spot, {}, end));
    chart.traces.push_back(
        sampled({Text::tr("Previewed"), Mark::Dashed, Ink::Red}, *preview.curve, id, Quantity::Spot, {}, end));
    Trace& quotes =
        chart.traces.emplace_back(quoteTraces(landscape.problem.selection, &Quote::percent).front());
    quotes.mark = Mark::Specks;
    present(*curves_, std::move(chart));

    figures_->setFigures(
        {{Text::tr("Local minima"), numberText(static_cast<double>(landscape.minima.size()), 0),
          Text::tr("Curves that no small change improves. A search can stop at any of them.")},
         {landscape.problem.pin ? Text::tr("β0 in use, pinned") : Text::tr("β0 in use"),
          inUse != nullptr ? percentText(inUse->beta0().percent()) : absentText(),
          Text::tr("The long-run rate of the curve that the study uses on this date")},
         {Text::tr("β0 previewed"), percentText(preview.beta0().percent()),
          Text::tr("The long-run rate of the minimum that is chosen on the map")},
         {Text::tr("50-year rate"), percentText(preview.spot(end).percent()),
          Text::tr("The spot rate that discounts a payment due in 50 years")},
         {Text::tr("Fit error"), basisPointsText(preview.rmseBasisPoints()),
          Text::tr("The root mean square of market less fit, over the points kept")},
         {Text::tr("Objective, × lowest"),
          numberText(previewed.objective / std::max(landscape.minima.front().objective, 1e-300), 2),
          Text::tr("The objective as a multiple of the lowest possible")}});
}

} // namespace vertice::ui
