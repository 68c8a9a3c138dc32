#include "core/study/sample/sample.h"

#include "core/market/di1.h"
#include "core/study/published.h"
#include "core/time/calendar.h"

#include "core/study/sample/sample_liabilities.h"
#include "core/study/valuation.h"
#include <cmath>

namespace vertice {
namespace {

using namespace std::chrono;

constexpr std::uint64_t sampleSeed = 2022;

/// A policy rate that falls to 2% in 2020 and climbs through 2021, in percent.
double policyRate(Date date) {
    const double elapsed = calendarDays(2020y / January / 1, date) / 365.0;
    return 1.9 + 2.7 / (1 + std::exp(9 * (elapsed - 0.33))) + 7.5 / (1 + std::exp(-5.5 * (elapsed - 1.70)));
}

/// Every month for a year, every quarter for five, then every January.
std::vector<Date> listedExpiries(Date date) {
    std::vector<Date> expiries;
    for (int ahead = 1; ahead <= 180; ++ahead) {
        const Month month = monthOf(date) + months{ahead};
        const unsigned number{month.month()};
        if (ahead <= 12 || (ahead <= 63 && number % 3 == 1) || number == 1)
            expiries.push_back(Di1Contract{month}.expiry());
    }
    return expiries;
}

/// Trading gathers in the January contracts and dries up after about eleven years.
std::int64_t contractsTraded(const Quote& quote, Random& random) {
    const double years = quote.term.inYears();
    const double usual = monthOf(quote.maturity).month() == January ? 400'000 : 25'000;
    return std::llround(usual * std::exp(-0.3 * years - std::pow(years / 9.7, 8) + 0.5 * random.normal()));
}

/// A smooth curve in percent from a short rate to the published last liquid rate at ten years.
Coefficients shapeOf(const PublishedMonth& month, Random& random) {
    const double policy = policyRate(month.date);
    const double trend = policyRate(month.date + days{200}) - policy;
    Coefficients shape{.beta2 = -5.5 + 3 * trend + 0.5 * random.normal(),
                       .beta3 = 1.5 + 2 * random.normal(),
                       .lambda1 = 1.15 + 0.1 * random.normal(),
                       .lambda2 = 0.2};
    double shortRate = policy;
    if (month.curve == CurveId::Igpm) {
        shortRate = -1.5 + 0.8 * random.normal();
        shape.beta2 = 2 * random.normal();
    } else if (month.curve == CurveId::Tr) {
        shape = {.beta2 = -5.5 + 3 * trend, .beta3 = 0.3 * random.normal(), .lambda1 = 0.9, .lambda2 = 2};
    } else if (month.curve == CurveId::Usd) {
        shortRate = 1 + 0.2 * random.normal();
        shape = {
            .beta2 = -1 + 0.4 * random.normal(), .beta3 = 0.3 * random.normal(), .lambda1 = 0.45, .lambda2 = 2};
    }
    const double slopeAtTen = Coefficients{.beta1 = 1, .lambda1 = shape.lambda1}.spot(10);
    shape.beta0 = (month.llr - shape.spot(10) - shortRate * slopeAtTen) / (1 - slopeAtTen);
    shape.beta1 = shortRate - shape.beta0;
    return shape;
}

Random streamOf(const PublishedMonth& month) {
    return Random{sampleSeed + static_cast<std::uint64_t>(month.curve),
                  static_cast<std::uint64_t>(month.date.time_since_epoch().count())};
}

void simulateMonth(const PublishedMonth& month, std::vector<Quote>& quotes) {
    Random random = streamOf(month);
    const Coefficients shape = shapeOf(month, random);
    const bool futures = month.curve == CurveId::Pre;

    std::vector<Date> maturities = listedExpiries(month.date);
    if (!futures) // B3's tables also have round terms, on which no contract expires
        for (const int ahead : {180, 720, 1800})
            maturities.push_back(Calendar::inForceOn(month.date).advance(month.date + days{ahead}, 0));
    std::ranges::sort(maturities);

    double ripple = 0;
    for (const Date maturity : maturities) {
        Quote quote{month.curve, futures ? Listing::Contract : Listing::FullTable, month.date, maturity,
                    Term::between(month.date, maturity, conventionOf(month.curve).dayCount)};
        ripple = 0.6 * ripple + 0.018 * random.normal();
        quote.percent = std::round((shape.spot(quote.term.inYears()) + ripple) * 1000) / 1000;
        if (futures)
            quote.contracts = contractsTraded(quote, random);
        quotes.push_back(quote);
    }
}

/// The futures between two month ends: level, slope and curvature wander from one's shape to the other's.
void simulateDaysBetween(const PublishedMonth& before, const PublishedMonth& after,
                         std::vector<Quote>& quotes) {
    Random random = streamOf(before);
    const Coefficients from = shapeOf(before, random);
    random = streamOf(after);
    const Coefficients to = shapeOf(after, random);
    const Calendar& calendar = Calendar::inForceOn(before.date);
    const int steps = calendar.businessDays(before.date, after.date);

    PerFactor<double> astray{};
    for (int step = 1; step < steps; ++step) {
        const double kept = 1 - 1.0 / (steps - step + 1); // a Brownian bridge, which comes back to zero
        for (double& factor : astray)
            factor = kept * factor + std::sqrt(kept) * random.normal();
        const Date date = calendar.advance(before.date, step);
        for (const Date maturity : listedExpiries(date)) {
            Quote quote{CurveId::Pre, Listing::Contract, date, maturity,
                        Term::between(date, maturity, DayCount::Business252)};
            const double years = quote.term.inYears();
            const double wander = 0.11 * astray[0] * -std::expm1(-1.2 * years) +
                                  0.035 * astray[1] * years * std::exp(1 - 1.4 * years) +
                                  0.012 * astray[2] * std::exp(-2 * years);
            const double smooth =
                std::lerp(from.spot(years), to.spot(years), static_cast<double>(step) / steps);
            quote.percent = std::round((smooth + wander + 0.003 * random.normal()) * 1000) / 1000;
            quote.contracts = contractsTraded(quote, random);
            quotes.push_back(quote);
        }
    }
}

StressOptions sampleStress() {
    const auto january = [](int due) { return Di1Contract{year{due} / January}.expiry(); };
    StressOptions stress{.factors = {.window = 126}};
    stress.scenarios.all.insert(stress.scenarios.all.end(),
                                {Scenario::through("B", {{84, 70}, {336, 60}, {1092, -10}}, 21),
                                 Scenario::through("C", {{84, -20}, {336, -70}, {1092, -90}}, 21)});
    stress.portfolio = {{Asset::Di1, january(2023), -300},
                        {Asset::Di1, january(2025), 250},
                        {Asset::Ltn, 2024y / July / 1, 20'000},
                        {Asset::NtnF, 2029y / January / 1, 15'000},
                        {Asset::Flow, 2026y / June / 30, -5e6},
                        {Asset::NtnC, 2031y / January / 1, 30'000, Money::reais(7000)},
                        {Asset::NtnB, 2050y / August / 15, 45'000, Money::reais(3700)}};
    return stress;
}

/// NTN-B yields, from a real curve that ends a little under the IGP-M coupon's published last liquid rate.
void simulateBonds(const PublishedMonth& month, std::vector<Quote>& quotes) {
    Random random{sampleSeed + static_cast<std::uint64_t>(CurveId::Ipca),
                  static_cast<std::uint64_t>(month.date.time_since_epoch().count())};
    const double longRate = (0.75 * month.llr + 1.5) / percentPerUnit;
    const double shortRate = (0.45 * policyRate(month.date) + 0.15 * random.normal()) / percentPerUnit;
    const SvenssonCurve real{
        {longRate, shortRate - longRate, 0.01 * random.normal(), 0.006 * random.normal(), 0.55, 0.12},
        Compounding::Annual};
    for (const int due : {2021, 2022, 2023, 2024, 2025, 2026, 2028, 2030, 2035, 2040, 2045, 2050, 2055}) {
        const Date maturity = year{due} / (due % 2 == 0 ? August : May) / 15;
        Quote quote{.curve = CurveId::Ipca,
                    .date = month.date,
                    .maturity = maturity,
                    .term = Term::between(month.date, maturity, DayCount::Business252),
                    .instrument = Instrument::NtnB};
        if (quote.term > Term::months(2)) {
            const Bond bond{quote};
            quote.percent =
                std::round((bond.yieldFor(bond.priceOn(real)).percent() + 0.015 * random.normal()) * 1e4) / 1e4;
            quotes.push_back(quote);
        }
    }
}

std::vector<Slide> sampleSlides() {
    std::vector<Slide> slides;
    for (const char* page : {"curve", "history", "calibration", "models", "stress", "liabilities"})
        slides.push_back({.page = page});
    return slides;
}

/// A closed one, and an open one on the last date of the quotes.
void addClosings(Study& study) {
    constexpr double inventedIndexationPercent = 8;
    const Date first = makeDate(2020, 12, 31).value();
    study.liabilities() = earlierSampleLiabilities(1 / (1 + inventedIndexationPercent / percentPerUnit));
    closeWith(study, testOf(study, study.closing(), first), makeDate(2021, 1, 29).value());
    study.closings() = Closings{{study.closing(),
                                 {.baseDate = makeDate(2021, 9, 30),
                                  .liabilities = sampleLiabilities(),
                                  .indexation = {{first, {{Index::Igpm, inventedIndexationPercent}}}}}}};
}

} // namespace

Study sampleStudy() {
    Study study;
    for (const auto& choice : choicesOf(CurveId{})) {
        const CurveId curve = choice.value;
        std::vector<Quote> quotes;
        for (const PublishedMonth& month : publishedBySusep(curve == CurveId::Ipca ? CurveId::Igpm : curve))
            (curve == CurveId::Ipca ? simulateBonds : simulateMonth)(month, quotes);
        const std::vector<PublishedMonth> daily =
            curve == CurveId::Pre ? publishedBySusep(curve) : std::vector<PublishedMonth>{};
        for (std::size_t i = 1; i < daily.size(); ++i)
            simulateDaysBetween(daily[i - 1], daily[i], quotes);
        if (const std::optional<Coefficients> official = officialDecember2019(curve))
            study.plan(curve).edits[quotes.front().date] = {.previous = PreviousCurve::Typed,
                                                            .typed = *official};

        const QuoteBook distinct{std::move(quotes)};
        study.add({{{distinct.all().begin(), distinct.all().end()}}, "simulated-" + codeOf(curve), {}, true});
    }
    study.add({{.official = curvesFromThePapers()}, "published-curves"});
    study.stress() = sampleStress();
    addClosings(study);
    study.presentation().slides = sampleSlides();
    return study;
}

Study withoutSample(const Study& sample) {
    Study study;
    const StressOptions given = sampleStress();
    if (sample.stress().portfolio != given.portfolio)
        study.stress().portfolio = sample.stress().portfolio;
    if (sample.stress().scenarios.all != given.scenarios.all)
        study.stress().scenarios = sample.stress().scenarios;
    study.presentation().slides = sample.presentation().slides;
    for (const Slide& unchanged : sampleSlides())
        std::erase(study.presentation().slides, unchanged);
    study.closings() = sample.closings();
    study.attachments() = sample.attachments();
    study.setReceipts(sample.receipts());
    study.closings().dropSimulated();
    if (!study.closing().isDateChosen &&
        study.closings().all().size() == 1) // it came from the simulated quotes
        study.closings().current().baseDate.reset();
    return study;
}

} // namespace vertice
