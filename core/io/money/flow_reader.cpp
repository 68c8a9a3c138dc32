#include "core/io/money/flow_reader.h"

#include "core/io/money/control_rows.h"
#include "core/io/money/flow_labels.h"

#include <set>

namespace vertice {
namespace {

class FlowReader {
public:
    explicit FlowReader(TableReader& reader)
        : reader_(reader), dues_(reader), grid_(FlowGrid::of(reader, dues_)), labels_(reader, grid_),
          indices_(reader, {}) {}

    std::vector<FlowGroup> read() {
        if (grid_.rows.empty() && reader_.mustStop())
            return {};
        sortOutColumns();
        labels_.sortOutRows(columns_);
        askIfUnsettled();
        askIfUnitsDiffer();
        rejectFaultyRows();
        const std::vector<std::vector<double>> signs = signsOfCells();
        checkControlRows(grid_, signs, dues_.column(), reader_);
        addTotals();
        return groupsOf(signs);
    }

private:
    [[nodiscard]] const Heading& headingOf(std::size_t x) const {
        return reader_.header().headings[grid_.money[x].column];
    }

    [[nodiscard]] Strand strandOf(std::size_t x) const {
        const Heading& heading = headingOf(x);
        Strand strand{heading.text, meaningOf(heading), grid_.money[x].numbers};
        if (grid_.money[x].due) {
            strand.meaning = heading.parts.size() > 1 ? meaningOf(heading.parts.front()) : Meaning{};
            strand.omission = strand.meaning.helper;
            strand.isChosen = true;
        } else if (heading.isChosen) {
            strand.choose(codeOf(heading.field.value()));
        } else if (!grid_.rows.empty() &&
                   reader_.sheet().at(grid_.rows.back().index, grid_.money[x].column).ends_with('%')) {
            strand.omission = Omission::Rate;
        }
        return strand;
    }

    void scaleColumns() {
        std::vector<std::size_t> named;
        for (std::size_t x = 0; x < columns_.size(); ++x)
            if (columns_[x].isFlow() && !columns_[x].meaning.helper &&
                (columns_[x].meaning.isKnown() || columns_[x].isChosen || headingOf(x).unit.reais))
                named.push_back(grid_.money[x].column);
        reader_.settleMoneyUnit(named);
        // A column that may turn out to be a total is taken to have the unit of the flows.
        const double usual = named.empty() ? reader_.unitOfTitles() : reader_.reaisOf(named.front());
        for (std::size_t x = 0; x < columns_.size(); ++x) {
            Strand& strand = columns_[x];
            const bool isFactor =
                strand.meaning.helper == Omission::Rate ||
                (!strand.meaning.isKnown() && !strand.isChosen && strand.numbers.largest() <= 1);
            if (isFactor && !strand.isChosen)
                continue;
            strand.reais = headingOf(x).unit.reais.value_or(1) > 1 ? *headingOf(x).unit.reais : usual;
            if (std::ranges::count(named, grid_.money[x].column) > 0)
                strand.reais = reader_.reaisOf(grid_.money[x].column);
            strand.numbers.rounding *= strand.reais;
            for (std::size_t row = 0; row < grid_.rows.size(); ++row)
                strand.numbers.values[row] *= grid_.rows[row].reais.value_or(strand.reais);
        }
    }

    /// Beside periods, any other column of numbers is their total or is of no use.
    void sortOutBesidePeriods() {
        Addends periods;
        for (std::size_t x = 0; x < columns_.size(); ++x)
            if (grid_.money[x].due && columns_[x].isFlow())
                periods.push_back({&columns_[x].numbers});
        for (std::size_t x = 0; x < columns_.size(); ++x) {
            Strand& other = columns_[x];
            if (grid_.money[x].due)
                continue;
            const std::optional<Agreement> sum =
                findSum(other.numbers, periods, periods.size(), {}, {periods.size(), false, 0.5});
            if (sum || other.meaning.isOnlyTotal)
                other.omission = sum && sum->differing == 0 ? Omission::Total : Omission::WrongTotal;
            else // such as "2040 and later"
                other.omission =
                    other.meaning.helper.value_or(other.isChosen ? Omission::Asked : Omission::Unsettled);
        }
        byComponent_ = true;
    }

    void sortOutColumns() {
        for (std::size_t x = 0; x < grid_.money.size(); ++x)
            columns_.push_back(strandOf(x));
        scaleColumns();
        if (dues_.areAcross()) {
            sortOutBesidePeriods();
        } else {
            StrandRules rules;
            if (const auto chosen = reader_.options().columns.find(std::string(everyOtherColumn));
                chosen != reader_.options().columns.end())
                rules.otherwise = chosen->second;
            Warnings warnings;
            byComponent_ = sortOut(columns_, labels_.succession(), rules, warnings);
            for (Text& warning : warnings)
                reader_.warn(std::move(warning));
        }
        for (std::size_t x = 0; x < columns_.size(); ++x) {
            Strand& strand = columns_[x];
            if (strand.isFlow() && !strand.isChosen && isInDoubt(x))
                strand.omission = Omission::Unsettled;
            if (strand.isFlow())
                reader_.tally().use(grid_.money[x].column, roleOf(strand.component()));
            else
                reader_.tally().leaveOutColumn(grid_.money[x].column, *strand.omission);
            reader_.tally().setUnit(grid_.money[x].column, strand.reais);
        }
    }

    /// An amount "a month" in a row for each year, or a nameless column that reads like a history of rates.
    [[nodiscard]] bool isInDoubt(std::size_t x) const {
        if (grid_.rows.empty())
            return false;
        const DueKind kind = grid_.rows.front().due.kind;
        const Numbers& written = grid_.money[x].numbers;
        return (headingOf(x).unit.perMonth && (kind == DueKind::YearNumber || kind == DueKind::CalendarYear)) ||
               (!columns_[x].meaning.isKnown() && kind == DueKind::Day && written.largest() < 100);
    }

    void askIfUnsettled() {
        std::vector<std::string> names = labels_.unsettled();
        for (const Strand& column : columns_)
            if (column.omission == Omission::Unsettled)
                names.push_back(column.name);
        if (!names.empty()) {
            addTotals();
            throw doubtAboutRoles(names);
        }
        if (std::ranges::none_of(columns_, &Strand::isFlow))
            throw Doubt(
                Topic::Roles,
                Text::tr("No column holds flows: each is a rate, a balance, a total or a discounted value."));
    }

    void askIfUnitsDiffer() const {
        const auto scaled =
            std::ranges::find_if(grid_.rows, [](const FlowRow& row) { return row.isRead && row.reais > 1; });
        const auto bare =
            std::ranges::find_if(grid_.rows, [](const FlowRow& row) { return row.isRead && !row.reais; });
        const bool isSaid = reader_.options().moneyScale || reader_.header().titles.unit.reais ||
                            std::ranges::any_of(reader_.header().headings,
                                                [](const Heading& one) { return one.unit.reais.has_value(); });
        if (scaled != grid_.rows.end() && bare != grid_.rows.end() && !isSaid)
            throw Doubt(
                Topic::Money,
                Text::tr("Line %1 has a unit and line %2 has none, so it may have the same one or be in reais.")
                    .arg(reader_.sheet().line(scaled->index))
                    .arg(reader_.sheet().line(bare->index)));
    }

    [[nodiscard]] bool isMergedAmount(std::size_t line, std::size_t column) const {
        return std::ranges::any_of(mergedAmounts_, [&](const MergedCells& cells) {
            return cells.firstColumn == column && cells.firstLine <= line && line <= cells.lastLine;
        });
    }

    [[nodiscard]] std::optional<Text> faultInAmount(std::size_t x, std::size_t row, bool isTheOnlyOne) const {
        const MoneyColumn& money = grid_.money[x];
        const std::string cell{reader_.sheet().at(grid_.rows[row].index, money.column)};
        if (std::ranges::binary_search(money.unreadable, row) || (isTheOnlyOne && money.isBlank[row]))
            return reader_.whyNoNumber(cell);
        if (cell.ends_with('%'))
            return Text::tr("“%1” is a percentage, not an amount").arg(cell);
        if (!isPossible(Money::reais(columns_[x].numbers.values[row])))
            return Text::tr("the amount is not a possible one");
        if (isMergedAmount(reader_.sheet().line(grid_.rows[row].index), money.column))
            return Text::tr("the amount is merged over several rows, and may be of each or of them all");
        return std::nullopt;
    }

    /// A row is taken whole or not at all.
    void rejectFaultyRows() {
        std::ranges::copy_if(
            reader_.sheet().layout().merged, std::back_inserter(mergedAmounts_), [&](const MergedCells& cells) {
                return cells.lastLine > cells.firstLine &&
                       std::ranges::count(grid_.money, cells.firstColumn, &MoneyColumn::column) > 0;
            });
        const bool isLong = std::ranges::count_if(columns_, &Strand::isFlow) == 1;
        for (std::size_t row = 0; row < grid_.rows.size(); ++row) {
            std::optional<CellFault> fault = grid_.rows[row].isRead ? labels_.faultIn(row) : std::nullopt;
            for (std::size_t x = 0; x < columns_.size() && grid_.rows[row].isRead && !fault; ++x)
                if (const std::optional<Text> reason =
                        columns_[x].isFlow()
                            ? faultInAmount(x, row, isLong && headingOf(x).field == Field::Amount)
                            : std::nullopt)
                    fault = {reader_.sheet().line(grid_.rows[row].index), grid_.money[x].column, *reason};
            if (fault) {
                reader_.reject(fault->line, fault->column, fault->reason);
                reader_.tally().leaveOutRow(grid_.rows[row].index, Omission::Unreadable);
                grid_.rows[row].isRead = false;
            }
        }
    }

    /// A column's own, unless the row has one that says more.
    [[nodiscard]] Component componentOf(std::size_t x, std::size_t row) const {
        const std::optional<Component> ofRow = labels_.componentOf(row);
        const Meaning& own = columns_[x].meaning;
        const bool rowSaysMore =
            ofRow && (!own.component || (own.isBroad && comesIn(*own.component) == comesIn(*ofRow)));
        return rowSaysMore ? *ofRow : columns_[x].component();
    }

    using SignedPart =
        std::tuple<std::size_t, std::size_t, Component>; ///< a column, a type of row, and what they are

    [[nodiscard]] SignedPart partOf(std::size_t x, std::size_t row) const {
        return {grid_.money[x].due ? 0 : x, labels_.typeOf(row), componentOf(x, row)};
    }

    /// By whether what comes in, and what goes out, is written as positive. Throws Doubt if that is not plain.
    [[nodiscard]] SignRule signRule() const {
        if (reader_.options().signs)
            return *reader_.options().signs;
        std::map<SignedPart, double> sums;
        for (std::size_t x = 0; x < columns_.size(); ++x)
            for (std::size_t row = 0; columns_[x].isFlow() && row < grid_.rows.size(); ++row)
                if (grid_.rows[row].isRead)
                    sums[partOf(x, row)] += columns_[x].numbers.values[row];
        std::set<std::pair<bool, bool>> seen; // whether it comes in, and whether it is negative
        for (const auto& [part, sum] : sums)
            if (const Component component = std::get<Component>(part); component != Component::Net && sum != 0)
                seen.emplace(comesIn(component), sum < 0);
        if (!seen.contains({true, true}) && !seen.contains({false, true}))
            return SignRule::ByComponent;
        if (!seen.contains({true, false}) && !seen.contains({false, true}))
            return SignRule::PaidPositive;
        if (!seen.contains({true, true}) && !seen.contains({false, false}) && byComponent_)
            return SignRule::ReceivedPositive;
        throw Doubt(Topic::Signs, Text::tr("Some components are negative and others that go the same way are "
                                           "not, so the signs do not say which way the money goes."));
    }

    [[nodiscard]] std::vector<std::vector<double>> signsOfCells() const {
        const SignRule rule = signRule();
        reader_.found().signs = rule;
        std::vector<std::vector<double>> signs(columns_.size());
        for (std::size_t x = 0; x < columns_.size(); ++x) {
            for (std::size_t row = 0; columns_[x].isFlow() && row < grid_.rows.size(); ++row) {
                const bool turns = rule == SignRule::ReceivedPositive ||
                                   (rule == SignRule::ByComponent && comesIn(componentOf(x, row)));
                signs[x].push_back((turns ? -1 : 1) * (grid_.rows[row].isRead ? 1 : 0));
            }
        }
        return signs;
    }

    void addTotals() {
        for (std::size_t x = 0; x < columns_.size(); ++x) {
            const std::optional<Omission> omission = columns_[x].omission;
            for (std::size_t row = 0;
                 omission != Omission::Rate && omission != Omission::RunningTotal && row < grid_.rows.size();
                 ++row)
                if (grid_.rows[row].isRead)
                    reader_.tally().addToTotal(grid_.money[x].column, grid_.money[x].numbers.values[row]);
        }
    }

    /// The part of a group's name that a column gives.
    [[nodiscard]] std::vector<std::string> groupsOfColumns() const {
        const bool isAlone = std::ranges::count_if(columns_, &Strand::isFlow) == 1;
        std::set<std::string> named;
        for (const Strand& column : columns_)
            if (column.isFlow())
                named.insert(column.meaning.group);
        std::vector<std::string> names;
        for (std::size_t x = 0; x < columns_.size(); ++x) {
            const Meaning& own = columns_[x].meaning;
            if (byComponent_ || own.isAmount || (isAlone && headingOf(x).field == Field::Amount))
                names.push_back(named.size() > 1 || own.isGroup ? own.group : "");
            else
                names.push_back(columns_[x].name);
        }
        return names;
    }

    std::vector<FlowGroup> groupsOf(const std::vector<std::vector<double>>& signs) {
        const std::vector<std::string> ofColumns = groupsOfColumns();
        std::map<std::string, std::size_t> places;
        std::vector<FlowGroup> groups;
        for (std::size_t row = 0; row < grid_.rows.size(); ++row) {
            const std::string ofRow = grid_.rows[row].isRead ? labels_.groupOf(row) : "";
            for (std::size_t x = 0; x < columns_.size() && grid_.rows[row].isRead; ++x) {
                if (!columns_[x].isFlow() || grid_.money[x].isBlank[row])
                    continue;
                const std::string name =
                    ofRow + (ofRow.empty() || ofColumns[x].empty() ? "" : " / ") + ofColumns[x];
                const auto [place, isNew] = places.try_emplace(name, groups.size());
                if (isNew) {
                    require(groups.size() < mostGroups,
                            Text::tr("There can be up to %1 groups.").arg(mostGroups));
                    const std::string wider = labels_.widerGroupOf(row);
                    groups.push_back(
                        {.name = name, .baseDate = dues_.baseDate(), .within = wider == name ? "" : wider});
                }
                const std::optional<Index> index =
                    columns_[x].meaning.index ? columns_[x].meaning.index : labels_.indexOf(row);
                const Flow flow{index ? *index : indices_.ofFile(),
                                grid_.money[x].due.value_or(grid_.rows[row].due),
                                Money{} + Money::reais(signs[x][row] * columns_[x].numbers.values[row]),
                                reader_.sheet().line(grid_.rows[row].index), componentOf(x, row)};
                if (grid_.money[x].due)
                    flow.validate();
                groups[place->second].flows.edit([&](std::vector<Flow>& flows) { flows.push_back(flow); });
            }
        }
        return groups;
    }

    TableReader& reader_;
    DueColumns dues_;
    FlowGrid grid_;
    FlowLabels labels_;
    IndexColumn indices_;
    std::vector<Strand> columns_; ///< one for each of the grid's columns of money, in reais
    std::vector<MergedCells> mergedAmounts_;
    bool byComponent_ = false;
};

std::optional<Text> lacksOfFlows(const Header& header) {
    if (!DueColumns::areIn(header))
        return Text::tr("Flows need a column headed year, month or date.");
    const auto isOfAmounts = [](const Heading& heading) {
        return heading.field ? componentOf(*heading.field).has_value()
                             : heading.holds == Holds::Numbers && !heading.isChosen;
    };
    if (std::ranges::none_of(header.headings, isOfAmounts))
        return Text::tr("Flows need a column of amounts.");
    return std::nullopt;
}

bool isOfMarket(const Header& header) {
    return header.hasAny(
        {Field::Price, Field::BusinessDays, Field::CalendarDays, Field::Ticker, Field::BondName, Field::Beta1});
}

bool namesComponents(const Header& header) {
    return std::ranges::any_of(header.headings, [](const Heading& heading) {
        if (heading.holds != Holds::Numbers || heading.isChosen)
            return heading.isChosen && heading.field &&
                   componentOf(*heading.field).value_or(Component::Net) != Component::Net;
        const Meaning meaning = meaningOf(heading);
        return meaning.component && !meaning.helper;
    });
}

} // namespace

Doubt doubtAboutRoles(const std::vector<std::string>& names) {
    constexpr std::size_t mostListed = 8;
    std::string list;
    for (const std::string& name : std::span{names}.first(std::min(names.size(), mostListed)))
        list += (list.empty() ? "“" : ", “") + name + "”";
    return {Topic::Roles,
            Text::tr(
                "Neither the names nor the numbers say how these count: %1. Give each a role, or leave it out.")
                .arg(names.size() > mostListed ? list + ", …" : list)};
}

void readFlows(TableReader& reader, Import& into) {
    into.flows = FlowReader{reader}.read();
}

const TableKind componentFlowTable{
    [](const Header& header) {
        const bool isOfPeople =
            header.has(Field::SexName) &&
            (header.has(Field::Age) || !header.hasAny({Field::YearOrNumber, Field::MonthOrNumber}));
        return !isOfMarket(header) && !isOfPeople && DueColumns::areIn(header) && namesComponents(header);
    },
    lacksOfFlows,
    readFlows,
    false,
    ImportKind::Flows,
    true};

// A table of quotes or positions may have a column of amounts too.
const TableKind longFlowTable{[](const Header& header) {
                                  const bool hasRate = header.hasAny({Field::RatePercent, Field::BareRate});
                                  return DueColumns::goAcross(header) ||
                                         (header.has(Field::Amount) && !header.has(Field::Price) &&
                                          !(hasRate && isOfMarket(header)));
                              },
                              lacksOfFlows,
                              readFlows,
                              false,
                              ImportKind::Flows,
                              true};

const TableKind wideFlowTable{
    [](const Header& header) {
        const bool isCounted = header.hasAny({Field::YearOrNumber, Field::MonthOrNumber, Field::Period});
        return DueColumns::areIn(header) && !header.columns.empty() && !header.others.empty() &&
               !isOfMarket(header) && !header.hasAny({Field::BareTerm, Field::SexName}) &&
               (isCounted || !header.hasAny({Field::RatePercent, Field::BareRate, Field::TermYears,
                                             Field::TermMonths, Field::CurveName}));
    },
    lacksOfFlows,
    readFlows,
    true,
    ImportKind::Flows,
    true};

} // namespace vertice
