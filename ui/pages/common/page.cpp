#include "ui/pages/common/page.h"

#include <QBoxLayout>
#include <QScopedValueRollback>
#include <QSplitter>
#include <QStackedWidget>

namespace vertice::ui {
namespace {

constexpr int cardSpacing = 8;

} // namespace

Page::Page(Document& document, Shell shell)
    : document_(document), shell_(std::move(shell)), stack_(new QStackedWidget), content_(new QVBoxLayout),
      top_(new QHBoxLayout), placeholder_(new Placeholder), settings_(new SettingsPanel(theme().presenting)) {
    auto* body = new QWidget;
    body->setLayout(content_);
    content_->setContentsMargins({});
    content_->setSpacing(cardSpacing);
    stack_->addWidget(body);
    stack_->addWidget(placeholder_);

    auto* middle = new QVBoxLayout;
    middle->setSpacing(cardSpacing);
    middle->setContentsMargins(10, 10, 10, 10);
    middle->addLayout(top_);
    middle->addWidget(stack_, 1);
    auto* row = new QBoxLayout(theme().presenting ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addLayout(middle, 1);
    row->addWidget(settings_);

    connect(&document, &Document::changed, this, &Page::refreshIfShown);
}

void Page::putOnTop(QWidget* widget) {
    top_->insertWidget(0, widget, 1);
}

void Page::putBesideTabs(QWidget* widget) {
    top_->addWidget(widget, 0, Qt::AlignVCenter | Qt::AlignRight);
}

void Page::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refreshIfShown();
}

void Page::refreshIfShown() {
    // Asking for a result announces a change, which would bring us back here half-way through.
    if (!isVisible() || refreshing_)
        return;
    const QScopedValueRollback guard{refreshing_, true};
    const Remedy open{Text::tr("Open files…"), shell_.chooseFiles};
    const Text needs = Text::tr(
        "Open or drop B3's and ANBIMA's files, or your own table with a date, a term and a rate in each row.");
    if (!needsData() || !document_.dates().empty()) {
        try {
            refresh();
        } catch (const std::exception& error) {
            showPlaceholder(Text::tr("No result"), textOf(error));
        }
    } else if (document_.study().sources().empty()) {
        showPlaceholder(Text::tr("No data yet"), needs,
                        {open, {Text::tr("Open the simulated sample"), shell_.openSample}});
    } else if (document_.plan().period == Period{}) {
        showPlaceholder(Text::tr("No quotes for this curve"), needs, {open});
    } else {
        const auto widen = [this] {
            document_.editPlan(Text::tr("Period"), [](SeriesPlan& plan) { plan.period = {}; });
        };
        showPlaceholder(Text::tr("No dates in the chosen period"), {}, {{Text::tr("Use every date"), widen}});
    }
    // A curve gets its method with its first quotes, so an empty study has none to show.
    settings_->setVisible(!needsData() || !document_.study().sources().empty());
    settings_->sync();
}

void Page::showContent() {
    stack_->setCurrentIndex(0);
}

void Page::showPlaceholder(const Text& heading, const Text& explanation, std::vector<Remedy> remedies) {
    placeholder_->say(heading, explanation, std::move(remedies));
    stack_->setCurrentWidget(placeholder_);
}

void Page::showWaitingFor(const Job& job) {
    if (job.state() == Job::State::Cancelled)
        showPlaceholder(Text::tr("Cancelled"), {},
                        {{Text::tr("Resume"), [this] { document_.jobs().resumeAll(); }}});
    else if (job.state() == Job::State::Failed)
        showPlaceholder(Text::tr("No result"), job.failure(), {{Text::tr("Open files…"), shell_.chooseFiles}});
    else
        showPlaceholder(Text::tr("%1…").arg(job.activity()));
}

void Page::present(ChartCard& card, Chart chart) const {
    chart.simulated = usesQuotes() && document_.study().isSimulated();
    card.setChart(std::move(chart));
}

void Page::present(TableCard& card, std::vector<Table> tables) const {
    for (Table& table : tables)
        table.simulated = usesQuotes() && document_.study().isSimulated();
    card.setTables(std::move(tables));
    if (theme().presenting) // nobody reads a table from the back of a room
        card.hide();
}

void Page::allowEditing(TableCard& card, std::string table, std::vector<std::string> columns,
                        Editing::Apply apply) const {
    card.allowEditing({std::move(table), std::move(columns), std::move(apply), document_.gesture(),
                       [this](const Text& reason) { Q_EMIT document_.refused(reason); }});
}

void Page::setStale(bool stale) {
    for (QFrame* frame : content_->parentWidget()->findChildren<QFrame*>("card"))
        if (auto* card = dynamic_cast<Card*>(frame))
            card->setStale(stale);
}

QWidget* split(Qt::Orientation orientation, QWidget* first, QWidget* second, int firstShare) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(cardSpacing);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes({100 * firstShare, 100 * (100 - firstShare)});
    return splitter;
}

Axis rateAxis(CurveId curve) {
    return {.title = Text::tr("% a year, %1").arg(nameOf(conventionOf(curve).quoted)), .digits = {3}};
}

Axis termAxis() {
    return {Text::tr("Term, years")};
}

Axis dateAxis() {
    return {Text::tr("Date"), Axis::Scale::Dates};
}

} // namespace vertice::ui
