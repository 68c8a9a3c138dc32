#include "core/files/files.h"
#include "tests/support/command_line.h"
#include "tests/support/loopback_server.h"
#include "tests/support/zipped.h"

namespace vertice::test {
namespace {

std::string served(const std::string& name) {
    return LoopbackServer::answer(name.starts_with("ms")
                                      ? readFile(fixture("formats/" + name))
                                      : zipped({{name, readFile(fixture("formats/" + name))}}));
}

/// Both addresses are always the server's, which leaves none for SUSEP, so that no test can reach a real one.
Outcome download(const LoopbackServer& server, const Scratch& scratch, const std::string& retries = "0") {
    return cli({"download", "--to", "2022-01", "--into", scratch.path("cache"), "--b3", server.address(),
                "--anbima", server.address(), "--timeout", "0.5", "--retries", retries, "--table",
                "downloads"});
}

} // namespace

TEST_CASE("download fetches a month's three files once, trying again after an error") {
    const Scratch scratch;
    const LoopbackServer server{
        {{"TS220131.ex_", {LoopbackServer::answer("busy", 503), served("TaxaSwap.txt")}},
         {"PR220131.zip", {served("price-report.xml")}},
         {"ms220131.txt", {served("ms220131.txt")}}}};
    CHECK(download(server, scratch, "1").csv().text(0, "status") == "downloaded");
    CHECK(server.requests() == 4);
    CHECK(download(server, scratch).csv().text(2, "status") == "cached");
    CHECK(server.requests() == 4);
    CHECK(cli({"import", scratch.path("cache"), "--table", "sources"}).csv().rows() == 3);
}

TEST_CASE("download fetches the month's official curves from SUSEP, and only a file of that month") {
    const Scratch scratch;
    const std::string others = "data;tipo.curva;beta.0;beta.1;beta.2;beta.3;lambda.1;lambda.2\n31/01/"
                               "2022;Cupom de TR;0.09;0.02;-0.01;NA;0.7;NA\n";
    const LoopbackServer server{
        {{"2022-curvazero_202201.txt", {LoopbackServer::answer(readFile(fixture("formats/CurvaZero.csv")))}},
         {"2022-resultados_divulgacao_20220131.txt",
          {LoopbackServer::answer(readFile(fixture("reading/susep-2023.txt"))),
           LoopbackServer::answer(others)}}}};
    std::string susep = server.address();
    susep.insert(susep.find("{file}"), "{year}-");
    const auto fetch = [&] {
        return cli({"download", "--to", "2022-01", "--into", scratch.path("cache"), "--b3", server.address(),
                    "--anbima", server.address(), "--susep", susep, "--retries", "0", "--table", "downloads"});
    };
    CHECK_THAT(fetch().err, Contains("no curve of the month of 2022-01-31"));
    const Csv again = fetch().csv();
    CHECK(again.text(3, "status") == "cached");
    CHECK(again.text(4, "status") == "downloaded");
    const Csv official = cli({"import", scratch.path("cache"), "--table", "coefficients"}).csv();
    REQUIRE(official.rows() == 3);
    CHECK(official.text(2, "compounding") == "continuous");
}

TEST_CASE("A download that cannot be written fails, and one that is empty or cut short is fetched again",
          "[full-disk]") {
    const Scratch scratch;
    const LoopbackServer server{{{"TS220131.ex_", {served("TaxaSwap.txt")}}}};
    {
        const FileSizeCap cap{10};
        const Outcome run = download(server, scratch);
        CHECK(run.status == 1);
        CHECK_THAT(run.err, Contains("Cannot write"));
        CHECK(std::filesystem::is_empty(scratch.path("cache")));
    }
    REQUIRE(download(server, scratch).csv().text(0, "status") == "downloaded");
    const std::string whole = readFile(scratch.path("cache/TS220131.ex_"));
    for (const std::size_t size : {std::size_t{0}, whole.size() / 2}) {
        const std::string file = scratch.write("cache/TS220131.ex_", whole.substr(0, size));
        CHECK(download(server, scratch).csv().text(0, "status") == "downloaded");
        CHECK(readFile(file) == whole);
    }
}

TEST_CASE(
    "An empty zip steps back to the trading day before, and a file that ANBIMA no longer has is no failure") {
    const Scratch scratch;
    const std::string friday =
        zipped({{"TaxaSwap.txt", "0000010010120220128T1PRE  Inventada      0006300042+000107600000M\r\n"}});
    const LoopbackServer server{{{"TS220131.ex_", {LoopbackServer::answer(zipped({}))}},
                                 {"TS220128.ex_", {LoopbackServer::answer(friday)}}}};
    const Csv fetched = download(server, scratch).csv();
    CHECK(fetched.date(0) == day("2022-01-28"));
    CHECK(fetched.text(0, "status") == "downloaded");
    CHECK(fetched.date(2) == day("2022-01-28"));
    CHECK(fetched.text(2, "status") == "unavailable");
}

TEST_CASE("An error page, a cut connection, silence or another day's file is a failure that keeps nothing and "
          "steps nowhere") {
    const std::string whole = served("TaxaSwap.txt");
    const auto [answer, cause] = GENERATE_REF(table<std::string, std::string>(
        {{LoopbackServer::answer("<html>Sorry</html>"), "error page"},
         {whole.substr(0, whole.size() - 40), "connection failed"},
         {"", "in time"},
         {LoopbackServer::answer("0000010010120220128T1PRE  Inventada      0006300042+000107600000M\n"),
          "no quotes of 2022-01-31"}}));
    const Scratch scratch;
    const LoopbackServer server{{{"TS220131.ex_", {answer}}}};
    const Outcome run = download(server, scratch);
    CHECK(run.status == 1);
    CHECK_THAT(run.err, Contains(cause));
    CHECK_THAT(run.out, Contains("2022-01-31,reference-rates,failed"));
    CHECK(std::filesystem::is_empty(scratch.path("cache")));
}

} // namespace vertice::test
