#include "core/tables/table_writers.h"
#include "tests/ui/workbench.h"
#include "ui/pages/common/tabbed_page.h"
#include "ui/pages/learn/lesson.h"
#include "ui/pages/pages.h"
#include <QAbstractButton>
#include <QAbstractSlider>
#include <QAbstractSpinBox>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QSlider>
#include <QTableView>

namespace vertice::test {

TEST_CASE("F5 presents in large type with the weight still live, and the arrows go through the slides") {
    Workbench bench;
    const double usual = QApplication::font().pointSizeF();
    bench.press(Qt::Key_Left);
    bench.press(Qt::Key_B, Qt::ControlModifier);
    bench.press(Qt::Key_F5);
    CHECK(bench.window().isFullScreen());
    CHECK(QApplication::font().pointSizeF() > 1.4 * usual);
    CHECK_THROWS(bench.find<QComboBox>("Solver"));
    bench.type("Stability weight", "0.2");
    CHECK(bench.method().weight == 0.2);

    bench.press(Qt::Key_Left);
    CHECK(bench.window().currentPage() == "liabilities");
    bench.press(Qt::Key_PageDown);
    CHECK(bench.window().currentPage() == "curve");
    CHECK(bench.document().date() == day("2021-08-31"));
    const std::string slides = std::to_string(bench.document().study().presentation().slides.size());
    CHECK_THAT(bench.shownText(), Contains("Slide " + slides + " of " + slides));
    CHECK(bench.window().isFullScreen());
    bench.press(Qt::Key_Escape);
    CHECK_FALSE(bench.window().isFullScreen());
    CHECK(QApplication::font().pointSizeF() == usual);
}

TEST_CASE("A slide keeps what its chart showed, and the arrows leave it though a slider has the focus") {
    Workbench bench;
    bench.click("Forward");
    bench.click("120 years");
    bench.press(Qt::Key_B, Qt::ControlModifier);
    bench.press(Qt::Key_F5);
    CHECK(bench.button("120 years").isChecked());
    bench.click("Spot");
    QTest::mouseClick(&bench.find<QSlider>(), Qt::LeftButton);
    const double weight = bench.method().weight;
    bench.press(Qt::Key_Left);
    CHECK(bench.window().currentPage() != "curve");
    CHECK(bench.method().weight == weight);
    bench.press(Qt::Key_Right);
    CHECK(bench.button("Forward").isChecked());
    CHECK(bench.method().weight == 0.07); // the slide's own
}

TEST_CASE("Every dial of every lesson moves its chart, at both ends of its range", "[heavy]") {
    const Workbench bench;
    for (const ui::Lesson& lesson : ui::allLessons()) {
        for (std::size_t turned = 0; turned < lesson.dials.size(); ++turned) {
            const auto drawnAt = [&](double value) {
                std::vector<double> values;
                std::ranges::transform(lesson.dials, std::back_inserter(values), &ui::Lesson::Dial::start);
                values[turned] = value;
                std::string drawn;
                for (const ui::Chart& chart : lesson.charts(values))
                    drawn += toCsv(chart.table());
                return drawn;
            };
            CAPTURE(lesson.tab.english(), turned);
            CHECK((drawnAt(lesson.dials[turned].range.min) != drawnAt(lesson.dials[turned].range.max)));
        }
    }
}

TEST_CASE("The lessons need no data, and one shows the verdict reversed") {
    Workbench bench;
    bench.press(Qt::Key_N, Qt::ControlModifier);
    bench.click("Learn");
    bench.choose("Tabs", "7. The stability weight");
    CHECK_THAT(bench.shownText(), Contains("Simulated data"));
    bench.choose("Tabs", "13. The test's verdict");
    CHECK_THAT(bench.shownText(), !Contains("Simulated data"));
    CHECK_THAT(bench.shownText(), Contains("Svensson: Deficit. Vasicek: Surplus."));
    bench.type("Years of pension", "5");
    CHECK_THAT(bench.shownText(), Contains("Svensson: Surplus. Vasicek: Surplus."));
}

TEST_CASE("A slide keeps its tab by name, and one that has a number opens the tab that had it") {
    Workbench bench;
    bench.document().edit({}, [](Study& study) { study.presentation().slides = {{"stress", 2}}; });
    bench.window().showTab("factors", "invariance");
    bench.trigger("Add this view as a slide");
    CHECK(bench.document().study().presentation().slides.back().tabName == "invariance");
    bench.window().showPage("curve");
    bench.press(Qt::Key_F5);
    for (const char* tab : {"portfolio", "invariance"}) {
        bench.press(Qt::Key_Right);
        CHECK(bench.find<ui::TabbedPage>().currentTab() == tab);
    }
}

TEST_CASE("Every control of every page has a name, and can be reached by Tab", "[heavy]") {
    Workbench bench;
    bench.document().edit({}, [](Study& study) { study.calibration() = {{0.1, 0.1}, 1, 1}; });
    for (const ui::PageEntry& page : ui::allPages()) {
        bench.window().showPage(page.id);
        bench.settle();
        for (auto* stack : bench.window().findChildren<QStackedWidget*>()) {
            if (auto* tabbed = dynamic_cast<ui::TabbedPage*>(stack); tabbed != nullptr && tabbed->isVisible()) {
                for (const std::string_view tab : tabbed->tabs()) {
                    tabbed->showTab(tab);
                    bench.settle();
                }
            }
        }
    }
    std::size_t controls = 0;
    for (const QWidget* widget : bench.window().centralWidget()->findChildren<QWidget*>()) {
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        const auto isPartOf = [widget](const char* kind) { return widget->parentWidget()->inherits(kind); };
        const bool isControl =
            button != nullptr ||
            std::ranges::any_of(std::array{"QComboBox", "QAbstractSpinBox", "QLineEdit", "QSlider", "QTabBar"},
                                [widget](const char* kind) { return widget->inherits(kind); });
        if (!isControl || isPartOf("QAbstractSpinBox") || isPartOf("QTabBar") || isPartOf("QTableView"))
            continue;
        const bool isSpare = button != nullptr && widget->isHidden() &&
                             button->text().isEmpty(); // a message's, until it has one
        CAPTURE(widget->metaObject()->className(), widget->parentWidget()->metaObject()->className(),
                widget->accessibleName().toStdString());
        CHECK((isSpare || !widget->accessibleName().isEmpty() ||
               (button != nullptr && !button->text().isEmpty())));
        // Of a row of exclusive buttons Tab reaches the one that is down, and the arrows the rest.
        CHECK(
            ((widget->focusPolicy() & Qt::TabFocus) != 0 || (button != nullptr && button->group() != nullptr)));
        ++controls;
    }
    CHECK(controls > 300);
}

} // namespace vertice::test
