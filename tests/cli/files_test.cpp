#include "core/files/files.h"
#include "tests/support/command_line.h"
#include "tests/support/zipped.h"
#include <QtEndian>

namespace vertice::test {
namespace {

/// With every size in its headers replaced.
std::string claiming(std::string zip, std::uint32_t size) {
    qToLittleEndian(size, &zip[22]);
    qToLittleEndian(size, &zip[zip.rfind("PK\x01\x02") + 24]);
    return zip;
}

} // namespace

TEST_CASE("A folder is read whole, each quote names its file, and a stray file needs the user's word") {
    const Scratch scratch;
    for (const std::string name : {"TaxaSwap.txt", "ms220131.txt", "flows.csv"})
        std::ignore = scratch.write(name, readFile(fixture("formats/" + name)));
    CHECK(cli({"import", scratch.path(""), "--table", "bonds"}).csv().text(0, "file") == "ms220131.txt");
    const Csv sources = cli({"import", scratch.path(""), "--table", "sources"}).csv();
    CHECK(sources.text(2, "sha256") == sha256Of(readFile(fixture("formats/flows.csv"))));

    std::ignore = scratch.write("notes.txt", "hello");
    CHECK_THAT(cli({"import", scratch.path("")}).err, Contains("notes.txt") && Contains("--skip-bad-rows"));
    CHECK(cli({"import", scratch.path(""), "--skip-bad-rows", "--table", "bonds"}).csv().rows() == 2);
}

TEST_CASE("A swelling zip, an endless line and a truncated file are refused under a memory cap, and the study "
          "is unchanged") {
    const Scratch scratch;
    const std::string study = scratch.write("s.vertice", readFile(fixture("format-1.vertice")));
    const std::string zip = zipped({{"a.csv", std::string(5'000'000, '\n')}});
    const std::string endless = scratch.write("endless.csv", "date,business_days,rate_pct\n");
    std::filesystem::resize_file(endless, 500'000'000);

    for (const auto& [file, cause] : std::map<std::string, std::string>{
             {scratch.write("large.zip", claiming(zip, 600'000'000)), "limit of 512 MB"},
             {scratch.write("lying.zip", claiming(zip, 100)), "damaged"},
             {scratch.write("cut.zip", zip.substr(0, zip.size() / 2)), "cut short"},
             {endless, "Line 2 is over the limit of 1 MB"}}) {
        const Outcome run = runProgram("vertice-cli", {"import", study, file, "--save", study}, "C.UTF-8", 250);
        CHECK(run.status == 2);
        CHECK_THAT(run.err, Contains(cause));
    }
    CHECK(readFile(study) == readFile(fixture("format-1.vertice")));
}

TEST_CASE("On a full disk every output leaves the old file whole, and the command fails", "[full-disk]") {
    const auto [option, name] = GENERATE(
        table<std::string, std::string>({{"--save", "s.vertice"}, {"--xlsx", "r.xlsx"}, {"--pdf", "r.pdf"}}));
    const Scratch scratch;
    const std::string file = scratch.path(name);
    const std::vector<std::string> command{
        "run", fixture("simulated-quotes.csv"), "--sections", "curves", option, file};
    REQUIRE(cli(command).status == 0);
    const std::string good = readFile(file);
    // A PDF differs by a few bytes from run to run, since it has the time in it.
    for (const std::size_t limit : {std::size_t{0}, std::size_t{1024}, good.size() / 2, good.size() - 50}) {
        const FileSizeCap cap{limit};
        const Outcome run = cli(command);
        CHECK(run.status == 1);
        CHECK_THAT(run.err, Contains("Cannot write") && Contains(name));
        CHECK(readFile(file) == good);
        CHECK(scratch.fileCount() == 1);
    }
}

TEST_CASE("A command that fails leaves the study that it was to save") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    REQUIRE(cli({"import", "--sample", "--save", study}).status == 0);
    const std::string good = readFile(study);
    for (const char* command : {"fit", "series", "lat", "stress"}) {
        CHECK_THAT(cli({command, study, "--save", study, "--table", "mistyped"}).err, Contains("no table"));
        CHECK(cli({command, study, "--save", study, "--xlsx", scratch.path("absent/w.xlsx")}).status != 0);
    }
    CHECK(cli({"run", study, "--sections", "curves", "--pdf", scratch.path("r.pdf"), "--table", "mistyped"})
              .status == 2);
    CHECK_THAT(cli({"fit", "--sample", "--xlsx", study}).err, Contains("only a study may replace it"));
    CHECK(readFile(study) == good);
    CHECK(scratch.fileCount() == 1);
}

TEST_CASE("A template that cannot be written whole is not left behind", "[full-disk]") {
    const Scratch scratch;
    const FileSizeCap cap{100};
    for (const char* name : {"t.csv", "t.xlsx"})
        CHECK(cli({"project", "--template", scratch.path(name)}).status == 1);
    CHECK(scratch.fileCount() == 0);
}

TEST_CASE("No output replaces a file that came in through a folder, or another output") {
    const Scratch scratch;
    const std::string bytes = readFile(fixture("simulated-quotes.csv"));
    const std::string quotes = scratch.write("quotes.csv", bytes);
    for (const char* option : {"--save", "--xlsx", "--pdf"}) {
        const Outcome run = cli({"run", scratch.path(""), option, quotes});
        CHECK(run.status == 2);
        CHECK_THAT(run.err, Contains("is an input"));
    }
    CHECK(runProgram("vertice", {"--pdf", quotes, scratch.path("")}).status == 2);
    CHECK(readFile(quotes) == bytes);

    CHECK_THAT(cli({"run", quotes, "--pdf", scratch.path("out"), "--save", scratch.path("./out")}).err,
               Contains("two outputs"));
    CHECK(scratch.fileCount() == 1);
}

} // namespace vertice::test
