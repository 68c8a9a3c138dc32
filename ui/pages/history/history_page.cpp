#include "ui/pages/history/history_page.h"

#include "core/results/series_tables.h"
#include "ui/pages/common/method_remedies.h"
#include "ui/pages/common/plan_settings.h"
#include "ui/pages/history/history_charts.h"

#include <QBoxLayout>
#include <QLabel>
#include <QStackedWidget>

namespace vertice::ui {
namespace {

enum class HistoryView { Beta0, LongRates, Errors, HeatMap, BothMethods };

/// SUSEP's criterion, in the calibration period and after it, or on all the dates if that period has none.
std::vector<Figures::Figure> figuresOf(const Series& series) {
    const Text explanation = criterionText();
    std::vector<Figures::Figure> figures;
    const bool isCalibrated = steadinessOf(series, Stage::Calibration).beta0.has_value();
    for (const Stage stage :
         isCalibrated ? std::vector{Stage::Calibration, Stage::After} : std::vector{Stage::All}) {
        const Steadiness steadiness = steadinessOf(series, stage);
        const Text verdict = steadiness.holds() ? Text::tr("β0 is steadier") : Text::tr("β0 swings more");
        figures.push_back({nameOf(stage), steadiness.beta0 ? verdict : Text::tr("Too few dates"), explanation});
        figures.push_back({Text::tr("Deviation of β0"), pointsText(steadiness.beta0), explanation});
        figures.push_back({Text::tr("Deviation of the LLR"), pointsText(steadiness.llr), explanation});
    }
    return figures;
}

} // namespace

HistoryPage::HistoryPage(Document& document, Shell shell)
    : Page(document, std::move(shell)), figures_(new Figures), notice_(new Notice), longEnd_(captionLabel()),
      view_(new Segmented({Text::tr("β0 and LLR"), Text::tr("Long rates"), Text::tr("Errors"),
                           Text::tr("Heat map"), Text::tr("Both methods")},
                          [this] { refreshIfShown(); })),
      charts_(new QStackedWidget), plot_(new ChartCard("history")),
      bars_(new ChartCard("errors", ChartCard::Kind::Bars)), tables_(new TableCard),
      both_(
          document, *this, Text::tr("Fitting both methods"), [&document] { return Inputs::ofSeries(document); },
          [](const Inputs& in, const Watch<BothMethods>& watch) {
              return fitBothMethods(in.study.market(), in.plan(), watch.monitor);
          }) {
    refreshOn(both_);
    plot_->addControl(view_);
    charts_->addWidget(plot_);
    charts_->addWidget(bars_);
    content().addWidget(figures_);
    content().addWidget(notice_);
    content().addWidget(longEnd_);
    content().addWidget(split(Qt::Vertical, charts_, tables_, 64), 1);

    addMethodSettings(settings().section(Text::tr("Method")), document);
    addPeriodSettings(settings().section(Text::tr("Period")), document);
    addCalibrationPeriod(settings().section(Text::tr("Calibration period"), false), document);
    addAnchorSettings(settings().section(Text::tr("Long-end anchor"), false), document);
    addModelSection(settings(), document);

    const auto open = [this](const Table& table, std::size_t row) {
        if (const Column* dates = table.column("date"))
            openInCurve(std::get<Date>(dates->cell(row)));
    };
    connect(tables_, &TableCard::rowActivated, this, open);
}

void HistoryPage::openInCurve(Date date) {
    document().selectDate(date);
    shell().showPage("curve");
}

void HistoryPage::refresh() {
    const std::shared_ptr<const SeriesResult> result = document().series().newest();
    if (!result || result->series.plan.curve != document().curve()) {
        showWaitingFor(document().series());
        return;
    }
    const Series& series = result->series;
    const SeriesTables& history = result->tables;
    if (series.estimates.empty()) {
        showPlaceholder(Text::tr("No date could be fitted"),
                        series.skipped.empty() ? Text{} : series.skipped.front().reason,
                        {{Text::tr("Look at the points"), [this] { shell().showPage("curve"); }}});
        return;
    }

    const bool isAdrift = std::ranges::any_of(series.estimates, &Estimate::isAdrift);
    notice_->say(isAdrift || !series.skipped.empty() ? Notice::Tone::Warning : Notice::Tone::Information,
                 history.warnings, remediesForSelected(document(), isAdrift));
    longEnd_->setText(localised(history.longEnd));
    longEnd_->setHidden(theme().presenting);
    figures_->setFigures(figuresOf(series));
    showChart(series);

    std::vector<Table> tables{
        history.fits.with({"date", "beta0_pct", "llr_pct", "anchor_pct", "llp_years", "rate_30y_pct",
                           "rate_50y_pct", "rate_120y_pct", "rmse_bp", "points"}),
        history.fits.with({"date", "beta0", "beta1", "beta2", "beta3", "lambda1", "lambda2", "objective"})};
    if (!series.estimates.back()->anchorLevel())
        tables.front() = tables.front().without({"anchor_pct"});
    tables.back().name = "coefficients";
    tables.back().title = Text::tr("Coefficients");
    if (!hasDecays(series.plan.method.model))
        tables.pop_back();
    for (const Table& table : {history.volatility, history.volatilityByTerm, history.errors, history.published,
                               history.official, history.skipped})
        if (table.rows > 0)
            tables.push_back(table);
    if (static_cast<HistoryView>(view_->current()) == HistoryView::BothMethods && both_.newest())
        tables.insert(tables.begin(), methodsTable(*both_.newest()));
    present(*tables_, std::move(tables));

    setStale(document().series().isStale() || both_.state() == Job::State::Running);
    showContent();
}

void HistoryPage::showChart(const Series& series) {
    const auto view = static_cast<HistoryView>(view_->current());
    ChartCard* card = view == HistoryView::Errors ? bars_ : plot_;
    if (view_->parentWidget() != card) {
        QWidget* focused = view_->focusWidget();
        card->addControl(view_);
        charts_->setCurrentWidget(card);
        if (focused != nullptr)
            focused->setFocus();
    }
    if (view == HistoryView::Errors) {
        present(*card, errorChart(series));
        return;
    }

    Chart chart;
    if (view == HistoryView::BothMethods) {
        both_.follow();
        chart = bothMethodsChart(series.plan, both_.newest().get(), document().dates());
    } else {
        const auto throughDates = view == HistoryView::LongRates ? longRatesChart : beta0Chart;
        chart = (view == HistoryView::HeatMap ? heatMap : throughDates)(series, document().dates());
    }
    const double selected = axisValue(document().date().value());
    chart.zones.push_back({{selected, selected}, {}});
    chart.clicked = [this](double x, double) { openInCurve(dateAt(x)); };
    present(*card, std::move(chart));
}

} // namespace vertice::ui
