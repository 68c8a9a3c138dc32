#include "core/files/decoding.h"
#include "core/files/sheet.h"
#include "tests/support/support.h"

#include <QLocale>

namespace vertice::test {

TEST_CASE("Numbers are read as people write them") {
    const auto [text, value] = GENERATE(table<std::string, double>({{"1.234,56", 1234.56},
                                                                    {"R$ 1.234,56", 1234.56},
                                                                    {"-R$ 10,00", -10},
                                                                    {"4,4%", 4.4},
                                                                    {"−0,5", -0.5},
                                                                    {"(1,5)", -1.5},
                                                                    {"(1,5%)", -1.5},
                                                                    {"2,5-", -2.5},
                                                                    {"+3", 3},
                                                                    {"-3,18E-02", -0.0318},
                                                                    {"1 234,5", 1234.5},
                                                                    {",5", 0.5}}));
    CAPTURE(text);
    CHECK(parseNumber(text, DecimalMark::Comma) == value);
}

TEST_CASE("What is not a number is not read as one") {
    for (const char* text : {"", "-", "abc", "nan", "inf", "1e999", "1,23", "0,123", "1234,567", "1.2.3", "--1",
                             "(-1)", "1 2", "0x10", "1e", "4.4x"}) {
        CAPTURE(text);
        CHECK_FALSE(parseNumber(text, DecimalMark::Point));
    }
}

TEST_CASE("Any number survives either locale's way of writing it") {
    const BrazilianCLocale locale;
    forAll("round trip", [] {
        const double value = anyInteger(-999'999'999, 999'999'999) / 100.0;
        RC_ASSERT(parseNumber(QLocale{"pt_BR"}.toString(value, 'f', 2).toStdString(), DecimalMark::Comma) ==
                  value);
        RC_ASSERT(parseNumber(QLocale{"en_US"}.toString(value, 'f', 2).toStdString(), DecimalMark::Point) ==
                  value);
    });
}

TEST_CASE("Dates are read as people and spreadsheets write them") {
    for (const char* text :
         {"2020-01-31", "31/01/2020", "31/1/20", "31.01.2020", "2020/1/31", "20200131", "43861", "43861,0",
          "31-jan-20", "Jan 31, 2020", "sexta-feira, 31 de janeiro de 2020", "2020-01-31T00:00:00Z",
          "31/01/2020 00:00"}) {
        CAPTURE(text);
        CHECK(parseDate(text, DateOrder::DayFirst).value_or(WrittenDate{}).date == day("2020-01-31"));
    }
    for (const char* text : {"mar/20", "Março de 2020", "2020-03", "03/2020", "202003"}) {
        CAPTURE(text);
        CHECK(parseDate(text, DateOrder::DayFirst).value_or(WrittenDate{}).monthOnly);
    }
    for (const char* text : {"31/02/2020", "252", "total", "01/31/2020", "99999999999999999999", "3/4"})
        CHECK_FALSE(parseDate(text, DateOrder::DayFirst));
}

TEST_CASE("Headings match whatever their case, accents and spacing") {
    CHECK(foldedKey(" Dias  ÚTEIS ") == foldedKey("dias_uteis"));
    CHECK(foldedKey("Taxa (% a.a.)") == "taxapctaa");
    CHECK(foldedKey("Data de Referência") == "datareferencia");
}

TEST_CASE("Quoted cells keep their separators, quotes and line ends") {
    const Sheet sheet = splitDelimited("a,\"b,\"\"c\"\"\nd\" , e,,\r\n\r\n,\rlast", ',');
    REQUIRE(sheet.rows() == 2);
    CHECK(sheet.width(0) == 3);
    CHECK(sheet.at(0, 1) == "b,\"c\"\nd");
    CHECK(sheet.at(0, 2) == "e");
    CHECK(sheet.line(1) == 5);
}

} // namespace vertice::test
