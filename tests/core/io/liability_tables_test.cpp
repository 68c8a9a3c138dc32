#include "core/results/flow_tables.h"
#include "core/study/sample/sample.h"
#include "core/tables/table_writers.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

Import readLiabilities(std::string_view text) {
    return importBytes("plan.csv", text, {.curve = CurveId::Ipca});
}

/// "group index due amount", a line each.
std::string listed(const Import& imported) {
    std::string text;
    for (const FlowGroup& group : imported.flows)
        for (const Flow& flow : *group.flows)
            text += Text::tr("%1 %2 %3 %4\n")
                        .arg(group.name)
                        .arg(codeOf(flow.index))
                        .arg(flow.due.written())
                        .arg(flow.amount.inReais(), 1)
                        .english();
    return text;
}

std::string xtbml(const std::string& name, const std::string& values) {
    return "<?xml version='1.0'?><XTbML><TableName>" + name + "</TableName><Table><AxisDef/><Values><Axis>" +
           values + "</Axis></Values></Table></XTbML>";
}

} // namespace

TEST_CASE("Flows are read long or wide, by year, month or date") {
    const auto [text, expected] = GENERATE(table<std::string, std::string>(
        {{"year,amount\n1,10\n2031,-2.5\n", "plan ipca 1 10.0\nplan ipca 2031 -2.5\n"},
         {"Grupo;Índice;Mês;Valor (R$)\nMédia renda;IGP-DI;jan/31;R$ 1.234,50\nSoma "
          "segurada;INPC;fev/31;(3)\nTotal;;;1.231,50\n",
          "Média renda igpdi 2031-01 1234.5\nSoma segurada inpc 2031-02 -3.0\n"},
         {"ano,mes,valor\n2031,3,1\n", "plan ipca 2031-03 1.0\n"},
         {"date,amount,index\n31/01/75,1,pré\n", "plan nominal 2075-01-31 1.0\n"},
         {"Data;31/12/2020\n\nAno;A;B (IGP-M);Total\n1;1;2;3\n2;;4,5;4,5\nTotal;1;6,5;7,5\n",
          "A ipca 1 1.0\nB (IGP-M) igpm 1 2.0\nB (IGP-M) igpm 2 4.5\n"},
         {"date,Pensions,Remark\n2031-01-31,8,checked\n", "Pensions ipca 2031-01-31 8.0\n"}}));
    CHECK(listed(readLiabilities(text)) == expected);
    CHECK(readLiabilities("month,amount\n18,1\n").flows[0].flows->front().due == Due{DueKind::MonthNumber, 18});
}

TEST_CASE("A bad row of flows, participants or mortality is reported with its line and cause") {
    const std::string people = "sex,age,benefit,fund,form,rate_pct\nM,70,1,,life,4\n";
    const auto [text, cause] = GENERATE_REF(table<std::string, std::string>(
        {{"year,amount,index\n1,1,ipca\n2,1,CDI\n", "line 3, column “index”: “CDI” is an unknown index"},
         {"year,amount\n-1,1\n", "line 2, column “year”: period -1 is before the valuation date"},
         {"year,A,B\n1,5,6\n2,#N/D,7\n", "“#N/D” is not a number"},
         {"year,amount\n201,1\n", "200 years"},
         {"year,amount\n1,1.234\n", "[decimal]"},
         {"amount,group,index\n1,a,ipca\n", "need a column headed year, month or date"},
         {"age,qx\n60,0.1\n61,1.5\n62,1\n", "line 3, column “qx”: the probability “1.5” is outside 0 to 1"},
         {"age,qx\n60,0.1\n62,1\n", "no row for the age 61"},
         {people + "F,70,1,,perpetual,4\n", "line 3, column “form”: “perpetual” is an unknown benefit form"},
         {people + "F,70,1,,reversionary,4\n", "needs beneficiary_age"},
         {people + "F,70,1,,temporary,4\n", "needs term_years"},
         {people + "F,50,,9,life,4\n", "needs retirement_age"},
         {people + "F,170,1,,life,4\n", "the age 170"},
         {"group,pmbc,carrying_amount\na,10,15\n", "do not add up"},
         {xtbml("t", "<Y t='0'>1.2</Y>"), "outside 0 to 1"},
         {xtbml("t", "<AxisDef/>"), "select table"},
         {xtbml("t", "<Y t='0'>1</Y>").substr(0, 110), "cut short"}}));
    CHECK_THAT(failureOf([&, &bytes = text] { readLiabilities(bytes); }), Contains(cause));
    CHECK_THAT(failureOf([] { importBytes("f", "year,amount\n1,1\n"); }), Contains("names no index"));
}

TEST_CASE("The participants' template reads back as it was written") {
    const Roster written = templateRoster();
    const Import read = readLiabilities(toCsv(participantsTable(written)));
    CHECK(read.roster->contracts == written.contracts);
    CHECK(toCsv(participantsTable(read.roster)) == toCsv(participantsTable(written)));
}

TEST_CASE("Participants are read in Portuguese, and their phase follows from their amounts") {
    const Import read =
        readLiabilities("Nome;Sexo;Idade;Idade de aposentadoria;Saldo;Benefício;Forma;Taxa (%)\n"
                        "Ana;F;40;65;1.000,50;;Vitalícia;4,5\nSumaia;Feminino;70;65;;900;Vitalícia;4,5\n");
    REQUIRE(read.roster->participants.size() == 2);
    CHECK(read.roster->contracts == std::vector<Contract>{{.index = Index::Ipca, .ratePercent = 4.5}});
    CHECK(read.roster->participants[0].lives.yearsToRetire() == 25);
    CHECK(read.roster->participants[0].amounts.fund == Money::reais(1000.5));
    CHECK(read.roster->participants[1].lives.phase == Phase::Payment);
}

TEST_CASE("Mortality tables are read from rows in any order, and from XTbML") {
    CHECK(readLiabilities("Idade;qx\n61;100%\n60;0,25\nTotal;1,25\n").tables ==
          std::vector<MortalityTable>{{"plan", {}, 60, {0.25, 1}}});
    CHECK(readLiabilities(xtbml("Own 2020 – Female", "<Y t='60'>0.25</Y><Y t='61'>1</Y>")).tables ==
          std::vector<MortalityTable>{{"Own 2020", Sex::Female, 60, {0.25, 1}}});
}

TEST_CASE(
    "Other flows under a loaded name need the user's word, and real flows put out the simulated participants") {
    Study study = sampleStudy();
    study.take(readLiabilities("year,amount\n1,1\n"));
    CHECK(study.liabilities().roster->participants.empty());
    const Import other = readLiabilities("year,amount\n1,2\n");
    CHECK_THAT(failureOf([&] { Study{study}.take(other); }), Contains("[replace]"));
    study.take(other, true);
    CHECK(withoutSample(study).liabilities().flows == other.flows);
}

TEST_CASE("A group is the same with its accent written apart, and NaN is no amount of zero") {
    CHECK(importBytes("f.csv", "group,index,year,amount\nPecu\u0301lio,ipca,1,5\n").flows.at(0).name ==
          "Pec\u00FAlio");
    CHECK_THAT(failureOf([] { importBytes("b.csv", "group,pmbac,pmbc\nA,NaN,5\n"); }),
               Contains("“NaN” is not a number"));
}

} // namespace vertice::test
