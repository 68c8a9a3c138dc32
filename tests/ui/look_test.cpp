#include "tests/ui/workbench.h"
#include "ui/charts/bars.h"
#include "ui/widgets/fonts.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/overflow.h"

#include <QApplication>
#include <QDir>
#include <QMenu>
#include <QRawFont>
#include <QScrollBar>
#include <QTableView>

namespace vertice::test {

TEST_CASE("Tables and menus are written in the embedded font, which has its medium weight") {
    Workbench bench;
    CHECK(QDir{":/fonts"}.count() == 4);
    for (const QWidget* widget :
         std::array<QWidget*, 2>{&bench.find<QTableView>(), bench.window().findChild<QMenu*>()})
        CHECK(QRawFont::fromFont(widget->font()).familyName().toStdString() == "Roboto");
    CHECK(QRawFont::fromFont(ui::scaledFont(1, QFont::Medium)).weight() == QFont::Medium);
    CHECK(ui::canWriteWith(QApplication::font()));
}

TEST_CASE("On a small screen at 150% no page grows the window, and what does not fit scrolls") {
    Workbench bench;
    auto& area = bench.find<ui::Overflow>();
    bench.click("Liabilities");
    CHECK(area.widget()->size() == area.size());

    const QSize screen{910, 470};
    bench.window().resize(screen);
    for (const char* page : {"Curve", "Stress", "Liabilities"}) {
        bench.click(page);
        CHECK(bench.window().size() == screen);
        CHECK(area.viewport()->height() + area.verticalScrollBar()->maximum() >=
              area.widget()->minimumSizeHint().height());
    }
    bench.window().resize(1366, 768);
    bench.settle();
    CHECK(area.widget()->size() == area.size());
}

TEST_CASE("The pages connect to every signal, though it comes from a library") {
    static std::atomic<int> failures;
    const QtMessageHandler former =
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
            failures += message.contains("QObject::connect") ? 1 : 0;
        });
    Workbench bench;
    for (const char* page : {"Data", "History", "Models", "Factors", "Stress", "Liabilities"})
        bench.click(page);
    qInstallMessageHandler(former);
    CHECK(failures == 0);
}

TEST_CASE("Every icon has strokes, in the colour that is asked for") {
    const Workbench bench;
    const QFileInfoList files = QDir{":/icons"}.entryInfoList();
    REQUIRE(files.size() > 20);
    for (const QFileInfo& file : files) {
        const QImage image = ui::icon(file.baseName(), Qt::red).pixmap(48, 48).toImage();
        int red = 0;
        for (int pixel = 0; pixel < 48 * 48; ++pixel)
            red += image.pixelColor(pixel % 48, pixel / 48) == Qt::red ? 1 : 0;
        CAPTURE(file.baseName().toStdString());
        CHECK(red > 5);
        CHECK(image.pixelColor(0, 0).alpha() == 0);
    }
}

TEST_CASE("Bars stand side by side at their heights, read out and zoom, whichever library draws them") {
    Workbench bench;
    const ui::Chart chart{.x = {Text::verbatim("Term")},
                          .y = {.digits = {0}},
                          .traces = {{Text::verbatim("A"), ui::Mark::Bars, ui::Ink::Blue, {0, 1}, {10, -4}},
                                     {Text::verbatim("B"), ui::Mark::Bars, ui::Ink::Orange, {0, 1}, {5, 8}}},
                          .categories = {Text::verbatim("short"), Text::verbatim("long")}};
    bool zoomed = false;
    const std::unique_ptr<ui::ChartView> view{
        GENERATE(&ui::makeBarView, &ui::makePlotBarView)([&zoomed](bool now) { zoomed = now; })};
    view->widget().resize(600, 400);
    view->widget().show();
    view->display(chart, {});
    bench.settle();

    const QImage image = view->widget().grab().toImage();
    const auto colourAt = [&](double x, double y) { return image.pixelColor(view->pixelAt(x, y).toPoint()); };
    CHECK(colourAt(-0.2, 9.5) == ui::theme().ink(ui::Ink::Blue));
    CHECK(colourAt(0.2, 4.5) == ui::theme().ink(ui::Ink::Orange));
    CHECK(colourAt(0.2, 5.5) == ui::theme().card);
    CHECK(colourAt(0.8, -3.5) == ui::theme().ink(ui::Ink::Blue));
    CHECK(ui::Bars{chart, {"A"}}.describe(1.2).toStdString() == "Term: long\nB: 8");
    CHECK(ui::Bars{chart, {}}.describe(-0.8).isEmpty());

    const double before = view->pixelAt(0, 5).y();
    const auto* area = qobject_cast<QAbstractScrollArea*>(&view->widget());
    QWheelEvent wheel{view->pixelAt(0, 5), {}, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false};
    QApplication::sendEvent(area != nullptr ? area->viewport() : &view->widget(), &wheel);
    bench.settle();
    CHECK(zoomed);
    CHECK(view->pixelAt(0, 5).y() < before - 20);
}

} // namespace vertice::test
