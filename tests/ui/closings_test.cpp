#include "core/analyses/closings.h"
#include "core/base/random.h"
#include "core/files/files.h"
#include "core/io/spreadsheets/xlsx.h"
#include "core/tables/table_writers.h"
#include "tests/ui/workbench.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QTableView>

namespace vertice::test {
namespace {

/// Every table of the test that is on screen.
std::string testOnScreen(Workbench& bench, const QString& closing) {
    bench.window().showTab("liabilities", "test");
    bench.choose("Closing", closing);
    std::string all;
    for (const Table& table : bench.find<ui::TableCard>().tables())
        all += toCsv(table);
    return all;
}

void pasteDown(Workbench& bench, int row, const QString& cells) {
    auto& view = bench.find<QTableView>();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                      view.visualRect(view.model()->index(row, 1)).center());
    QApplication::clipboard()->setText(cells);
    bench.press(Qt::Key_V, Qt::ControlModifier);
}

void wander(Workbench& bench) {
    Random random{15};
    const auto below = [&random](std::size_t count) {
        return static_cast<std::size_t>(random.uniform() * static_cast<double>(count));
    };
    for (int move = 0; move < 12; ++move) {
        bench.click("Curve");
        const QComboBox& curves = bench.find<QComboBox>("Curve");
        bench.choose("Curve", curves.itemText(static_cast<int>(below(5))));
        if (const std::size_t dates = bench.document().dates().size(); dates > 0)
            bench.type("Date", localised(bench.document().dates()[below(dates)]));
        bench.click(std::array{"Data", "History", "Models", "Stress", "Liabilities"}.at(below(5)));
        bench.press(Qt::Key_Left);
    }
}

} // namespace

TEST_CASE("June and December, closed on the real market, stay as they are whatever is looked at or opened",
          "[heavy]") {
    const std::vector market{referencePath("data/di1-daily-2006-2025.csv"),
                             referencePath("data/anbima-bonds-month-ends-2007-2025.csv")};
    Workbench bench;
    bench.drop(market);
    bench.click("Liabilities");
    std::map<QString, std::string> closed;
    for (const auto& [sheet, date] : {std::pair{"Jun-2024", "2024-06-30"}, {"Dez-2024", "2024-12-31"}}) {
        bench.drop({fixture("reading/insurer-flows.xlsx")});
        bench.choose("Sheet", sheet);
        bench.click("Import");
        REQUIRE(bench.document().study().closing().baseDate == day(date));
        CHECK_THAT(bench.shownText(), Contains("A verdict needs the carrying amount"));
        pasteDown(bench, 0, "300000000\n700000000\n60000000\n1060000000");
        const std::string open = testOnScreen(bench, QString{date} + ", open");
        if (closed.empty())
            wander(bench);
        CHECK(testOnScreen(bench, QString{date} + ", open") == open);
        bench.click("Close…");
        bench.click("Close it");
        CHECK((closed[QString{date} + ", closed"] = testOnScreen(bench, QString{date} + ", closed")) == open);
    }
    CHECK(bench.figure("PCC") == "R$ 7.42 m"); // the annuities' deficit, which the pasted total has not offset

    wander(bench);
    bench.drop({referencePath("data/formats/TaxaSwap.txt")});
    bench.click("Curve");
    bench.choose("Curve", "Fixed rate");
    bench.choose("Preset", "SUSEP 2022");
    const Scratch scratch;
    bench.document().save(scratch.path("s.vertice"));
    for (const bool reopened : {false, true}) {
        if (reopened)
            bench.drop({scratch.path("s.vertice")});
        for (const auto& [name, tables] : closed)
            CHECK(testOnScreen(bench, name) == tables);
    }
}

TEST_CASE(
    "A closing is closed, refuses edits, is reopened with a reason, and the next one asks for its flows") {
    Workbench bench;
    bench.click("Liabilities");
    const std::string estimate = bench.figure("Current estimate");
    bench.click("Close…");
    bench.click("Close it");
    bench.typeInCell(0, 1, "5");
    CHECK_THAT(bench.shownText(), Contains("The closing of 2021-09-30 is closed"));
    CHECK_FALSE(bench.button("Base date…").isEnabled());

    bench.click("Reopen…");
    bench.click("Reopen it");
    CHECK_THAT(bench.shownText(), Contains("Say why"));
    bench.type("Reason", "Late data");
    CHECK(bench.document().study().closing().record.back().reason == "Late data");
    CHECK(bench.figure("Current estimate") == estimate);

    bench.click("New closing…");
    bench.click("Start it");
    CHECK_THAT(bench.shownText(), Contains("The closing of 2021-12-31 needs its own flows"));
    bench.click("Base date…");
    bench.type("Base date", "2021-10-02");
    bench.click("Take those of 2021-09-30 again");
    CHECK(bench.figure("Current estimate") == estimate); // on a Saturday, from Thursday's quotes
    bench.choose("Closing", "2020-12-31, closed");
    CHECK(bench.figure("Current estimate") != estimate);
}

TEST_CASE("The movement is a waterfall from one estimate to the next, and follows the indexation") {
    Workbench bench;
    bench.click("Liabilities");
    bench.click("Movement");
    const std::string revised = bench.figure("Revised flows");
    const std::string curve = bench.figure("Curve");
    const ui::Trace levels = bench.trace("movement", "Current estimate");
    CHECK(levels.x == std::vector<double>{0, 6});
    CHECK(levels.upper[1] / levels.upper[0] == Approx([&] {
              const GroupMovement total = analyseMovement(bench.document().study(), {}).movement.total;
              return total.closing / total.opening;
          }()));
    bench.type("IGP-M", "0");
    CHECK(bench.figure("Revised flows") != revised);
    CHECK(bench.figure("Curve") == curve);
    bench.choose("Locked-in rates", "2020-12-31");
    CHECK(std::ranges::count(bench.find<ui::TableCard>().tables(), "locked_in", &Table::name) == 1);
}

TEST_CASE(
    "A pasted total row is a control, one that contradicts its groups is refused, and a lone one is cleared") {
    const Scratch scratch;
    Workbench bench;
    bench.drop({scratch.write("f.csv", "group,index,year,amount\nA,ipca,0,100\nB,ipca,0,200\n")});
    bench.click("Import");
    bench.click("Liabilities");
    bench.typeInCell(2, 1, "310");
    CHECK_THAT(bench.shownText(), Contains("they all offset each other"));
    bench.click("Clear the total");
    CHECK_THAT(bench.shownText(), Contains("A verdict needs the carrying amount"));

    pasteDown(bench, 0, "150\n170\n320");
    CHECK(bench.figure("PCC") == "R$ 30");
    bench.typeInCell(2, 1, "999");
    CHECK_THAT(bench.shownText(), Contains("the groups add up to R$ 320.00"));
    CHECK(bench.figure("PCC") == "R$ 30");
    pasteDown(bench, 0, "150");
    bench.press(Qt::Key_Delete);
    CHECK_THAT(bench.shownText(), Contains("It is missing for: “A”"));
}

TEST_CASE("A file of provisions stays among the sources when a part is typed, and goes when the whole is") {
    const Scratch scratch;
    Workbench bench;
    bench.drop({scratch.write("f.csv", "group,index,year,amount\nA,ipca,0,100\n")});
    bench.click("Import");
    bench.drop({scratch.write("books.csv", "group,pmbc\nA,150\n")});
    bench.click("Import");
    bench.click("Liabilities");
    const auto booksInUse = [&] {
        std::vector<ImportedTable> tables = bench.document().study().closing().tablesInUse();
        std::erase_if(tables, [](const ImportedTable& table) { return table.receipt.file != "books.csv"; });
        return tables;
    };
    bench.find<ui::TableCard>().showTable("carrying");
    bench.typeInCell(0, 9, "20");
    CHECK(bench.figure("Carrying amount") == "R$ 130");
    CHECK(booksInUse().at(0).isInPart);
    bench.find<ui::TableCard>().showTable("lat");
    bench.typeInCell(0, 1, "90");
    CHECK(booksInUse().empty());
}

TEST_CASE("A missing curve blanks only its own groups, and is typed where it is missed") {
    const Scratch scratch;
    Workbench bench;
    bench.drop({fixture("simulated-quotes.csv"),
                scratch.write("f.csv", "group,index,year,amount\nA,nominal,0,70\nB,tr,1,55\n")});
    bench.click("Import");
    bench.click("Liabilities");
    CHECK_THAT(bench.shownText(), Contains("There is no total and no verdict while “B” has no curve"));
    CHECK(toCsv(bench.find<ui::TableCard>().currentTable().with({"group", "current_estimate"})) ==
          "group,current_estimate\nA,70\n");
    bench.click("Enter official coefficients…");
    bench.choose("Compounding", localised(nameOf(Compounding::Annual)));
    bench.type("β0", "0.1");
    CHECK(bench.figure("Current estimate") == "R$ 120");
}

TEST_CASE("From the window a closing's workbook opens on a summary, in the user's language") {
    const Scratch scratch;
    Workbench bench{{.language = Language::Portuguese}};
    bench.click("Passivos");
    bench.click("Relatório…");
    CHECK(bench.find<ui::ReportDialog>().options().isOfClosing);
    bench.click("Cancelar");
    const Date date = bench.document().study().closing().baseDate.value();
    bench.window().reporter().write({.closing = date, .isOfClosing = true}, ui::ReportDialog::Output::Workbook,
                                    Language::Portuguese, scratch.path("r.xlsx"));
    bench.settle();
    const std::string bytes = readFile(scratch.path("r.xlsx"));
    std::size_t unpackable = maxFileBytes;
    const std::vector<NamedSheet> sheets = sheetsOfXlsx(bytes, unpackable);
    CHECK(sheets.at(0).name == "Resumo");
    CHECK(sheets.at(1).name == "Teste de adequação");
    CHECK(sheets.at(1).read(2).at(0, 2) == "Estimativa corrente, R$");
    CHECK(bench.document().study().closing().reported.has_value());
    CHECK_FALSE(bench.document().study().presentation().reported.has_value());
}

} // namespace vertice::test
