#include "ui/pages/data/data_page.h"

#include "core/results/data_tables.h"
#include "core/results/receipt_tables.h"
#include "ui/pages/common/plan_settings.h"

#include <QBoxLayout>

namespace vertice::ui {
namespace {

Ink inkOf(Verdict verdict) {
    switch (verdict) {
    case Verdict::Kept:
        return Ink::Blue;
    case Verdict::KeptByHand:
        return Ink::Green;
    case Verdict::Outlier:
        return Ink::Orange;
    case Verdict::ExcludedByHand:
        return Ink::Red;
    case Verdict::Illiquid:
        return Ink::Grey;
    case Verdict::NotAnExpiry:
        return Ink::Purple;
    default:
        return Ink::Yellow;
    }
}

Chart coverageChart(const std::vector<JudgedQuote>& quotes) {
    Chart chart{Text::tr("Quotes by date and term"), dateAxis(), termAxis()};
    for (const auto& verdict : choicesOf(Verdict{})) {
        Trace& trace = chart.traces.emplace_back(Trace{verdict.name, Mark::Specks, inkOf(verdict.value)});
        trace.size = quotes.size() > 3000 ? 2.8 : 5;
        for (const JudgedQuote& judged : quotes)
            if (judged.verdict == verdict.value)
                trace.add(axisValue(judged.quote.date), judged.quote.term.inYears());
    }
    return chart;
}

Text countText(std::size_t count) {
    return numberText(static_cast<double>(count), 0);
}

} // namespace

DataPage::DataPage(Document& document, Shell shell)
    : Page(document, std::move(shell)), figures_(new Figures), chart_(new ChartCard("coverage")),
      tables_(new TableCard) {
    content().addWidget(figures_);
    content().addWidget(split(Qt::Vertical, chart_, tables_, 60), 1);

    Section& files = settings().section(Text::tr("Files"));
    files.button(Text::tr("Open files…"), this->shell().chooseFiles, true);
    files.button(Text::tr("Update from B3 and ANBIMA…"), this->shell().download);
    files.note([] {
        return Text::tr(
            "Or drop files, folders and zips on the window. The study keeps its own copy of the data.");
    });
    const Text remove = Text::tr("Remove the selected file");
    files
        .button(remove,
                [this, remove] {
                    if (const std::optional<std::size_t> index = selectedFile())
                        this->document().edit(remove, [&](Study& study) { study.remove(*index); });
                })
        .enabledWhen([this] { return selectedFile().has_value(); });
    addPointSettings(settings().section(Text::tr("Point selection")), document);

    connect(tables_, &TableCard::selectionChanged, this, [this] { settings().sync(); });
    connect(tables_, &TableCard::rowActivated, this, [this](const Table& table, std::size_t row) {
        if (table.name == "dropped") {
            this->document().selectDate(std::get<Date>(table.at("date").cell(row)));
            this->shell().showPage("curve");
        }
    });
}

std::optional<std::size_t> DataPage::selectedFile() const {
    const std::optional<std::size_t> row = tables_->currentRow();
    const bool isFile =
        row && tables_->currentTable().name == "sources" && *row < document().study().sources().size();
    return isFile ? row : std::nullopt;
}

bool DataPage::needsData() const {
    return document().study().receipts().empty() || !document().study().sources().empty();
}

void DataPage::refresh() {
    figures_->setHidden(!document().date());
    chart_->setHidden(!document().date());
    if (const Study& study = document().study(); !document().date()) { // flows may come before any quotes
        present(*tables_, {columnsTable(study.receipts()), linesTable(study.receipts()), sourcesTable(study)});
        showContent();
        return;
    }
    const std::pair now{document().study(), document().curve()};
    if (std::exchange(shown_, now) != now)
        showLoaded();

    const Date date = document().date().value();
    Chart chart = coverage_;
    chart.zones.push_back({{axisValue(date), axisValue(date)}, {}});
    chart.clicked = [this](double x, double) { document().selectDate(dateAt(x)); };
    present(*chart_, std::move(chart));

    const std::span<const Quote> quotes =
        document().study().quotesFor(document().curve()).on(document().curve(), date);
    std::vector<Table> tables = overview_;
    tables.push_back(
        tracedQuotesTable(document().study(), document().plan().method.basis, {quotes.begin(), quotes.end()}));
    present(*tables_, std::move(tables));
    showContent();
}

void DataPage::showLoaded() {
    const Study& study = document().study();
    const Market& market = study.market();
    const CurveId curve = document().curve();
    const QuoteBook& book = study.quotesFor(curve);

    // Month ends only, because a point for every day of twenty years would be a smear.
    SeriesPlan monthEnds = document().plan();
    monthEnds.every = Frequency::Monthly;
    const std::vector<JudgedQuote> judged = judgeAll(market, monthEnds);
    coverage_ = coverageChart(judged);
    overview_ = {sourcesTable(study), coverageTable(market), gapsTable(market),
                 droppedTable(judgeAll(market, document().plan()))};

    const std::size_t dropped = overview_.back().rows;
    for (const Table& table :
         {columnsTable(study.receipts()), linesTable(study.receipts()),
          coefficientsTable({market.official().begin(), market.official().end()}), momentsTable(market)})
        if (table.rows > 0)
            overview_.push_back(table);

    const std::vector<Date> days =
        book.of(curve).empty() ? document().dates() : book.dates(curve, Frequency::Daily);
    figures_->setFigures(
        {{Text::tr("Quotes"), countText(book.of(curve).size()),
          Text::tr("The rates loaded for this curve, over all its dates")},
         {Text::tr("Dates"), countText(days.size()), Text::tr("The days that have quotes of this curve")},
         {Text::tr("First date"), Text::tr("%1").arg(days.front()),
          Text::tr("The earliest day with quotes of this curve")},
         {Text::tr("Last date"), Text::tr("%1").arg(days.back()),
          Text::tr("The latest day with quotes of this curve")},
         {Text::tr("Gaps"), countText(gapsIn(book, curve).size()),
          Text::tr("Stretches of missing days, or of missing months in monthly data")},
         {Text::tr("Dropped points"), countText(dropped),
          Text::tr("Quotes that a rule, or you, left out of the fits")}});
}

} // namespace vertice::ui
