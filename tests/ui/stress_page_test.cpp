#include "tests/ui/workbench.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <numeric>

namespace vertice::test {
namespace {

const Scenario& currentScenario(Workbench& bench) {
    return bench.document().study().stress().scenarios.current();
}

} // namespace

TEST_CASE("A drag moves the curve and the portfolio, Esc cancels another, and one undo takes back the first") {
    Workbench bench;
    bench.click("Stress");
    const Scenario before = currentScenario(bench);
    const std::vector<double> curveBefore = bench.trace("stressed", "Stressed").y;
    const std::string gainBefore = bench.figure("Change in assets");
    ui::ChartView& view = bench.find<ui::ChartCard>("shock").view();
    const auto at = [&](double days, double size) { return view.pixelAt(days, size).toPoint(); };

    QTest::mousePress(&view.widget(), Qt::LeftButton, {}, at(336, 80));
    dragTo(view.widget(), at(400, 20));
    dragTo(view.widget(), at(500, -40));
    CHECK(bench.trace("stressed", "Stressed").y != curveBefore);
    CHECK(bench.figure("Change in assets") != gainBefore);
    QTest::mouseRelease(&view.widget(), Qt::LeftButton, {}, at(500, -40));
    bench.settle();
    const Scenario dragged = currentScenario(bench);
    CHECK(dragged.anchors[1].days == within(500, 5));
    CHECK(dragged.anchors[1].basisPoints == within(-40, 3));

    QTest::mousePress(&view.widget(), Qt::LeftButton, {}, at(1092, 110));
    dragTo(view.widget(), at(1300, 0));
    CHECK(currentScenario(bench) != dragged);
    bench.press(Qt::Key_Escape);
    dragTo(view.widget(), at(1400, 10));
    QTest::mouseRelease(&view.widget(), Qt::LeftButton, {}, at(1400, 10));
    CHECK(currentScenario(bench) == dragged);

    bench.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(currentScenario(bench) == before);
    CHECK(bench.figure("Change in assets") == gainBefore);
    CHECK_FALSE(bench.document().history().canUndo());
}

TEST_CASE("Handles are added, nudged, typed and removed") {
    Workbench bench;
    bench.click("Stress");
    ui::ChartView& view = bench.find<ui::ChartCard>("shock").view();
    QTest::mouseDClick(&view.widget(), Qt::LeftButton, {}, view.pixelAt(700, 0).toPoint());
    REQUIRE(currentScenario(bench).anchors.size() == 4);
    CHECK(bench.figure("Shape in use") == "Most likely move");
    bench.choose("Shape", "HJM");
    CHECK_THAT(bench.shownText(), Contains("cannot meet every handle"));
    bench.type("Term, business days", "600");
    bench.type("Shock, bp", "75");
    view.widget().setFocus();
    bench.press(Qt::Key_Up, Qt::ShiftModifier);
    bench.press(Qt::Key_Left);
    CHECK(currentScenario(bench).anchors[3] == Anchor{599, 85});
    CHECK(bench.document().date() == day("2021-09-30"));
    bench.press(Qt::Key_Delete);
    CHECK(currentScenario(bench).anchors.size() == 3);
}

TEST_CASE("The factors move the same scenario from the other side") {
    Workbench bench;
    bench.click("Stress");
    bench.type("Level", "3");
    bench.type("Slope", "0");
    bench.type("Curvature", "-4");
    CHECK(bench.figure("Size, in deviations") == "5.00");
    CHECK(currentScenario(bench).anchors[1].days == 336);
}

TEST_CASE("An earlier date brings the backtest") {
    Workbench bench;
    bench.click("Stress");
    CHECK_THAT(bench.shownText(), !Contains("Error against the actual"));
    bench.press(Qt::Key_Left);
    CHECK_THAT(bench.figure("Error against the actual"), Contains("bp"));
    CHECK_FALSE(bench.trace("stressed", "Actual, 2021-09-30").y.empty());
}

TEST_CASE("Scenarios are mirrored, renamed, taken ready-made and compared") {
    Workbench bench;
    bench.click("Stress");
    bench.click("Scenarios");
    bench.click("Mirror");
    CHECK(currentScenario(bench).anchors[1].basisPoints == -80);
    bench.type("Name", "B");
    CHECK_THAT(bench.shownText(), Contains("Two scenarios are called “B”"));
    bench.click("Add ready-made…");
    bench.trigger("Basel parallel down");
    CHECK(bench.trace("scenarios", "Basel parallel down").y.back() == Approx(-400));
    CHECK(bench.find<ui::ChartCard>("scenarios").chart().traces.size() == 5);
}

TEST_CASE("A portfolio is pasted and typed over, and keeps the sample's curves") {
    Workbench bench;
    bench.click("Stress");
    bench.click("Portfolio");
    QApplication::clipboard()->setText("Código\tQuantidade\nDI1F25\t100\n");
    bench.click("Paste");
    bench.click("Import");
    const std::vector<Position>& portfolio = bench.document().study().stress().portfolio;
    REQUIRE(portfolio.size() == 1);
    CHECK_THAT(bench.figure("Gain in the scenario"), Catch::StartsWith("−R$"));
    bench.typeInCell(0, 2, "-100");
    CHECK_THAT(bench.figure("Gain in the scenario"), Catch::StartsWith("R$"));
    bench.typeInCell(0, 1, "soon");
    CHECK_THAT(bench.shownText(), Contains("“soon” is not a date"));
    const std::vector<double>& bars = bench.find<ui::ChartCard>("gains").chart().traces.at(0).y;
    CHECK(std::accumulate(bars.begin(), bars.end(), 0.0) == Approx(100));
}

TEST_CASE("Factors follows its vertices, and says when the history is too short") {
    Workbench bench;
    bench.click("Factors");
    CHECK(bench.trace("loadings", "Level").x.size() == 10);
    bench.choose("Vertices", "Typed");
    bench.type("Typed vertices", "63, 252 504;1008");
    CHECK(bench.trace("loadings", "Slope").x == std::vector<double>{63, 252, 504, 1008});
    bench.click("Invariance");
    const std::vector<double>& shares = bench.trace("halves", "First half").y;
    CHECK(std::reduce(shares.begin(), shares.end()) == Approx(100));
    bench.click("Through time");
    CHECK(std::ranges::min(bench.trace("rolling", "All three").y) > 99);
    bench.choose("To", "Jan 2020");
    CHECK_THAT(bench.shownText(), Contains("history is too short"));
}

TEST_CASE(
    "A scenario from the past says that it values the portfolio then, and one button brings it to today") {
    Workbench bench;
    bench.click("Stress");
    bench.click("Portfolio");
    const std::string today = bench.figure("Value on 2021-09-30 (in part)");
    bench.document().edit({},
                          [](Study& study) { study.stress().scenarios.current().date = day("2020-03-31"); });
    bench.settle();
    CHECK_THAT(bench.shownText(), Contains("valued on 2020-03-31, the scenario's own date"));
    bench.click("Scenarios");
    bench.click("Apply to 2021-09-30");
    bench.click("Portfolio");
    CHECK(bench.figure("Value on 2021-09-30 (in part)") == today);
    CHECK_THAT(bench.shownText(), !Contains("own date"));
}

} // namespace vertice::test
