#include "core/files/files.h"
#include "core/market/bond.h"
#include "core/market/di1.h"
#include "core/study/opening/open.h"
#include "tests/reference/reference.h"
#include <set>

namespace vertice::test {
namespace {

Study published(const std::string& name) {
    return openFile({}, referencePath("data/formats/" + name)).study;
}

double percentAt(const Study& study, CurveId curve, int calendarDays) {
    const std::span<const Quote> quotes = study.quotes().of(curve);
    const auto found = std::ranges::find(quotes, calendarDays, &Quote::calendarDays);
    REQUIRE(found != quotes.end());
    return found->percent;
}

} // namespace

TEST_CASE(
    "Every publisher's file and every table of real data imports with no options, or asks which curve it is") {
    // These have no reader, or need a word from the user, so each must be refused by name.
    const std::set<std::string> withoutReader{"pension-parameter-rates.csv", "anbima-holidays.csv",
                                              "eiopa-parameters.csv", "eiopa-spot-rates.csv",
                                              "rpps-jaboatao-flows-2024-12-31.csv"};
    for (const std::filesystem::path& path : filesAt(referencePath("data"))) {
        const std::string name = nameOfFile(path);
        if (name == "README.md")
            continue;
        const std::string failure = failureOf([&] { openFile({}, path); });
        CAPTURE(name, failure);
        if (withoutReader.contains(name))
            CHECK_THAT(failure, Contains(name));
        else
            CHECK((failure.empty() ||
                   (path.parent_path().filename() != "formats" && failure.starts_with("[curve]"))));
    }
}

TEST_CASE("The DI1 rates and volumes of B3's three settlement files equal the daily history's") {
    const auto [name, date] = GENERATE(
        table<std::string, std::string>({{"PR210423.zip", "2021-04-23"},
                                         {"TradeInformationConsolidatedFile_20250127_1.csv", "2025-01-27"},
                                         {"SPRD231222.zip", "2023-12-22"}}));
    const Study history = referenceStudy(dailyFile);
    const Study study = published(name);
    const std::span<const Quote> expected = history.quotes().on(CurveId::Pre, day(date));
    REQUIRE(study.quotes().all().size() == expected.size());
    for (std::size_t i = 0; const Quote& quote : study.quotes().all()) {
        CHECK(quote.key() == expected[i].key());
        // The history's rates are worked out from the prices, which B3 rounds to the centavo.
        CHECK(Di1Contract::price(quote.rate(), quote.term) ==
              within(Di1Contract::price(expected[i].rate(), quote.term), 0.005));
        CHECK(quote.contracts == (name.starts_with("SPRD") ? std::nullopt : expected[i].contracts));
        ++i;
    }
    CHECK(failureOf([&] { Study{history}.add(*study.sources().front()); }).empty());
}

TEST_CASE("B3's reference tables give the rates that they print, and at the expiries the history's") {
    const Study swap = published("TaxaSwap.txt");
    CHECK(percentAt(swap, CurveId::Pre, 280) == 12.443);
    CHECK(percentAt(swap, CurveId::Ipca, 4448) == 6.14);
    CHECK(percentAt(swap, CurveId::Usd, 1495) == 2.98);
    CHECK(percentAt(published("TaxaReferencia_DIC_20261106.csv"), CurveId::Ipca, 12'337) == 7.08);
    CHECK(percentAt(published("taxas-referenciais_DOC_20210104.html"), CurveId::Usd, 12'551) == 2.63);

    const Study history = referenceStudy(dailyFile);
    for (const std::string name : {"TaxaSwap.txt", "taxas-referenciais_PRE_20210104.html"}) {
        const Study table = published(name);
        std::size_t matched = 0;
        for (const Quote& quote : table.quotes().of(CurveId::Pre)) {
            if (const Quote* contract = history.quotes().find(quote)) {
                CHECK(quote.percent == within(contract->percent, 0.0051)); // two decimals against three
                ++matched;
            }
        }
        CHECK(matched > 30);
    }
}

TEST_CASE("fit works on each curve of the self-extracting TaxaSwap") {
    const std::string curve = GENERATE("pre", "ipca", "igpm", "tr", "usd");
    const Csv fits =
        cli({"fit", referencePath("data/formats/TS190910.ex_"), "--curve", curve, "--table", "fits"}).csv();
    CHECK(fits.date(0) == day("2019-09-10"));
    CHECK(fits.number(0, "points") >= 20);
    CHECK(fits.number(0, "rmse_bp") < 25);
}

TEST_CASE("ANBIMA's coefficients give its vertices, in both layouts") {
    const Study study =
        published(GENERATE("CurvaZero_20171123.csv", "CurvaZero_202512.txt", "CurvaZero_20260320.csv"));
    CHECK(study.quotes().of(CurveId::Ipca).back().term > Term::years(20));
    for (const Quote& quote : study.quotes().all()) // which it cuts to four decimals
        CHECK(study.market().official(quote.curve).front().asCurve().spot(quote.term).percent() ==
              within(quote.percent, 1.1e-4));
}

TEST_CASE("ANBIMA's indicative rates give its prices, and the Treasury's table and workbook agree") {
    const Study anbima = published("ms260206.txt");
    CHECK(anbima.market().book(Basis::Bonds).all().size() == 35);
    CHECK(10 * Bond{anbima.market().book(Basis::Bonds).all().front()}.price() == within(980.58076, 1e-4));

    const Study workbook = published("NTN-B_2010.xls");
    const Study table = published("PrecoTaxaTesouroDireto_20101230.csv");
    const std::span<const Quote> bonds = table.market().book(Basis::Bonds).of(CurveId::Ipca);
    REQUIRE(bonds.size() == 9);
    CHECK(bonds.front().percent == 4.06);
    CHECK(std::ranges::equal(bonds, workbook.market().book(Basis::Bonds).on(CurveId::Ipca, day("2010-12-30"))));
}

} // namespace vertice::test
