#include "ui/pages/liabilities/liability_tab.h"

#include <QBoxLayout>

namespace vertice::ui {

LiabilityTab::LiabilityTab(Document& document, Shell shell, const QString& chartName, int chartShare)
    : Page(document, std::move(shell)), figures_(new Figures), notice_(new Notice),
      chart_(new ChartCard(chartName)), tables_(new TableCard) {
    content().addWidget(figures_);
    content().addWidget(notice_);
    content().addWidget(split(Qt::Vertical, chart_, tables_, chartShare), 1);
}

void LiabilityTab::refresh() {
    if (needsLiabilities() && options().empty())
        askForFlows();
    else if (needsLiabilities() && !closing().baseDate)
        showPlaceholder(
            Text::tr("No base date yet"),
            Text::tr(
                "Give the closing its base date at the top, and open that month's quotes or official curves."),
            {{Text::tr("Open files…"), shell().chooseFiles}});
    else
        showLiabilities();
}

void LiabilityTab::askForFlows() {
    const Remedy open{Text::tr("Open files…"), shell().chooseFiles};
    const Closing* earlier =
        closing().baseDate ? document().study().closings().before(*closing().baseDate) : nullptr;
    if (earlier == nullptr) {
        showPlaceholder(
            Text::tr("No liabilities yet"),
            Text::tr(
                "Open or paste a table of flows, with the columns year and amount, or a file of participants."),
            {open, {Text::tr("Paste"), shell().paste}});
        return;
    }
    const Text again = Text::tr("Take those of %1 again").arg(earlier->baseDate.value());
    showPlaceholder(Text::tr("The closing of %1 needs its own flows").arg(*closing().baseDate),
                    Text::tr("It has the settings of the last closing. Open or paste its flows or its "
                             "participants, and then its carrying amounts."),
                    {open, {again, [this, again] {
                                document().edit(again, [](Study& study) { study.closings().carryOver(); });
                            }}});
}

void LiabilityTab::editOptions(const Text& description, const std::function<void(LiabilityOptions&)>& change) {
    document().edit(description, [&](Study& study) { change(study.liabilities()); });
}

Setting& LiabilityTab::addMoney(Section& section, const Text& label, const Binding<Money>& value) {
    const auto typed = [this, value](const QString& text) {
        try {
            value.set(text.isEmpty() ? Money{} : Money::reais(Typed{text}.number()));
        } catch (const InputError& error) {
            Q_EMIT document().refused(error.text());
            settings().sync();
        }
    };
    return section.text(label, {[value] { return localised(value.get().inReais(), {2}); }, typed});
}

void LiabilityTab::addImportButtons(Section& section) {
    section.buttons({{Text::tr("Import…"), shell().chooseFiles}, {Text::tr("Paste"), shell().paste}})
        .enabledWhen(whileOpen());
}

Section& LiabilityTab::addTimingSetting() {
    const Text timing = Text::tr("Yearly and monthly flows fall");
    Section& placing = settings().section(timing);
    placing.choice({}, bindOption(timing, &LiabilityOptions::timing)).named(timing).enabledWhen(whileOpen());
    return placing;
}

void LiabilityTab::addLeaveOutSetting(Section& section) {
    const Text label = Text::tr("Leave out unusable rows");
    section.check(label, bindOption(label, &LiabilityOptions::leaveOutBadRows))
        .explained(Text::tr("Flows before the valuation date, and ages outside the mortality table"))
        .enabledWhen(whileOpen());
}

void LiabilityTab::addWeights(Section& section) {
    for (const auto& choice : choicesOf(CurveId{})) {
        const CurveId curve = choice.value;
        const Binding<double> weight = document().bindStudy(
            Text::tr("Stability weight"), [curve](auto& study) -> auto& {
                return study.plan(curve).method.weight;
            });
        section
            .slider(theme().presenting ? Text::tr("%1: %2").arg(Text::tr("Stability weight")).arg(choice.name)
                                       : choice.name,
                    {0, 1, 0.01, 3}, {0, 0.3}, weight, document().gesture())
            .onStage()
            .shownWhen([this, curve] {
                return document().study().plan(curve).method.hasStabilityTerm() &&
                       std::ranges::count(options().curves(), curve) > 0;
            });
    }
}

void LiabilityTab::showResults(const std::vector<Figures::Figure>& figures, Chart chart, Results results,
                               bool stale) {
    figures_->setFigures(figures);
    figures_->setHidden(figures.empty());
    notice_->say(Notice::Tone::Warning, results.warnings);
    chart_->setHidden(chart.traces.empty());
    present(*chart_, std::move(chart));
    present(*tables_, std::move(results.tables));
    setStale(stale);
    showContent();
}

} // namespace vertice::ui
