#include "core/io/user_tables/quote_reader.h"

#include "core/io/user_tables/quote_collector.h"

namespace vertice {
namespace {

/// "DAP" of "DAPQ24" or of "DAP - Cupom de DI x IPCA".
std::string commodityOf(std::string_view text) {
    std::string code{text.substr(0, 3)};
    std::ranges::transform(code, code.begin(),
                           [](char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; });
    return code;
}

class LongTable {
public:
    explicit LongTable(TableReader& reader) : reader_(reader), header_(reader.header()), quotes_(reader) {}

    std::vector<Quote> read() {
        reader_.settleDecimalMark(
            reader_.columnsOf({Field::RatePercent, Field::BareRate}),
            reader_.columnsOf({Field::BusinessDays, Field::CalendarDays, Field::TermMonths, Field::TermYears,
                               Field::BareTerm, Field::Price, Field::Contracts}));
        reader_.settleDateOrder(reader_.columnsOf({Field::QuoteDate, Field::Maturity}));
        reader_.settleRateUnit(reader_.columnsOf({Field::BareRate}), header_.has(Field::RatePercent));
        leaveOutOtherContracts();
        reader_.forEachRow([this](const InputRow& row) { readRow(row); });
        if (firstMiscount_)
            reader_.warn(
                Text::tr(
                    "On line %1 the days given are not the days to the maturity. The days given were used.")
                    .arg(*firstMiscount_));
        return quotes_.finish();
    }

private:
    /// A list of futures has other commodities beside DI1, and their rates belong to other curves or to none.
    /// B3's settlement page names each commodity once, over all its maturities.
    void leaveOutOtherContracts() {
        const std::optional<std::size_t> column = header_.firstOf({Field::Commodity, Field::Ticker});
        if (!column || header_.has(Field::CurveName))
            return;
        const std::optional<CurveId> given = reader_.options().curve;
        const bool namesCommodities = header_.has(Field::Commodity);
        std::string commodity;
        reader_.leaveOutRows(Omission::OtherContract, [&](std::size_t row) {
            const std::string_view cell = reader_.sheet().at(row, *column);
            if (namesCommodities) {
                commodity = cell.empty() ? commodity : commodityOf(cell);
                return commodity != "DI1";
            }
            if (cell.starts_with("DI1") || cell.size() != 6 ||
                !Di1Contract::fromTicker("DI1" + std::string(cell.substr(3))))
                return false;
            commodity = commodityOf(cell);
            return commodity != "DI1" && !(commodity == "DAP" && given == CurveId::Ipca) &&
                   !((commodity == "DDI" || commodity == "FRC") && given == CurveId::Usd);
        });
    }

    [[nodiscard]] std::optional<Di1Contract> contractIn(const InputRow& row) const {
        if (header_.has(Field::Commodity) && row.has(Field::Maturity))
            return Di1Contract::fromTicker("DI1" + std::string(row.text(header_[Field::Maturity])));
        if (!row.has(Field::Ticker))
            return std::nullopt;
        const std::optional<Di1Contract> contract = Di1Contract::fromTicker(row.text(header_[Field::Ticker]));
        if (!contract && bondMentioned(row.text(header_[Field::Ticker])))
            row.rejectAs(header_[Field::Ticker], Text::tr("“%1” is a bond, whose yield is no zero rate"));
        return contract;
    }

    void readRow(const InputRow& row) {
        const std::optional<Di1Contract> contract = contractIn(row);
        Quote quote;
        quote.date = quotes_.dateOf(row);
        quote.curve = quotes_.curveOf(row, contract ? std::optional{CurveId::Pre} : std::nullopt);
        quote.listing = contract || header_.has(Field::Contracts) ? Listing::Contract : Listing::Chosen;
        if (row.has(Field::Contracts)) {
            quote.contracts = static_cast<std::int64_t>(row.wholeNumber(header_[Field::Contracts]));
            if (quote.contracts < 0)
                InputRow::reject(header_[Field::Contracts], Text::tr("the number of contracts is negative"));
        }
        const std::size_t termColumn = readTerm(row, contract, quote);
        const std::size_t rateColumn = readRate(row, quote);
        quotes_.add(quote, row, termColumn, rateColumn);
    }

    /// From the most exact column that the row fills, which it returns.
    std::size_t readTerm(const InputRow& row, const std::optional<Di1Contract>& contract, Quote& quote) {
        const bool inBusinessDays = conventionOf(quote.curve).dayCount == DayCount::Business252;
        const Field ownDays = inBusinessDays ? Field::BusinessDays : Field::CalendarDays;
        const Field otherDays = inBusinessDays ? Field::CalendarDays : Field::BusinessDays;

        if (row.has(Field::Maturity) || contract) {
            const std::size_t column = header_[row.has(Field::Maturity) ? Field::Maturity : Field::Ticker];
            QuoteCollector::setMaturity(quote,
                                        contract && (!row.has(Field::Maturity) || header_.has(Field::Commodity))
                                            ? contract->expiry()
                                            : QuoteCollector::maturityOf(row, column, quote.date));
            if (!row.has(ownDays))
                return column;
            const Term given =
                Term::days(row.wholeNumber(header_[ownDays]), conventionOf(quote.curve).dayCount);
            if (std::exchange(quote.term, given) != given && !firstMiscount_)
                firstMiscount_ = row.line();
            return header_[ownDays];
        }
        for (const Field field : {ownDays, otherDays, Field::TermMonths, Field::TermYears, Field::BareTerm}) {
            if (row.has(field)) {
                QuoteCollector::setLength(quote, lengthIn(row, field), header_[field]);
                return header_[field];
            }
        }
        if (row.has(Field::Ticker))
            InputRow::reject(header_[Field::Ticker], Text::tr("“%1” is not a DI1 ticker such as DI1F27")
                                                         .arg(std::string(row.text(header_[Field::Ticker]))));
        InputRow::reject(reader_
                             .columnsOf({ownDays, otherDays, Field::TermMonths, Field::TermYears,
                                         Field::BareTerm, Field::Maturity, Field::Ticker})
                             .front(),
                         Text::tr("the row has no term"));
    }

    [[nodiscard]] Length lengthIn(const InputRow& row, Field field) const {
        const std::size_t column = header_[field];
        std::optional<TermUnit> unit = reader_.options().termUnit;
        if (field == Field::BareTerm) {
            if (const std::optional<Length> spelt = parseLength(row.text(column)))
                return *spelt;
        } else if (field == Field::BusinessDays || field == Field::CalendarDays) {
            unit = field == Field::BusinessDays ? TermUnit::BusinessDays : TermUnit::CalendarDays;
        } else {
            unit = field == Field::TermMonths ? TermUnit::Months : TermUnit::Years;
        }
        const double count = row.number(column);
        if (!unit)
            throw Doubt(Topic::Terms, Text::tr("The term “%1” has no unit, and its heading gives none.")
                                          .arg(std::string(row.text(column))));
        return {*unit == TermUnit::Months || *unit == TermUnit::Years ? count : row.wholeNumber(column), *unit};
    }

    std::size_t readRate(const InputRow& row, Quote& quote) const {
        const Field rate = header_.has(Field::RatePercent) ? Field::RatePercent : Field::BareRate;
        if (row.has(rate) || (header_.has(rate) && !row.has(Field::Price))) {
            quote.percent = row.percent(header_[rate]);
            return header_[rate];
        }
        const std::size_t column = header_[Field::Price];
        const double price = row.number(column);
        if (!(price > 0))
            InputRow::reject(column, Text::tr("the price is not positive"));
        quote.percent = Di1Contract::impliedRate(price, quote.term)
                            .as(conventionOf(quote.curve).quoted, quote.term)
                            .percent();
        return column;
    }

    TableReader& reader_;
    const Header& header_;
    QuoteCollector quotes_;
    std::optional<std::size_t> firstMiscount_;
};

std::optional<Text> longTableLacks(const Header& header) {
    if (!header.hasAny({Field::RatePercent, Field::BareRate, Field::Price}))
        return Text::tr("The rate column is missing: name it rate_pct, or give settlement_pu.");
    if (!header.hasAny({Field::BusinessDays, Field::CalendarDays, Field::TermMonths, Field::TermYears,
                        Field::BareTerm, Field::Maturity, Field::Ticker}))
        return Text::tr("The term column is missing: name it business_days, calendar_days, term_months, "
                        "term_years, maturity or ticker.");
    return std::nullopt;
}

/// A bare number heads a column of business days, unless the headings look more like months or years.
std::vector<TermColumn> withUnits(std::vector<TermColumn> columns, std::optional<TermUnit> given) {
    double longest = 0;
    bool likeDays = true;
    bool fractional = false;
    for (TermColumn& column : columns) {
        if (Length* length = std::get_if<Length>(&column.term); length != nullptr && column.isBareNumber) {
            length->unit = given.value_or(TermUnit::BusinessDays);
            longest = std::max(longest, length->count);
            likeDays = likeDays && (length->count == 1 || std::fmod(length->count, 21) == 0);
            fractional = fractional || length->count != std::floor(length->count);
        }
    }
    if (!given && (fractional || (longest <= 120 && !likeDays)))
        throw Doubt(
            Topic::Terms,
            Text::tr("The headings go up to %1, which can be business days, months or years.").arg(longest, 0));
    return columns;
}

void readWideTable(TableReader& reader, Import& into) {
    const std::vector<TermColumn> terms = withUnits(reader.header().termColumns, reader.options().termUnit);
    std::vector<std::size_t> rateColumns;
    for (const TermColumn& term : terms)
        rateColumns.push_back(term.column);
    reader.settleDecimalMark(rateColumns);
    reader.settleDateOrder(reader.columnsOf({Field::QuoteDate}));
    reader.settleRateUnit(rateColumns, false);

    for (const std::size_t column : rateColumns)
        reader.tally().use(column, Field::BareRate);

    QuoteCollector quotes{reader};
    reader.forEachRow([&](const InputRow& row) {
        const Date date = quotes.dateOf(row);
        for (const auto& [column, term, bare] : terms) {
            if (row.isBlank(column))
                continue;
            const auto* contract = std::get_if<Di1Contract>(&term);
            Quote quote{
                .curve = quotes.curveOf(row, contract != nullptr ? std::optional{CurveId::Pre} : std::nullopt),
                .listing = contract != nullptr ? Listing::Contract : Listing::Chosen,
                .date = date,
                .percent = row.percent(column)};
            if (contract != nullptr)
                QuoteCollector::setMaturity(quote, contract->expiry());
            else
                QuoteCollector::setLength(quote, std::get<Length>(term), column);
            quotes.add(quote, row, column, column);
        }
    });
    into.source.quotes = quotes.finish();
}

bool isWide(const Header& header) {
    // Two terms at least, or a title such as "Data, 2020" would pass for a header.
    const bool areYears = std::ranges::count(header.headings, true, [](const Heading& one) {
                              return one.period.has_value();
                          }) == std::ssize(header.termColumns);
    return header.has(Field::QuoteDate) && header.termColumns.size() >= 2 && longTableLacks(header) &&
           !areYears && !header.hasAny({Field::Group, Field::ComponentName});
}

} // namespace

const TableKind longQuoteTable{
    [](const Header& header) {
        return header.hasAny({Field::RatePercent, Field::BareRate, Field::Price}) &&
               !header.hasAny({Field::Age, Field::YearOrNumber, Field::Period});
    },
    longTableLacks, [](TableReader& reader, Import& into) { into.source.quotes = LongTable{reader}.read(); }};
const TableKind wideQuoteTable{isWide, [](const Header&) { return std::optional<Text>{}; }, readWideTable};

} // namespace vertice
