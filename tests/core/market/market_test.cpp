#include "core/market/di1.h"
#include "tests/support/support.h"

namespace vertice::test {
namespace {

const Date tradeDate = day("2021-06-30");

Quote quoteFor(Date maturity, double percent, Listing listing, CurveId curve = CurveId::Pre,
               std::optional<int> contracts = {}) {
    return {curve,
            listing,
            tradeDate,
            maturity,
            Term::between(tradeDate, maturity, conventionOf(curve).dayCount),
            percent,
            contracts};
}

Quote future(std::string_view ticker, double percent, int contracts) {
    return quoteFor(Di1Contract::fromTicker(ticker).value().expiry(), percent, Listing::Contract, CurveId::Pre,
                    contracts);
}

std::vector<Quote> futures() {
    return {future("DI1Q21", 5, 9000), future("DI1F22", 6, 20), future("DI1F23", 7, 500),
            future("DI1F24", 8, 499)};
}

std::vector<Verdict> verdicts(std::vector<Quote> quotes, CurveId curve, const SelectionRules& rules,
                              const Overrides& overrides = {}) {
    std::vector<Verdict> found;
    for (const JudgedQuote& judged :
         selectPoints(QuoteBook{std::move(quotes)}, curve, tradeDate, rules, overrides).quotes)
        found.push_back(judged.verdict);
    return found;
}

} // namespace

TEST_CASE("A DI1 contract expires on the first business day of its month") {
    CHECK(Di1Contract::fromTicker("DI1F27").value().expiry() == day("2027-01-04"));
    CHECK(Di1Contract::fromTicker("di1k23").value().expiry() == day("2023-05-02"));
    CHECK(Di1Contract::fromTicker("di1k23").value().ticker() == "DI1K23");
    for (const char* ticker : {"DI1A27", "DI1F2", "DAPF27", "DI1F2X"})
        CHECK_FALSE(Di1Contract::fromTicker(ticker));
}

TEST_CASE("A DI1 price and its rate give each other") {
    CHECK(Di1Contract::price(Rate::annual(0.25), Term::businessDays(504)) == Approx(64'000));
    CHECK(Di1Contract::impliedRate(64'000, Term::businessDays(504)).percent() == Approx(25));
}

TEST_CASE("Points end at the last expiry with 500 contracts, and thin ones before it stay") {
    using enum Verdict;
    CHECK(verdicts(futures(), CurveId::Pre, {}) == std::vector{Kept, Kept, Kept, Illiquid});
    CHECK(verdicts(futures(), CurveId::Pre, {.filter = false}) == std::vector{Kept, Kept, Kept, Kept});
    CHECK(verdicts(futures(), CurveId::Pre, {.maxDays = 129}) == std::vector{Kept, Kept, OverCap, Illiquid});
}

TEST_CASE("A reference table is thinned by the DI1 contracts of its date, and an own list is not") {
    using enum Verdict;
    const auto withIgpm = [](Listing listing) {
        std::vector<Quote> quotes = futures();
        for (const char* maturity :
             {"2021-08-02", "2021-12-27", "2022-01-03", "2022-02-01", "2023-01-02", "2024-01-02"})
            quotes.push_back(quoteFor(day(maturity), 3, listing, CurveId::Igpm));
        return quotes;
    };
    SelectionRules rules = presetFor(CurveId::Igpm).selection;
    const std::vector thinned{TooShort, NotAnExpiry, Kept, NotAnExpiry, Kept, Illiquid};
    CHECK(verdicts(withIgpm(Listing::FullTable), CurveId::Igpm, rules) == thinned);
    CHECK(verdicts(withIgpm(Listing::Chosen), CurveId::Igpm, rules) == std::vector(6, Kept));
    rules.asFullTable = true;
    CHECK(verdicts(withIgpm(Listing::Chosen), CurveId::Igpm, rules) == thinned);
}

TEST_CASE("The dollar coupon keeps every futures expiry, whatever the volume") {
    using enum Verdict;
    std::vector<Quote> quotes = futures();
    for (const char* maturity : {"2021-12-27", "2022-02-01", "2030-01-02"})
        quotes.push_back(quoteFor(day(maturity), 2, Listing::FullTable, CurveId::Usd));
    CHECK(verdicts(quotes, CurveId::Usd, presetFor(CurveId::Usd).selection) ==
          std::vector{NotAnExpiry, Kept, Kept});
}

TEST_CASE("Without volumes the selection says that the contracts rule was not applied") {
    CHECK(selectPoints(QuoteBook{listOf(tradeDate, {{1, 5}})}, CurveId::Pre, tradeDate, {}).volumesMissing);
    CHECK_FALSE(selectPoints(QuoteBook{futures()}, CurveId::Pre, tradeDate, {}).volumesMissing);
}

TEST_CASE("The boxplot runs once, and an override changes only its own point") {
    using enum Verdict;
    // The hinges are 5.15 and 5.8, so only 9 is out; a second pass would drop 6.2 as well.
    const auto quotes = listOf(tradeDate, {{1, 5}, {2, 5.1}, {3, 5.2}, {4, 5.3}, {5, 5.4}, {6, 6.2}, {7, 9}});
    CHECK(verdicts(quotes, CurveId::Pre, {}) == std::vector{Kept, Kept, Kept, Kept, Kept, Kept, Outlier});
    CHECK(verdicts(quotes, CurveId::Pre, {},
                   {{{Term::years(2)}, Override::Exclude}, {{Term::years(7)}, Override::Include}}) ==
          std::vector{Kept, ExcludedByHand, Kept, Kept, Kept, Kept, KeptByHand});
}

TEST_CASE("Annual rates are fitted as continuous and dollar rates as quoted") {
    const QuoteBook book{{quoteFor(day("2022-07-01"), 10, Listing::Chosen),
                          quoteFor(day("2022-07-01"), 10, Listing::Chosen, CurveId::Usd)}};
    CHECK(selectPoints(book, CurveId::Pre, tradeDate, {}).points()[0].rate.fraction() == Approx(std::log(1.1)));
    CHECK(selectPoints(book, CurveId::Usd, tradeDate, {}).points(Compounding::Linear)[0].rate ==
          Rate::linear(0.1));
}

TEST_CASE("A month end is the last date in the data, and missing months are gaps") {
    std::vector<Quote> quotes;
    for (const char* date : {"2020-12-30", "2020-12-01", "2021-03-31"})
        quotes.push_back(listOf(day(date), {{1, 5}}).front());
    const QuoteBook book{quotes};
    CHECK(book.dates(CurveId::Pre, Frequency::Monthly) == std::vector{day("2020-12-30"), day("2021-03-31")});
    CHECK(book.dates(CurveId::Pre, Frequency::Monthly, {.to = day("2020-12-15")}).empty());
    CHECK(book.dates(CurveId::Pre, Frequency::Daily).size() == 3);
    REQUIRE(gapsIn(book, CurveId::Pre).size() == 1);
    CHECK(gapsIn(book, CurveId::Pre)[0].missing == 2);
}

} // namespace vertice::test
