#include "core/files/files.h"
#include "core/results/fit_tables.h"
#include "tests/support/command_line.h"
#include "tests/ui/workbench.h"
#include "ui/widgets/fields.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QTableView>

namespace vertice::test {

TEST_CASE("The table model keeps Qt's rules as its table changes") {
    Workbench bench;
    ui::TableModel model;
    const QAbstractItemModelTester tester{&model, QAbstractItemModelTester::FailureReportingMode::Fatal};
    for (const Results results = bench.document().series().complete()->tables.results();
         const Table& table : results.tables) {
        model.setTable(table);
        model.setTable(table);
        CHECK(model.rowCount({}) == static_cast<int>(table.rows));
    }
}

TEST_CASE("Copied cells are numbers in full, not the rounded text on screen") {
    Workbench bench{{.language = Language::Portuguese}};
    auto& view = bench.find<QTableView>();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(view.model()->index(0, 3)).center());
    bench.press(Qt::Key_C, Qt::ControlModifier);
    const QStringList cells = QApplication::clipboard()->text().trimmed().split('\t');
    CHECK(parseNumber(cells[0].toStdString(), DecimalMark::Comma).value() ==
          within(bench.estimate().residuals()[0].fitted.percent(), 1e-12));
    CHECK(cells.back() == "simulado");
}

TEST_CASE("A field reads thousands as the locale writes them, and a small number with either mark") {
    const auto [language, range, typed, expected] = GENERATE(table<Language, ui::NumberRange, QString, double>(
        {{Language::Portuguese, {1, 2520}, "1.000", 1000},
         {Language::Portuguese, {1, 2520}, "3.000", 7},
         {Language::Portuguese, {1, 6000, 1, 2}, "4.200,55", 4200.55},
         {Language::Portuguese, {1, 6000, 1, 2}, "4200.55", 4200.55},
         {Language::Portuguese, {1, 6000, 1, 2}, "0.5", 7},
         {Language::Portuguese, {-2000, 2000, 1, 1}, "-12.5", -12.5},
         {Language::Portuguese, {0, 30, 1, 3}, "13.455", 13.455},
         {Language::English, {1, 2520}, "1,000", 1000},
         {Language::English, {0, 30, 1, 3}, "13,455", 13.455}}));
    const Workbench bench{{.language = language}};
    ui::NumberField field{{}, range, [](double) {}};
    field.showValue(7);
    field.selectAll();
    QTest::keyClicks(&field, typed);
    QTest::keyClick(&field, Qt::Key_Return);
    CHECK(field.value() == expected);
}

TEST_CASE("A chart saves as PNG, SVG, PDF and CSV, and says that it is simulated") {
    const Scratch scratch;
    Workbench bench;
    bench.click("History");
    const auto [view, name] = GENERATE(
        table<QString, QString>({{"Long rates", "history"}, {"Errors", "errors"}, {"Heat map", "history"}}));
    bench.click(view);
    const auto& card = bench.find<ui::ChartCard>(name);
    const auto saved = [&](const std::string& file) {
        card.save(scratch.path(file));
        return readFile(scratch.path(file));
    };
    CHECK(QImage::fromData(QByteArray::fromStdString(saved("c.png"))).size() == 2 * card.size());
    if (ui::ChartCard::suffixes().contains("svg"))
        CHECK_THAT(saved("c.svg"), Contains("(simulated data)") && Contains("<text"));
    else
        CHECK_THROWS_WITH(saved("c.svg"), Contains("could not be drawn"));
    CHECK_THAT(saved("c.pdf"), Catch::StartsWith("%PDF"));
    CHECK(Csv{saved("c.csv")}.text(0, "origin") == "simulated");
}

TEST_CASE("A chart reads out under the cursor, zooms, resets, and hides a trace from its legend") {
    Workbench bench;
    const Quote last = bench.estimate().lastLiquid();
    bench.hoverChart("curve", last.term.inYears(), last.percent);
    CHECK_THAT(bench.shownText(), Contains(toIso(last.maturity)) && Contains("Click to exclude it"));
    bench.hoverChart("curve", 5, 7.5);
    CHECK_THAT(bench.shownText(), Contains("Term, years: 5.00\nPrevious curve: "));

    ui::ChartView& view = bench.find<ui::ChartCard>("curve").view();
    const QPointF place = view.pixelAt(8, 8);
    QWheelEvent wheel{view.pixelAt(5, 7.5), {}, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false};
    QApplication::sendEvent(&view.widget(), &wheel);
    CHECK(view.pixelAt(8, 8).x() > place.x() + 20);
    QTest::mouseDClick(&view.widget(), Qt::LeftButton, {}, view.pixelAt(5, 7.5).toPoint());
    bench.settle();
    CHECK(view.pixelAt(8, 8).x() == within(place.x(), 1));

    bench.click("Dropped by a rule");
    const Quote hidden = bench.estimate().problem.selection.quotes.back().quote;
    bench.clickChart("curve", hidden.term.inYears(), hidden.percent);
    CHECK(bench.document().history().count() == 0);
}

} // namespace vertice::test
