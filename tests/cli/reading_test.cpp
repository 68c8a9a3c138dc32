// The files in fixtures/reading/ are as actuaries bring them. Each expected value was worked out apart from the
// program.

#include "tests/support/command_line.h"

#include <cmath>

namespace vertice::test {
namespace {

using Words = std::vector<std::string>;

const Words humpedCurve{
    "--coefficients", "0.06,-0.01,0.02,-0.015,1.2,0.3", "--compounding", "annual", "--curve", "ipca", "--date",
    "2021-12-31"};
const Words sixPercent{"--coefficients", "0.06,0,0,0,1,1", "--compounding", "annual",
                       "--curve",        "ipca",           "--date",        "2024-12-31"};

/// Any word that names one of the files stands for it.
Outcome onCases(const std::string& table, Words words, const Words& more = {}) {
    for (std::string& word : words)
        if (const std::filesystem::path file = fixture("reading/" + word); std::filesystem::exists(file))
            word = file.string();
    words.insert(words.end(), more.begin(), more.end());
    words.insert(words.end(), {"--table", table});
    return cli(words);
}

Words textsOf(const Csv& csv, std::string_view column) {
    Words all;
    for (std::size_t row = 0; row < csv.rows(); ++row)
        all.push_back(csv.text(row, column));
    return all;
}

} // namespace

TEST_CASE("A column of maturities may hold terms") {
    const Scratch scratch;
    const std::string file = scratch.write("q.csv", "Vencimento;Taxa (%)\n1 mês;14,15\n2 anos;14,6\n");
    CHECK(cli({"import", file, "--curve", "pre", "--date", "2025-03-14", "--table", "quotes"})
              .csv()
              .numbers("business_days") == std::vector<double>{21, 504});
}

TEST_CASE("Tables of flows give their estimate, in their groups") {
    const double twoYears = 1 / 1.06 + 1 / (1.06 * 1.06);
    const auto [file, estimate, groups] = GENERATE_COPY(table<std::string, double, std::size_t>(
        {{"components-across.csv", 250'000 * twoYears, 1},
         {"components-down.csv", 200'000 * twoYears, 1},
         {"receipts-and-expenses.csv", 366.80, 1},
         {"helper-columns.csv", 550.20, 1},
         {"years-across.csv", 275.10, 2},
         {"two-base-dates.csv", 1e6 * (std::pow(1.06, -1 / 12.0) + std::pow(1.06, -2 / 12.0)), 1},
         {"thousands-in-title.csv", 1e6 * twoYears, 1}}));
    CAPTURE(file);
    const std::vector<double> estimates =
        onCases("lat", {"lat", file}, sixPercent).csv().numbers("current_estimate");
    CHECK(estimates.back() == within(estimate, 0.005));
    CHECK(estimates.size() == (groups == 1 ? 1 : groups + 1));
}

TEST_CASE("An insurer's workbook gives each component's present value, and a receipt to tick against it") {
    const Words file{"lat", "insurer-flows.xlsx", "--sheet", "Dez-2024"};
    const Outcome run = onCases("component_totals", file, sixPercent);
    CHECK(textsOf(run.csv(), "component") == Words{"contributions", "benefits", "surrenders", "expenses"});
    CHECK_THAT(run.csv().numbers("present_value"),
               Catch::Approx<double>({-266'184'267.34, 1'375'929'865.47, 82'630'145.75, 32'040'770.12})
                   .epsilon(0)
                   .margin(0.005));
    CHECK_THAT(run.err,
               Contains("at the same flat rate") && Contains("Columns left out") && Contains("“Data”"));
    CHECK(onCases("components", file, sixPercent).csv().rows() == 12);
    CHECK_THAT(onCases("lat", file, humpedCurve).err, Contains("No other curve is used in its place"));

    const Csv columns = onCases("columns", {"import", "insurer-flows.xlsx", "--sheet", "Dez-2024"}).csv();
    CHECK(textsOf(columns, "role") ==
          Words{"group", "index", "month", "", "contributions", "benefits", "surrenders", "expenses"});
    CHECK(columns.number(5, "total") == within(3'296'753'201.13, 0.005)); // the sheet's own total
    CHECK(columns.number(5, "rows") == 2880);
    CHECK(
        onCases("lines", {"import", "insurer-flows.xlsx", "--sheet", "Jun-2024"}).csv().date(0, "base_date") ==
        day("2024-06-30"));
    CHECK_THAT(onCases("lat", {"lat", "insurer-flows.xlsx", "--sheet", "Jun-2024"}, sixPercent).err,
               Contains("base date 2024-06-30, but they are valued on 2024-12-31"));
    CHECK_THAT(onCases("lines", {"import", "two-base-dates.csv"}).err,
               Contains("2 base dates") && Contains("--date"));
}

TEST_CASE("Groups, dashes and dates are read as a person would read them") {
    const auto flows = [](const std::string& file) { return onCases("given_flows", {"import", file}).csv(); };
    CHECK(textsOf(flows("product-column.csv"), "group") == Words{"P1", "P2"});
    CHECK(flows("accounting-dash.csv").numbers("amount") == std::vector<double>{1200, 0, 0});
    CHECK(textsOf(flows("ordinal-date.csv"), "due") == Words{"2030-03-01", "2030-03-02", "2030-03-03"});
    CHECK(textsOf(flows("nbsp-group.csv"), "group") == Words(3, "Plano A"));
    CHECK(textsOf(flows("stray-byte.csv"), "group") ==
          Words{"Bië Rôdä-Beçbäbî", "Bië Rôdä-Beçbäbî", "Annuities", "Annuities"});
    CHECK(textsOf(flows("phonetic.xlsx"), "group") == Words{"Plano"});
    CHECK(flows("backslash-parts.xlsx").numbers("amount") == flows("flows.csv").numbers("amount"));
    CHECK(onCases("lat", {"lat", "wide-total.csv"}, humpedCurve).csv().numbers("current_estimate").back() ==
          within(275.55, 0.005));
}

TEST_CASE("An amount that is not available counts as no flow, with a warning") {
    const Scratch scratch;
    CHECK_THAT(cli({"import", scratch.write("f.csv", "Grupo;2025;2026\nA;N/D;100\nB;50;70\n")}).err,
               Contains("“N/D” were taken as no flow, first on line 2"));
}

TEST_CASE("Columns named for kinds of benefit stay groups, and a PDR is read under either heading") {
    const Scratch scratch;
    const std::string flows = scratch.write("f.csv", "Ano;Aposentadorias;Pensões\n1;100;30\n2;90;40\n");
    for (const std::string heading : {"PDR", "PDA/PDR"}) {
        const std::string books =
            scratch.write("b.csv", "Grupo;" + heading + "\nAposentadorias;200\nPensões;60\n");
        CHECK(onCases("lat", {"lat", flows, books}, sixPercent).csv().number(1, "surplus") ==
              Approx(60 - 30 / 1.06 - 40 / (1.06 * 1.06)));
        CHECK(onCases("carrying", {"lat", flows, books}, sixPercent).csv().number(1, "pda") == 60);
    }
}

TEST_CASE("Carrying amounts take a unit in a heading, and any named provision") {
    CHECK(onCases("verdict", {"lat", "flows.csv", "books-heading-unit.csv"}, humpedCurve)
              .csv()
              .number(0, "pcc") == within(80'683.48, 0.005));
    const Csv carried =
        onCases("carrying", {"lat", "flows.csv", "books-other-provisions.csv"}, humpedCurve).csv();
    CHECK(carried.number(0, "carrying_amount") == within(2'300'000.75, 0.005));
    CHECK(carried.number(0, "other_ibnr") == 100'000);
}

TEST_CASE("Participants are read through strange headings and merged cells, on paired tables") {
    const auto pmbc = [](const Words& words) { return onCases("provisions", words).csv().number(0, "pmbc"); };
    CHECK(pmbc({"project", "part-unknown-heading.csv"}) == within(55'153.80, 0.005));
    CHECK(pmbc({"project", "x000d-heading.xlsx"}) == within(55'153.80, 0.005));
    CHECK(pmbc({"project", "merged-participants.xlsx"}) == within(165'414.40, 0.005));
    CHECK(pmbc({"project", "paired-people.csv", "--mortality", "paired-m.xml", "paired-f.xml"}) ==
          Approx(4550));
}

TEST_CASE("A workbook's faults are named, and its oddities are read") {
    CHECK(onCases("lat", {"lat", "1904-excel2013.xlsx", "--carrying-amount", "1200000"}, humpedCurve)
              .csv()
              .number(0, "surplus") == within(130'721.94, 0.005));
    for (const auto& [file, cause] :
         std::map<std::string, std::string>{{"error-row-wide.xlsx", "line 3, column “ano”: “#REF!”"},
                                            {"error-group.xlsx", "line 4, column “grupo”: “#REF!”"},
                                            {"formula-nocache-wide.xlsx", "no stored value"}}) {
        const Outcome run = onCases("given_flows", {"import", file});
        CHECK(run.status == 2);
        CHECK_THAT(run.err, Contains(cause));
    }
    const Outcome hidden = onCases("given_flows", {"import", "hidden-row.xlsx"});
    CHECK(hidden.csv().rows() == 3);
    CHECK_THAT(hidden.err, Contains("Hidden rows") && Contains("line 3"));
    CHECK(onCases("definitions", {"stress", "--sample", "shock-pct.xlsx"}).csv().numbers("shock_bp").back() ==
          100);
}

TEST_CASE("Publishers' pages and users' lists of quotes give the right quotes") {
    for (const char* file : {"bond-page.txt", "bond-page-cut.txt"}) {
        const Words words{"import", file, "--date", "2022-01-31"};
        const Csv bonds = onCases("bonds", words).csv();
        CHECK(textsOf(bonds, "bond") == Words(7, "NTN-B"));
        CHECK(bonds.numbers("rate_pct") == std::vector{3.5, 4.0, 4.5, 5.1, 5.5, 5.9, 6.0});
        CHECK(onCases("quotes", words).csv().rows() == 0);
    }
    const auto quotes = [](const Words& words) { return onCases("quotes", words).csv(); };
    CHECK(quotes({"import", "mixed-futures.csv", "--curve", "pre"}).numbers("rate_pct") == std::vector{12.2});
    CHECK(quotes({"import", "history-m1.csv", "--curve", "pre"}).rows() == 9);
    CHECK(quotes({"import", "blank-date-heading.csv", "--curve", "pre"}).rows() == 6);
    CHECK(quotes({"import", "TaxaReferencia_DIC_20220131.xlsx", "--curve", "ipca"}).numbers("rate_pct") ==
          std::vector{4.25, 5.1});
    CHECK(quotes({"import", "overlap-full.csv", "overlap-rounded.csv", "--curve", "pre"}).numbers("rate_pct") ==
          std::vector{10.251234567, 11.987654321});

    const Csv settled = quotes({"import", "ajustes.csv", "--date", "2022-01-31"});
    CHECK(textsOf(settled, "maturity") == Words{"2022-07-01", "2023-01-02"});
    for (std::size_t row = 0; const double price : {95'520.0, 89'920.0}) {
        CHECK(1e5 * std::pow(1 + settled.number(row, "rate_pct") / 100,
                             -settled.number(row, "business_days") / 252) ==
              Approx(price));
        ++row;
    }
    CHECK_THAT(onCases("fits", {"fit", "taxaswap-2000.txt"}).err, Contains("Not a futures expiry"));
}

TEST_CASE("Coefficients are read from SUSEP's file of 2023, and with their names down the side") {
    CHECK(textsOf(onCases("coefficients", {"import", "susep-2023.txt", "--compounding", "continuous"}).csv(),
                  "curve") == Words{"igpm", "tr", "usd"});
    const Words across{"import", "coefficients-across.csv", "--compounding", "continuous"};
    CHECK_THAT(onCases("coefficients", across).err, Contains("--date"));
    CHECK(onCases("coefficients", across, {"--date", "2022-01-31"}).csv().coefficients(1) ==
          Coefficients{0.04, -0.02, -0.08, 0.02, 2, 0.5});
}

TEST_CASE("A table that import has read is offered to later studies, which keep their own copy") {
    const Scratch scratch;
    REQUIRE(onCases("mortality", {"import", "wide-mortality.csv"}).csv().rows() == 4);
    const Words people{"project", "paired-people.csv", "--kept-tables"};
    CHECK_THAT(onCases("provisions", people, {"ZZ"}).err, Contains("XX-2000, YY-v.2021"));
    const double annuities = 1000 * (1.5 + 1.6); // q at 65 is 0.5 for men and 0.4 for women, and 1 at 66
    CHECK(onCases("provisions", people, {"xx 2000", "--save", scratch.path("s.vertice")})
              .csv()
              .number(0, "pmbc") == Approx(annuities));
    REQUIRE(cli({"import", scratch.write("t.csv", "age;XX-2000 MALE;XX-2000 FEMALE\n65;0,1;0,1\n66;1;1\n")})
                .status == 0);
    CHECK(cli({"project", scratch.path("s.vertice"), "--table", "provisions"}).csv().number(0, "pmbc") ==
          Approx(annuities));
}

TEST_CASE("The receipt is saved with the study, and stands in the audit trail") {
    const Scratch scratch;
    const std::string study = scratch.path("s.vertice");
    REQUIRE(onCases("lat", {"lat", "helper-columns.csv", "--save", study}, sixPercent).status == 0);
    const Csv columns = cli({"run", study, "--sections", "liabilities", "--table", "columns"}).csv();
    CHECK(textsOf(columns, "left_out") == Words{"same-time", "", "rate", "rate", "", "", "total"});
    CHECK(columns.number(6, "total") == 600);
}

TEST_CASE("A kind that is given overrules the headings of the named files, and not those of the market") {
    const Scratch scratch;
    const std::string flows = scratch.write("f.csv", "anos;taxa;valor\n1;5,5;100\n2;5,6;100\n");
    const Words words{"lat",     flows,        "--curve",  "pre",
                      "--date",  "2022-01-31", "--market", fixture("simulated-quotes.csv"),
                      "--table", "components"};
    CHECK(cli(words).status == 2);
    Words told = words;
    told.insert(told.end(), {"--kind", "flows"});
    CHECK(cli(told).csv().number(0, "undiscounted") == 200);
}

} // namespace vertice::test
