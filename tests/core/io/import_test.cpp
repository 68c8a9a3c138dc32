#include "tests/support/support.h"

#include <QStringEncoder>

namespace vertice::test {
namespace {

const std::string cleanTable =
    "date,business_days,rate_pct\n2020-01-31,21,4.25\n2020-01-31,1008,6.5\n2020-02-28,21,-0.75\n";

std::vector<Quote> quotesIn(std::string_view bytes, ImportOptions options = {}) {
    options.curve = options.curve.value_or(CurveId::Pre);
    return importBytes("f.csv", bytes, options).source.quotes;
}

std::string refusalOf(std::string_view bytes, const ImportOptions& options = {}) {
    return failureOf([&] { quotesIn(bytes, options); });
}

std::string warningsOf(std::string_view bytes, const ImportOptions& options = {.curve = CurveId::Pre}) {
    std::string all;
    for (const Text& warning : importBytes("f.csv", bytes, options).warnings)
        all += warning.english() + '\n';
    return all;
}

} // namespace

TEST_CASE("A clean table gives its values") {
    const std::vector<Quote> quotes = quotesIn(cleanTable);
    REQUIRE(quotes.size() == 3);
    CHECK(quotes[0] == Quote{CurveId::Pre, Listing::Chosen, day("2020-01-31"), day("2020-03-04"),
                             Term::businessDays(21), 4.25});
    CHECK(quotes[1].term == Term::years(4));
    CHECK(quotes[2].rate() == Rate::annual(-0.0075));
    CHECK(warningsOf(cleanTable).empty());
}

TEST_CASE("A table as Excel or a person saves it gives the clean table's quotes") {
    const std::string spelling = GENERATE(
        as<std::string>{},
        "\xEF\xBB\xBF"
        "Data;Dias Úteis;Taxa (%)\r\n31/01/2020;21;4,25\r\n31/01/2020;1.008;6,5\r\n28/02/2020;21;(0,75)\r\n",
        "Data;Dias \xDAteis;Taxa\r31/01/20;21;4,25%\r31/01/20;1008;6,50%\r28/02/20;21;\x96"
        "0,75%",
        "Curva DI, 2020\n\nnote\tRATE PCT\tDate\tBusiness "
        "Days\nx\t−0.75\t43889\t21\n\n\t6.5\t43861\t1,008\n\t4.25\t43861\t21\nFonte: B3\n",
        "sep=;\ndata;du;taxa_pct;\njan/20;21;4,250;\njan/20;1008;6,500;\nfev/"
        "20;21;-0,750;\nTotal;1050;10,000;\n",
        "date,term_months,rate\n1/31/2020,1,\"4,25\"\n1/31/2020,48,\"6,5\"\n2/28/2020,1,\"-0,75\"\n1/31/"
        "2020,1,\"4,25\"\n",
        "data;prazo;taxa\n2020-01-31;1M;4,25\n2020-01-31;4A;6,5\ndata;prazo;taxa\n2020-02-28;21du;-0,75\n",
        "data;21;4A\n31/01/2020;4,25;6,5\n28/02/2020;-0,75;\n",
        "date,1M,1008\n2020-01-31,4.25,6.5\n2020-02-28,-0.75,NA\n");
    CAPTURE(spelling);
    CHECK(quotesIn(spelling) == quotesIn(cleanTable));
}

TEST_CASE("UTF-16 is read in either byte order, with or without a mark") {
    QStringEncoder encoder{GENERATE(QStringConverter::Utf16LE, QStringConverter::Utf16BE),
                           GENERATE(QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom)};
    const QByteArray bytes = encoder(QString::fromStdString(cleanTable));
    CHECK(quotesIn(bytes.toStdString()) == quotesIn(cleanTable));
}

TEST_CASE("A term may be a ticker, a maturity or calendar days, and a rate may be a price") {
    for (const char* table :
         {"date,ticker,rate_pct\n2020-01-31,DI1H20,4", "date,maturity,rate_pct\n2020-01-31,mar/20,4",
          "date,calendar_days,rate_pct\n2020-01-31,31,4", "date,DI1H20,DI1J20\n2020-01-31,4,"}) {
        CAPTURE(table);
        CHECK(quotesIn(table).at(0).term == Term::businessDays(19));
    }
    const Quote priced = quotesIn("data;du;PU;Contratos negociados\n31/01/2020;504;64.000,00;1.500").at(0);
    CHECK(priced.percent == Approx(25));
    CHECK(priced.contracts == 1500);
    CHECK(priced.listing == Listing::Contract);
}

TEST_CASE("A row's curve comes from its column, then its ticker, then the option") {
    const Quote dollar = quotesIn("date,tipo,calendar_days,rate_pct\n2020-01-31,Cupom Cambial,90,2").at(0);
    CHECK(dollar.rate() == Rate::linear(0.02));
    CHECK(dollar.term == Term::years(0.25));
    CHECK(quotesIn("date,ticker,rate_pct\n2020-01-31,DI1H20,4", {.curve = CurveId::Tr}).at(0).curve ==
          CurveId::Pre);
    CHECK_THAT(failureOf([] { importBytes("f.csv", cleanTable); }), Contains("[curve]"));
}

TEST_CASE("A real doubt is named, and its option settles it") {
    const std::string number = "date;term_years;rate_pct\n2020-01-31;1.234;5";
    CHECK_THAT(refusalOf(number), Contains("[decimal]") && Contains("1.234"));
    CHECK(quotesIn(number, {.decimal = DecimalMark::Point}).at(0).term == Term::years(1.234));
    CHECK(quotesIn("date;term_years;rate_pct\n2020-01-31;1.234;5.250").at(0).percent == 5.25); // never 5250%

    const std::string date = "date,business_days,rate_pct\n03/04/2020,21,5";
    CHECK_THAT(refusalOf(date), Contains("[date-order]") && Contains("03/04/2020"));
    CHECK(quotesIn(date, {.dateOrder = DateOrder::MonthFirst}).at(0).date == day("2020-03-04"));

    const std::string rate = "date,business_days,rate\n2020-01-31,21,0.1105";
    CHECK_THAT(refusalOf(rate), Contains("[rate-unit]") && Contains("0.1105"));
    CHECK(quotesIn(rate, {.rateUnit = RateUnit::Fraction}).at(0).percent == 11.05);

    const std::string wide = "Data;0,5;1;30\n31/01/2020;4,3;5;7";
    CHECK_THAT(refusalOf(wide), Contains("[term-unit]"));
    CHECK(quotesIn(wide, {.termUnit = TermUnit::Years}).at(0).term == Term::years(0.5));

    const std::string term = "prazo,taxa\n6,5.5";
    CHECK_THAT(refusalOf(term), Contains("[date]"));
    CHECK_THAT(refusalOf(term, {.date = day("2020-01-31")}), Contains("[term-unit]"));
    CHECK(quotesIn(term, {.date = day("2020-01-31"), .termUnit = TermUnit::Months}).at(0).term ==
          Term::years(0.5));
}

TEST_CASE("A bad row is reported with its line, column and reason, and nothing is imported unless asked") {
    const auto [row, reason] = GENERATE(table<std::string, std::string>(
        {{"2020-02-28,42,abc", "column “rate_pct”: “abc” is not a number"},
         {"2020-02-28,42", "column “rate_pct”: the cell is empty"},
         {"2020-02-30,42,4", "column “date”: “2020-02-30” is not a date"},
         {"2020-02-28,42,4,25", "column 4: the row has more cells"},
         {"2020-02-28,42,\"4,25\"", "column “rate_pct”: “4,25” has another decimal mark"},
         {"2020-02-28,4.25,42", "column “business_days”: “4.25” is not a whole number"},
         {"2020-02-28,-5,4", "column “business_days”: the term is not after the date"},
         {"2020-02-28,50401,4", "column “business_days”: the term is over the limit of 200 years"},
         {"2020-02-28,42,-100", "column “rate_pct”: a rate of -100.00%"},
         {"2020-01-31,21,4.26",
          "column “rate_pct”: two rates for one term: 4.2600% here and 4.2500% on line 2"}}));
    CHECK_THAT(refusalOf(cleanTable + row), Contains("[skip-bad-rows] f.csv") && Contains("line 5, " + reason));
    CHECK(quotesIn(cleanTable + row, {.skipBadRows = true}) == quotesIn(cleanTable));
    CHECK_THAT(warningsOf(cleanTable + row, {.curve = CurveId::Pre, .skipBadRows = true}),
               Contains("Rows left out: 1 of 4"));
}

TEST_CASE("A file that is not a table of quotes is refused with the cause") {
    using namespace std::string_literals;
    const auto [bytes, cause] = GENERATE(table<std::string, std::string>(
        {{"", "empty"},
         {"\xEF\xBB\xBF \n", "empty"},
         {"\x7F"
          "ELF\x02\x01\0\0\x03"s,
          "binary"},
         {"<!DOCTYPE html><h1>503</h1>", "error page"},
         {"a,b\n1,2", "No header row"},
         {"date,business_days\n2020-01-31,21", "rate column is missing"},
         {"date,rate_pct\n2020-01-31,4", "term column is missing"},
         {"date,business_days,rate_pct\n", "no rows"},
         {"date,du,taxa,rate\n2020-01-31,1,2,3", "Two columns"},
         {cleanTable + "2020-02-28,\"42,4\n", "line 5 is never closed"},
         {cleanTable + std::string(1'100'000, '9'), "over the limit of 1 MB"}}));
    CHECK_THAT(refusalOf(bytes), Contains("f.csv: ") && Contains(cause));
}

TEST_CASE("Swapped columns and fractions under rate_pct are warned about") {
    CHECK_THAT(warningsOf("date,term_years,rate_pct\n2020-01-31,7.81,0.25\n2020-01-31,8.54,1\n2020-01-31,10.32,"
                          "5\n2020-01-31,10.78,10"),
               Contains("swapped"));
    CHECK_THAT(warningsOf("date,business_days,rate_pct\n2020-01-31,252,0.1105"), Contains("fractions"));
    CHECK_THAT(warningsOf("date,ticker,business_days,rate_pct\n2020-01-31,DI1H20,31,4"),
               Contains("not the days to the maturity"));
    CHECK_THAT(warningsOf("date,21,42,6X\n2020-01-31,4,4,4"), Contains("Columns left out") && Contains("“6X”"));
    CHECK(
        warningsOf("date,term_years,rate_pct\n2020-01-31,0.25,1.9\n2020-01-31,2,5\n2020-01-31,10,8.5").empty());
}

TEST_CASE("A damaged table is read or refused, and nothing else") {
    forAll("any few bytes changed", [] {
        std::string bytes = "data;ticker;vencimento;prazo;taxa;pu\n31/01/2020;DI1H20;;;4,25;\n31/01/2020;;jan/"
                            "25;;;70.000,5\n31/01/2020;;;6M;5%;\n";
        constexpr std::string_view typos = "0199;,.-\"\n\xC3"
                                           "e(";
        for (int change = anyInteger(1, 5); change > 0; --change)
            bytes[static_cast<std::size_t>(anyInteger(0, static_cast<int>(bytes.size()) - 1))] =
                typos[static_cast<std::size_t>(anyInteger(0, static_cast<int>(typos.size()) - 1))];
        failureOf([&] {
            for (const Quote& quote : quotesIn(bytes, {.skipBadRows = true}))
                RC_ASSERT(!faultOf(quote));
        });
    });
}

} // namespace vertice::test
