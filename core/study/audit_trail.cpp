#include "core/study/audit_trail.h"

#include "core/study/data_tables.h"
#include "core/study/study_format.h"
#include <fmt/format.h>

namespace vertice {
namespace {

using Flattened = std::vector<std::pair<std::string, std::string>>;

void flatten(const std::string& path, const archive::Json& json, Flattened& into) {
    if (json.is_object()) {
        for (const auto& [key, value] : json.items())
            flatten(path.empty() ? key : std::string(path).append(".").append(key), value, into);
    } else if (json.is_string()) {
        into.emplace_back(path, json.get<std::string>());
    } else {
        into.emplace_back(
            path, json.is_null() ? "" : json.dump(-1, ' ', false, archive::Json::error_handler_t::replace));
    }
}

Table curveSettingsTable(const Study& study, std::span<const CurveId> curves) {
    const auto settingsOf = [&](CurveId curve) {
        archive::Json json = archive::save(study.plan(curve));
        json.erase("edits");
        Flattened settings;
        flatten({}, json, settings);
        return settings;
    };
    const Flattened names = settingsOf(CurveId::Pre);
    Table table = TableOf{"curve_settings", Text::tr("Settings of the curves"), names}
                      .add("setting", Text::tr("Setting"), &Flattened::value_type::first)
                      .done();
    for (const CurveId curve : curves)
        table.columns.push_back(
            {codeOf(curve), nameOf(curve), {}, [values = settingsOf(curve)](std::size_t row) {
                 return Cell{values[row].second};
             }});
    return table;
}

Table otherSettingsTable(const Study& study) {
    LiabilityOptions liabilities = study.liabilities();
    liabilities.flows = {};
    liabilities.roster = {};
    liabilities.tables = {};
    archive::Json json{{"sweep", archive::save(study.calibration().sweep)},
                       {"models", archive::save(study.comparison().contenders)},
                       {"stress", archive::save(study.stress())},
                       {"liabilities", archive::save(liabilities)}};
    for (const char* listedElsewhere : {"flows", "roster", "tables", "books"})
        json["liabilities"].erase(listedElsewhere);
    for (const char* listedElsewhere : {"scenarios", "portfolio"})
        json["stress"].erase(listedElsewhere);
    Flattened settings;
    flatten({}, json, settings);
    return TableOf{"settings", Text::tr("Other settings"), std::move(settings)}
        .add("setting", Text::tr("Setting"), &Flattened::value_type::first)
        .add("value", Text::tr("Value"), &Flattened::value_type::second)
        .done();
}

Table editsTable(const Study& study, std::span<const CurveId> curves) {
    struct Row {
        CurveId curve;
        Date date;
        Text what;
    };
    std::vector<Row> rows;
    for (const CurveId curve : curves) {
        for (const auto& [date, edits] : study.plan(curve).edits) {
            for (const auto& [point, override] : edits.points)
                rows.push_back(
                    {curve, date,
                     (override == Override::Exclude ? Text::tr("The point at %1 days was excluded by hand.")
                                                    : Text::tr("The point at %1 days was kept by hand."))
                         .arg(point.term.inDays(conventionOf(curve).dayCount))});
            if (edits.previous != PreviousCurve::Chained)
                rows.push_back({curve, date,
                                Text::tr("Previous curve: %1 %2")
                                    .arg(nameOf(edits.previous))
                                    .arg(edits.previous == PreviousCurve::Typed
                                             ? fmt::format("({})", fmt::join(edits.typed.toArray(), "; "))
                                             : "")});
            if (edits.pin)
                rows.push_back({curve, date,
                                Text::tr("Pinned to the minimum near λ1 = %1 and λ2 = %2.")
                                    .arg(edits.pin->lambda1, 4)
                                    .arg(edits.pin->lambda2, 4)});
        }
    }
    return TableOf{"edits", Text::tr("Exclusions, previous curves and pinned minima"), std::move(rows)}
        .add("curve", Text::tr("Curve"), &Row::curve)
        .add("date", Text::tr("Date"), &Row::date)
        .add("edit", Text::tr("Choice"), &Row::what)
        .done();
}

} // namespace

std::string programVersion() {
    return VERTICE_VERSION;
}

std::vector<Table> auditTrail(const Study& study, const ReportOptions& options, std::span<const CurveId> curves,
                              const Warnings& warnings) {
    const Table about =
        TableOf{"about", Text::tr("This report"), std::vector{options}}
            .add("version", Text::verbatim("Vértice"), [](const ReportOptions&) { return programVersion(); })
            .add("date", Text::tr("Valuation date"), &ReportOptions::date)
            .add("curve", Text::tr("Curve of the factors"), &ReportOptions::curve)
            .add("notes", Text::tr("Notes"), &ReportOptions::notes)
            .done();
    return {from(study, about),
            sourcesTable(study),
            curveSettingsTable(study, curves),
            otherSettingsTable(study),
            editsTable(study, curves),
            TableOf{"warnings", Text::tr("Warnings"), warnings}
                .add("warning", Text::tr("Warning"), std::identity{})
                .done()};
}

} // namespace vertice
