#include "core/files/files.h"
#include "tests/support/command_line.h"

#include <numeric>

namespace vertice::test {
namespace {

using Words = std::vector<std::string>;

const Words onFlatFive{"--coefficients", "0.05,0,0,0,1,1", "--compounding", "annual",
                       "--curve",        "ipca",           "--date",        "2024-12-31"};

Outcome cliWith(Words arguments, const Words& more) {
    arguments.insert(arguments.end(), more.begin(), more.end());
    return cli(arguments);
}

constexpr std::string_view insurersExport =
    "Nome do participante;CPF;Sexo;Dt. Nascimento;Cód. Plano;Status;Valor da renda mensal;Saldo da reserva;"
    "Contribuição mensal;Data prevista de aposentadoria;Nasc. cônjuge\n"
    "Primeira Pessoa;000.000.001-91;M;15/03/55;A1;Aposentado;4.000,00;;;;20/08/1958\n"
    "Segunda Pessoa;000.000.002-72;F;01/07/1980;B2;Ativo;;250.000,00;800,00;01/07/2042;\n"
    "Terceira Pessoa;000.000.003-53;F;01/07/1970;B2;Cancelado;;;;;\n";
constexpr std::string_view itsPlans =
    "Plano;Taxa de juros;Indexador;Tábua;Tipo de renda;Reversão (%);Nº de pagamentos;Garantido\n"
    "A1;6,00%;IPCA;Makeham;Renda vitalícia reversível;60;13;\n"
    "B2;3,00%;IPCA;Makeham;Renda mensal vitalícia;;12;Não\n";
constexpr std::string_view sameByTheManual =
    "group,sex,birth_date,retirement_date,monthly_benefit,fund,monthly_contribution,form,reversion_pct,"
    "beneficiary_birth_date,payments_per_year,index,rate_pct,guaranteed\n"
    "A1,M,1955-03-15,,4000,,,reversionary,60,1958-08-20,13,ipca,6,\n"
    "B2,F,1980-07-01,2042-07-01,,250000,800,life,,,12,ipca,3,no\n";

} // namespace

TEST_CASE("A table of plans may be of words alone") {
    const Scratch scratch;
    const std::string plans = scratch.write("plans.csv", "plan_code,form\nPL001,life\nPL002,life\n");
    CHECK(cli({"import", plans, "--table", "plans"}).csv().rows() == 2);
}

TEST_CASE("An export with a table of plans gives what the manual's own columns give, also once it is saved") {
    const Scratch scratch;
    const std::string people = scratch.write("export.csv", insurersExport);
    const std::string expected =
        cliWith({"lat", scratch.write("own.csv", sameByTheManual), "--table", "lat"}, onFlatFive).out;
    REQUIRE(Csv{expected}.rows() == 3);
    const Outcome run = cliWith({"lat", people, scratch.write("plans.csv", itsPlans), "--table", "lat",
                                 "--save", scratch.path("s.vertice")},
                                onFlatFive);
    CHECK(run.out == expected);
    CHECK_THAT(run.err, Contains("a contract that has ended): 4") && Contains("personal data"));
    CHECK(cli({"lat", scratch.path("s.vertice"), "--table", "lat"}).out == expected);
    CHECK_THAT(readFile(scratch.path("s.vertice")), !Contains("Pessoa") && !Contains("000.000"));

    const std::string written =
        scratch.write("again.csv", cli({"project", scratch.path("s.vertice"), "--table", "participants"}).out);
    CHECK(cliWith({"lat", written, scratch.path("plans.csv"), "--table", "lat"}, onFlatFive).out == expected);
    CHECK_THAT(cliWith({"lat", people}, onFlatFive).err,
               Contains("line 2: neither the row nor a table of plans gives the rate_pct of the plan “A1”"));
    CHECK_THAT(cli({"project", people, scratch.path("plans.csv")}).err, Contains("need a valuation date"));
}

TEST_CASE("A fault in an export is reported by its row, and never with a name") {
    const Scratch scratch;
    const Outcome run =
        cli({"project", scratch.write("p.csv", "Nome;Sexo;Nascimento;Renda mensal;Taxa (%);Indexador\n"
                                               "Uma Pessoa;M;1950-01-01;100;4;IPCA\n"
                                               ";Outra Pessoa;F;1950-01-01;100;4\n")});
    CHECK(run.status != 0);
    CHECK_THAT(run.err, Contains("line 3") && !Contains("Pessoa"));
}

TEST_CASE("A benefit beside dates of birth is not guessed to be of a month or of a year") {
    const Scratch scratch;
    const std::string people =
        scratch.write("p.csv", "Sexo;Nascimento;Benefício;Taxa (%);Indexador\nM;31/12/1959;1000;5;IPCA\n");
    const auto provision = [&](const std::string& role) {
        return cli({"project", people, "--date", "2024-12-31", "--columns", "Benefício=" + role, "--table",
                    "provisions"})
            .csv()
            .number(0, "pmbc");
    };
    CHECK_THAT(cli({"project", people, "--date", "2024-12-31"}).err,
               Contains("“Benefício” can be of a month or of a year"));
    CHECK(provision("benefit") == within(13'549.8, 0.05));
    CHECK(provision("monthly_benefit") == within(12 * 13'002.6, 0.6));
}

TEST_CASE("What a system writes in its own way is valued as the manual's columns would be") {
    const auto [written, meant] = GENERATE(table<std::string, std::string>(
        {{"Idade aposentadoria;Saldo;Valor da contribuição;Periodicidade\n75;1000;500;Única",
          "retirement_age;fund\n75;1000"},
         {"Renda mensal;% Reversão;Dt Nasc Cônjuge\n100;0,6;15/05/1960",
          "monthly_benefit;form;reversion_pct;beneficiary_birth_date\n100;reversionary;60;1960-05-15"},
         {"Renda mensal;Tipo de renda;Prazo (anos);Data de concessão\n100;Temporária;10;31/07/2017",
          "monthly_benefit;form;term_months\n100;temporary;31"},
         {"Renda mensal;Tipo de renda;Data fim da renda\n100;Prazo certo;30/06/2027",
          "monthly_benefit;form;term_years\n100;certain;2,5"},
         {"Renda mensal;Abono anual;Data do óbito\n100;100,00;00/00/0000",
          "monthly_benefit;payments_per_year\n100;13"},
         {"Idade aposentadoria;Saldo;Modalidade;Renda mensal estimada\n75;1000;PGBL;9",
          "retirement_age;fund;guaranteed\n75;1000;no"}}));
    CAPTURE(written);
    const Scratch scratch;
    const auto estimateOf = [&](const std::string& columns) {
        const std::size_t end = columns.find('\n');
        const std::string file = scratch.write("p.csv", "CD_SEXO;Nascimento;Juros;" + columns.substr(0, end) +
                                                            "\nM;31/12/1954;4;" + columns.substr(end + 1));
        return cliWith({"lat", file, "--table", "lat"}, onFlatFive).csv().number(0, "current_estimate");
    };
    CHECK(estimateOf(written) == estimateOf(meant));
}

TEST_CASE("What a roster leaves in doubt is asked or said") {
    const auto [columns, words] = GENERATE(table<std::string, std::string>(
        {{"Idade aposentadoria;Saldo anterior;Saldo atual\nM;50;4;65;1;2",
          "“Saldo anterior” and “Saldo atual” seem to hold the same"},
         {"Valor do benefício\nM;70;4;5000", "can be of a month or of a year"},
         {"Benefício\nM;70;4;5000", "read as a year's amount"},
         {"Idade aposentadoria;Saldo\nM;50;4;0;1000", "needs retirement_age"},
         {"Idade aposentadoria;Saldo\nM;70;4;60;1000", "past their retirement, first on line 2"},
         {"Renda mensal;Prazo (anos)\nM;70;4;100;5", "valued for life"},
         {"Renda mensal;Data do óbito\nM;70;4;100;15/03/2024\nM;70;4;100;",
          "Lines left out (a contract that has ended): 2"}}));
    const Scratch scratch;
    CHECK_THAT(cliWith({"lat", scratch.write("p.csv", "Sexo;Idade;Juros;" + columns)}, onFlatFive).err,
               Contains(words));
}

TEST_CASE("A rate of exit is read in the unit that its heading or its cells give") {
    const auto [written, percent] =
        GENERATE(table<std::string, double>({{"Plano;Resgate (% a.m.)\nA;0,5", 5.837719},
                                             {"Plano;Idade;Taxa de resgate\nA;30;8%", 8},
                                             {"Idade;Entrada em invalidez (‰)\n30;1,5", 0.15}}));
    const Scratch scratch;
    CHECK(cli({"import", scratch.write("a.csv", written), "--table", "varying_assumptions"})
              .csv()
              .number(0, "value") == within(percent, 1e-6));
    CHECK_THAT(cli({"import", scratch.write("b.csv", "Idade;Taxa de resgate\n30;0,08\n31;0,09\n")}).err,
               Contains("a percentage or a fraction"));
}

TEST_CASE("A table of assumptions sets those of all groups, of one, and by age, as the options do") {
    const Scratch scratch;
    const std::string people = scratch.write("p.csv", "group,sex,age,retirement_age,fund,index,rate_pct\n"
                                                      "Ação,M,40,65,1000,ipca,4\nb,M,40,65,1000,ipca,4\n");
    const std::string assumed =
        scratch.write("a.csv", "Grupo;Idade;Resgates (%);Fator qx (%)\n;;;90\nACAO;30;8,5;\nACAO;50;2;\n");
    const auto estimates = [&](Words words) {
        words.insert(words.begin(), {"lat", people, "--table", "lat"});
        return cliWith(words, onFlatFive).csv().numbers("current_estimate");
    };
    CHECK(estimates({assumed}).at(0) ==
          estimates({"--mortality-pct", "90", "--surrender-by-age", "30:8.5,50:2"}).at(0));
    CHECK(estimates({assumed}).at(1) == estimates({"--mortality-pct", "90"}).at(1));
    CHECK(estimates({assumed}).at(0) != estimates({assumed}).at(1));
}

TEST_CASE(
    "Monthly flows that were projected import again, and one participant's steps add up to their estimate") {
    const Scratch scratch;
    const std::string people = scratch.write("own.csv", sameByTheManual);
    const Csv lat = cliWith({"lat", people, "--expense", "120", "--table", "lat"}, onFlatFive).csv();
    const std::string flows = scratch.write(
        "f.csv", cliWith({"project", people, "--expense", "120", "--table", "flows"}, onFlatFive).out);
    CHECK(cliWith({"lat", flows, "--table", "lat"}, onFlatFive).csv().number(2, "current_estimate") ==
          Approx(lat.number(2, "current_estimate")).epsilon(1e-12));

    const Csv steps =
        cliWith({"project", people, "--expense", "120", "--participant", "3", "--table", "participant"},
                onFlatFive)
            .csv();
    const std::vector<double> values = steps.numbers("present_value");
    CHECK(std::accumulate(values.begin(), values.end(), 0.0) ==
          Approx(lat.number(1, "current_estimate")).epsilon(1e-12));
    CHECK(steps.number(0, "fund") == 250'000);
    CHECK(steps.date(2) == day("2025-02-28"));
    CHECK_THAT(cliWith({"project", people, "--participant", "9"}, onFlatFive).err,
               Contains("Line 9 of own.csv has no participant"));
}

TEST_CASE("The shocks have sizes that can be changed, and given flows only feel those of rates and expenses") {
    const Scratch scratch;
    const std::string flows = scratch.write("f.csv", "year,benefits,expenses\n10,1000,100\n");
    const Csv shocks =
        cliWith({"lat", flows, "--shock-sizes", "rates=200,expenses=50", "--table", "assumption_shocks"},
                onFlatFive)
            .csv();
    const auto at = [](double rate) { return 1 / std::pow(1 + rate, 10); };
    CHECK_THAT(shocks.numbers("current_estimate"),
               Catch::Approx(std::vector{1100 * at(0.03), 1100 * at(0.07), 1100 * at(0.045), 1100 * at(0.055),
                                         1050 * at(0.05), 1150 * at(0.05)})
                   .epsilon(1e-12));
    CHECK(cliWith({"project", scratch.write("own.csv", sameByTheManual), "--table", "assumption_shocks"},
                  onFlatFive)
              .csv()
              .rows() == 14);
}

TEST_CASE("Closed, a fund that earns the curve keeps no DV01, and no change of curve moves it") {
    const Scratch scratch;
    const std::string people = scratch.write("p.csv", "group,sex,age,retirement_age,fund,form,index,rate_pct\n"
                                                      "PGBL,M,45,65,100000,lump-sum,ipca,2\n");
    const std::string study = scratch.path("s.vertice");
    const Outcome june = cli({"lat", people, "--coefficients", "0.08,0,0,0,1,1", "--compounding", "annual",
                              "--date", "2024-06-30", "--close", "--save", study});
    CHECK_THAT(june.err, Contains("with no guarantee"));
    REQUIRE(cliWith({"lat", study, people, "--close", "--save", study}, onFlatFive).status == 0);
    CHECK(cli({"lat", study, "--table", "sensitivities"}).csv().number(0, "dv01") == within(0, 1e-6));
    CHECK(cli({"movement", study, "--table", "movement"}).csv().number(0, "curve") == within(0, 1e-6));
}

TEST_CASE("A released study keeps Duarte's list, and says what cash accounting would give") {
    const std::string study = fixture("format-1-whole.vertice");
    const Outcome cash = cli({"lat", study, "--return-pct", "2", "--accounting", "cash", "--table", "lat"});
    const Outcome kept = cli({"lat", study, "--return-pct", "2", "--table", "lat"});
    CHECK(kept.out == cli({"lat", study, "--return-pct", "2", "--accounting", "duarte", "--table", "lat"}).out);
    CHECK(kept.out != cash.out);
    CHECK_THAT(kept.err, Contains("On cash accounting the current estimate is"));
    CHECK_THAT(cash.err, !Contains("Duarte"));
}

TEST_CASE(
    "The papers' comparison has their three models and the Svensson of 2015, and the range across the dates") {
    const Scratch scratch;
    const Words command{"lat", scratch.write("f.csv", "year,amount\n30,1000\n"), "--with", "papers", "--table"};
    const auto table = [&](const std::string& name) {
        Words all = command;
        all.push_back(name);
        return cliWith(all, onFlatFive).csv();
    };
    const Csv models = table("comparison");
    REQUIRE(models.rows() == 12);
    const std::vector<double> estimates = models.numbers("current_estimate");
    CHECK(models.text(10, "model") == "spline");
    CHECK(estimates[10] == Approx(1000 / std::pow(1.0435, 30)).epsilon(1e-9)); // its last forward of 2012-06-29
    CHECK(models.text(11, "model") == "svensson-2015");
    // Its table 2 for that date, at 360 months, where the exponentials have died away.
    const double rate = 0.0459 + (56.4038 - 56.0227) / (7.5161 * 360) - 0.0656 / (0.1318 * 360);
    CHECK(estimates[11] == Approx(1000 * std::exp(-30 * rate)).epsilon(1e-9));
    const auto meanFrom = [&](std::ptrdiff_t first) {
        return std::accumulate(estimates.begin() + first, estimates.begin() + first + 4, 0.0) / 4;
    };
    CHECK(table("date_range").number(0, "range") == Approx(meanFrom(8) - meanFrom(0)));
}

} // namespace vertice::test
