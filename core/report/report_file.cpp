#include "core/report/report_file.h"

#include "core/base/overloaded.h"
#include "core/study/file/study_format.h"

namespace vertice {
namespace {

using archive::Json;

constexpr std::string_view reportMark = "vertice-report\n";

Json written(const Text& text) {
    return archive::saveText(text);
}

Json written(const Cell& cell) {
    return std::visit(Overloaded{[](std::monostate) { return Json(); },
                                 [](Date date) {
                                     return Json{{"date", toIso(date)}};
                                 },
                                 [](const Label& label) {
                                     return Json{{"code", label.code}, {"name", written(label.name)}};
                                 },
                                 [](const auto& plain) { return Json(plain); }},
                      cell);
}

Cell cellIn(const Json& json) {
    if (json.is_null())
        return {};
    if (json.is_boolean())
        return json.get<bool>();
    if (json.is_number())
        return json.is_number_float() ? Cell{json.get<double>()} : Cell{json.get<std::int64_t>()};
    if (json.is_string())
        return json.get<std::string>();
    if (json.contains("date"))
        return archive::loaded<Date>(json["date"]);
    return Label{json.at("code").get<std::string>(), archive::loadText(json.at("name"))};
}

Json written(const Table& table) {
    const std::size_t rows = table.isDetail && !table.plot ? 0 : table.rows;
    Json json{{"name", table.name},       {"title", written(table.title)}, {"rows", rows},
              {"detail", table.isDetail}, {"simulated", table.simulated},  {"columns", Json::array()}};
    for (const Column& column : table.columns) {
        Json cells = Json::array();
        for (std::size_t row = 0; row < rows; ++row)
            cells.push_back(written(column.cell(row)));
        json["columns"].push_back({{"name", column.name},
                                   {"heading", written(column.heading)},
                                   {"decimals", column.digits.decimals},
                                   {"scientific", column.digits.scientific},
                                   {"cells", std::move(cells)}});
    }
    if (const std::optional<Plot>& plot = table.plot)
        json["plot"] = {{"x", plot->x},
                        {"y", plot->y},
                        {"measure", written(plot->measure)},
                        {"split", plot->splitBy},
                        {"dots", plot->firstIsDots},
                        {"logarithmic", plot->logarithmic},
                        {"waterfall", plot->isWaterfall},
                        {"tornado", plot->isTornado}};
    return json;
}

Table tableIn(const Json& json) {
    Table table{json.at("name"),   archive::loadText(json.at("title")),
                json.at("rows"),   {},
                json.at("detail"), json.at("simulated")};
    for (const Json& column : json.at("columns")) {
        std::vector<Cell> cells;
        std::ranges::transform(column.at("cells"), std::back_inserter(cells), cellIn);
        table.columns.push_back(
            {column.at("name"),
             archive::loadText(column.at("heading")),
             {column.at("decimals"), column.at("scientific")},
             [kept = Shared<std::vector<Cell>>{std::move(cells)}](std::size_t row) { return kept->at(row); }});
    }
    if (json.contains("plot")) {
        const Json& plot = json["plot"];
        table.plot = Plot{plot.at("x"),
                          plot.at("y").get<std::vector<std::string>>(),
                          archive::loadText(plot.at("measure")),
                          plot.at("split"),
                          plot.at("dots"),
                          plot.at("logarithmic"),
                          plot.at("waterfall"),
                          plot.at("tornado")};
    }
    return table;
}

Json written(const Chapter& chapter);

template <class Item>
Json writtenAll(const std::vector<Item>& items) {
    Json json = Json::array();
    for (const Item& item : items)
        json.push_back(written(item));
    return json;
}

template <class Item>
std::vector<Item> allIn(const Json& json, Item (*read)(const Json&)) {
    std::vector<Item> items;
    std::ranges::transform(json, std::back_inserter(items), read);
    return items;
}

Json written(const Chapter& chapter) {
    return {{"title", written(chapter.title)},
            {"curve", archive::save(chapter.curve)},
            {"tables", writtenAll(chapter.tables)},
            {"part", archive::save(chapter.part)},
            {"paragraphs", writtenAll(chapter.paragraphs)}};
}

Chapter chapterIn(const Json& json) {
    return {archive::loadText(json.at("title")), archive::loaded<std::optional<CurveId>>(json.at("curve")),
            allIn(json.at("tables"), tableIn), archive::loaded<std::optional<ReportPart>>(json.at("part")),
            allIn(json.at("paragraphs"), archive::loadText)};
}

} // namespace

bool looksLikeReport(std::string_view bytes) {
    return bytes.starts_with(reportMark);
}

std::string serialise(const Report& report) {
    const Json json{{"options", archive::save(report.options)}, {"simulated", report.simulated},
                    {"verdict", written(report.verdict)},       {"summary", written(report.summary)},
                    {"chapters", writtenAll(report.chapters)},  {"audit", written(report.audit)},
                    {"warnings", writtenAll(report.warnings)},  {"alerts", writtenAll(report.alerts)},
                    {"issued", archive::save(report.issued)}};
    return std::string(reportMark) + json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Report parseReport(std::string_view bytes) try {
    const Json json = Json::parse(bytes.substr(std::min(reportMark.size(), bytes.size())));
    return {archive::loaded<ReportOptions>(json.at("options")),
            json.at("simulated"),
            archive::loadText(json.at("verdict")),
            chapterIn(json.at("summary")),
            allIn(json.at("chapters"), chapterIn),
            chapterIn(json.at("audit")),
            allIn(json.at("warnings"), archive::loadText),
            allIn(json.at("alerts"), archive::loadText),
            archive::loaded<std::optional<Date>>(json.at("issued"))};
} catch (const Json::exception& error) {
    throw InputError(Text::tr("The PDF could not be drawn. %1").arg(error.what()));
}

} // namespace vertice
