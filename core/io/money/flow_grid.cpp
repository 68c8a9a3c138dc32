#include "core/io/money/flow_grid.h"

#include "core/io/money/meaning.h"

#include <cmath>

namespace vertice {
namespace {

bool isLabel(const Heading& heading) {
    using enum Field;
    if (heading.field &&
        std::ranges::count(std::array{Group, IndexName, CurveName, ComponentName, ScenarioName},
                           *heading.field) > 0)
        // A column of numbers under "Índice" is a price index, and names none.
        return heading.holds != Holds::Numbers || heading.isChosen ||
               (heading.field != IndexName && heading.field != CurveName);
    return heading.holds == Holds::Words && !(heading.field && componentOf(*heading.field));
}

/// Text keeps no merged cells: a name stands on the first of its rows, and is never repeated just below itself.
bool isWrittenOnce(const TableReader& reader, std::size_t column) {
    std::string_view above;
    for (const std::size_t row : reader.rows()) {
        const std::string_view cell = reader.sheet().at(row, column);
        if (!cell.empty() && cell == above)
            return false;
        above = cell;
    }
    return true;
}

class GridReader {
public:
    GridReader(TableReader& reader, const DueColumns& dues)
        : reader_(reader), dues_(dues), section_(reader.header().titles.last) {}

    FlowGrid read() && {
        sortColumns();
        std::vector<std::size_t> numeric;
        std::ranges::transform(grid_.money, std::back_inserter(numeric), &MoneyColumn::column);
        reader_.settleDecimalMark({}, numeric);
        reader_.rejectErrorCells();
        reader_.forEachRow([this](const InputRow& row) { readRow(row); });
        for (const std::size_t row : pendingSections_)
            reader_.tally().leaveOutRow(row, Omission::Note);
        if (grid_.sectionRows.empty())
            grid_.labels.pop_back();
        if (filledDown_ > 0)
            reader_.warn(Text::tr("Empty names were taken as the name above them: %1.").arg(filledDown_));
        return std::move(grid_);
    }

private:
    void sortColumns() {
        for (std::size_t column = 0; column < reader_.width(); ++column) {
            const Heading& heading = reader_.header().headings[column];
            if (dues_.isOfTime(column) || (heading.isChosen && !heading.field))
                continue;
            if (dues_.across().contains(column)) {
                grid_.money.push_back({column, dues_.across().at(column)});
            } else if (!isLabel(heading)) {
                if (heading.holds != Holds::Nothing || (heading.field && componentOf(*heading.field)))
                    grid_.money.push_back({column});
            } else if (isOfUnits(column)) {
                units_ = column;
                reader_.tally().use(column, Field::Scale);
            } else {
                grid_.labels.push_back({column});
                fillsDown_.push_back(isWrittenOnce(reader_, column));
            }
        }
        for (const MoneyColumn& money : grid_.money) // until it is known to be a flow, its errors reject no row
            reader_.tally().leaveOutColumn(money.column, Omission::Unsettled);
        grid_.labels.emplace_back();
    }

    [[nodiscard]] bool isOfUnits(std::size_t column) const {
        const auto [words, unit] = splitUnit(reader_.sheet().at(reader_.rows().front(), column));
        return unit.reais && foldedKey(words).empty();
    }

    [[nodiscard]] std::optional<double> amountIn(std::string_view cell) const {
        return isDash(cell) ? 0 : parseNumber(cell, reader_.found().decimal.value());
    }

    /// Every cell that is filled, between spaces.
    [[nodiscard]] std::pair<std::string, std::size_t> wordsIn(const InputRow& row) const {
        std::string words;
        std::size_t cells = 0;
        for (std::size_t column = 0; column < reader_.width(); ++column)
            if (holdsOf(row.text(column)) == Holds::Words)
                (words += cells++ == 0 ? "" : " ") += row.text(column);
        return {words, cells};
    }

    void readRow(const InputRow& row) {
        const bool hasAmounts = std::ranges::any_of(grid_.money, [&](const MoneyColumn& money) {
            return holdsOf(row.text(money.column)) == Holds::Numbers;
        });
        if (dues_.isDated(row) && (hasAmounts || !dues_.areAcross())) {
            readFlows(row);
            return;
        }
        const auto [words, cells] = wordsIn(row);
        if (hasAmounts) {
            UndatedRow undated{row.index(), grid_.rows.size(), {}, words};
            for (const MoneyColumn& money : grid_.money)
                undated.amounts.push_back(amountIn(row.text(money.column)));
            grid_.undated.push_back(std::move(undated));
        } else {
            section_ = cells == 1 ? words : section_;
            pendingSections_.push_back(row.index());
            if (cells > 1 && !strayRow_)
                strayRow_ = row.index();
        }
    }

    /// Words between the rows may start a table with other headings, another unit or another base date.
    void takeSections() {
        const Titles& first = reader_.header().titles;
        for (const std::size_t row : std::exchange(pendingSections_, {})) {
            Titles own = first;
            own.unit = {};
            own.read(reader_.sheet(), row, reader_.options().dateOrder);
            if (row == strayRow_ || own.baseDate != first.baseDate || own.index != first.index ||
                own.unit.reais.value_or(first.unit.reais.value_or(1)) != first.unit.reais.value_or(1))
                throw InputError(
                    Text::tr(
                        "Line %1 seems to start another table. Give each table a sheet or a file of its own.")
                        .arg(reader_.sheet().line(row)));
            grid_.sectionRows.push_back(row);
            reader_.tally().leaveOutRow(row, Omission::Note);
        }
    }

    void readFlows(const InputRow& row) {
        FlowRow read{row.index()};
        if (!dues_.areAcross()) {
            read.due = dues_.of(row);
            InputRow::check(dues_.column(), [&] { Flow{.due = read.due}.validate(); });
        }
        if (units_)
            read.reais = unitIn(row.text(*units_));
        const bool startsSection = !pendingSections_.empty();
        takeSections();
        for (std::size_t i = 0; i < grid_.labels.size(); ++i) {
            LabelColumn& label = grid_.labels[i];
            const std::string_view cell = label.column ? row.text(*label.column) : section_;
            const bool fills = label.column && cell.empty() && fillsDown_[i] && !label.ofRow.empty() &&
                               !startsSection && !label.names.all()[label.ofRow.back()].empty() &&
                               !isTotalWord(row.text(0));
            filledDown_ += fills ? 1 : 0;
            label.ofRow.push_back(fills ? label.ofRow.back() : label.names.numberOf(cell));
            if (label.column && !read.reais)
                read.reais = unitIn(label.names.all()[label.ofRow.back()]);
        }
        for (MoneyColumn& money : grid_.money)
            readAmount(row, money);
        grid_.rows.push_back(read);
    }

    std::optional<double> unitIn(std::string_view words) {
        if (const auto known = unitsOfWords_.find(words); known != unitsOfWords_.end())
            return known->second;
        return unitsOfWords_[std::string(words)] = splitUnit(words).unit.reais;
    }

    void readAmount(const InputRow& row, MoneyColumn& money) {
        const std::string_view cell = row.text(money.column);
        const std::optional<double> amount = amountIn(cell);
        const bool isBlank = !amount && row.isBlank(money.column);
        if (!amount && !isBlank)
            money.unreadable.push_back(grid_.rows.size());
        if (isBlank && cell.find_first_of("Nn") != std::string_view::npos &&
            !std::exchange(hadUnavailable_, true))
            reader_.warn(Text::tr("Cells such as “%1” were taken as no flow, first on line %2.")
                             .arg(std::string(cell))
                             .arg(row.line()));
        money.isBlank.push_back(isBlank);
        money.numbers.values.push_back(amount.value_or(0));
        // A spreadsheet drops the zeros at the end of a number, so the longest tells how the column was
        // rounded.
        if (const double rounding = amount ? roundingOf(cell, reader_.found().decimal.value()) : 0.5;
            money.numbers.rounding == 0 || rounding < money.numbers.rounding)
            money.numbers.rounding = rounding;
    }

    TableReader& reader_;
    const DueColumns& dues_;
    FlowGrid grid_;
    std::optional<std::size_t> units_;
    std::vector<bool> fillsDown_; ///< by label
    std::size_t filledDown_ = 0;
    bool hadUnavailable_ = false; ///< such as N/D, which may stand for an amount that is missing
    std::map<std::string, std::optional<double>, std::less<>> unitsOfWords_;
    std::string section_;
    std::vector<std::size_t> pendingSections_; ///< rows of words, which are notes if no flow follows
    std::optional<std::size_t> strayRow_;      ///< the first of them with several cells
};

} // namespace

FlowGrid FlowGrid::of(TableReader& reader, const DueColumns& dues) {
    return GridReader{reader, dues}.read();
}

double roundingOf(std::string_view cell, DecimalMark mark) {
    const std::size_t point = cell.rfind(mark == DecimalMark::Point ? '.' : ',');
    if (point == std::string_view::npos)
        return 0.5;
    const std::size_t decimals =
        std::min(cell.find_first_not_of("0123456789", point + 1), cell.size()) - point - 1;
    // A workbook's number of three decimals is given a fourth; see `unambiguous`.
    return 0.5 * std::pow(10, -static_cast<double>(decimals == 4 && cell.ends_with('0')
                                                       ? 3
                                                       : std::min<std::size_t>(decimals, 9)));
}

} // namespace vertice
