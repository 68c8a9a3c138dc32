#include "core/io/files.h"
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

} // namespace vertice::test
