#include "core/io/user_tables/quote_collector.h"

#include "core/time/calendar.h"

#include <cmath>
#include <numeric>

namespace vertice {

CurveId QuoteCollector::curveOf(const Row& row, std::optional<CurveId> implied) {
    if (reader_.header().has(Field::CurveName)) {
        const std::size_t column = reader_.header()[Field::CurveName];
        auto known = curveNames_.find(row.text(column));
        if (known == curveNames_.end())
            known = curveNames_.emplace(row.text(column), curveNamed(row.text(column))).first;
        if (const std::optional<CurveId> named = known->second)
            return *named;
        if (!implied)
            Row::reject(column,
                        Text::tr("“%1” is not a curve: use pre, ipca, igpm, tr or usd").arg(known->first));
    }
    if (const std::optional<CurveId> curve = implied ? implied : reader_.options().curve)
        return *curve;
    throw Doubt(Topic::Curve, Text::tr("The file does not say which curve its rates belong to."));
}

Date QuoteCollector::dateOf(const Row& row) const {
    if (reader_.header().has(Field::QuoteDate)) {
        const std::size_t column = reader_.header()[Field::QuoteDate];
        if (!lastDate_ || lastDate_->first != row.text(column)) {
            const WrittenDate written = row.date(column);
            lastDate_ = {row.text(column),
                         written.monthOnly
                             ? Calendar::inForceOn(written.date).lastBusinessDay(monthOf(written.date))
                             : written.date};
        }
        return lastDate_->second;
    }
    // A title's date is the file's own, so no option overrules it.
    const Titles& titles = reader_.header().titles;
    for (const std::optional<Date> given :
         {titles.baseDate, titles.bond ? titles.anyDate : std::nullopt, reader_.options().date})
        if (given)
            return *given;
    throw Doubt(Topic::QuoteDate, Text::tr("The file has no date column, so its date must be given."));
}

Date QuoteCollector::maturityOf(const Row& row, std::size_t column, Date date) {
    using namespace std::chrono;
    WrittenDate written = row.date(column);
    if (written.shortYear && written.date < Date{2000y / January / 1} && written.date < date)
        written.date = year_month_day{written.date} + years{100};
    return written.monthOnly ? Calendar::inForceOn(date).firstBusinessDay(monthOf(written.date)) : written.date;
}

void QuoteCollector::setMaturity(Quote& quote, Date maturity) {
    quote.maturity = maturity;
    quote.term = Term::between(quote.date, maturity, conventionOf(quote.curve).dayCount);
}

void QuoteCollector::setLength(Quote& quote, Length length, std::size_t column) {
    Term term = length.unit == TermUnit::Months ? Term::months(length.count) : Term::years(length.count);
    const DayCount own = conventionOf(quote.curve).dayCount;
    DayCount counted = own;
    if (length.unit == TermUnit::BusinessDays || length.unit == TermUnit::CalendarDays) {
        counted = length.unit == TermUnit::BusinessDays ? DayCount::Business252 : DayCount::Calendar360;
        term = Term::days(length.count, counted);
    }
    // Far outside the limits there is no date to find; near them, `add` has the last word.
    if (term < Term{} || term.inYears() > 1.05 * longestTerm.inYears())
        Row::reject(column, faultOf(Quote{.term = term}).value_or(Text{}));

    quote.term = term;
    quote.maturity = term.dateFrom(quote.date, counted);
    if (counted != own)
        setMaturity(quote, quote.maturity);
}

void QuoteCollector::add(const Quote& quote, const Row& row, std::size_t termColumn, std::size_t rateColumn) {
    if (quote.term == Term{}) {
        ++expiring_;
        return;
    }
    if (const std::optional<Text> fault = faultOf(quote))
        Row::reject(faultOf(Quote{.term = quote.term}) ? termColumn : rateColumn, *fault);
    if (quotes_.empty())
        quotes_.reserve(reader_.rowCount());
    quotes_.push_back(quote);
    places_.push_back({static_cast<std::uint32_t>(row.line()), static_cast<std::uint32_t>(rateColumn)});
}

void QuoteCollector::sort() {
    std::vector<std::size_t> order(quotes_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [this](std::size_t i) { return quotes_[i].key(); });
    const auto reorder = [&]<class Item>(std::vector<Item>& items) {
        std::vector<Item> sorted;
        sorted.reserve(items.size());
        for (const std::size_t i : order)
            sorted.push_back(items[i]);
        items = std::move(sorted);
    };
    reorder(quotes_);
    reorder(places_);
}

std::vector<Quote> QuoteCollector::finish() {
    if (expiring_ > 0)
        reader_.warn(Text::tr("Quotes left out because they expire on their own date: %1.").arg(expiring_));
    if (!std::ranges::is_sorted(quotes_, {}, &Quote::key))
        sort();

    std::size_t kept = 0;
    std::size_t firstLine = 0;
    for (std::size_t i = 0; i < quotes_.size(); ++i) {
        const Quote& quote = quotes_[i];
        const Quote& last = quotes_[kept == 0 ? 0 : kept - 1];
        const auto [line, column] = places_[i];
        if (kept == 0 || last.key() != quote.key()) {
            quotes_[kept++] = quote;
            firstLine = line;
        } else if (quote.percent != last.percent && !agree(quote, last)) {
            reader_.reject(
                line, column,
                Text::tr(
                    "two rates for one term: %1% here and %2% on line %3, for %4 business {day|days} on %5")
                    .arg(quote.percent, 4)
                    .arg(last.percent, 4)
                    .arg(firstLine)
                    .arg(quote.businessDays())
                    .arg(quote.date));
        } else if (!agree(quote, last)) {
            reader_.reject(
                line, column,
                Text::tr("line %1 has the same quote with another number of contracts").arg(firstLine));
        }
    }
    quotes_.resize(kept);
    return std::move(quotes_);
}

} // namespace vertice
