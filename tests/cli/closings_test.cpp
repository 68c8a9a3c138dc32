#include "core/files/files.h"
#include "tests/support/command_line.h"

namespace vertice::test {
namespace {

using Arguments = std::vector<std::string>;

/// A study that gains closings, each on a flat official curve of IPCA.
class YearlyStudy {
public:
    YearlyStudy() {
        const std::string curves = scratch.write(
            "curves.csv", "date,curve,compounding,beta0,beta1,beta2,beta3,lambda1,lambda2\n"
                          "2023-12-29,ipca,annual,0.06,0,0,0,1,1\n2024-12-30,ipca,annual,0.07,0,0,0,1,1\n"
                          "2025-12-30,ipca,annual,0.05,0,0,0,1,1\n");
        REQUIRE(cli({"lat", flows("2023.csv", 5, 1000), "--market", curves, "--date", "2023-12-31",
                     "--carrying-amount", "4300", "--close", "--save", study})
                    .status == 0);
    }

    [[nodiscard]] std::string flows(const std::string& name, int years, int amount) const {
        std::string text = "year,index,amount\n";
        for (int year = 1; year <= years; ++year)
            text += std::to_string(year) + ",ipca," + std::to_string(amount) + '\n';
        return scratch.write(name, text);
    }

    [[nodiscard]] Outcome lat(Arguments arguments) const {
        arguments.insert(arguments.begin(), {"lat", study});
        return cli(arguments);
    }

    void closeSecond(Arguments more = {}) const {
        more.insert(more.begin(), {flows("2024.csv", 4, 1100), "--date", "2024-12-31", "--carrying-amount",
                                   "3700", "--close", "--save", study});
        REQUIRE(lat(more).status == 0);
    }

    Scratch scratch;
    std::string study = scratch.path("s.vertice");
};

} // namespace

TEST_CASE("Two closings give the movement of the method's check, though their files have different names") {
    const YearlyStudy books;
    books.closeSecond();
    const Csv closings = books.lat({"--table", "closings"}).csv();
    REQUIRE(closings.rows() == 2);
    CHECK(closings.date(0) == day("2023-12-31"));
    CHECK(closings.number(0, "pcc") == 0);
    CHECK(closings.number(1, "pcc") == within(25.93, 0.005));

    const Csv movement = cli({"movement", books.study, "--indexation", "ipca=4", "--table", "movement"}).csv();
    REQUIRE(movement.rows() == 2);
    for (const auto& [step, amount] : std::map<std::string, double>{{"opening", 4212.36},
                                                                    {"interest", 252.74},
                                                                    {"payments", -1000},
                                                                    {"indexation", 138.60},
                                                                    {"flows", 207.91},
                                                                    {"curve", -85.68},
                                                                    {"closing", 3725.93}})
        CHECK(movement.number(0, step) == within(amount, 0.005));
    CHECK(cli({"movement", books.study, "--locked-in", "2023-12", "--table", "locked_in"})
              .csv()
              .number(0, "accumulated_effect") == within(-85.68, 0.005));
    CHECK_THAT(cli({"movement", books.study, "--from", "2022-12-31"}).err,
               Contains("The study's are: 2023-12-31, 2024-12-31"));
    CHECK_THAT(cli({"movement", books.study, "--from", "2024-12-31", "--to", "2023-12-31"}).err,
               Contains("from an earlier closing"));
    CHECK_THAT(cli({"movement", books.study, "--indexation", "ipca=4,5"}).err, Contains("after a point"));
}

TEST_CASE("Over several closings their indexation is compounded") {
    const YearlyStudy books;
    books.closeSecond({"--indexation", "ipca=4"});
    REQUIRE(books
                .lat({books.flows("2025.csv", 3, 1144), "--date", "2025-12-31", "--indexation", "ipca=10",
                      "--close", "--save", books.study})
                .status == 0);
    const Csv movement = cli({"movement", books.study, "--from", "2023-12-31", "--table", "movement"}).csv();
    CHECK(movement.number(0, "indexation") == Approx(0.144 * 1000 * (1 - std::pow(1.06, -3)) / 0.06));
    CHECK(movement.number(0, "flows") == within(0, 1e-9));
}

TEST_CASE("A closing put between two others takes none of the indexation that was given for them") {
    const YearlyStudy books;
    REQUIRE(books
                .lat({books.flows("2025.csv", 3, 1100), "--date", "2025-12-31", "--indexation", "ipca=10",
                      "--close", "--save", books.study})
                .status == 0);
    books.closeSecond({"--indexation", "ipca=4"});
    CHECK(cli({"movement", books.study, "--from", "2023-12-31", "--table", "movement"})
              .csv()
              .number(0, "flows") == within(0, 1e-9));
    CHECK_THAT(cli({"movement", books.study}).err,
               Contains("The variation of IPCA over the period was not given"));
}

TEST_CASE("Carrying amounts and participants of another base date never pass without a word") {
    const YearlyStudy books;
    const std::string flows =
        books.scratch.write("f.csv", "Data-base: 31/12/2024\nGrupo;Índice;Ano;Valor\nA;IPCA;1;107\n");
    const std::string stale =
        books.scratch.write("b.csv", "Data-base: 30/06/2024\nGrupo;Valor contábil\nA;500\n");
    CHECK_THAT(books.lat({flows, stale, "--close"}).err,
               Contains("b.csv has the base date 2024-06-30, and f.csv has 2024-12-31"));
    CHECK_THAT(books.lat({flows, stale, "--date", "2024-12-31"}).err,
               Contains("The carrying amounts of b.csv have the base date 2024-06-30"));

    for (const char* roster :
         {"Data-base: 31/12/2024\nSexo;Idade;Taxa (%);Benefício;Índice;Tábua\nM;70;4;1000;IPCA;Makeham\n",
          "Data-base;Sexo;Idade;Taxa (%);Benefício;Índice;Tábua\n31/12/2024;M;70;4;1000;IPCA;Makeham\n"})
        CHECK(
            books.lat({books.scratch.write("p.csv", roster), "--close", "--table", "verdict"}).csv().date(0) ==
            day("2024-12-31"));
    REQUIRE(books.lat({books.scratch.path("p.csv"), "--close", "--save", books.study}).status == 0);
    CHECK_THAT(books.lat({"--date", "2025-12-31", "--carry-over"}).err,
               Contains("The participants of p.csv have the base date 2024-12-31"));
}

TEST_CASE("A closed closing refuses changes and ignores later data, until it is reopened on the record") {
    const YearlyStudy books;
    const std::string closed = books.lat({"--table", "lat"}).out;
    for (const Arguments& change : {Arguments{"--carrying-amount", "1"},
                                    {"--timing", "start"},
                                    {books.flows("2023.csv", 2, 9), "--replace"}})
        CHECK_THAT(books.lat(change).err, Contains("is closed") && Contains("--reopen"));
    CHECK_THAT(books.lat({"--date", "2024-12-31"}).err, Contains("--carry-over"));

    const std::string revised = books.scratch.write(
        "revised.csv",
        "date,curve,compounding,beta0,beta1,beta2,beta3,lambda1,lambda2\n2023-12-29,ipca,annual,0,0,0,0,1,1\n");
    CHECK(books.lat({revised, "--replace", "--save", books.study, "--table", "lat"}).out == closed);
    CHECK(books.lat({"--reopen", "New curve", "--save", books.study, "--table", "lat"})
              .csv()
              .number(0, "current_estimate") == Approx(5000));
    const Csv record = books.lat({"--table", "closing_record"}).csv();
    CHECK(record.text(1, "reason") == "New curve");
    CHECK(record.number(1, "current_estimate") == within(4212.36, 0.005));
}

TEST_CASE("A new closing has the last one's settings, and none of its amounts") {
    const YearlyStudy books;
    books.closeSecond({"--timing", "start", "--htm-gain", "5"});
    const Arguments next{"--date", "2025-12-31", "--carry-over", "--table"};
    const auto table = [&](const char* name) {
        Arguments arguments = next;
        arguments.emplace_back(name);
        return books.lat(arguments);
    };
    CHECK(table("discounting").csv().number(0, "term_years") == 0);
    CHECK(table("verdict").csv().number(0, "htm_gain") == 0);
    CHECK_THAT(table("lat").err, Contains("no verdict") && Contains("have the base date 2024-12-31"));
}

TEST_CASE("Each closing keeps its own report, and a difference is told in words, the largest first") {
    const YearlyStudy books;
    REQUIRE(cli({"run", books.study, "--save", books.study}).status == 0);
    books.closeSecond();
    REQUIRE(cli({"run", books.study, "--save", books.study}).status == 0);
    CHECK(cli({"run", books.study, "--verify"}).status == 0);

    REQUIRE(books
                .lat({"--date", "2023-12-31", "--reopen", "A typing error", "--carrying-amount", "4400",
                      "--close", "--save", books.study})
                .status == 0);
    const Csv differences{cli({"run", books.study, "--verify", "--table", "differences"}).out};
    CHECK_THAT(cli({"run", books.study, "--verify"}).out, Contains("was 4300.00 and is now 4400.00"));
    CHECK(differences.date(0, "closing") == day("2023-12-31"));
    CHECK(std::ranges::is_sorted(differences.numbers("change"), std::greater{},
                                 [](double change) { return std::abs(change); }));
}

TEST_CASE("A group goes on from one closing to the next with or without its index in brackets") {
    const YearlyStudy books;
    for (const auto& [date, table] :
         {std::pair{"2024-12-31", "TAP 31/12/2024\nAno;Rendas (IPCA);Vida (IPCA)\n1;100;10\n2;100;20\n"},
          {"2025-12-31", "Grupo;Indexador;Ano;Valor\nRendas;IPCA;1;100\nVida;IPCA;1;20\n"}})
        REQUIRE(books
                    .lat({books.scratch.write("f.csv", table), "--date", date, "--carrying-amount", "200",
                          "--close", "--save", books.study})
                    .status == 0);
    const Csv moved = cli({"movement", books.study, "--table", "movement"}).csv();
    CHECK(moved.rows() == 3);
    CHECK(moved.number(0, "flows") == within(0, 1e-9));
}

TEST_CASE("A surplus that mid-year flows would turn into a deficit says so") {
    const Scratch scratch;
    const std::string flows = scratch.write("f.csv", "year,index,amount\n1,nominal,121\n");
    const std::string curve = scratch.write("c.csv", "curve,date,compounding,beta0,beta1,beta2,beta3,lambda1,"
                                                     "lambda2\npre,2024-12-31,annual,0.21,0,0,0,1,2\n");
    const auto warningsWith = [&](const std::string& carried, const std::string& timing) {
        const Outcome test = cli(
            {"lat", flows, curve, "--date", "2024-12-31", "--carrying-amount", carried, "--timing", timing});
        REQUIRE(test.status == 0);
        return test.err;
    };
    // At 21% the flow is worth 100 at the year's end, and 110 in its middle.
    CHECK_THAT(warningsWith("104", "end"), Contains("a PCC of R$ 6.00 is then due"));
    for (const auto& [carried, timing] : {std::pair{"111", "end"}, {"99", "end"}, {"104", "middle"}})
        CHECK_THAT(warningsWith(carried, timing), !Contains("The verdict rests"));
}

TEST_CASE("A line with several flows in the past is one unusable row") {
    const YearlyStudy books;
    const std::string flows =
        books.scratch.write("f.csv", "Ano;Indexador;Benefícios;Despesas\n2023;IPCA;9;1\n2025;IPCA;9;1\n");
    CHECK_THAT(books.lat({flows, "--date", "2024-12-31"}).err,
               Contains("cannot be used: 1.") && Contains("line 2:"));
}

TEST_CASE("The control totals count a negative flow as received, and a zero as no flow") {
    const YearlyStudy books;
    const std::string flows =
        books.scratch.write("f.csv", "year,index,amount\n1,ipca,-40\n2,ipca,100\n9,ipca,0\n");
    REQUIRE(
        books.lat({flows, "--date", "2024-12-31", "--carrying-amount", "60", "--close", "--save", books.study})
            .status == 0);
    const Csv totals = cli({"run", books.study, "--table", "group_data"}).csv();
    CHECK(totals.number(0, "paid") == 100);
    CHECK(totals.number(0, "received") == 40);
    CHECK(totals.number(0, "last_term_years") == 2);
}

TEST_CASE("A group without a curve leaves the others their estimates, and no total") {
    const Scratch scratch;
    const Arguments command{
        "lat",      scratch.write("f.csv", "group,index,year,amount\nA,nominal,0,70\nB,tr,1,50\n"),
        "--market", fixture("simulated-quotes.csv"),
        "--table",  "lat"};
    CHECK(cli(command).status == 2);
    Arguments inPart = command;
    inPart.emplace_back("--partial");
    const Outcome run = cli(inPart);
    CHECK(run.csv().numbers("current_estimate") == std::vector<double>{70});
    CHECK_THAT(run.err, Contains("TR") && Contains("official coefficients"));
    inPart.emplace_back("--close");
    CHECK_THAT(cli(inPart).err, Contains("cannot be closed while “B” has no curve"));
}

TEST_CASE("Closings that have the same participants store them once") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    REQUIRE(cli({"lat", "--sample", "--close", "--save", study}).status == 0);
    for (const char* date : {"2021-03-31", "2021-06-30"})
        REQUIRE(cli({"lat", study, "--date", date, "--carry-over", "--close", "--save", study}).status == 0);
    CHECK(cli({"lat", study, "--table", "closings"}).csv().rows() == 4);
    CHECK(QByteArray::fromStdString(readFile(study)).count(R"("participants":)") == 2); // as in the sample
}

} // namespace vertice::test
