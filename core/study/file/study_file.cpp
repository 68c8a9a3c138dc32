#include "core/study/file/study_file.h"

#include "core/files/files.h"
#include "core/study/file/study_format.h"
#include <QFile>
#include <QFileInfo>

namespace vertice {
namespace {

using archive::Json;

constexpr std::string_view formatName = "vertice-study";

Source loadSource(const Json& json) {
    auto source = archive::loaded<Source>(json);
    for (const Quote& quote : source.quotes)
        if (const std::optional<Text> fault = faultOf(quote))
            throw InputError(*fault);
    for (const OfficialCurve& official : source.official)
        official.coefficients.validate();
    for (const Moment& moment : source.moments)
        if (const std::optional<Text> fault = faultOf(moment))
            throw InputError(*fault);
    std::ranges::stable_sort(source.quotes, {}, &Quote::key);
    return source;
}

void loadLiabilities(const Json& json, LiabilityOptions& options) {
    archive::load(json, options);
    for (const FlowGroup& group : options.flows) {
        require(!group.flows->empty(), Text::tr("a group has no flows"));
        std::ranges::for_each(*group.flows, &Flow::validate);
    }
    std::ranges::for_each(*options.tables, &MortalityTable::validate);
    options.roster->validate();
}

Json parseShallow(std::string_view bytes) {
    // Nesting without end would overflow the stack of whatever copies the result.
    return Json::parse(bytes, [](int depth, Json::parse_event_t, Json&) {
        if (depth > 32)
            throw InputError(Text::tr("it is nested too deeply"));
        return true;
    });
}

Study loadStudy(const Json& json) {
    Study study;
    std::vector<Source> sources;
    for (const Json& source : json.at("sources"))
        sources.push_back(loadSource(source));
    study.addAll(std::move(sources), true);
    archive::load(json.value("attachments", Json::array()), study.attachments());
    study.setReceipts(archive::loaded<std::vector<Receipt>>(json.value("receipts", Json::array())));
    for (const auto& [code, plan] : json.at("curves").items())
        archive::load(plan, study.plan(archive::loaded<CurveId>(code)));
    archive::load(json.value("calibration", Json::object()), study.calibration());
    archive::load(json.value("comparison", Json::object()), study.comparison());
    archive::load(json.value("stress", Json::object()), study.stress());
    archive::load(json.value("analyses", Json::array()), study.analysisSettings());
    archive::load(json.value("handouts", Json::object()), study.presentation());
    if (json.contains("liabilities"))
        loadLiabilities(json["liabilities"], study.liabilities());
    study.validate();
    return study;
}

} // namespace

bool looksLikeStudy(std::string_view bytes) {
    const std::string_view head = bytes.substr(0, 200);
    return head.find(formatName) != std::string_view::npos || head.starts_with('{');
}

bool startsLikeStudy(const std::filesystem::path& path) {
    QFile file{fromPath(path)};
    return QFileInfo{file}.isFile() && file.open(QIODevice::ReadOnly) &&
           looksLikeStudy(file.read(200).toStdString());
}

std::string serialise(const Study& study) {
    Json json{{"format", formatName},
              {"version", studyFormatVersion},
              {"curves", Json::object()},
              {"calibration", archive::save(study.calibration())},
              {"comparison", archive::save(study.comparison())},
              {"stress", archive::save(study.stress())},
              {"sources", Json::array()}};
    for (const auto& curve : choicesOf(CurveId{}))
        json["curves"][codeOf(curve.value)] = archive::save(study.plan(curve.value));
    json["analyses"] = archive::save(study.analysisSettings());
    json["handouts"] = archive::save(study.presentation());
    json["attachments"] = archive::save(study.attachments());
    json["receipts"] = archive::save(study.receipts());
    json["liabilities"] = archive::save(study.liabilities());
    for (const SourcePtr& source : study.sources())
        json["sources"].push_back(archive::save(*source));
    return json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

Study parseStudy(const std::string& name, std::string_view bytes) {
    const Text damaged = Text::tr("%1 is a corrupt study: %2").arg(name);
    int version = 0;
    try {
        const Json json = parseShallow(bytes);
        require(json.is_object() && json.value("format", "") == formatName,
                Text::tr("it does not say that it is a study"));
        archive::load(json.at("version"), version);
        require(version >= 1, Text::tr("its format version is unknown"));
        if (version <= studyFormatVersion)
            return loadStudy(json);
    } catch (const Json::parse_error& error) {
        throw InputError(damaged.arg(Text::tr("it is cut short or garbled at byte %1").arg(error.byte)));
    } catch (const Json::exception& error) {
        throw InputError(damaged.arg(error.what()));
    } catch (const InputError& error) {
        throw InputError(damaged.arg(error.text()));
    }
    throw InputError(Text::tr("%1 was saved by a newer Vértice, in format %2. This one reads formats up to %3.")
                         .arg(name)
                         .arg(version)
                         .arg(studyFormatVersion));
}

void saveStudy(const Study& study, const std::filesystem::path& path) {
    study.validate();
    const std::string bytes = serialise(study);
    require(bytes.size() <= maxFileBytes,
            Text::tr("The study would be over the limit of 512 MB, and could not be opened again."));
    try {
        parseStudy(nameOfFile(path), bytes);
    } catch (const InputError& error) {
        throw cannotWrite(path, Text::tr("it would not open again (%1)").arg(error.text()));
    }
    writeAtomically(path, bytes);
}

} // namespace vertice
