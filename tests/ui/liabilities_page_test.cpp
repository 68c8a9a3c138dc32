#include "tests/ui/workbench.h"
#include "ui/pages/common/tabbed_page.h"
#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QTableView>

namespace vertice::test {

TEST_CASE("An actuary pastes flows, types the carrying amount, and reads the verdict") {
    Workbench bench;
    bench.click("Liabilities");
    QApplication::clipboard()->setText("Ano\tValor\tÍndice\n0\t1000\tIPCA\n10\t0\tIPCA\n");
    bench.click("Paste");
    bench.click("Import");
    CHECK(bench.figure("Current estimate") == "R$ 1,000");
    CHECK_THAT(bench.shownText(), Contains("A verdict needs the carrying amount"));

    bench.typeInCell(0, 1, "900");
    CHECK(bench.figure("Deficit") == "R$ 100");
    bench.type("Eligible gain, R$", "30");
    CHECK_THAT(bench.shownText(), Contains("The PCC is R$ 70.00"));

    bench.click("Flows");
    bench.typeInCell(0, 4, "800");
    bench.typeInCell(1, 3, "2019");
    CHECK_THAT(bench.shownText(), Contains("before the valuation date") && !Contains("--skip"));
    bench.click("Test");
    CHECK_THAT(bench.shownText(), Contains("No result") && !Contains("Surplus"));
    bench.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(bench.figure("Surplus") == "R$ 100");
}

TEST_CASE("Flows are added, moved to another group and removed") {
    Workbench bench;
    bench.click("Liabilities");
    bench.click("Flows");
    bench.click("Add a flow");
    bench.click("Add");
    const std::vector<FlowGroup>& groups = bench.document().study().liabilities().flows;
    CHECK(groups.at(0).flows->at(1).due == Due::inYear(2));
    bench.typeInCell(1, 0, "B");
    CHECK(bench.trace("flows", "B").x == std::vector<double>{2});
    bench.click("Remove the group");
    CHECK(groups.size() == 1);
}

TEST_CASE("The provisions follow the assumptions, and the models can reverse the verdict") {
    Workbench bench;
    bench.click("Liabilities");
    bench.click("Participants");
    bench.type("Improvement, % a year", "0");
    bench.type("Real return, % a year", "9");
    CHECK(bench.figure("PIC") == "R$ 0");
    bench.find<ui::TabbedPage>().showTab("models");
    bench.click("Those of Duarte (2013)");
    CHECK_THAT(bench.shownText(), Contains("On 2012-06-29 the choice of model reverses the verdict"));
}

TEST_CASE("The reverse stress opens in the editor with one click, where the surplus follows a drag") {
    Workbench bench;
    bench.click("Liabilities");
    bench.click("Scenarios");
    const std::string size = bench.figure("Reverse stress, deviations");
    bench.click("Open in the editor");
    CHECK(bench.figure("Size, in deviations") == size);
    CHECK(bench.figure("The test's surplus") == "R$ 0");

    const Anchor last = bench.document().study().stress().scenarios.current().anchors.back();
    ui::ChartView& view = bench.find<ui::ChartCard>("shock").view();
    QTest::mousePress(&view.widget(), Qt::LeftButton, {}, view.pixelAt(last.days, last.basisPoints).toPoint());
    dragTo(view.widget(), view.pixelAt(last.days, last.basisPoints - 100).toPoint());
    CHECK_THAT(bench.figure("The test's deficit"), Contains(" m"));
    bench.press(Qt::Key_Escape);
}

TEST_CASE(
    "Every year of the chart has twelve of the monthly flows, and a bare list gives their carrying amount") {
    const Scratch scratch;
    std::string flows = "group,index,date,amount\n";
    for (int month = 1; month <= 600; ++month)
        flows += "Vida,nominal," + toIso(lastDayOf(monthOf(day("2021-09-30")) + std::chrono::months{month})) +
                 ",10\n";
    Workbench bench;
    bench.document().edit({}, [](Study& study) { study.liabilities() = {}; });
    bench.window().opener().openUnattended(
        {QString::fromStdString(scratch.write("flows.csv", flows)),
         QString::fromStdString(scratch.write("books.csv", "Grupo;Valor\nVida;R$ 2.000,00\n"))},
        {});
    bench.click("Liabilities");
    CHECK(bench.trace("discounted", "Flow").y == std::vector<double>(50, 120));
    CHECK(bench.figure("Carrying amount") == "R$ 2,000");
}

TEST_CASE("A total gives way to its first part, and amounts of no group can be removed") {
    const Scratch scratch;
    Workbench bench;
    bench.document().edit({}, [](Study& study) { study.liabilities() = {}; });
    bench.window().opener().openUnattended(
        {QString::fromStdString(
             scratch.write("flows.csv", "group,index,year,amount\nVida (nominal),nominal,1,100\n")),
         QString::fromStdString(scratch.write("books.csv", "Grupo;Valor\nVida;80\nOutro;7\n"))},
        {});
    bench.click("Liabilities");
    CHECK(bench.figure("Carrying amount") == "R$ 80");
    CHECK_THAT(bench.shownText(), Contains("“Outro” was not used"));
    bench.click("Remove the unused amounts");
    CHECK_THAT(bench.shownText(), !Contains("was not used"));

    bench.find<ui::TableCard>().showTable("carrying");
    bench.typeInCell(0, 4, "70");
    CHECK(bench.figure("Carrying amount") == "R$ 70");
    bench.typeInCell(0, 5, "10");
    CHECK(bench.figure("Carrying amount") == "R$ 80");
}

TEST_CASE("A curve that strays before its first quote warns the test, where one button holds it") {
    const Scratch scratch;
    const Coefficients steep{0.05, 0.6, -0.55, 0, 2, 1};
    std::string quotes = "curve,date,term_years,rate_pct\n";
    for (const double years : {1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 10.0, 20.0})
        quotes += QString{"ipca,2022-01-31,%1,%2\n"}
                      .arg(years)
                      .arg(100 * std::expm1(steep.spot(years)))
                      .toStdString();
    Workbench bench;
    bench.drop({scratch.write("q.csv", quotes),
                scratch.write("f.csv", "month,amount,index\n1,1000,ipca\n2,1000,ipca\n")});
    bench.click("Import");
    bench.choose("Preset", "SUSEP 2022");
    bench.click("Liabilities");
    CHECK_THAT(bench.shownText(), Contains("distorts any flow before"));
    CHECK(bench.trace("discounted", "Flow").x.size() == 2);
    bench.click("Use the anchored method");
    CHECK(bench.estimate().spot(Term::months(1)) == bench.estimate().spot(Term::years(1)));
    CHECK_THAT(bench.shownText(), !Contains("distorts any flow before"));
}

TEST_CASE("Carrying amounts go in as in a spreadsheet: Enter moves down, and a copied column fills down") {
    const Scratch scratch;
    Workbench bench;
    bench.drop({scratch.write("f.csv", "group,index,year,amount\nA,ipca,0,100\nB,ipca,0,200\n")});
    bench.click("Import");
    bench.click("Liabilities");
    bench.typeInCell(0, 1, "110");
    QTest::keyClick(bench.window().focusWidget(), Qt::Key_1);
    QTest::keyClicks(bench.window().focusWidget(), "70");
    bench.press(Qt::Key_Return);
    CHECK(bench.figure("Carrying amount") == "R$ 280");
    bench.click("Scenarios");
    CHECK_THAT(bench.figure("Surplus of the total"), Contains("R$ 20"));
    bench.click("Test");
    CHECK(bench.figure("Deficit not offset") == "R$ 30");

    auto& cells = bench.find<QTableView>();
    QTest::mouseClick(cells.viewport(), Qt::LeftButton, {},
                      cells.visualRect(cells.model()->index(0, 1)).center());
    bench.press(Qt::Key_F2);
    bench.press(Qt::Key_Down);
    CHECK(cells.currentIndex().row() == 1);
    bench.press(Qt::Key_Up);
    QApplication::clipboard()->setText("1\n2\n3\n4\n");
    bench.press(Qt::Key_V, Qt::ControlModifier);
    CHECK_THAT(bench.shownText(), Contains("Nothing was pasted"));
    QApplication::clipboard()->setText("R$ 1,000.00\r\n2,000.00\r\n");
    bench.press(Qt::Key_V, Qt::ControlModifier);
    CHECK(bench.figure("Carrying amount") == "R$ 3,000");
    bench.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(bench.figure("Carrying amount") == "R$ 280");
}

} // namespace vertice::test
