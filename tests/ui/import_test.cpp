#include "core/files/files.h"
#include "core/io/user_tables/field_names.h"
#include "tests/support/loopback_server.h"
#include "tests/ui/workbench.h"
#include "ui/shell/job_status.h"
#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QDateEdit>
#include <QDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>
#include <QTabBar>
#include <QTableView>

namespace vertice::test {
namespace {

/// Up to the button that starts it, with both addresses on the server.
void prepareDownload(Workbench& bench, const LoopbackServer& server, const Scratch& cache) {
    qputenv("XDG_CACHE_HOME", QByteArray::fromStdString(cache.path("")));
    for (const char* key : {"download/b3", "download/anbima"})
        QSettings{}.setValue(key, QString::fromStdString(server.address()));
    bench.trigger("Update from B3 and ANBIMA…");
    for (const char* name : {"First month", "Last month"})
        bench.find<QDateEdit>(name).setDate({2022, 1, 1});
    for (const char* name : {"B3's address", "ANBIMA's address"})
        REQUIRE(bench.find<QLineEdit>(name).text().startsWith("http://127.0.0.1"));
}

} // namespace

TEST_CASE("Unknown headings are named in the dialog, whose choices serve the next file like it") {
    const Scratch scratch;
    Workbench bench;
    bench.drop({scratch.write("a.csv", "curve;date;prz;tx\npre;2022-01-31;21;10,5\npre;2022-01-31;42;oops\n")});
    bench.click("Import with options…");
    CHECK(bench.find<QPlainTextEdit>().toPlainText().startsWith("curve;date;prz"));
    bench.choose("Column 3", "Business days");
    bench.choose("Column 4", "Rate, %");
    CHECK_FALSE(bench.button("Import").isEnabled());
    CHECK(bench.find<QDialog>().findChild<QTableView*>()->model()->index(0, 0).data().toString().startsWith(
        "line 3"));
    bench.click("Import the other rows");
    bench.click("Import");
    CHECK(bench.document().study().quotes().all().size() == 1);

    bench.drop({scratch.write("b.csv", "curve;date;prz;tx\npre;2022-02-25;21;11,5\n")});
    CHECK(bench.document().study().quotes().all().back().percent == 11.5);
    CHECK_THAT(bench.shownText(), Contains("remembered"));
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
