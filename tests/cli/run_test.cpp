#include "core/base/random.h"
#include "core/files/files.h"
#include "core/study/opening/open.h"
#include "tests/support/command_line.h"
#include <QDeadlineTimer>
#include <QDir>
#include <QElapsedTimer>
#include <QProcess>
#include <QThread>

namespace vertice::test {

TEST_CASE("run writes the PDF and the workbook, stores what it reported, and verifies it") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    const Outcome run = cli({"run", "--sample", "--curve", "igpm", "--sections", "curves,liabilities",
                             "--notes", "<b>mine</b>", "--language", "pt_BR", "--pdf", scratch.path("r.pdf"),
                             "--xlsx", scratch.path("r.xlsx"), "--save", study});
    CHECK_THAT(run.out, Contains("Superávit") && Contains("curve_settings:"));
    CHECK_THAT(readFile(scratch.path("r.pdf")), Catch::StartsWith("%PDF") && !Contains("/Subtype /Image"));
    CHECK_THAT(cli({"run", study, "--verify"}).out, Contains("come out the same"));

    REQUIRE(cli({"series", study, "--curve", "igpm", "--weight", "0.2", "--save", study}).status == 0);
    const Outcome changed = cli({"run", study, "--verify"});
    CHECK(changed.status == 1);
    CHECK_THAT(changed.out, Contains("current_estimate"));
    CHECK(cli({"run", study, "--pdf", study}).status == 2);
}

TEST_CASE("A program killed at random moments of its saves always leaves a study that opens", "[heavy]") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    REQUIRE(cli({"import", "--sample", "--save", study, "--table", "sources"}).status == 0);
    const QDir folder{QString::fromStdString(scratch.path(""))};
    Random random{1};
    for (int round = 0; round < 8; ++round) {
        const qsizetype before = folder.entryList(QDir::Files).size();
        const auto written = std::filesystem::last_write_time(study);
        QProcess saving;
        saving.start(programPath("vertice-cli"),
                     {"import", "--sample", "--save", QString::fromStdString(study), "--table", "sources"});
        REQUIRE(saving.waitForStarted());
        // The writing takes a few milliseconds at the end of the run, so the kill waits for its first sign.
        const QDeadlineTimer patience{3000};
        while (!patience.hasExpired() && QDir{folder.path()}.entryList(QDir::Files).size() == before &&
               std::filesystem::last_write_time(study) == written)
            QThread::usleep(50);
        QThread::usleep(static_cast<unsigned long>(2000 * random.uniform() * random.uniform()));
        saving.kill();
        saving.waitForFinished();
        CHECK(openFile({}, study).study.liabilities().roster->participants.size() == 2000);
    }
}

} // namespace vertice::test
