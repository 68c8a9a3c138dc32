#include "core/report/verification.h"

#include "core/files/sheet.h"
#include "core/io/spelling/number_spelling.h"
#include "core/report/audit_trail.h"
#include "core/report/stored_coefficients.h"
#include "core/tables/table_writers.h"

namespace vertice {
namespace {

struct Difference {
    std::optional<Date> closing; ///< if the report is a closing's own
    Label table;
    std::optional<std::size_t> row;
    std::string column;
    std::string reported;
    std::string now;
    std::optional<double> change; ///< between two numbers
    Text inWords;

    /// One that is not between numbers, such as a verdict's, comes before any that is.
    [[nodiscard]] double size() const {
        return std::abs(change.value_or(std::numeric_limits<double>::infinity()));
    }
};

std::optional<double> numberIn(std::string_view cell) {
    return parseNumber(cell, DecimalMark::Point);
}

/// Processors round differently, and a figure that is a difference, such as a convexity or a DV01 of nothing,
/// magnifies that. So a hundredth of the last digit that is printed is never a change.
double roundingIn(const Column* column) {
    return column == nullptr || column->digits.scientific ? 1e-12 : std::pow(0.1, column->digits.decimals + 2);
}

bool areAlike(std::string_view reported, std::string_view now, double rounding) {
    const std::optional<double> a = numberIn(reported);
    const std::optional<double> b = numberIn(now);
    return reported == now ||
           (a && b && std::abs(*a - *b) <= std::max({1e-9 * std::abs(*a), 1e-9 * std::abs(*b), rounding}));
}

/// Its number, with its first cell if that is a name or a date.
Text nameOfRow(const Table& table, std::size_t row) {
    Text name;
    const Cell cell = table.columns.front().cell(row);
    if (const auto* label = std::get_if<Label>(&cell))
        name = label->name;
    else if (const auto* words = std::get_if<std::string>(&cell))
        name = Text::verbatim(*words);
    else if (const auto* date = std::get_if<Date>(&cell))
        name = Text::tr("%1").arg(*date);
    return (name.empty() ? Text::tr("row %1") : Text::tr("row %1 (%2)")).arg(row + 1).arg(name);
}

/// With as many decimals as it takes to see the change.
void describe(Difference& difference, const Table& table) {
    const Column* column = table.column(difference.column);
    const std::optional<double> was = numberIn(difference.reported);
    const std::optional<double> is = numberIn(difference.now);
    const Text place = Text::tr("In “%1”, %2, “%3”")
                           .arg(table.title)
                           .arg(nameOfRow(table, *difference.row - 1))
                           .arg(column != nullptr ? column->heading : Text::verbatim(difference.column));
    if (!was || !is) {
        difference.inWords =
            Text::tr("%1 was “%2” and is now “%3”.").arg(place).arg(difference.reported).arg(difference.now);
        return;
    }
    difference.change = *is - *was;
    const double needed = std::ceil(-std::log10(std::abs(*difference.change))) + 1;
    const int decimals = std::max(column != nullptr ? column->digits.decimals : 2,
                                  static_cast<int>(std::clamp(needed, 0.0, 12.0)));
    difference.inWords = Text::tr("%1 was %2 and is now %3.").arg(place).arg(*was, decimals).arg(*is, decimals);
}

class Verifier {
public:
    void verify(const Study& study, const Reported& reported, const Monitor& monitor) {
        closing_ = reported.options.isOfClosing ? reported.options.closing : std::nullopt;
        const std::vector<Table> tables = makeReport(study, reported.options, monitor).resultTables();
        for (const StoredTable& stored : *reported.tables) {
            const auto current = std::ranges::find(tables, stored.name, &Table::name);
            compare(stored,
                    current == tables.end() ? Table{stored.name, Text::verbatim(stored.name)} : *current);
        }
    }

    [[nodiscard]] std::size_t cells() const { return cells_; }
    [[nodiscard]] std::vector<Difference> largestFirst() && {
        std::ranges::stable_sort(differences_, std::greater{}, &Difference::size);
        return std::move(differences_);
    }

private:
    /// By the names of the columns, so that one that a later version adds is no difference.
    void compare(const StoredTable& stored, const Table& table) {
        const Sheet reported = splitDelimited(stored.csv, ',');
        const Sheet now = splitDelimited(table.columns.empty() ? "" : toCsv(table), ',');
        const Label name{stored.name, table.title};
        if (reported.rows() != now.rows() || now.rows() == 0) {
            const auto count = [](const Sheet& sheet) {
                return std::to_string(std::max<std::size_t>(sheet.rows(), 1) - 1);
            };
            differences_.push_back({closing_,
                                    name,
                                    {},
                                    "rows",
                                    count(reported),
                                    count(now),
                                    {},
                                    Text::tr("The rows of “%1” numbered %2, and now number %3.")
                                        .arg(table.title)
                                        .arg(count(reported))
                                        .arg(count(now))});
            return;
        }
        for (std::size_t column = 0; column < reported.width(0); ++column) {
            const std::size_t place = columnHeaded(reported.at(0, column), now);
            const double rounding = roundingIn(table.column(std::string(reported.at(0, column))));
            for (std::size_t row = 1; row < reported.rows(); ++row)
                if (!areAlike(reported.at(row, column), now.at(row, place), rounding) &&
                    !areOfOneCurve(reported, now, row, reported.at(0, column)))
                    describe(differences_.emplace_back(Difference{
                                 closing_, name, row, std::string(reported.at(0, column)),
                                 std::string(reported.at(row, column)), std::string(now.at(row, place))}),
                             table);
        }
        cells_ += (reported.rows() - 1) * reported.width(0);
    }

    std::optional<Date> closing_;
    std::vector<Difference> differences_;
    std::size_t cells_ = 0;
};

Table differencesTable(std::vector<Difference> differences) {
    return TableOf{"differences", Text::tr("Differences"), std::move(differences)}
        .add("table", Text::tr("Table"), [](const Difference& one) { return one.table.code; })
        .add("row", Text::tr("Row"), &Difference::row)
        .add("column", Text::tr("Column"), &Difference::column)
        .add("reported", Text::tr("Reported"), &Difference::reported)
        .add("now", Text::tr("Now"), &Difference::now)
        .add("change", Text::tr("Change"), &Difference::change)
        .add("closing", Text::tr("Base date"), &Difference::closing)
        .add("description", Text::tr("What differs"), &Difference::inWords)
        .done();
}

Table differencesByTable(std::span<const Difference> largestFirst) {
    struct Row : Difference {
        std::size_t count = 0;
    };
    std::vector<Row> rows;
    for (const Difference& one : largestFirst) {
        const auto known = std::ranges::find_if(rows, [&](const Row& row) {
            return row.closing == one.closing && row.table.code == one.table.code;
        });
        ++(known == rows.end() ? rows.emplace_back(Row{one}) : *known).count;
    }
    return TableOf{"differences_by_table", Text::tr("By table"), std::move(rows)}
        .add("closing", Text::tr("Base date"), &Row::closing)
        .add("table", Text::tr("Table"), &Row::table)
        .add("differences", Text::tr("Differences"), &Row::count)
        .add("column", Text::tr("Column"), &Row::column)
        .add("largest", Text::tr("The largest"), &Row::inWords)
        .done();
}

} // namespace

Reported storedFrom(const Report& report) {
    std::vector<StoredTable> tables;
    for (const Table& table : report.resultTables())
        tables.push_back({table.name, toCsv(table)});
    return {programVersion(), report.options, std::move(tables)};
}

void keepReported(Study& study, Reported reported) {
    if (const std::optional<Date> closing = reported.options.closing; reported.options.isOfClosing)
        study.closings().keepReported(closing.value(), std::move(reported));
    else
        study.presentation().reported = std::move(reported);
}

Results verifyReported(const Study& study, const Monitor& monitor) {
    std::vector<Reported> reports;
    if (study.presentation().reported)
        reports.push_back(*study.presentation().reported);
    for (const Closing* closing : study.closings().all())
        if (closing->reported)
            reports.emplace_back(*closing->reported).options.closing = closing->baseDate;
    require(!reports.empty(),
            Text::tr("Nothing has been reported from this study, or it was not saved afterwards."));

    Verifier verifier;
    for (const Reported& reported : reports)
        verifier.verify(study, reported, monitor);
    const auto cells = static_cast<double>(verifier.cells());
    const std::vector<Difference> differences = std::move(verifier).largestFirst();
    const std::string& version = reports.back().version;
    const Text conclusion =
        differences.empty()
            ? Text::tr("All %1 values that version %2 reported come out the same.").arg(cells, 0).arg(version)
            : Text::tr("%1 %2")
                  .arg(Text::tr("Differences from what version %1 reported: %2.")
                           .arg(version)
                           .arg(static_cast<double>(differences.size()), 0))
                  .arg(differences.front().inWords);
    Table all = differencesTable(differences);
    all.isDetail = true;
    return {{all, differencesByTable(differences)}, {}, conclusion, !differences.empty()};
}

} // namespace vertice
