#include "core/files/files.h"
#include "tests/ui/workbench.h"
#include <QAbstractButton>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QProcess>
#include <QSettings>

namespace vertice::test {
namespace {

const std::vector<Slide>& slidesOf(Workbench& bench) {
    return bench.document().study().presentation().slides;
}

void removeSlides(Workbench& bench) {
    bench.document().edit({}, [](Study& study) { study.presentation().slides.clear(); });
}

void addDi1Slide(Workbench& bench, const QString& days) {
    bench.window().showTab("learn", "di1");
    bench.type("Business days", days);
    bench.press(Qt::Key_B, Qt::ControlModifier);
}

} // namespace

TEST_CASE("F5, Esc, the theme and the language keep the sliders, the tabs, the folds and the tables") {
    Workbench bench;
    bench.click("Limits");
    bench.click("120 years");
    bench.find<ui::TableCard>().showTable("fits");
    const std::string table = bench.find<ui::TableCard>().currentTable().name;
    bench.window().showTab("stress", "balance");
    bench.window().showTab("learn", "di1");
    bench.type("Business days", "504");
    bench.click("Question");
    bench.click("Show the answer");

    bench.press(Qt::Key_F5);
    CHECK_THAT(bench.shownText(), Contains("The PU is 82,644.63") && Contains("That is two years"));
    bench.press(Qt::Key_Escape);
    bench.trigger("Dark");
    bench.trigger("Português (Brasil)");
    CHECK_THAT(bench.shownText(), Contains("O PU é 82.644,63") && Contains("São dois anos"));
    bench.click("Estresse");
    CHECK(bench.button("Balanço").isChecked());
    bench.click("Curva");
    CHECK(bench.button("Limites").isChecked());
    CHECK(bench.button("120 anos").isChecked());
    CHECK(table == "fits");
    CHECK(bench.find<ui::TableCard>().currentTable().name == table);
}

TEST_CASE("A page's job and its result outlive the page's being built again") {
    Workbench bench;
    bench.window().showTab("stress", "var");
    bench.settle();
    bench.window().dress(true);
    QCoreApplication::processEvents();
    CHECK_FALSE(bench.document().jobs().busy());
    CHECK_THAT(bench.shownText(), Contains("Expected shortfall"));

    bench.document().edit({}, [](Study& study) { study.calibration().spreadSeeds = 10'000; });
    bench.window().showTab("calibration", "seeds");
    QPointer<ui::Job> running;
    const auto isRepeating = [&] { // the page's quick jobs may be listed before it
        running = bench.document().jobs().first(ui::Job::State::Running);
        return running && running->activity().english() == "Repeating the fit" && running->progress() > 0;
    };
    REQUIRE(QTest::qWaitFor(isRepeating, 120'000));
    const double before = running->progress().value();
    bench.window().dress(false);
    QCoreApplication::processEvents();
    REQUIRE(running);
    CHECK(running->state() == ui::Job::State::Running);
    CHECK(running->progress() >= before);
    bench.document().jobs().cancelAll();
}

TEST_CASE("Two slides of one lesson keep their own sliders") {
    Workbench bench;
    removeSlides(bench);
    addDi1Slide(bench, "252");
    addDi1Slide(bench, "504");
    bench.press(Qt::Key_F5);
    CHECK_THAT(bench.shownText(), Contains("Slide 2 of 2"));
    bench.press(Qt::Key_Left);
    CHECK_THAT(bench.shownText(), Contains("The PU is 90,909.09"));
    bench.press(Qt::Key_Right);
    CHECK_THAT(bench.shownText(), Contains("The PU is 82,644.63"));
}

TEST_CASE("A scenario that is moved on stage goes back to its slide, and leaves no copy") {
    Workbench bench;
    removeSlides(bench);
    bench.press(Qt::Key_B, Qt::ControlModifier);
    bench.click("Stress");
    bench.press(Qt::Key_B, Qt::ControlModifier);
    const ScenarioList before = bench.document().study().stress().scenarios;
    bench.press(Qt::Key_F5);
    bench.type("Level", "-1");
    CHECK(bench.document().study().stress().scenarios != before);
    bench.press(Qt::Key_Left);
    CHECK(bench.window().currentPage() == "curve");
    bench.press(Qt::Key_Right);
    CHECK(bench.document().study().stress().scenarios == before);
}

TEST_CASE("A slide's weight is put back in sight, and its scenario never replaces one that has changed") {
    Workbench bench;
    removeSlides(bench);
    bench.type("Stability weight", "0");
    bench.press(Qt::Key_B, Qt::ControlModifier);
    bench.type("Stability weight", "0.07");
    bench.click("Stress");
    const Scenario kept = bench.document().study().stress().scenarios.current();
    bench.press(Qt::Key_B, Qt::ControlModifier);
    bench.type("Level", "-1");
    const ScenarioList edited = bench.document().study().stress().scenarios;

    bench.press(Qt::Key_F5);
    for (const Qt::Key key :
         {Qt::Key_PageUp, Qt::Key_PageDown, Qt::Key_PageUp, Qt::Key_PageDown, Qt::Key_Escape})
        bench.press(key);
    const ScenarioList& now = bench.document().study().stress().scenarios;
    CHECK(now.current().anchors == kept.anchors);
    CHECK(now.all.at(edited.selected) == edited.current());
    CHECK(now.all.size() == edited.all.size() + 1);
    CHECK(bench.method().weight == 0);
    CHECK_THAT(bench.shownText(), Contains("at 0.000. It was 0.070"));
    bench.click("Put it back");
    CHECK(bench.method().weight == 0.07);
}

TEST_CASE("The sample's slides can be named, moved and removed, and N shows the notes") {
    Workbench bench;
    bench.trigger("Order, titles and notes…");
    bench.type("Title", "One date");
    QTest::keyClicks(&bench.find<QPlainTextEdit>(), "Ask about the rings");
    bench.click("Move down");
    QTest::keyClick(&bench.find<QListWidget>(), Qt::Key_Up);
    bench.click("Remove");
    bench.click("Done");
    REQUIRE(slidesOf(bench).size() == 5);
    CHECK(slidesOf(bench)[0].page == "curve");
    CHECK(slidesOf(bench)[1].page == "calibration");

    bench.click("Start");
    bench.press(Qt::Key_F5);
    CHECK_THAT(bench.shownText(), Contains("One date") && !Contains("Ask about the rings"));
    bench.press(Qt::Key_N);
    CHECK_THAT(bench.shownText(), Contains("Ask about the rings"));
}

TEST_CASE("The slides become a PDF, each page with its own sliders, title and notes", "[pdftotext]") {
    Workbench bench;
    const Scratch scratch;
    removeSlides(bench);
    addDi1Slide(bench, "252");
    addDi1Slide(bench, "504");
    bench.document().edit({}, [](Study& study) {
        study.presentation().slides[1].title = "Dois anos";
        study.presentation().slides[1].notes = "Perguntar antes";
    });
    bench.window().reporter().writeSlides(true, Language::Portuguese, scratch.path("aula.pdf"));
    bench.settle();

    // The program that draws them opens a temporary copy, which must not become the user's last study.
    const QSettings ofPrinter{qEnvironmentVariable("XDG_CONFIG_HOME") + "/vertice/vertice.conf",
                              QSettings::IniFormat};
    CHECK_FALSE(ofPrinter.contains("recent"));

    QProcess reader;
    reader.start("pdftotext", {QString::fromStdString(scratch.path("aula.pdf")), "-"});
    REQUIRE(reader.waitForFinished());
    const QList<QByteArray> pages = reader.readAllStandardOutput().split('\f');
    REQUIRE(pages.size() == 3); // each page ends in a form feed
    CHECK_THAT(pages[0].toStdString(), Contains("90.909,09") && !Contains("Dois anos"));
    CHECK_THAT(pages[1].toStdString(),
               Contains("82.644,63") && Contains("Dois anos") && Contains("Perguntar antes"));
}

} // namespace vertice::test
