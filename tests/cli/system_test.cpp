// What differs between operating systems must not show.

#include "core/files/files.h"
#include "tests/support/command_line.h"

#include <QDir>
#include <QFile>
#include <QSslSocket>

namespace vertice::test {

TEST_CASE("Wildcards that no shell has expanded stand for their files, in folders too") {
    const Scratch scratch;
    REQUIRE(QDir{QString::fromStdString(scratch.path(""))}.mkdir("jan [1]"));
    for (const std::string name : {"TaxaSwap.txt", "ms220131.txt", "flows.csv"})
        std::ignore = scratch.write("jan [1]/" + name, readFile(fixture("formats/" + name)));
    std::ignore = scratch.write("jan [1]/~$flows.txt", "Excel's lock");

    for (const char* pattern : {"jan [1]/*.txt", "j?n [1]/*.TXT", "*/*.t?t"}) {
        const Csv sources = cli({"import", scratch.path(pattern), "--table", "sources"}).csv();
        REQUIRE(sources.rows() == 2);
        CHECK(sources.text(1, "sha256") == sha256Of(readFile(fixture("formats/ms220131.txt"))));
    }
    CHECK_THAT(cli({"import", scratch.path("*/*.xlsx")}).err, Contains("No file matches"));
    CHECK_THAT(cli({"import", scratch.path("*.zip"), "--language", "pt_BR"}).err, Contains("Nenhum arquivo"));
    CHECK_THAT(runProgram("vertice", {"--pdf", scratch.path("r.pdf"), scratch.path("*.zip")}).err,
               Contains("No file matches"));
    CHECK_THAT(cli({"import", scratch.path("*/*.csv"), "--xlsx", scratch.path("jan [1]/flows.csv")}).err,
               Contains("is an input"));
}

TEST_CASE("Files are read and replaced at the end of a long path with accents, and an input there is spared") {
    const Scratch scratch;
    std::string folder;
    while (folder.size() < 400)
        folder += "Provisões de março 曲線/";
    REQUIRE(QDir{}.mkpath(QString::fromStdString(scratch.path(folder))));
    const std::string quotes =
        scratch.write(folder + "cotações.csv", readFile(fixture("simulated-quotes.csv")));
    const std::string study = scratch.path(folder + "estudo é.vertice");
    const std::string workbook = scratch.write(folder + "relatório.xlsx", "old");
    const std::string pdf = scratch.write(folder + "relatório.pdf", "old");

    const Outcome run =
        cli({"run", quotes, "--sections", "curves", "--save", study, "--xlsx", workbook, "--pdf", pdf});
    CHECK(run.status == 0);
    CHECK(readFile(toPath(QString::fromStdString(workbook))).starts_with("PK"));
    CHECK(readFile(toPath(QString::fromStdString(pdf))).starts_with("%PDF"));
    CHECK_THAT(cli({"import", study, "--table", "sources"}).out, Contains("cotações.csv"));
    CHECK_THAT(
        cli({"fit", scratch.path(folder + "cot*.csv"), "--xlsx", scratch.path(folder + "./cotações.csv")}).err,
        Contains("is an input"));
}

TEST_CASE("A workbook that another program holds open is read, and is either replaced or left whole") {
    const Scratch scratch;
    const std::string bytes = readFile(fixture("formats/flows.csv"));
    const std::string file = scratch.write("held.csv", bytes);
    QFile held{QString::fromStdString(file)};
    REQUIRE(held.open(QIODevice::ReadWrite));
    CHECK(cli({"import", file}).status == 0);

    const Outcome run = cli({"fit", "--sample", "--xlsx", file});
    CHECK(run.status == (onWindows ? 1 : 0));
    CHECK((readFile(file) == bytes) == onWindows);
    CHECK((run.err.find("such as Excel, has it open") != std::string::npos) == onWindows);
    CHECK(scratch.fileCount() == 1);
}

TEST_CASE("Downloads are secured by the system's own library") {
    CHECK(QSslSocket::activeBackend().toStdString() == (onWindows ? "schannel" : "openssl"));
    CHECK(QSslSocket::supportsSsl());
}

} // namespace vertice::test
