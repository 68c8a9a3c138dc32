#include "core/files/files.h"
#include "core/io/columns/field_names.h"
#include "core/study/sample/sample.h"
#include "tests/support/loopback_server.h"
#include "tests/ui/workbench.h"
#include "ui/shell/job_status.h"
#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDateEdit>
#include <QDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>
#include <QTabBar>
#include <QTableView>

namespace vertice::test {
namespace {

/// Up to the button that starts it, with every address on the server.
void prepareDownload(Workbench& bench, const LoopbackServer& server, const Scratch& cache) {
    qputenv("XDG_CACHE_HOME", QByteArray::fromStdString(cache.path("")));
    for (const char* key : {"download/b3", "download/anbima", "download/susep"})
        QSettings{}.setValue(key, QString::fromStdString(server.address()));
    bench.trigger("Update from B3 and ANBIMA…");
    for (const char* name : {"First month", "Last month"})
        bench.find<QDateEdit>(name).setDate({2022, 1, 1});
    for (const char* name : {"B3's address", "ANBIMA's address", "SUSEP's address"})
        REQUIRE(bench.find<QLineEdit>(name).text().startsWith("http://127.0.0.1"));
}

void chooseWithMouse(Workbench& bench, const QString& list, const QString& item) {
    auto& box = bench.find<QComboBox>(list);
    REQUIRE(box.findText(item) >= 0);
    QTest::mouseClick(&box, Qt::LeftButton);
    QTest::qWait(QApplication::doubleClickInterval() + 50); // until then, a list takes no release for a choice
    const QModelIndex index = box.model()->index(box.findText(item), 0);
    box.view()->scrollTo(index);
    QTest::mouseClick(box.view()->viewport(), Qt::LeftButton, {}, box.view()->visualRect(index).center());
    bench.settle();
}

} // namespace

TEST_CASE("An insurer's workbook is mapped with the mouse, and its sheet is asked for every time") {
    Workbench bench;
    const std::string file = fixture("reading/insurer-flows.xlsx");
    bench.drop({file});
    CHECK_FALSE(bench.button("Import").isEnabled());
    chooseWithMouse(bench, "Sheet", "Dez-2024");
    CHECK_THAT(bench.shownText(), Contains("Rows: 2,880; left out: 1") && Contains("Base date: 2024-12-31"));
    CHECK(bench.find<QComboBox>("Kind of table").currentText() == "Found: Flows");
    CHECK(bench.find<QComboBox>("Column 6").currentText() == "Benefits");
    CHECK(bench.find<QComboBox>("Column 6").findText("Business days") < 0);
    CHECK(bench.find<QHeaderView>("Total, as written").model()->headerData(5, Qt::Horizontal) ==
          "3,296,753,201.13");

    chooseWithMouse(bench, "Column 7", "Other payments");
    chooseWithMouse(bench, "Column 8", "Leave out");
    const QAbstractItemModel& cells = *bench.find<QTableView>("The file's cells").model();
    CHECK(cells.index(5, 7).data(Qt::ForegroundRole) != cells.index(5, 6).data(Qt::ForegroundRole));
    CHECK(bench.document().study().liabilities().flows.empty());
    bench.click("Import");

    std::map<Component, double> totals;
    for (const FlowGroup& group : bench.document().study().liabilities().flows)
        for (const Flow& flow : *group.flows)
            totals[flow.component] += flow.amount.inReais();
    CHECK(totals.size() == 3);
    CHECK(totals[Component::Contributions] == within(-406'709'392.86, 0.005)); // the sheet's own totals
    CHECK(totals[Component::OtherOutgo] == within(116'615'729.67, 0.005));
    bench.window().showPage("data");
    bench.settle();
    CHECK(std::ranges::count(bench.find<ui::TableCard>().tables(), "columns", &Table::name) == 1);

    bench.drop({file});
    CHECK_THAT(bench.shownText(), Contains("Several sheets hold a table") && Contains("Despesas: Leave out"));
    CHECK_FALSE(bench.button("Import").isEnabled());
}

TEST_CASE("A word in a column of types, a scenario and a base date are each chosen from a list") {
    Workbench bench;
    QApplication::clipboard()->setText(
        "Data-base;Cenário;Ano;Tipo;Índice;Valor\n30/06/2024;Base;1;Benefício;IPCA;1\n"
        "31/12/2024;Base;1;Benefício;IPCA;9\n31/12/2024;Base;1;Xis;IPCA;2\n31/12/"
        "2024;Alta;1;Benefício;IPCA;50\n");
    bench.press(Qt::Key_V, Qt::ControlModifier);
    bench.choose("Base date", localised(day("2024-12-31")));
    bench.choose("Rows to read", "Base");
    CHECK_FALSE(bench.button("Import").isEnabled());
    bench.choose("Type 2", "Contributions");
    bench.click("Import");
    const std::vector<Flow>& flows = *bench.document().study().liabilities().flows.at(0).flows;
    REQUIRE(flows.size() == 2);
    CHECK(flows[0].amount + flows[1].amount == Money::reais(7));
}

TEST_CASE("A mortality table that was imported is offered to the next study") {
    Workbench bench;
    bench.drop({fixture("reading/lx.csv")});
    bench.document().reset(sampleStudy());
    bench.window().showTab("liabilities", "participants");
    bench.settle();
    bench.click("Add one imported before…");
    auto* menu = bench.button("Add one imported before…").findChild<QMenu*>();
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().at(0)).center());
    bench.settle();
    CHECK(bench.document().study().liabilities().tables->at(0).name == "lx");
}

TEST_CASE("Unknown headings are named in the dialog, whose choices serve the next file like it") {
    const Scratch scratch;
    Workbench bench;
    bench.drop({scratch.write("a.csv", "curve;date;prz;tx\npre;2022-01-31;21;10,5\npre;2022-01-31;42;oops\n")});
    bench.click("Import with options…");
    const QAbstractItemModel& cells = *bench.find<QTableView>("The file's cells").model();
    CHECK(cells.index(0, 2).data() == "prz");
    bench.choose("Column 3", "Business days");
    bench.choose("Column 4", "Rate, %");
    CHECK_FALSE(bench.button("Import").isEnabled());
    CHECK_THAT(cells.index(2, 3).data(Qt::ToolTipRole).toString().toStdString(), Contains("is not a number"));
    bench.click("Import the other rows");
    bench.click("Import");
    CHECK(bench.document().study().quotes().all().size() == 1);

    bench.drop({scratch.write("b.csv", "curve;date;prz;tx\npre;2022-02-25;21;11,5\n")});
    CHECK(bench.document().study().quotes().all().size() == 1); // not until the choices have been seen
    CHECK_THAT(bench.shownText(), Contains("remembered") && Contains("prz: Business days"));
    CHECK(bench.find<QComboBox>("Column 3").currentText() == "Business days");
    bench.click("Import");
    CHECK(bench.document().study().quotes().all().back().percent == 11.5);
}

TEST_CASE("A doubt shows the values under its likeliest answer, which one button gives") {
    Workbench bench;
    QApplication::clipboard()->setText("year\tamount\tindex\n1\t1.000\tipca\n");
    bench.press(Qt::Key_V, Qt::ControlModifier);
    const auto title = [&] { return bench.find<QDialog>().findChild<QTabBar*>()->tabText(0).toStdString(); };
    CHECK_THAT(title(), Contains("supposing"));
    CHECK_FALSE(bench.button("Import").isEnabled());
    bench.click(localised(nameOf(DecimalMark::Point)));
    CHECK_THAT(title(), !Contains("supposing"));
    bench.click("Import");
    const auto amount = [&] { return bench.document().study().liabilities().flows.at(0).flows->at(0).amount; };
    CHECK(amount() == Money::reais(1));

    bench.press(Qt::Key_Z, Qt::ControlModifier);
    bench.press(Qt::Key_V, Qt::ControlModifier | Qt::ShiftModifier);
    bench.choose(localised(nameOf(Topic::Decimal)), localised(nameOf(DecimalMark::Comma)));
    bench.click("Import");
    CHECK(amount() == Money::reais(1000));
}

TEST_CASE("What the dialog calls a column, in either language, is a heading that is understood") {
    const Workbench bench{{.language = GENERATE(Language::Portuguese, Language::English)}};
    for (const Choice<Field>& field : choicesOf(Field{})) {
        const std::string name = localised(field.name).toStdString();
        CAPTURE(name);
        CHECK(fieldNamed(name) == field.value);
        CHECK(fieldNamed(field.code) == field.value);
    }
}

TEST_CASE("A folder is one undo step, and a contradiction is put to the user") {
    const Scratch scratch;
    for (const std::string name : {"TaxaSwap.txt", "ms220131.txt", "README.md"})
        std::ignore = scratch.write(name, readFile(fixture("formats/" + name)));
    Workbench bench;
    bench.drop({scratch.path("")});
    CHECK(bench.document().study().sources().size() == 2);
    CHECK_THAT(bench.shownText(), Contains("Left out: README.md"));
    CHECK(bench.document().history().count() == 1);

    bench.drop({scratch.write("other.csv", "curve,date,business_days,rate_pct\npre,2022-01-31,20,12\n")});
    CHECK_THAT(bench.shownText(), Contains("12.0000% here, 10.5000% loaded"));
    bench.click("Use the new values");
    CHECK(bench.document().study().quotes().all().front().percent == 12);
}

TEST_CASE("Nothing is fetched until the user asks, and what is fetched is imported") {
    const Scratch cache;
    const LoopbackServer server{
        {{"TS220131.ex_", {LoopbackServer::answer(readFile(fixture("formats/TaxaSwap.txt")))}}}};
    Workbench bench;
    prepareDownload(bench, server, cache);
    CHECK(server.requests() == 0);
    bench.click("Fetch");
    CHECK(bench.document().study().sources().at(0)->name == "TS220131.ex_");
    CHECK_THAT(bench.shownText(), Contains("price report of 2022-01-31"));
}

TEST_CASE("Cancel stops a download that a server keeps waiting") {
    const Scratch cache;
    const LoopbackServer server{{{"TS220131.ex_", {""}}}};
    Workbench bench;
    prepareDownload(bench, server, cache);
    QTest::mouseClick(&bench.button("Fetch"), Qt::LeftButton);
    REQUIRE(QTest::qWaitFor([&] {
        return server.requests() == 1 &&
               bench.window().findChild<ui::JobStatus*>()->findChild<QPushButton*>()->isVisible();
    }));
    bench.click("Cancel");
    CHECK(bench.document().study().isSimulated());
    CHECK(server.requests() == 1);
}

} // namespace vertice::test
