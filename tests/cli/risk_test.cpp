#include "core/files/files.h"
#include "core/study/file/study_file.h"
#include "tests/support/command_line.h"

namespace vertice::test {

TEST_CASE("A study that risk saved gives the same figures again, and in the report") {
    const Scratch scratch;
    const std::string saved = scratch.path("s.vertice");
    const std::string quotes = scratch.write("q.csv", cli({"import", "--sample", "--table", "quotes"}).out);
    const std::string book =
        scratch.write("b.csv", "Ativo;Vencimento;Quantidade\nLTN;01/01/2024;1.000,00\nCaixa;;500,50\n");
    const std::string flows = scratch.write("f.csv", "year,amount,index\n1,300000,nominal\n5,500000,nominal\n");
    const Outcome first = cli({"risk", quotes, book, flows, "--date", "2021-06-30", "--confidence", "95",
                               "--method", "historical", "--save", saved, "--table", "var"});
    CHECK(first.csv().text(0, "method") == "historical");
    CHECK(cli({"risk", saved, "--table", "var"}).out == first.out);
    CHECK(cli({"run", saved, "--sections", "risk", "--table", "var"}).out == first.out);
    CHECK(parseStudy("s", readFile(saved)).closing().baseDate == day("2021-06-30"));
}

TEST_CASE("Handles on two curves are listed at the chosen vertices, and the third curve does as it is told") {
    const auto shocksWith = [](const std::string& others) {
        return cli({"risk", "--sample", "--shock", "pre:504:100,ipca:504:-40", "--shape", "drawn",
                    "--other-curves", others, "--at", "504", "--table", "stressed_curves"})
            .csv()
            .numbers("shock_bp");
    };
    const std::vector<double> still = shocksWith("still");
    CHECK_THAT(std::vector(still.end() - 3, still.end()), Catch::Approx<double>({100, -40, 0}));
    CHECK(shocksWith("alike").back() == Approx(100));
    CHECK(shocksWith("follow").back() != 0);
}

TEST_CASE("A column of bought and sold gives the sign, and futures must say whether in rate or in price") {
    const Scratch scratch;
    const auto run = [&](const std::string& heading, const std::string& rows, const std::string& role = {}) {
        std::vector<std::string> words{
            "risk", "--sample", "--table", "holdings",
            scratch.write("b.csv", "Ativo;Vencimento;" + heading + ";Qtde\n" + rows)};
        if (!role.empty())
            words.insert(words.end(), {"--columns", heading + '=' + role});
        return cli(words);
    };
    const auto quantities = [&](const std::string& heading, const std::string& rows,
                                const std::string& role = {}) {
        return run(heading, rows, role).csv().numbers("quantity");
    };
    using Numbers = std::vector<double>;
    const std::string bonds =
        "LTN 2024;01/01/2024;C;500\nNTN-F jan/27;01/01/2027;Venda;70\nLTN;01/01/2023;V;-8\n";
    CHECK(quantities("Tipo", bonds) == Numbers{500, -70, -8});
    CHECK(quantities("B/S", "LTN;01/01/2024;S;5\n") == Numbers{-5});
    CHECK(quantities("Livre?", "LTN;01/01/2024;S;5\n") == Numbers{5});

    const std::string futures = "DI1F27;;C;30\nDI1F25;;V;20\nLTN;01/01/2024;C;5\n";
    CHECK_THAT(run("C/V", futures).err, Contains("in rate, as at B3, or in PU"));
    CHECK(quantities("C/V", futures, "side_in_rate") == Numbers{-30, 20, 5});
    CHECK(quantities("C/V", futures, "side_in_price") == Numbers{30, -20, 5});
    CHECK(quantities("C/V (taxa)", futures) == Numbers{-30, 20, 5});
    CHECK(quantities("Posição", "DI1F27;;Tomado;30\nDI1F25;;Comprado em PU;20\n") == Numbers{-30, 20});

    CHECK_THAT(run("C/V", "LTN;01/01/2024;C;-5\n").err, Contains("contradicts the negative quantity"));
    CHECK_THAT(run("C/V", "LTN 2025;01/01/2024;C;5\n").err, Contains("not of the year"));
    CHECK_THAT(run("C/V", "NTN-B Principal 2035;15/05/2035;C;5\n").err, Contains("no known instrument"));
}

TEST_CASE("Without a side, futures count as the quantities' heading says, or in PU with a warning") {
    const Scratch scratch;
    const auto [heading, future, warns] =
        GENERATE(std::tuple{"Quantidade", 30.0, true}, std::tuple{"Quantidade (PU)", 30.0, false},
                 std::tuple{"Quantidade (taxa)", -30.0, false}, std::tuple{"Quantity (rate)", -30.0, false},
                 std::tuple{"Qtde em taxa", -30.0, false});
    const Outcome read = cli({"risk", "--sample", "--table", "holdings",
                              scratch.write("b.csv", "Ativo;Vencimento;" + std::string(heading) +
                                                         "\nDI1F27;;30\nLTN;01/01/2024;5\n")});
    CHECK(read.csv().numbers("quantity") == std::vector{future, 5.0});
    CHECK((read.err.find("read as bought in PU") != std::string::npos) == warns);
    CHECK(cli({"risk", "--sample", "--table", "holdings", scratch.path("b.csv"), "--columns",
               std::string(heading) + "=quantity_in_rate"})
              .csv()
              .numbers("quantity") == std::vector{-30.0, 5.0});
}

TEST_CASE("A bond that is priced on the futures' curve says so, although no bond's quote is loaded") {
    const Scratch scratch;
    const std::string book = scratch.write("b.csv", "Ativo;Vencimento;Qtde\nNTN-F;01/01/2027;10\n");
    CHECK_THAT(cli({"risk", "--sample", book}).err, Contains("were priced on the curve: 1."));
}

TEST_CASE("One NTN-B's VNA serves those that have none") {
    const Scratch scratch;
    const auto assetsWith = [&](const std::string& second) {
        const std::string book =
            "Ativo;Vencimento;Qtde;VNA\nNTN-B;15/05/2035;10;3600\nNTN-B;15/08/2050;10;" + second + '\n';
        return cli({"risk", "--sample", "--table", "balance", scratch.write("b.csv", book)})
            .csv()
            .number(0, "value");
    };
    CHECK(assetsWith("") == assetsWith("3600"));
    CHECK(assetsWith("") < assetsWith("3700"));
}

TEST_CASE("A custodian's statement is a portfolio whatever else it lists, and counts once") {
    const Scratch scratch;
    const auto assetsOf = [&](const std::string& table, int copies = 1) {
        std::vector<std::string> words{"risk", "--sample", "--table", "balance"};
        words.insert(words.end(), static_cast<std::size_t>(copies), scratch.write("b.csv", table));
        return cli(words).csv().number(0, "value");
    };
    const double plain = assetsOf("Ativo;Vencimento;Quantidade\nLTN;01/01/2024;500\n");
    CHECK(assetsOf("Título;Vencimento;Quantidade;Taxa;VNA\nLTN;01/01/2024;500;9,84;0\n") == plain);
    CHECK(assetsOf("Título;Vencimento;Quantidade;Taxa\nLTN;01/01/2024;500;9,84\n") == plain);
    CHECK(assetsOf("Data;Ativo;Vencimento;Quantidade;PU\n30/09/2021;LTN;01/01/2024;500;800,37\n", 2) == plain);
    CHECK(assetsOf("Ativo;Vencimento;Quantidade;Indexador\nfluxo;15/05/2035;1000;IPCA\n") ==
          assetsOf("Ativo;Vencimento;Quantidade;Curva\nfluxo;15/05/2035;1000;ipca\n"));

    const auto saidOf = [&](const std::string& table) {
        return cli({"import", scratch.write("b.csv", table)}).err;
    };
    CHECK_THAT(saidOf("Data;Ativo;Quantidade\n30/08/2021;DI1F27;5\n30/09/2021;DI1F27;5\n"),
               Contains("2 different dates"));
    CHECK_THAT(saidOf("Ativo;Vencimento;Quantidade\nDI1F27;15/01/2029;5\n"),
               Contains("not the month of the row's ticker"));
}

TEST_CASE("What the other curves do holds for every scenario that is added, and old quotes are named") {
    const Csv rows = cli({"risk", "--sample", "--ready-made", "basel", "--other-curves", "still", "--table",
                          "balance_scenarios"})
                         .csv();
    for (std::size_t row = 0; row < rows.rows(); ++row)
        CHECK(rows.text(row, "shape_ipca") == "still");
    CHECK_THAT(cli({"risk", "--sample", "--date", "2021-10-01"}).err,
               Contains("so its positions are valued on 2021-09-30"));
}

TEST_CASE("A bad option of risk or backtest is refused with its cause") {
    const auto [command, option, value, words] =
        GENERATE(table<std::string, std::string, std::string, std::string>(
            {{"risk", "--confidence", "50", "from 80% to 99.99%"},
             {"risk", "--hedge", "NTN-B", "neither a ticker"},
             {"risk", "--replay", "2021-03-01", "not two dates"},
             {"risk", "--shape", "parallel", "auto|hjm|likely|drawn"},
             {"backtest", "--from", "2030-01", "No period can be tested"}}));
    const Outcome run = cli({command, "--sample", option, value});
    CHECK(run.status == 2);
    CHECK_THAT(run.err, Contains(words));
}

} // namespace vertice::test
