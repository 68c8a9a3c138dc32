#include "ui/pages/models/overlay_tabs.h"

#include <QBoxLayout>

namespace vertice::ui {

OverlayTab::OverlayTab(Document& document, Shell shell, const QString& name)
    : Page(document, std::move(shell)), figures_(new Figures), notice_(new Notice), chart_(new ChartCard(name)),
      quantity_(new Segmented(quantityNames(), [this] { refreshIfShown(); })),
      horizon_(new Segmented({Text::tr("10 years"), Text::tr("30 years"), Text::tr("120 years")},
                             [this] { refreshIfShown(); })),
      tables_(new TableCard) {
    horizon_->setCurrent(2);
    chart_->addControl(quantity_);
    chart_->addControl(horizon_);
    content().addWidget(figures_);
    content().addWidget(notice_);
    content().addWidget(split(Qt::Vertical, chart_, tables_, 66), 1);
}

void OverlayTab::showOnlySpotTo30Years() {
    quantity_->hide();
    horizon_->setCurrent(1);
}

Chart OverlayTab::chartTitled(const Text& title) const {
    const double reach = std::array{10.0, 30.0, 120.0}.at(static_cast<std::size_t>(horizon_->current()));
    Chart chart{title, termAxis(), axisOf(quantity(), document().curve())};
    chart.x.range = Interval{-0.012 * reach, reach};
    return chart;
}

void OverlayTab::addCurve(Chart& chart, const NamedCurve& curve, std::size_t look) const {
    chart.traces.push_back(sampled(nthLine(look, curve.label.name), *curve.curve, document().curve(),
                                   quantity(), {}, Term::years(120)));
    if (document().plan().method.basis == Basis::Bonds && quantity() != Quantity::Discount)
        chart.traces.back().scalesFrom = 0.5; // not every curve is held before the first bond
}

void OverlayTab::showOverlay(Chart chart, Results results, const std::vector<Figures::Figure>& figures,
                             bool stale) {
    figures_->setFigures(figures);
    figures_->setHidden(figures.empty());
    notice_->say(Notice::Tone::Information, results.warnings);
    present(*chart_, std::move(chart));
    present(*tables_, std::move(results.tables));
    setStale(stale);
    showContent();
}

} // namespace vertice::ui
