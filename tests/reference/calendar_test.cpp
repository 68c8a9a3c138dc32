#include "core/files/files.h"
#include "core/market/di1.h"
#include "core/time/calendar.h"
#include "tests/reference/reference.h"

#include "core/time/exchange.h"
#include <set>

namespace vertice::test {

TEST_CASE("Both calendars give ANBIMA's holidays from 2001 to 2099") {
    const Csv listed = referenceCsv("data/anbima-holidays.csv");
    const bool former = GENERATE(true, false);
    std::set<Date> theirs;
    for (std::size_t row = 0; row < listed.rows(); ++row)
        if (!former || listed.number(row, "in_list_before_2023_12_26") == 1)
            theirs.insert(listed.date(row));
    std::set<Date> ours;
    for (int year = 2001; year <= 2099; ++year)
        for (const Date date :
             Calendar::inForceOn(day(former ? "2023-12-22" : "2023-12-26")).holidays(std::chrono::year{year}))
            ours.insert(date);
    CHECK(ours == theirs);
}

TEST_CASE("Every expiry, business-day count and rate of the DI1 history follows from ticker and price") {
    const Csv history = referenceCsv(dailyFile);
    REQUIRE(history.rows() > 170'000);
    std::vector<std::size_t> wrongRows;
    for (std::size_t row = 0; row < history.rows(); ++row) {
        const Date expiry = Di1Contract::fromTicker(history.text(row, "ticker")).value().expiry();
        const Term term = Term::between(history.date(row), expiry, DayCount::Business252);
        const double percent = Di1Contract::impliedRate(history.number(row, "settlement_pu"), term).percent();
        if (expiry != history.date(row, "maturity") ||
            term != Term::businessDays(history.number(row, "business_days")) ||
            std::abs(percent - history.number(row, "rate_pct")) > 0.000051) // the file has four decimals
            wrongRows.push_back(row);
    }
    CHECK(wrongRows.empty());
}

TEST_CASE("Every business-day count of B3's PRE curve is ours") {
    std::istringstream lines{readFile(referencePath("data/formats/TaxaSwap.txt"))};
    int checked = 0;
    for (std::string line; std::getline(lines, line);) {
        if (line.size() < 51 || line.substr(21, 5) != "PRE  ")
            continue;
        const Date date = parseDate(line.substr(11, 8), DateOrder::DayFirst).value().date;
        CHECK(Calendar::inForceOn(date).businessDays(date,
                                                     date + std::chrono::days{std::stoi(line.substr(41, 5))}) ==
              std::stoi(line.substr(46, 5)));
        ++checked;
    }
    CHECK(checked == 348);
}

TEST_CASE("The DI1 history has no day on which B3 was closed, and lacks the sixteen that its source lacks") {
    const Study study = referenceStudy(dailyFile);
    CHECK(std::ranges::all_of(study.quotes().all(), isTradingDay, &Quote::date));
    int missing = 0;
    for (const Gap& gap : gapsIn(study.quotes(), CurveId::Pre))
        missing += gap.missing;
    CHECK(missing == 16);
}

} // namespace vertice::test
