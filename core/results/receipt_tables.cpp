#include "core/results/receipt_tables.h"

#include "core/io/columns/field_names.h"

#include <map>

namespace vertice {

Table columnsTable(std::span<const Receipt> receipts) {
    struct Row : ColumnReceipt {
        std::string file;
        std::string sheet;
    };
    std::vector<Row> rows;
    for (const Receipt& receipt : receipts)
        for (const ColumnReceipt& column : receipt.columns)
            rows.push_back({column, receipt.file, receipt.sheet});
    return TableOf{"columns", Text::tr("Columns"), std::move(rows)}
        .add("file", Text::tr("File"), &Row::file)
        .add("heading", Text::tr("Heading"), &Row::heading)
        .add("role", Text::tr("Read as"), [](const Row& row) { return fromCode<Field>(row.role); })
        .add("rows", Text::tr("Rows"), &Row::rows)
        .add("total", Text::tr("Total, as written"), &Row::total)
        .add("unit_reais", Text::tr("Unit, R$"),
             [](const Row& row) { return row.total ? std::optional{row.reais} : std::nullopt; }, {0})
        .add("left_out", Text::tr("Left out as"), &Row::omission)
        .add("sheet", Text::tr("Sheet"), &Row::sheet)
        .done();
}

Table linesTable(std::span<const Receipt> receipts) {
    struct Row {
        std::string file;
        std::string sheet;
        ImportKind kind;
        std::optional<Date> baseDate;
        std::size_t rows;
        std::optional<Omission> omission;
        std::string lines;
    };
    std::vector<Row> rows;
    for (const Receipt& receipt : receipts) {
        rows.push_back({receipt.file, receipt.sheet, receipt.kind, receipt.baseDate, receipt.rowsRead});
        std::map<Omission, std::size_t> counts;
        for (const OmittedRows& omitted : receipt.omitted)
            counts[omitted.omission] += omitted.rows;
        for (const auto& [omission, count] : counts)
            rows.push_back(
                {receipt.file, receipt.sheet, receipt.kind, {}, count, omission, receipt.linesOf(omission)});
    }
    return TableOf{"lines", Text::tr("Rows"), std::move(rows)}
        .add("file", Text::tr("File"), &Row::file)
        .add("kind", Text::tr("Kind of table"), &Row::kind)
        .add("base_date", Text::tr("Base date"), &Row::baseDate)
        .add("rows", Text::tr("Rows"), &Row::rows)
        .add("left_out", Text::tr("Left out as"), &Row::omission)
        .add("lines", Text::tr("Lines"), &Row::lines)
        .add("sheet", Text::tr("Sheet"), &Row::sheet)
        .done();
}

} // namespace vertice
