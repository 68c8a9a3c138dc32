#include "core/io/user_tables/flow_reader.h"
#include "core/io/user_tables/named_cells.h"
#include <set>

namespace vertice {
namespace {

constexpr std::initializer_list<Field> dueFields{Field::QuoteDate,  Field::Maturity,     Field::MonthOrNumber,
                                                 Field::TermMonths, Field::YearOrNumber, Field::TermYears};

constexpr std::array accountFields{Field::Pmbac,
                                   Field::Pmbc,
                                   Field::Pic,
                                   Field::Pda,
                                   Field::Pef,
                                   Field::OtherProvisions,
                                   Field::AcquisitionCosts,
                                   Field::Intangibles};

/// What both layouts share: when a row falls due, and the groups that its amounts go to.
class FlowCollector {
public:
    FlowCollector(TableReader& reader, std::vector<std::size_t> amounts)
        : day_(reader.header().firstOf({Field::QuoteDate, Field::Maturity})),
          month_(reader.header().firstOf({Field::MonthOrNumber, Field::TermMonths})),
          year_(reader.header().firstOf({Field::YearOrNumber, Field::TermYears})) {
        if (year_)
            amounts.push_back(*year_);
        reader.settleDecimalMark({}, amounts);
        reader.settleDateOrder(reader.columnsOf({Field::QuoteDate, Field::Maturity, Field::MonthOrNumber}));
        if (day_ && (month_ || year_))
            reader.warn(Text::tr("The flows were placed by the column “%1”.")
                            .arg(std::string(reader.heading(dueColumn()))));
    }

    void add(const InputRow& row, std::string_view group, Index index, std::size_t amountColumn) {
        const Flow flow{index, dueIn(row), Money::reais(row.number(amountColumn)), row.line()};
        InputRow::check(isPossible(flow.amount) ? dueColumn() : amountColumn, [&] { flow.validate(); });
        auto place = places_.find(group);
        if (place == places_.end()) {
            require(groups_.size() < mostGroups, Text::tr("There can be up to %1 groups.").arg(mostGroups));
            place = places_.emplace(group, groups_.size()).first;
            groups_.push_back({place->first, {}});
        }
        groups_[place->second].second.push_back(flow);
    }

    std::vector<FlowGroup> finish() {
        std::vector<FlowGroup> all;
        for (auto& [name, flows] : groups_)
            all.push_back({name, std::move(flows)});
        return all;
    }

private:
    /// A date beside a numbered year is likelier the valuation's than the flow's.
    [[nodiscard]] std::size_t dueColumn() const { return month_.value_or(year_.value_or(day_.value_or(0))); }

    [[nodiscard]] Due dueIn(const InputRow& row) const {
        if (!month_ && !year_) {
            const WrittenDate written = row.futureDate(*day_);
            return written.monthOnly ? Due::inMonth(monthOf(written.date)) : Due::on(written.date);
        }
        if (!month_)
            return Due::inYear(row.integer(*year_));
        if (row.text(*month_).size() > 4)
            return Due::inMonth(monthOf(row.futureDate(*month_).date));
        const int month = row.integer(*month_);
        if (!year_)
            return {DueKind::MonthNumber, month};
        const int year = row.integer(*year_);
        if (month < 1 || month > 12 || year < 1 || year > 2999)
            row.rejectAs(*month_, Text::tr("beside a year, “%1” must be a month from 1 to 12"));
        const std::optional<Date> first = makeDate(year, month, 1);
        return first ? Due::inMonth(monthOf(*first)) : Due{DueKind::MonthNumber, 12 * (year - 1) + month};
    }

    std::optional<std::size_t> day_;
    std::optional<std::size_t> month_;
    std::optional<std::size_t> year_;
    std::map<std::string, std::size_t, std::less<>> places_;
    std::vector<std::pair<std::string, std::vector<Flow>>> groups_;
};

void readLongFlows(TableReader& reader, Import& into) {
    const Header& header = reader.header();
    FlowCollector flows{reader, {header[Field::Amount]}};
    IndexColumn indices{reader};
    reader.forEachRow([&](const InputRow& row) {
        if (header.has(Field::Group) && row.text(header[Field::Group]).empty())
            InputRow::reject(header[Field::Group], Text::tr("the cell is empty"));
        flows.add(row, header.has(Field::Group) ? row.text(header[Field::Group]) : "", indices.in(row),
                  header[Field::Amount]);
    });
    into.flows = flows.finish();
}

/// "IPCA", or "Plan A (IPCA)".
std::optional<Index> indexInHeading(std::string_view heading) {
    const std::size_t bracket = heading.rfind('(');
    return indexNamed(bracket == std::string_view::npos ? heading : heading.substr(bracket));
}

void readWideFlows(TableReader& reader, Import& into) {
    std::vector<std::size_t> columns;
    std::map<std::size_t, std::optional<Index>> headed;
    std::set<std::string_view> names;
    const std::vector<std::size_t> ownColumns =
        reader.columnsOf({Field::QuoteDate, Field::Maturity, Field::MonthOrNumber, Field::TermMonths,
                          Field::YearOrNumber, Field::TermYears, Field::IndexName, Field::CurveName});
    for (std::size_t column = 0; column < reader.width(); ++column) {
        const std::string_view heading = reader.heading(column);
        const auto renamed = reader.options().columns.find(std::string(heading));
        if (heading.empty() || (renamed != reader.options().columns.end() && renamed->second.empty()) ||
            std::ranges::count(ownColumns, column) > 0)
            continue;
        require(names.insert(heading).second,
                Text::tr("Two columns mean the same as “%1”. Rename or remove one.").arg(std::string(heading)));
        if (isTotalWord(heading) && reader.header().others.size() > 1) {
            reader.warn(
                Text::tr("The column “%1” was taken as a total, and left out.").arg(std::string(heading)));
            continue;
        }
        if (reader.hasOnlyWords(column)) {
            reader.warn(
                Text::tr("The column “%1” has no numbers, and was left out.").arg(std::string(heading)));
            continue;
        }
        columns.push_back(column);
        headed[column] = indexInHeading(heading);
    }

    reader.rejectErrorCells();
    FlowCollector flows{reader, columns};
    IndexColumn indices{reader};
    reader.forEachRow([&](const InputRow& row) {
        for (const std::size_t column : columns) // a row is taken whole or not at all
            if (!row.isBlank(column))
                std::ignore = row.number(column);
        for (const auto& [column, index] : headed)
            if (!row.isBlank(column))
                flows.add(row, reader.heading(column), index ? *index : indices.in(row), column);
    });
    into.flows = flows.finish();
}

void readBooks(TableReader& reader, Import& into) {
    const Header& header = reader.header();
    std::vector<std::size_t> amounts = reader.columnsOf({Field::CarryingAmount});
    for (const Field field : accountFields)
        std::ranges::copy(reader.columnsOf({field}), std::back_inserter(amounts));
    reader.rejectErrorCells();
    reader.settleDecimalMark({}, amounts);

    reader.forEachRow([&](const InputRow& row) {
        Books books{.pool = row.has(Field::Pool) ? std::string(row.text(header[Field::Pool])) : ""};
        for (std::size_t i = 0; i < accountFields.size(); ++i)
            if (row.has(accountFields[i]))
                books.accounts[static_cast<Account>(i)] = Money::reais(row.number(header[accountFields[i]]));
        if (row.has(Field::CarryingAmount)) {
            const double net = row.number(header[Field::CarryingAmount]);
            if (books.accounts.empty())
                books.accounts = lumped(Money::reais(net));
            else if (std::abs(netOf(books.accounts)->inReais() - net) > 1)
                row.rejectAs(header[Field::CarryingAmount], Text::tr("the parts do not add up to “%1”"));
        }
        InputRow::check(amounts.front(), [&] { validateAccounts(books.accounts); });
        if (into.books.try_emplace(std::string(row.text(header[Field::Group])), books).first->second != books)
            row.rejectAs(header[Field::Group], Text::tr("“%1” has other amounts above"));
    });
}

} // namespace

// A table of quotes or positions may have a column of amounts too.
const TableKind longFlowTable{
    [](const Header& header) {
        return header.has(Field::Amount) &&
               !header.hasAny({Field::RatePercent, Field::BareRate, Field::Price, Field::Quantity});
    },
    [](const Header& header) {
        return header.hasAny(dueFields) ? std::nullopt
                                        : std::optional{Text::tr("Flows need a column year, month or date.")};
    },
    readLongFlows};

const TableKind wideFlowTable{
    [](const Header& header) {
        return header.hasAny(dueFields) && !header.others.empty() &&
               !header.hasAny({Field::RatePercent, Field::BareRate, Field::Price, Field::BusinessDays,
                               Field::CalendarDays, Field::BareTerm, Field::Ticker, Field::Group}) &&
               (header.hasAny({Field::YearOrNumber, Field::MonthOrNumber}) || header.columns.size() == 1);
    },
    [](const Header&) { return std::optional<Text>{}; }, readWideFlows, true};

const TableKind booksTable{[](const Header& header) {
                               return header.has(Field::CarryingAmount) ||
                                      std::ranges::any_of(accountFields,
                                                          [&](Field field) { return header.has(field); });
                           },
                           [](const Header& header) {
                               return header.lacksAnyOf({{Field::Group, "group"}});
                           },
                           readBooks};

} // namespace vertice
