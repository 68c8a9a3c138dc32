#include "core/report/audit_trail.h"

#include "core/analyses/list.h"
#include "core/results/data_tables.h"
#include "core/results/receipt_tables.h"
#include "core/study/file/setting_names.h"
#include "core/study/file/study_format.h"
#include <QLocale>
#include <fmt/format.h>

namespace vertice {
namespace {

/// A setting under its path in the study file. The value's code is as that file has it.
struct AuditEntry {
    std::string path;
    Label value;
    Text meaning;
};
using AuditEntries = std::vector<AuditEntry>;

template <class T>
Text inWords(const T& value) {
    if constexpr (archive::Optional<T>) {
        return value ? inWords(*value) : Text{};
    } else if constexpr (archive::Sequence<T>) {
        Text list;
        for (const auto& item : value)
            list = list.empty() ? inWords(item) : Text::tr("%1, %2").arg(list).arg(inWords(item));
        return list;
    } else if constexpr (Choosable<T>) {
        return nameOf(value);
    } else if constexpr (std::same_as<T, bool>) {
        return value ? Text::tr("yes") : Text::tr("no");
    } else if constexpr (std::same_as<T, Term>) {
        return inWords(value.inYears());
    } else if constexpr (std::same_as<T, Money>) {
        return Text::tr("%1").arg(value.inReais(), 2);
    } else if constexpr (std::same_as<T, double>) {
        const std::string digits = fmt::format("{:.8f}", value);
        return Text::tr("%1").arg(value, static_cast<int>(digits.find_last_not_of('0') - digits.find('.')));
    } else {
        return Text::tr("%1").arg(value);
    }
}

/// With every digit, since no other column has them.
Text inWords(const Coefficients& coefficients) {
    Text list;
    for (const double value : coefficients.toArray()) {
        const QString digits = QString::number(value, 'f', QLocale::FloatingPointShortest);
        const Text one = Text::tr("%1").arg(value, static_cast<int>(digits.section('.', 1).size()));
        list = list.empty() ? one : Text::tr("%1; %2").arg(list).arg(one);
    }
    return Text::tr("(%1)").arg(list);
}

/// Lists of records, such as flows and scenarios, have tables of their own.
template <class T>
constexpr bool isListedElsewhere =
    archive::Sharing<T> || archive::Mapping<T> || std::same_as<T, ScenarioList> || std::same_as<T, Schedule>;
template <archive::Described Record>
constexpr bool isListedElsewhere<std::vector<Record>> = true;

template <class T>
void flatten(const std::string& path, const T& value, AuditEntries& into) {
    if constexpr (isListedElsewhere<T>) {
        return;
    } else if constexpr (archive::Described<T>) {
        const std::string prefix = path.empty() ? "" : path + '.';
        std::apply(
            [&](const auto&... member) { (flatten(prefix + member.name, value.*member.pointer, into), ...); },
            archive::members<T>);
    } else {
        const archive::Json json = archive::save(value);
        const std::string written =
            json.is_null() ? "" : json.dump(-1, ' ', false, archive::Json::error_handler_t::replace);
        into.push_back({path,
                        {json.is_string() ? json.get<std::string>() : written, inWords(value)},
                        nameOfSetting(path)});
    }
}

AuditEntries entriesOf(const SeriesPlan& plan) {
    AuditEntries entries;
    flatten({}, plan, entries);
    return entries;
}

Table curveSettingsTable(const Study& study, std::span<const CurveId> curves) {
    TableOf table{"curve_settings", Text::tr("Settings of the curves"), entriesOf({})};
    table.add("setting", Text::tr("In the study file"), &AuditEntry::path);
    for (const CurveId curve : curves)
        table.add(codeOf(curve), nameOf(curve), [own = entriesOf(study.plan(curve))](const AuditEntry& entry) {
            return std::ranges::find(own, entry.path, &AuditEntry::path)->value;
        });
    return table.add("meaning", Text::tr("Setting"), &AuditEntry::meaning).done();
}

Table otherSettingsTable(const Study& study) {
    AuditEntries entries;
    flatten("sweep", study.calibration().sweep, entries);
    flatten("models", study.comparison().contenders, entries);
    flatten("stress", study.stress(), entries);
    flatten("liabilities", study.liabilities(), entries);
    for (const ListedAnalysis& analysis : listedAnalyses()) {
        for (const NumberSetting& setting : analysis.settings) {
            flatten("analyses." + std::string(setting.code), setting.in(study), entries);
            entries.back().meaning = Text::tr("%1: %2").arg(analysis.sectionTitle).arg(setting.name);
        }
    }
    return TableOf{"settings", Text::tr("Other settings"), std::move(entries)}
        .add("setting", Text::tr("In the study file"), &AuditEntry::path)
        .add("value", Text::tr("Value"), &AuditEntry::value)
        .add("meaning", Text::tr("Setting"), &AuditEntry::meaning)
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
                rows.push_back({curve, date,
                                (override == Override::Exclude
                                     ? Text::tr("The point at %1 {day|days} was excluded by hand.")
                                     : Text::tr("The point at %1 {day|days} was kept by hand."))
                                    .arg(point.term.inDays(conventionOf(curve).dayCount))});
            if (edits.previous != PreviousCurve::Chained)
                rows.push_back(
                    {curve, date,
                     Text::tr("Previous curve: %1 %2")
                         .arg(nameOf(edits.previous))
                         .arg(edits.previous == PreviousCurve::Typed ? inWords(edits.typed) : Text{})});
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
    // Years of publishers' files, all alike, would bury the user's own tables. `sources` names every file.
    std::vector<Receipt> own;
    std::ranges::copy_if(study.receipts(), std::back_inserter(own),
                         [](const Receipt& one) { return !one.isPublishers; });
    return {markedIfSimulated(study, about),
            sourcesTable(study),
            columnsTable(own),
            linesTable(own),
            curveSettingsTable(study, curves),
            otherSettingsTable(study),
            editsTable(study, curves),
            TableOf{"warnings", Text::tr("Warnings"), warnings}
                .add("warning", Text::tr("Warning"), std::identity{})
                .done()};
}

} // namespace vertice
