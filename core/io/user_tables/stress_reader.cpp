#include "core/io/user_tables/stress_reader.h"

#include "core/io/columns/fields.h"
#include "core/io/user_tables/position_sides.h"
#include "core/io/user_tables/quote_collector.h"
#include "core/time/calendar.h"

#include <QRegularExpression>

#include <set>

namespace vertice {
namespace {

/// "NTN-B 2050" or "LTN 01/07/2025" as its name and the rest, which most names do not have.
std::pair<std::string, std::string> nameAndDateOf(std::string_view cell) {
    static const QRegularExpression dated{R"(^(.+?)[\s\p{Z}-]+((?:\p{L}{3}[/ -]?)?\d[\d/.-]+)$)"};
    const QRegularExpressionMatch match = dated.match(QString::fromUtf8(cell.data(), std::ssize(cell)));
    if (!match.hasMatch())
        return {std::string(cell), {}};
    return {match.captured(1).toStdString(), match.captured(2).toStdString()};
}

/// The instrument and its maturity, which a ticker gives by itself.
Position instrumentIn(const InputRow& row, const Header& header) {
    const std::size_t column =
        header[row.has(Field::BondName) || !header.has(Field::Ticker) ? Field::BondName : Field::Ticker];
    if (const std::optional<Position> future = Position::ofTicker(row.text(column))) {
        if (row.has(Field::Maturity) && holdsOf(row.text(header[Field::Maturity])) == Holds::Dates &&
            monthOf(row.futureDate(header[Field::Maturity]).date) != monthOf(future->maturity))
            row.rejectAs(header[Field::Maturity], Text::tr("“%1” is not the month of the row's ticker"));
        return *future;
    }
    const auto [name, dateInName] = nameAndDateOf(row.text(column));
    const std::optional<Asset> asset = assetNamed(name);
    if (!asset)
        row.rejectAs(column, Text::tr("“%1” is no known instrument: use LTN, NTN-F, NTN-B, NTN-C, LFT, DI1, "
                                      "DAP, a ticker such as DI1F27, cash or flow"));
    if (asset == Asset::Cash)
        return {Asset::Cash};
    if (!header.has(Field::Maturity))
        row.rejectAs(column, Text::tr("“%1” needs a maturity column"));

    const WrittenDate due = row.futureDate(header[Field::Maturity]);
    const std::string year = toIso(due.date).substr(0, 4);
    if (!dateInName.empty() && !dateInName.ends_with(year.substr(2)) && !dateInName.starts_with(year))
        row.rejectAs(column, Text::tr("“%1” is not of the year of the row's maturity"));
    if (due.monthOnly && asset != Asset::Di1)
        InputRow::reject(header[Field::Maturity], Text::tr("a bond's maturity needs its day"));
    return {*asset, due.monthOnly ? Di1Contract{monthOf(due.date)}.expiry() : due.date};
}

CurveId curveOfIndexIn(const InputRow& row, std::size_t column) {
    const std::optional<Index> index = indexNamed(row.text(column));
    if (!index)
        row.rejectAs(column, Text::tr("“%2” is not one of %1").arg(codesOf<Index>()));
    return curveOf(*index);
}

/// They may be the days on which lots were bought, so the rows are all read.
void warnOfSeveralDates(TableReader& reader) {
    for (const std::size_t column : reader.columnsOf({Field::QuoteDate, Field::BaseDate})) {
        std::set<std::string_view> dates;
        for (const std::size_t row : reader.rows())
            dates.insert(reader.sheet().at(row, column));
        dates.erase("");
        if (dates.size() > 1)
            reader.warn(
                Text::tr(
                    "The positions have %1 different dates under “%2”, and were all added up. If those are "
                    "statements of several days, keep only one.")
                    .arg(dates.size())
                    .arg(reader.header().headings[column].text)
                    .settledBy("--only"));
    }
}

void readPositions(TableReader& reader, Import& into) {
    const Header& header = reader.header();
    reader.settleDecimalMark({}, reader.columnsOf({Field::Quantity, Field::QuantityInRate, Field::Face}));
    reader.settleDateOrder(reader.columnsOf({Field::Maturity}));
    // A title's unit may be of a market value beside them, so these two only go by their own headings.
    reader.settleOwnUnits(reader.columnsOf({Field::Quantity, Field::QuantityInRate, Field::Face}));
    reader.rejectErrorCells();
    QuoteCollector shared{reader};
    PositionSides sides{reader};
    reader.forEachRow([&](const InputRow& row) {
        Position position = instrumentIn(row, header);
        position.quantity = row.money(header[quantityFieldOf(header)]).inReais();
        position.quantity = sides.signedQuantity(row, position);
        if (row.has(Field::Face) && row.number(header[Field::Face]) != 0) // a system's blank
            position.face = row.money(header[Field::Face]);
        if (position.asset == Asset::Flow && row.has(Field::CurveName))
            position.flowCurve = shared.curveOf(row, {});
        else if (position.asset == Asset::Flow && row.has(Field::IndexName))
            position.flowCurve = curveOfIndexIn(row, header[Field::IndexName]);
        if (const std::optional<Text> fault = faultOf(position))
            InputRow::reject(header[quantityFieldOf(header)], *fault);
        into.positions.push_back(position);
    });
    warnOfSeveralDates(reader);
}

/// All but the anchors, which every row of a scenario repeats.
Scenario headOf(const InputRow& row, const Header& header) {
    Scenario head =
        Scenario::through(std::string(row.text(header[Field::ScenarioName])), {}, Scenario{}.holdingDays);
    if (row.has(Field::HoldingDays))
        head.holdingDays = row.integer(header[Field::HoldingDays]);
    if (row.has(Field::QuoteDate))
        head.date = row.date(header[Field::QuoteDate]).date;
    if (row.has(Field::ShapeName))
        head.shape = row.choice<Shape>(header[Field::ShapeName]);
    if (row.has(Field::Scale))
        head.scale = row.number(header[Field::Scale]);
    if (row.has(Field::OtherCurvesRule))
        head.others = row.choice<OtherCurves>(header[Field::OtherCurvesRule]);
    else if (!head.hasHandles())
        head.others = OtherCurves::Alike;
    if (row.has(Field::ReplayFrom) && row.has(Field::ReplayTo))
        head.replay = {row.date(header[Field::ReplayFrom]).date, row.date(header[Field::ReplayTo]).date};
    return head;
}

/// In basis points, also from a cell that shows 1.00% or under a heading in percent.
double shockIn(const InputRow& row, const Header& header) {
    const std::size_t column = header[Field::ShockSize];
    const bool isPercent =
        row.text(column).find('%') != std::string_view::npos || header.headings[column].unit.percent;
    return row.number(column) * (isPercent ? basisPointsPerUnit / percentPerUnit : 1);
}

void readScenarios(TableReader& reader, Import& into) {
    const Header& header = reader.header();
    reader.settleDecimalMark({}, reader.columnsOf({Field::ShockSize, Field::BusinessDays, Field::Scale}));
    reader.settleDateOrder(reader.columnsOf({Field::QuoteDate, Field::ReplayFrom, Field::ReplayTo}));
    QuoteCollector shared{reader};
    reader.forEachRow([&](const InputRow& row) {
        if (!into.scenarios.empty() && row.index() == reader.rows().back() &&
            isTotalWord(row.text(header[Field::ScenarioName])) &&
            into.scenarios.back().name != row.text(header[Field::ScenarioName])) {
            reader.tally().leaveOutRow(row.index(), Omission::Total);
            return;
        }
        Scenario read = headOf(row, header);
        const std::optional<CurveId> curve =
            row.has(Field::CurveName) ? std::optional{shared.curveOf(row, {})} : std::nullopt;
        read.curve = curve;
        const auto known = std::ranges::find(into.scenarios, read.name, &Scenario::name);
        if (known != into.scenarios.end()) {
            if (curve.has_value() != known->curve.has_value())
                InputRow::reject(header[Field::CurveName],
                                 Text::tr("give the curve of every handle of a scenario, or of none"));
            read.curve = known->curve;
            read.anchors = known->anchors;
            read.moreAnchors = known->moreAnchors;
            if (read != *known)
                row.rejectAs(header[Field::ScenarioName],
                             Text::tr("“%1” has another holding period, date or shape above"));
        }
        if (read.hasHandles())
            (curve == read.curve ? read.anchors : read.moreAnchors[curve.value()])
                .push_back({row.integer(header[Field::BusinessDays]), shockIn(row, header)});
        InputRow::check(header[Field::ScenarioName], [&] { read.validate(); });
        (known == into.scenarios.end() ? into.scenarios.emplace_back() : *known) = read;
        require(into.scenarios.size() <= 1000, Text::tr("A study holds from 1 to 1000 scenarios."));
    });
}

} // namespace

// A table of quotes may have a column of quantities too, but then it has a rate or a price. So may a
// custodian's statement, which names its instruments and does not date a rate on every row.
const TableKind positionTable{
    [](const Header& header) {
        const bool hasRate = header.hasAny({Field::RatePercent, Field::BareRate});
        const bool isStatement = header.has(Field::BondName) && !(hasRate && header.has(Field::QuoteDate));
        return header.has(quantityFieldOf(header)) &&
               (isStatement || header.has(Field::Face) || (!hasRate && !header.has(Field::Price)));
    },
    [](const Header& header) {
        return header.lacksAnyOf({{header.has(Field::Ticker) ? Field::Ticker : Field::BondName, "instrument"},
                                  {quantityFieldOf(header), "quantity"}});
    },
    readPositions, false, ImportKind::Portfolio};

const TableKind scenarioTable{[](const Header& header) { return header.has(Field::ShockSize); },
                              [](const Header& header) {
                                  return header.lacksAnyOf({{Field::ScenarioName, "scenario"},
                                                            {Field::BusinessDays, "business_days"},
                                                            {Field::ShockSize, "shock_bp"}});
                              },
                              readScenarios, false, ImportKind::Scenarios};

} // namespace vertice
