#include "core/files/files.h"
#include "core/results/data_tables.h"
#include "tests/ui/workbench.h"
#include "ui/shell/help/manual_window.h"
#include <QAbstractSpinBox>
#include <QCalendarWidget>
#include <QDirIterator>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>

namespace vertice::test {
namespace {

std::string fieldText(Workbench& bench) {
    return bench.find<QLineEdit>("Date").text().toStdString();
}

/// The anchors of a page of the manual, and the addresses that it links to or shows.
std::pair<QStringList, QList<QUrl>> anchorsAndLinksOf(const QUrl& page) {
    QTextDocument document;
    document.setMarkdown(QString::fromStdString(readFile(toPath(':' + page.path()))));
    QStringList anchors;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next())
        if (block.blockFormat().headingLevel() > 0)
            anchors << ui::fragmentOf(block.text());
    QList<QUrl> links;
    for (const QTextFormat& format : document.allFormats())
        if (const QUrl link{format.isImageFormat() ? format.toImageFormat().name()
                                                   : format.toCharFormat().anchorHref()};
            !link.isEmpty() && link.isRelative() && page.resolved(link).path().startsWith("/docs/"))
            links << page.resolved(link);
    return {anchors, links};
}

bool isInManual(const QUrl& address) {
    return QFile::exists(':' + address.path()) &&
           (!address.hasFragment() ||
            anchorsAndLinksOf(address).first.contains(address.fragment(QUrl::FullyDecoded)));
}

} // namespace

TEST_CASE("Start says what the adequacy test lacks, one step after another, and its buttons lead there") {
    Workbench bench;
    const Scratch scratch;
    bench.press(Qt::Key_0, Qt::ControlModifier);
    bench.click(" New study");
    bench.click(" Close the adequacy test");
    CHECK_FALSE(bench.button("See the test").isEnabled());

    bench.window().opener().openUnattended(
        {QString::fromStdString(scratch.write("flows.csv", "group,index,year,amount\nVida,nominal,1,110\n"))},
        {});
    bench.settle();
    CHECK_THAT(bench.shownText(), Contains("The files are in the study."));
    bench.document().edit({}, [](Study& study) { study.closings().setBaseDate(day("2024-12-31")); });
    CHECK_THAT(bench.shownText(), Contains("1 group of flows; base date 2024-12-31") &&
                                      Contains("Missing on the base date: Fixed rate.") &&
                                      Contains("Type or import them for: Vida."));
    bench.document().edit({}, [](Study& study) {
        study.addTyped({CurveId::Pre, day("2024-12-31"), Compounding::Annual, {0.1, 0, 0, 0, 1, 0.5}});
    });
    CHECK_THAT(bench.shownText(), Contains("The study has all that the flows need: Fixed rate."));
    bench.click("See the test");
    CHECK(bench.figure("Current estimate") == "R$ 100");
    CHECK(std::get<Label>(sourcesTable(bench.document().study()).at("file").cell(0)).name.english() ==
          "Typed coefficients");
}

TEST_CASE("A saved study is among the recent ones of Start, and a click opens it") {
    Workbench bench;
    const Scratch scratch;
    bench.type("Stability weight", "0.2");
    bench.document().save(scratch.path("R&D.vertice"));
    bench.click("Start");
    bench.click(" New study");
    bench.click(" R&&D");
    CHECK(bench.method().weight == 0.2);
}

TEST_CASE("A typed date is that day, or the last before it if the market was shut, and never another") {
    Workbench bench{{.language = Language::Portuguese}};
    const auto typed = [&bench](const QString& text) {
        bench.type("Data", text);
        return bench.document().date();
    };
    CHECK(typed("30/12/2020") == day("2020-12-30"));
    CHECK(typed("17/03/2021") == day("2021-03-17"));
    CHECK_THAT(bench.shownText(), Contains("Prefixada, 17/03/2021"));
    CHECK(typed("18032021") == day("2021-03-18"));
    CHECK(typed("31/07/2021") == day("2021-07-30"));
    CHECK_THAT(bench.shownText(), Contains("Não há cotações em 31/07/2021"));
    CHECK(typed("02/2021") == day("2021-02-26"));
    CHECK(typed("31/12/2024") == day("2021-02-26"));
    CHECK_THAT(bench.shownText(), Contains("A data mais próxima é 30/09/2021"));
    CHECK(typed("31/02/2021") == day("2021-02-26"));
    CHECK_FALSE(bench.document().isModified());
}

TEST_CASE("The calendar picks a day in mid-month") {
    Workbench bench;
    QTest::mouseClick(&bench.find<QAbstractButton>("Pick a date"), Qt::LeftButton);
    QWidget* days = bench.find<QCalendarWidget>().focusWidget();
    QTest::keyClick(days, Qt::Key_Up);
    QTest::keyClick(days, Qt::Key_Return);
    bench.settle();
    CHECK(fieldText(bench) == "2021-09-23");
    CHECK_THAT(bench.shownText(), Contains("Fixed rate, 2021-09-23"));
}

TEST_CASE("Undo works while the field that was typed in still has the focus, and says what it undid") {
    Workbench bench;
    QWidget& field = bench.find<QAbstractSpinBox>("Stability weight");
    field.setFocus();
    bench.press(Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&field, "0.2");
    bench.press(Qt::Key_Return);
    REQUIRE(bench.method().weight == 0.2);
    bench.press(Qt::Key_Z, Qt::ControlModifier);
    CHECK(bench.method().weight == 0.07);
    CHECK_THAT(bench.shownText(), Contains("Undone: Stability weight."));
    bench.press(Qt::Key_Y, Qt::ControlModifier);
    CHECK(bench.method().weight == 0.2);
    CHECK_THAT(bench.shownText(), Contains("Redone: Stability weight."));
}

TEST_CASE("F1 opens the manual at what is on screen, in the window's language") {
    Workbench bench{{.language = Language::Portuguese}};
    bench.window().showTab("stress", "var");
    bench.press(Qt::Key_F1);
    CHECK(bench.find<ui::ManualWindow>().topic() == QUrl{"qrc:/docs/pt/risco.md#var"});
    const auto& page = bench.find<QTextBrowser>();
    CHECK(page.cursorForPosition({40, 12}).block().text().toStdString() == "VaR");
}

TEST_CASE("Every tab has its section of the manual in both languages, and no link or picture is missing") {
    Workbench bench;
    for (const auto& [page, tab] : bench.everyTab()) {
        for (const Language language : {Language::English, Language::Portuguese}) {
            const QUrl topic = ui::manualTopic(page, tab, language);
            CAPTURE(page, tab);
            CHECK(isInManual(topic));
            CHECK((topic == ui::manualHome(language)) == (page == "start"));
        }
    }
    int links = 0;
    for (QDirIterator files{":/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories}; files.hasNext();) {
        const QUrl page{"qrc" + files.next()};
        for (const QUrl& link : anchorsAndLinksOf(page).second) {
            CAPTURE(page.toString().toStdString(), link.toString().toStdString());
            CHECK(isInManual(link));
            ++links;
        }
    }
    CHECK(links > 100);
}

TEST_CASE("Money and small numbers are written so that they cannot be misread") {
    const Workbench bench{{.language = Language::Portuguese}};
    CHECK(localised(ui::shortMoneyText(Money::reais(7'467'000))) == "R$ 7,47 mi");
    CHECK(localised(4.33e-7, scientific) == "4,330 × 10⁻⁷");
    CHECK(localised(0.39, {1, true}) == "0,39");
    CHECK(localised(Text::tr("%1 business {day|days}").arg(1)) == "1 dia útil");
    CHECK(localised(Text::tr("%1 business {day|days}").arg(21)) == "21 dias úteis");
}

} // namespace vertice::test
