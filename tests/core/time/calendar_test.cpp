#include "core/time/calendar.h"
#include "core/time/exchange.h"
#include "tests/support/support.h"

namespace vertice::test {

TEST_CASE("Easter falls where the almanacs have it") {
    // The earliest and latest possible dates, and the two years that are exceptions to Gauss's rule.
    for (const char* iso : {"2285-03-22", "2038-04-25", "1954-04-18", "1981-04-19", "2020-04-12", "2024-03-31"})
        CHECK(easterSunday(monthOf(day(iso)).year()) == day(iso));
}

TEST_CASE("20 November only counts for valuation dates from 2023-12-26") {
    CHECK(Calendar::inForceOn(day("2023-12-22")).businessDays(day("2023-12-22"), day("2033-01-03")) == 2270);
    CHECK(Calendar::inForceOn(day("2023-12-26")).businessDays(day("2023-12-22"), day("2033-01-03")) == 2263);
    CHECK(Calendar::inForceOn(day("2024-01-02")).isBusinessDay(day("2023-11-20")));
}

TEST_CASE("Ash Wednesday is a business day, and two holidays on one day count once") {
    const Calendar& calendar = Calendar::inForceOn(day("2024-01-02"));
    CHECK_FALSE(calendar.isBusinessDay(day("2023-02-21")));
    CHECK(calendar.isBusinessDay(day("2023-02-22")));
    CHECK(calendar.holidays(std::chrono::year{2079}).size() == 12);
    CHECK(calendar.businessDays(day("2079-04-17"), day("2079-04-24")) == 4);
}

TEST_CASE("Counting business days agrees with walking through them") {
    forAll("count and advance", [] {
        const Date from = anyDate();
        const Date to = from + std::chrono::days{anyInteger(0, 900)};
        const Calendar& calendar = Calendar::inForceOn(from);
        int walked = 0;
        for (Date date = from; date < to; date += std::chrono::days{1})
            walked += calendar.isBusinessDay(date) ? 1 : 0;
        RC_ASSERT(calendar.businessDays(from, to) == walked);
        RC_ASSERT(calendar.businessDays(to, from) == -walked);
        RC_ASSERT(calendar.advance(from, walked) == calendar.advance(to, 0));
    });
}

TEST_CASE("B3 closes on some business days, and on São Paulo's holidays only until 2021") {
    for (const char* closed : {"2019-12-24", "2019-12-31", "2017-12-29", "2019-07-09", "2021-01-25"}) {
        CHECK(Calendar::inForceOn(day(closed)).isBusinessDay(day(closed)));
        CHECK_FALSE(isTradingDay(day(closed)));
    }
    for (const char* open : {"2019-12-30", "2020-07-09", "2022-01-25"})
        CHECK(isTradingDay(day(open)));
    CHECK(tradingDaysBetween(day("2019-12-23"), day("2020-01-02")) == 3);
}

TEST_CASE("Only dates that exist are parsed") {
    CHECK(toIso(day("2020-02-29")) == "2020-02-29");
    for (const char* text : {"2021-02-29", "2020-13-01", "2020-1-31", "0001-01-01", "2020-01-3x", ""})
        CHECK_FALSE(parseIsoDate(text));
}

TEST_CASE("Terms are business days over 252, or calendar days over 360") {
    CHECK(Term::between(day("2020-01-31"), day("2020-03-02"), DayCount::Business252) == Term::businessDays(19));
    CHECK(Term::between(day("2020-01-31"), day("2020-03-02"), DayCount::Calendar360).inYears() == 31 / 360.0);
    CHECK(Term::months(1) == Term::businessDays(21));
}

} // namespace vertice::test
