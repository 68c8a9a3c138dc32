#include "tests/ui/workbench.h"
#include "ui/pages/pages.h"
#include "ui/widgets/figures.h"
#include "ui/widgets/overflow.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QTableView>

namespace vertice::test {
namespace {

const std::string droppedFile = fixture("simulated-quotes.csv");

} // namespace

TEST_CASE("A dropped file takes the sample's place, and its import is one undo step") {
    Workbench bench;
    CHECK_THAT(bench.shownText(), Contains("Simulated data"));
    bench.drop({droppedFile});
    CHECK(bench.document().study().sources().size() == 1);
    CHECK(bench.estimate().date() == day("2022-03-31"));
    CHECK_THAT(bench.shownText(), !Contains("Simulated data"));
    bench.choose("Curve", "IGP-M coupon");
    CHECK_THAT(bench.shownText(), Contains("No quotes for this curve"));
    bench.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK_THAT(bench.shownText(), Contains("No data yet") && !Contains("Stability weight"));
}

TEST_CASE("Bad input is explained and leaves the open study untouched") {
    const auto [bytes, cause] =
        GENERATE(table<std::string, std::string>({{"", "empty"},
                                                  {std::string("\0\1\2", 3), "binary"},
                                                  {"date,du\n2020-01-31,1", "rate column"},
                                                  {R"({"format":"vertice-study",)", "corrupt study"}}));
    const Scratch scratch;
    Workbench bench;
    const Study before = bench.document().study();
    const std::string markup = onWindows ? "&lt;bad.csv" : "<b>bad.csv"; // Windows allows no < in a name
    bench.drop({droppedFile, scratch.write(markup, bytes)});
    CHECK_THAT(bench.shownText(), Contains(markup) && Contains(cause));
    CHECK(bench.document().study() == before);
}

TEST_CASE("The window asks about a doubt, and Cancel imports nothing") {
    const Scratch scratch;
    const std::string file = scratch.write("own.csv", "data;du;taxa\n03/04/2020;21;3,5\n");
    Workbench bench;
    bench.drop({file});
    CHECK_THAT(bench.shownText(), Contains("03/04/2020"));
    bench.click("Cancel");
    CHECK(bench.document().study().isSimulated());

    bench.drop({file});
    bench.choose("Order of day and month", "Day first: 31/01/2020");
    CHECK_THAT(bench.shownText(), Contains("which curve"));
    for (QComboBox* list : bench.find<QDialog>().findChildren<QComboBox*>())
        if (list->accessibleName() == "Curve")
            QTest::keyClick(list, Qt::Key_End);
    bench.settle();
    bench.click("Import");
    CHECK(bench.document().curve() == CurveId::Usd);
    CHECK(bench.document().date() == day("2020-04-03"));
}

TEST_CASE("A study saved from the window opens with the same numbers under another locale") {
    const Scratch scratch;
    const std::string file = scratch.path("s.vertice");
    Coefficients saved;
    {
        Workbench bench{{.language = Language::Portuguese}};
        const BrazilianCLocale locale;
        bench.document().save(file);
        bench.type("Peso de estabilidade", "0,125");
        bench.press(Qt::Key_S, Qt::ControlModifier);
        CHECK_FALSE(bench.document().isModified());
        saved = bench.estimate().fit->coefficients;
    }
    Workbench bench;
    bench.drop({file});
    CHECK(bench.method().weight == 0.125);
    CHECK(bench.estimate().fit->coefficients == saved);
    CHECK_THAT(bench.window().windowTitle().toStdString(), Contains("s.vertice"));
}

TEST_CASE("The language and the theme change at once, and the page and the history stay") {
    Workbench bench;
    bench.type("Stability weight", "0.2");
    bench.click("History");
    bench.trigger("Português (Brasil)");
    bench.trigger("Escuro");
    CHECK_THAT(bench.shownText(), Contains("Dados simulados") && Contains("0,527"));
    CHECK(bench.window().currentPage() == "history");
    CHECK(bench.window().palette().window().color().lightness() < 60);
    bench.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(bench.method().weight == 0.07);
}

TEST_CASE("In Portuguese at 1024 by 700 no tab scrolls or clips a label, and every figure explains itself",
          "[heavy]") {
    Workbench bench{{.language = Language::Portuguese}};
    bench.document().edit({}, [](Study& study) { study.calibration() = {{0.1, 0.1}, 1, 1}; });
    bench.window().resize(1024, 700);
    for (const bool presenting : {false, true}) {
        bench.window().dress(presenting);
        for (const auto& [page, tab] : bench.everyTab()) {
            bench.window().showTab(page, tab);
            bench.settle();
            CAPTURE(presenting, page, tab);
            const auto& room = bench.find<ui::Overflow>();
            CHECK(bench.window().width() == 1024);
            CHECK(room.widget()->width() <= room.width());
            CHECK(room.widget()->height() <= room.height());
            for (const QLabel* label : room.findChildren<QLabel*>()) {
                if (!label->isVisible() || label->text().isEmpty())
                    continue;
                CAPTURE(label->text().toStdString());
                CHECK((label->wordWrap() ? label->heightForWidth(label->width()) <= label->height()
                                         : label->sizeHint().width() <= label->width()));
                if (dynamic_cast<const ui::Figures*>(label->parentWidget()) != nullptr)
                    CHECK_FALSE(label->toolTip().isEmpty());
            }
        }
    }
}

TEST_CASE("Data lists the files and removes the selected one") {
    Workbench bench;
    bench.click("Data");
    CHECK_FALSE(bench.button("Remove the selected file").isEnabled());
    auto& view = bench.find<QTableView>();
    QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(view.model()->index(2, 0)).center());
    bench.click("Remove the selected file");
    CHECK(bench.document().study().quotes().curves() == std::vector{CurveId::Pre, CurveId::Tr, CurveId::Usd});
    bench.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(bench.document().study().quotes().curves().size() == 4);
}

TEST_CASE("The window answers while a long fit runs, and Cancel and Resume work") {
    Workbench bench;
    const Estimate before = bench.estimate();
    bench.document().editPlan({}, [](SeriesPlan& plan) {
        plan.method.solver = Solver::Genetic;
        plan.method.genetic.maxGenerations = plan.method.genetic.patience = 1'000'000'000;
    });
    QTest::keyClick(&bench.window(), Qt::Key_Left);
    CHECK_THAT(bench.shownText(), Contains("Fixed rate, 2021-08-31"));
    REQUIRE(QTest::qWaitFor([&] { return bench.shownText().find("Fitting the curves") != std::string::npos; }));

    bench.click("Cancel");
    CHECK(bench.document().series().isStale());
    QTest::mouseClick(&bench.button("Resume"), Qt::LeftButton);
    CHECK(bench.document().jobs().busy());

    bench.press(Qt::Key_Z, Qt::ControlModifier); // the latest edit wins, without waiting for the endless fit
    bench.press(Qt::Key_Right);
    CHECK(bench.estimate().fit->coefficients == before.fit->coefficients);
    CHECK_FALSE(bench.document().series().isStale());
}

} // namespace vertice::test
