#include "core/report/verification.h"

#include "core/files/sheet.h"
#include "core/io/spelling/number_spelling.h"
#include "core/report/audit_trail.h"
#include "core/tables/table_writers.h"

namespace vertice {
namespace {

struct Difference {
    std::string table;
    std::optional<std::size_t> row;
    std::string column;
    std::string reported;
    std::string now;
};

bool areAlike(std::string_view reported, std::string_view now) {
    const std::optional<double> a = parseNumber(reported, DecimalMark::Point);
    const std::optional<double> b = parseNumber(now, DecimalMark::Point);
    return reported == now ||
           (a && b && std::abs(*a - *b) <= 1e-9 * std::max({std::abs(*a), std::abs(*b), 1e-3}));
}

/// By the names of the columns, so that one that a later version adds is no difference.
std::size_t compare(const StoredTable& stored, const std::string& current, std::vector<Difference>& into) {
    const Sheet reported = splitDelimited(stored.csv, ',');
    const Sheet now = splitDelimited(current, ',');
    if (reported.rows() != now.rows() || now.rows() == 0) {
        const auto count = [](const Sheet& sheet) {
            return std::to_string(std::max<std::size_t>(sheet.rows(), 1) - 1);
        };
        into.push_back({stored.name, {}, "rows", count(reported), count(now)});
        return 0;
    }
    for (std::size_t column = 0; column < reported.width(0); ++column) {
        std::size_t place = 0;
        while (place < now.width(0) && now.at(0, place) != reported.at(0, column))
            ++place;
        for (std::size_t row = 1; row < reported.rows(); ++row)
            if (!areAlike(reported.at(row, column), now.at(row, place)))
                into.push_back({stored.name, row, std::string(reported.at(0, column)),
                                std::string(reported.at(row, column)), std::string(now.at(row, place))});
    }
    return (reported.rows() - 1) * reported.width(0);
}

} // namespace

Reported storedFrom(const Report& report) {
    std::vector<StoredTable> tables;
    for (const Table& table : report.resultTables())
        tables.push_back({table.name, toCsv(table)});
    return {programVersion(), report.options, std::move(tables)};
}

Results verifyReported(const Study& study, const Monitor& monitor) {
    const std::optional<Reported>& reported = study.presentation().reported;
    require(reported.has_value(),
            Text::tr("Nothing has been reported from this study, or it was not saved afterwards."));
    const Reported now = storedFrom(makeReport(study, reported->options, monitor));

    std::vector<Difference> differences;
    std::size_t cells = 0;
    for (const StoredTable& stored : *reported->tables) {
        const auto current = std::ranges::find(*now.tables, stored.name, &StoredTable::name);
        cells += compare(stored, current == now.tables->end() ? "" : current->csv, differences);
    }
    const Text conclusion = differences.empty()
                                ? Text::tr("All %1 values that version %2 reported come out the same.")
                                      .arg(static_cast<double>(cells), 0)
                                      .arg(reported->version)
                                : Text::tr("Differences from what version %1 reported: %2.")
                                      .arg(reported->version)
                                      .arg(static_cast<double>(differences.size()), 0);
    return {{TableOf{"differences", Text::tr("Differences"), differences}
                 .add("table", Text::tr("Table"), &Difference::table)
                 .add("row", Text::tr("Row"), &Difference::row)
                 .add("column", Text::tr("Column"), &Difference::column)
                 .add("reported", Text::tr("Reported"), &Difference::reported)
                 .add("now", Text::tr("Now"), &Difference::now)
                 .done()},
            {},
            conclusion,
            !differences.empty()};
}

} // namespace vertice
