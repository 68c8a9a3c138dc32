#include "core/files/files.h"
#include "core/files/system_files.h"
#include "core/study/file/study_file.h"
#include "core/study/opening/open.h"
#include "tests/ui/workbench.h"
#include <QAbstractButton>
#include <QApplication>
#include <QDir>
#include <QFile>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QTimer>

namespace vertice::test {
namespace {

/// Clicks these buttons of the next message boxes, each after calling `before`, and gathers what they said.
class Answers : QTimer {
public:
    explicit Answers(QStringList buttons, std::function<void()> before = {}) {
        callOnTimeout([this, left = std::move(buttons), prepare = std::move(before)]() mutable {
            auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            if (box == nullptr)
                return;
            said += box->text().toStdString();
            if (prepare)
                prepare();
            const QString wanted = left.empty() ? "Cancel" : left.takeFirst();
            for (QAbstractButton* button : box->buttons())
                if (button->text() == wanted)
                    QTest::mouseClick(button, Qt::LeftButton);
        });
        start(10);
    }

    std::string said;
};

double savedWeight(const std::string& file) {
    return openFile({}, file).study.plan(CurveId::Pre).method.weight;
}

} // namespace

TEST_CASE("A study opens on the curve and the date that it was saved on") {
    const Scratch scratch;
    const std::string file = scratch.path("s.vertice");
    {
        Workbench bench;
        bench.choose("Curve", "IGP-M coupon");
        bench.press(Qt::Key_Left);
        bench.document().save(file);
        bench.press(Qt::Key_Left);
        CHECK_FALSE(bench.document().isModified());
    }
    Workbench bench;
    bench.drop({file});
    CHECK(bench.document().curve() == CurveId::Igpm);
    CHECK(bench.document().date() == day("2021-08-31"));
}

TEST_CASE("A failed save keeps the unsaved state, and Retry saves it") {
    const Scratch scratch;
    Workbench bench;
    std::filesystem::create_directory(scratch.path("drive"));
    const std::string file = scratch.path("drive/s.vertice");
    bench.document().save(file);
    CHECK(ui::StudySaver::recentFiles().front().toStdString() == file);
    bench.type("Stability weight", "0.2");
    std::filesystem::rename(scratch.path("drive"), scratch.path("unplugged"));
    {
        const Answers answers{{"Cancel"}};
        bench.press(Qt::Key_S, Qt::ControlModifier);
        CHECK_THAT(answers.said, Contains("Cannot write") && Contains("still open"));
        CHECK(bench.document().isModified());
    }
    const Answers answers{{"Retry"},
                          [&] { std::filesystem::rename(scratch.path("unplugged"), scratch.path("drive")); }};
    bench.press(Qt::Key_S, Qt::ControlModifier);
    CHECK(savedWeight(file) == 0.2);
}

TEST_CASE("A file that someone else changed is only overwritten on the user's word, and so are unsaved changes "
          "dropped") {
    const Scratch scratch;
    const std::string file = scratch.path("s.vertice");
    Workbench bench;
    bench.document().save(file);
    bench.type("Stability weight", "0.2");
    saveStudy({}, file);
    const Answers answers{{"Cancel", "Cancel", "Overwrite"}};
    bench.press(Qt::Key_S, Qt::ControlModifier);
    CHECK_THAT(answers.said, Contains("changed by someone else"));
    CHECK(savedWeight(file) == 0.07);
    CHECK_FALSE(bench.window().close());
    bench.press(Qt::Key_S, Qt::ControlModifier);
    CHECK(savedWeight(file) == 0.2);
}

TEST_CASE("Unsaved work is offered after a crash, and not while its program lives") {
    {
        Workbench bench;
        const QDir copies{fromPath(userDataFolder() / "recovery"), "*.vertice"};
        bench.type("Stability weight", "0.2");
        REQUIRE(QTest::qWaitFor(
            [&] {
                return !QDir{copies.path(), "*.vertice"}.entryList(QDir::Files).empty();
            },
            20'000));
        CHECK_FALSE(ui::Recovery::findOrphan());
        QFile::copy(QDir{copies.path(), "*.vertice"}.entryInfoList(QDir::Files).front().filePath(),
                    copies.filePath("crashed.vertice"));
    }
    Workbench bench;
    const Answers answers{{"Recover"}};
    CHECK(bench.window().saver().offerRecovery());
    CHECK(bench.method().weight == 0.2);
    CHECK(bench.document().isModified());
    CHECK_FALSE(ui::Recovery::findOrphan());
}

TEST_CASE("Recovered work keeps its old copy until a new one is written", "[full-disk]") {
    Workbench bench;
    const QDir copies{fromPath(userDataFolder() / "recovery")};
    bench.type("Stability weight", "0.3"); // so that this program has a copy too, of other work
    REQUIRE(QTest::qWaitFor(
        [&] {
            return !QDir{copies.path(), "*.origin"}.entryList(QDir::Files).empty();
        },
        20'000));
    saveStudy(bench.document().study(), toPath(copies.filePath("crashed.vertice")));
    const ui::Recovery::Orphan orphan = ui::Recovery::findOrphan().value();
    {
        const FileSizeCap cap{1000};
        bench.window().saver().recovery().restore(orphan);
    }
    CHECK(QFile::exists(orphan.copy));
    bench.window().saver().recovery().restore(orphan);
    CHECK_FALSE(QFile::exists(orphan.copy));
}

TEST_CASE("A report from the window is kept in the study, and verified from it") {
    const Scratch scratch;
    Workbench bench;
    bench.press(Qt::Key_R, Qt::ControlModifier);
    QTest::keyClicks(&bench.find<QPlainTextEdit>("Notes"), "For the auditor");
    for (const char* section : {"History", "Calibration", "Models", "Every loaded curve"})
        for (QAbstractButton* box : bench.find<ui::ReportDialog>().findChildren<QAbstractButton*>())
            if (box->text() == section)
                QTest::mouseClick(box, Qt::LeftButton, {}, {8, box->height() / 2});
    const ReportOptions options = bench.find<ui::ReportDialog>().options();
    CHECK(options.parts.size() == 5);
    bench.click("Cancel");

    bench.window().reporter().write(options, ui::ReportDialog::Output::Pdf, Language::Portuguese,
                                    scratch.path("r.pdf"));
    bench.settle();
    CHECK(readFile(scratch.path("r.pdf")).starts_with("%PDF"));
    CHECK(bench.document().study().presentation().reported.value().options.notes == "For the auditor");
    bench.trigger("Verify the reported results");
    CHECK_THAT(bench.shownText(), Contains("come out the same"));
    bench.type("Stability weight", "0.2");
    bench.trigger("Verify the reported results");
    CHECK_THAT(bench.shownText(), Contains("Differences from what version"));
}

} // namespace vertice::test
