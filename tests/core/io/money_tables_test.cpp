#include "core/files/files.h"
#include "core/tables/workbook.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

Import readMoney(std::string_view text, ImportOptions options = {}) {
    options.curve = CurveId::Ipca;
    return importBytes("f.csv", text, options);
}

double netOfFlows(const Import& imported) {
    double net = 0;
    for (const FlowGroup& group : imported.flows)
        for (const Flow& flow : *group.flows)
            net += flow.amount.inReais();
    return net;
}

std::string warningsIn(const Import& imported) {
    std::string all;
    for (const Text& warning : imported.warnings)
        all += warning.english() + '\n';
    return all;
}

} // namespace

TEST_CASE("Whatever is worked out from the flows is left out, under any name") {
    const auto [text, net] = GENERATE(table<std::string, double>(
        {{"Ano;Prêmios;Sinistros;Xis\n1;10;30;20\n2;15;41;26\n", 46},
         {"Ano;Prêmios;Sinistros;Xis\n1;10;30;20\n2;15;41;46\n3;11;50;85\n", 85},
         {"Ano;Benefícios;Xis\n1;1060;1000,00\n2;2247,2;2000,00\n3;1191,016;1000,00\n", 4498.216},
         {"Ano;Benefícios;Aposentadorias;Pensões\n1;30;10;20\n2;35;14;21\n", 65},
         {"Ano;Ouro X;Xis;Total\n1;1;2;3\n2;4;5;9\n", 12},
         {"Ano;Contribuições;Benefícios\n1;10;-30\n2;10;-30\n", 40},
         {"Ano;Contribuições;Benefícios\n1;-10;30\n2;-10;30\n", 40},
         {"Ano;Valor (R$ mil)\n1;1,5\n", 1500},
         {"R$ mil;2025;2026\nPrêmios;1;1\nSinistros;-3;-4\n", 5000},
         {"Ano;Benefícios;dos quais: pensões;Prêmios\n1;12;3;5\n", 7},
         {"Conta;Ano 1;Ano 2\n1 Despesas;30;60\n1.1 Aposentadorias;10;20\n1.2 Pensões;20;40\n", 90},
         {"Ano;Valor\n1;1,5\nValores em R$ milhões\n", 1.5e6},
         {"Ano;Valor;Taxa de juros (%);Valor presente\n1;106;6;100\n", 106},
         {"Item;2025;2026;Total\nReceitas;1;2;3\nDespesas;10;20;30\nResultado;-9;-18;-27\n", 27},
         {"Grupo;Ano;Valor\nA;1;1\nA;2;2\nSubtotal A;;3\nB;1;10\nB;2;20\nB (tudo);;30\nTotal;;33\n", 33},
         {"Grupo;Ano;Valor\nA;1;1\nB;1;10\nTotal;1;11\nA;2;2\nB;2;20\nTotal;2;22\n", 33},
         {"Ano;Tipo;Valor\n1;Entrada;1\n1;Saída;5\n1;Líquido;4\n", 4},
         {";Plano A;;Plano B;\nAno;Prêmios;Sinistros;Prêmios;Sinistros\n1;1;5;2;9\n", 11},
         {"Ano;Benefícios;Contribuições\nPlano A\n1;5;1\nPlano B\n1;9;2\n", 11}}));
    CAPTURE(text);
    CHECK(netOfFlows(readMoney(text)) == Approx(net));
}

TEST_CASE("Where another reading would give another total, there is a question, and an option answers it") {
    const auto [text, topic, answer, net] = GENERATE(table<std::string, std::string, ImportOptions, double>(
        {{"Ano;Xis;Benefícios\n1;10;37\n2;13;31\n", "[columns]", {.columns = {{"Xis", "contributions"}}}, 45},
         {"Ano;Azul;Verde\n1;10;37\n2;13;31\n", "[columns]", {.columns = {{"*", "amount"}}}, 91},
         {"Ano;Tipo;Valor\n1;Benefício;9\n1;Xis;2\n", "[columns]", {.columns = {{"Xis", "other_income"}}}, 7},
         {"Ano;Prêmios brutos;Prêmios líquidos;Sinistros\n1;10;8;37\n",
          "[columns]",
          {.columns = {{"#2", ""}}},
          29},
         {"Ano;D/C;Valor\n1;D;9\n2;C;2\n",
          "[columns]",
          {.columns = {{"D", "benefits"}, {"C", "contributions"}}},
          7},
         {"Ano;Prêmio emitido;Prêmio ganho;Sinistros\n1;10;8;37\n", "[columns]", {.columns = {{"#3", ""}}}, 27},
         {"Ano;Prêmios;Sinistros;Pensões;Líquido\n1;10;37;4;27\n",
          "[columns]",
          {.columns = {{"Pensões", ""}}},
          27},
         {"Ano;Resultado\n1;-5\n",
          "[columns]",
          {.columns = {{"Resultado", "amount"}}, .signs = SignRule::ReceivedPositive},
          5},
         {"Ano;Benefícios;Despesas\n1;10;-3\n", "[signs]", {.signs = SignRule::PaidPositive}, 7},
         {"Ano;Prêmios (R$ mil);Sinistros\n1;1;3\n",
          "[money-unit]",
          {.moneyScale = MoneyScale::Thousands},
          2000},
         {"Cenário;Ano;Valor\nBase;1;5\nAlta;1;7\n", "[only]", {.only = {{"Cenário", "base"}}}, 5},
         {"Período;Valor\n1;5\n", "[term-unit]", {.termUnit = TermUnit::Months}, 5}}));
    CAPTURE(text);
    CHECK_THAT(failureOf([&bytes = text] { readMoney(bytes); }), Contains(topic));
    CHECK(netOfFlows(readMoney(text, answer)) == Approx(net));
}

TEST_CASE("A small flow is no product of a large one and a column of zeros") {
    const Import imported = readMoney(
        "year,benefits,surrenders,expenses\n1,100000.5,0,90.25\n2,90000.5,0,80.5\n3,70000.5,0,75.25\n");
    CHECK(netOfFlows(imported) == Approx(260'247.5));
}

TEST_CASE("A total that does not agree is a warning, and the parts are used") {
    const Import column = readMoney("Ano;Prêmios;Sinistros;Líquido\n1;10;30;20\n2;15;41;26\n3;1;9;80\n");
    CHECK(netOfFlows(column) == 54);
    CHECK_THAT(warningsIn(column), Contains("“Líquido” is the total of others in 2 places, but not in 1"));
    CHECK_THAT(warningsIn(readMoney("Ano;Valor\n1;10\n2;20\nTotal;35\n")),
               Contains("line 4 has 35.00 under “Valor”, but the rows add up to 30.00"));
    CHECK(readMoney("Ano;Valor\n1;10\n2;20\nTotal;30\n").warnings.empty());
    CHECK_THAT(failureOf([] { readMoney("Ano;Valor\n1;10\n2;20\n;35\n"); }), Contains("amounts but no time"));
}

TEST_CASE("A product divides its group, and joins it again for a carrying amount of the whole") {
    Study study;
    study.take(readMoney("Grupo;Produto;Ano;Valor\nVida;X1;1;10\nVida;Y2;1;30\n"));
    CHECK(liabilitiesOn({}, study.liabilities()).groups.size() == 2);
    study.take(readMoney("Grupo;PMBC\nVIDA;50\n"));
    const Liabilities joined = liabilitiesOn({}, study.liabilities());
    REQUIRE(joined.groups.size() == 1);
    CHECK(netOf(joined.groups[0].books.accounts) == Money::reais(50));
}

TEST_CASE("Carrying amounts are read across, down or turned over, without their totals") {
    const std::string text = GENERATE(
        as<std::string>{}, "Grupo;PMBC;IBNR;DAC;Total\nA;100;20;5;115\nB;7;0;0;7\nTotal;107;20;5;122\n",
        "R$ mil\nPlano;PMBC;IBNR;DAC;Xis\nA;0,1;0,02;0,005;0,12\nB;0,007;-;-;0,007\n",
        "Grupo;Provisão;Valor\nA;PMBC;100\nA;IBNR;20\nA;DAC;5\nB;PMBC;7\n",
        "Provisão;A;B;Total\nPMBC;100;7;107\nIBNR;20;0;20\nDAC;5;0;5\n");
    CAPTURE(text);
    const std::map<std::string, Books> books = readMoney(text).books;
    REQUIRE(books.size() == 2);
    CHECK(netOf(books.at("A").accounts)->inReais() == Approx(115));
    CHECK(netOf(books.at("B").accounts)->inReais() == Approx(7));
    CHECK_THAT(failureOf([] { readMoney("Grupo;PMBC;PCC\nA;100;9\n"); }),
               Contains("[columns]") && Contains("PCC"));
}

TEST_CASE("A list of provisions is the carrying amount of all the groups, from one of its columns") {
    Study study;
    study.take(readMoney("Provisão;Saldo (R$ mil)\nProvisões matemáticas;80\nPMBaC;50\nPMBC;30\nPSL;7\n(-) "
                         "Custos de aquisição;-4\n"));
    CHECK(study.liabilities().wholeCarrying == Money::reais(83'000));
    const std::string moving =
        "Provisão;Saldo inicial;Constituições;Saldo final\nPMBaC;50;5;55\nPMBC;30;1;31\n";
    CHECK_THAT(failureOf([&] { readMoney(moving); }), Contains("[columns]"));
    CHECK(netOf(readMoney(moving, {.columns = {{"Saldo final", "amount"}}}).books.at("").accounts) ==
          Money::reais(86));
    CHECK(
        netOf(readMoney("Provisão;31/12/2024;31/12/2023\nPMBaC;50;5\nPMBC;30;1\n", {.date = day("2023-12-31")})
                  .books.at("")
                  .accounts) == Money::reais(6));
}

TEST_CASE("Mortality is read from survivors, per thousand, or a column for each table") {
    const auto read = [](const char* file) {
        return importBytes("t", readFile(fixture(std::string("reading/") + file))).tables;
    };
    for (const char* file : {"lx.csv", "per-mille.csv"}) {
        CHECK(read(file).at(0).firstAge == 64);
        CHECK_THAT(read(file).at(0).q, Catch::Approx<double>({0.1, 0.5, 1}));
    }
    CHECK(read("wide-mortality.csv") ==
          std::vector<MortalityTable>{{"XX-2000", Sex::Male, 64, {0.1, 0.5, 1}},
                                      {"XX-2000", Sex::Female, 64, {0.08, 0.4, 1}},
                                      {"YY-v.2021", Sex::Male, 64, {0.09, 0.4, 0.6, 1}},
                                      {"YY-v.2021", Sex::Female, 64, {0.07, 0.3, 0.5, 1}}});
    CHECK(readMoney("x;T (suavizada 10%)_FEM\n1;0,5\n2;1\n").tables.at(0).q.back() == 1);
    CHECK_THAT(failureOf([] { readMoney("Idade;Masculino;Feminino\n60;0,015;0,013\n61;0,01;0,01\n"); }),
               Contains("rising with age"));
}

TEST_CASE("A failure is told in the terms of the likeliest kind") {
    const auto [text, cause] = GENERATE(table<std::string, std::string>(
        {{"Grupo;Prêmios;Sinistros\nA;1;2\n", "“Flows”. Flows need a column headed year"},
         {"Sexo;Idade;Benefício\nM;70;1\n", "“Participants”. The column rate_pct"},
         {"Tábua;qx\nA;0,1\n", "“Mortality tables”. The column age"}}));
    CHECK_THAT(failureOf([&bytes = text] { readMoney(bytes); }), Contains(cause));
}

TEST_CASE("A rate or a benefit by the month is not taken for one by the year") {
    CHECK(readMoney("Data;DU;Taxa (% a.m.)\n31/01/2022;21;1,0\n").source.quotes.at(0).percent ==
          Approx(12.6825030132));
    const Import pension = readMoney("Sexo;Idade;Benefício mensal;Taxa (%)\nM;70;100;4\n");
    CHECK(pension.roster->participants.at(0).amounts.benefit == Money::reais(100));
    CHECK(pension.roster->contracts.at(0).benefitIsMonthly);
    CHECK(pension.roster->contracts.at(0).paymentsPerYear == 12);
}

TEST_CASE("A table too long for a sheet goes on in further ones, with no row lost") {
    const Table table = TableOf{"detail", {}, std::vector{1, 2, 3, 4, 5}}.add("n", {}, std::identity{}).done();
    const Results split = splitIntoSheets({&table, 1}, 2);
    REQUIRE(split.tables.size() == 3);
    CHECK(split.tables[2].name == "detail_3");
    CHECK(split.tables[2].rows == 1);
    CHECK(std::get<std::int64_t>(split.tables[2].at("n").cell(0)) == 5);
    CHECK(split.warnings.size() == 1);
    CHECK(splitIntoSheets({&table, 1}, 5).warnings.empty());
}

} // namespace vertice::test
