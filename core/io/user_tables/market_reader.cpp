#include "core/io/user_tables/market_reader.h"

#include "core/io/user_tables/quote_collector.h"
#include "core/market/bond.h"

namespace vertice {
namespace {

/// Keeps one entry for each key; a second that differs rejects its row.
template <class Entry>
class Distinct {
public:
    void add(const Entry& entry, const InputRow& row, std::size_t column) {
        const auto& [first, line] = entries_.try_emplace(entry.key(), entry, row.line()).first->second;
        if (first != entry)
            InputRow::reject(column, Text::tr("line %1 has other values for the same thing").arg(line));
    }

    [[nodiscard]] std::vector<Entry> inOrder() const {
        std::vector<Entry> all;
        for (const auto& [key, placed] : entries_)
            all.push_back(placed.first);
        return all;
    }

private:
    std::map<decltype(Entry{}.key()), std::pair<Entry, std::size_t>> entries_;
};

/// Of the bonds whose face follows an index. A price is a help and no quote, so one that cannot be read, or
/// that is per 100 of face, is passed over.
void keepPrice(TableReader& reader, const InputRow& row, BondPrice priced, std::vector<BondPrice>& prices) {
    if (!reader.header().has(Field::Price) || priced.bond == Instrument::Ltn || priced.bond == Instrument::NtnF)
        return;
    const std::size_t column = reader.header()[Field::Price];
    priced.price = Money::reais(parseNumber(row.text(column), reader.found().decimal.value()).value_or(0));
    if (priced.price < Money::reais(300) || priced.price > Money::reais(1e6))
        return;
    reader.tally().use(column, Field::Price);
    prices.push_back(priced);
}

void readBonds(TableReader& reader, Import& into) {
    const Header& header = reader.header();
    if (!header.has(Field::BondName) && header.has(Field::Ticker))
        reader.assign(header[Field::Ticker], Field::BondName);
    const std::size_t rate = header[header.has(Field::RatePercent) ? Field::RatePercent : Field::BareRate];
    reader.settleDecimalMark({&rate, 1});
    reader.settleDateOrder(reader.columnsOf({Field::QuoteDate, Field::Maturity}));
    reader.settleRateUnit({&rate, 1}, header.has(Field::RatePercent));

    QuoteCollector quotes{reader};
    const std::optional<std::size_t> names = header.firstOf({Field::BondName});
    std::optional<Instrument> ofSection = header.titles.bond;
    reader.forEachRow([&](const InputRow& row) {
        // ANBIMA's page has a title and headings for each kind of bond.
        if (header.titles.bond && holdsOf(row.text(rate)) != Holds::Numbers &&
            holdsOf(row.text(header[Field::Maturity])) != Holds::Dates) {
            Titles section;
            section.read(reader.sheet(), row.index(), {});
            ofSection =
                section.last.find("Taxa") == std::string::npos && !section.bond ? ofSection : section.bond;
            reader.tally().leaveOutRow(row.index(), Omission::Heading);
            return;
        }
        const std::string name{names ? row.text(*names) : ""};
        if (assetNamed(name) == Asset::Lft) { // it floats, and belongs to no curve
            const std::size_t before = into.source.prices.size();
            keepPrice(reader, row,
                      {quotes.dateOf(row), Instrument::Zero, row.futureDate(header[Field::Maturity]).date},
                      into.source.prices);
            if (into.source.prices.size() == before)
                reader.tally().leaveOutRow(row.index(), Omission::OtherContract);
            return;
        }
        std::optional<Instrument> bond = names ? bondNamed(name) : ofSection;
        bond = bond ? bond : bondMentioned(name);
        if (!bond)
            InputRow::reject(names.value_or(0),
                             Text::tr("“%1” is an unknown bond: use LTN, NTN-F, NTN-B or NTN-C").arg(name));
        const std::size_t maturity = header[Field::Maturity];
        if (row.date(maturity).monthOnly)
            InputRow::reject(maturity, Text::tr("a bond's maturity needs its day"));

        Quote quote{.curve = curveOf(*bond),
                    .date = quotes.dateOf(row),
                    .percent = row.percent(rate),
                    .instrument = *bond};
        QuoteCollector::setMaturity(quote, QuoteCollector::maturityOf(row, maturity, quote.date));
        if (quote.maturity <= quote.date)
            InputRow::reject(maturity, Text::tr("the %1 of %2 has matured by %3")
                                           .arg(nameOf(*bond))
                                           .arg(quote.maturity)
                                           .arg(quote.date));
        quotes.add(quote, row, maturity, rate);
        keepPrice(reader, row, {quote.date, *bond, quote.maturity}, into.source.prices);
    });
    into.source.quotes = quotes.finish();
}

Compounding compoundingIn(const InputRow& row, const TableReader& reader, CurveId curve) {
    if (row.has(Field::CompoundingName)) {
        const std::size_t column = reader.header()[Field::CompoundingName];
        if (const std::optional<Compounding> named = compoundingNamed(row.text(column)))
            return *named;
        InputRow::reject(
            column, Text::tr("“%1” is not continuous, annual or linear").arg(std::string(row.text(column))));
    }
    if (curve == CurveId::Usd)
        return Compounding::Linear;
    if (const std::optional<Compounding> given = reader.options().compounding)
        return *given;
    throw Doubt(Topic::RateCompounding, Text::tr("The file does not say how its coefficients compound. SUSEP's "
                                                 "are continuous and ANBIMA's annual."));
}

void readCoefficients(TableReader& reader, Import& into) {
    const Header& header = reader.header();
    // ANBIMA and the Duarte papers number the betas from 1.
    const std::array<Field, 4> betas = header.has(Field::Beta0)
                                           ? std::array{Field::Beta0, Field::Beta1, Field::Beta2, Field::Beta3}
                                           : std::array{Field::Beta1, Field::Beta2, Field::Beta3, Field::Beta4};
    reader.settleDecimalMark(
        reader.columnsOf({betas[0], betas[1], betas[2], betas[3], Field::Lambda1, Field::Lambda2}));
    reader.settleDateOrder(reader.columnsOf({Field::QuoteDate}));

    QuoteCollector shared{reader};
    Distinct<OfficialCurve> curves;
    reader.forEachRow([&](const InputRow& row) {
        const auto number = [&](Field field) { return row.number(header[field]); };
        OfficialCurve official{shared.curveOf(row, {}), shared.dateOf(row)};
        official.compounding = compoundingIn(row, reader, official.curve);
        official.coefficients = {number(betas[0]),       number(betas[1]),
                                 number(betas[2]),       row.has(betas[3]) ? number(betas[3]) : 0,
                                 number(Field::Lambda1), 1};
        if (official.coefficients.beta3 != 0 && !header.has(Field::Lambda2))
            InputRow::reject(header[betas[3]], Text::tr("a second hump needs lambda2"));
        if (official.coefficients.beta3 != 0)
            official.coefficients.lambda2 = number(Field::Lambda2);
        if (row.has(Field::Publisher))
            official.publisher = row.text(header[Field::Publisher]);
        InputRow::check(header[betas[0]], [&] { official.coefficients.validate(); });
        curves.add(official, row, header[betas[0]]);
    });
    into.source.official = curves.inOrder();
}

void readMoments(TableReader& reader, Import& into) {
    const Header& header = reader.header();
    reader.settleDecimalMark(
        reader.columnsOf({Field::MeanPercent, Field::DeviationPercent, Field::Autocorrelation}));
    QuoteCollector shared{reader};
    Distinct<Moment> moments;
    reader.forEachRow([&](const InputRow& row) {
        const auto number = [&](Field field) { return row.number(header[field]); };
        const Moment moment{shared.curveOf(row, {}), number(Field::TermMonths), number(Field::MeanPercent),
                            number(Field::DeviationPercent),
                            row.has(Field::Autocorrelation) ? std::optional{number(Field::Autocorrelation)}
                                                            : std::nullopt};
        if (const std::optional<Text> fault = faultOf(moment))
            InputRow::reject(header[Field::TermMonths], *fault);
        moments.add(moment, row, header[Field::TermMonths]);
    });
    into.source.moments = moments.inOrder();
}

} // namespace

const TableKind bondTable{
    [](const Header& header) {
        return header.has(Field::BondName) ||
               (header.titles.bond && header.has(Field::Maturity) && !header.has(Field::CurveName) &&
                header.hasAny({Field::RatePercent, Field::BareRate}));
    },
    [](const Header& header) {
        if (!header.titles.bond && !header.hasAny({Field::BondName, Field::Ticker}))
            return header.lacksAnyOf({{Field::BondName, "bond"}});
        return header.lacksAnyOf(
            {{Field::Maturity, "maturity"},
             {header.has(Field::BareRate) ? Field::BareRate : Field::RatePercent, "rate_pct"}});
    },
    readBonds, false, ImportKind::Bonds};

const TableKind coefficientTable{
    [](const Header& header) {
        return header.hasAny({Field::Beta0, Field::Beta1});
    },
    [](const Header& header) {
        return header.lacksAnyOf(
            {{header.has(Field::Beta4) && !header.has(Field::Beta0) ? Field::Beta3 : Field::Beta0, "beta0"},
             {Field::Beta1, "beta1"},
             {Field::Beta2, "beta2"},
             {Field::Lambda1, "lambda1"}});
    },
    readCoefficients, false, ImportKind::Coefficients};

const TableKind momentTable{
    [](const Header& header) { return header.has(Field::MeanPercent) && header.has(Field::DeviationPercent); },
    [](const Header& header) {
        return header.lacksAnyOf({{Field::TermMonths, "months"},
                                  {Field::MeanPercent, "mean_pct"},
                                  {Field::DeviationPercent, "sd_pct"}});
    },
    readMoments, false, ImportKind::Moments};

} // namespace vertice
