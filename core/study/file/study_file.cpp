#include "core/study/file/study_file.h"

#include "core/files/files.h"
#include "core/study/file/closing_format.h"
#include "core/study/file/roster_format.h"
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
    for (const BondPrice& one : source.prices)
        require(one.price > Money{} && isPossible(one.price), Text::tr("a bond's price is not a possible one"));
    std::ranges::stable_sort(source.quotes, {}, &Quote::key);
    return source;
}

void validateRows(const LiabilityOptions& options) {
    for (const FlowGroup& group : options.flows) {
        require(!group.flows->empty(), Text::tr("a group has no flows"));
        std::ranges::for_each(*group.flows, &Flow::validate);
    }
    std::ranges::for_each(*options.tables, &MortalityTable::validate);
    std::ranges::for_each(*options.scales, &ImprovementScale::validate);
}

std::vector<Closing> loadClosings(archive::ParsedStudy& parsed) {
    std::vector<Shared<Roster>> rosters;
    for (const Json& roster : parsed.json().at("rosters"))
        rosters.emplace_back(parsed.takeRoster(roster));
    std::vector<Closing> closings;
    for (const Json& json : parsed.json().at("closings")) {
        Closing& closing = closings.emplace_back(archive::loaded<Closing>(json));
        const auto roster = archive::loaded<std::size_t>(json.at("roster"));
        if (roster >= rosters.size())
            archive::unexpected(json["roster"]);
        closing.liabilities.roster = rosters[roster];
        if (json.contains("seal"))
            closing.seal = std::make_shared<const Seal>(archive::loaded<Seal>(json["seal"]));
        validateRows(closing.liabilities);
    }
    return closings;
}

/// A study from before there were closings has one set of liabilities. They become an open closing on the date
/// that the study was saved on.
Closing closingOfOlderStudy(archive::ParsedStudy& parsed, const Presentation& presentation) {
    Closing closing;
    if (!parsed.json().contains("liabilities"))
        return closing;
    const Json& json = parsed.json()["liabilities"];
    archive::load(json, closing.liabilities);
    if (json.contains("roster"))
        closing.liabilities.roster = parsed.takeRoster(json["roster"]);
    if (!closing.liabilities.roster->participants.empty()) // there was no other accounting then
        closing.liabilities.assumptions.accounting = Accounting::Duarte;
    validateRows(closing.liabilities);
    const std::optional<Date> reportedOn =
        presentation.reported ? presentation.reported->options.date : std::nullopt;
    for (const std::optional<Date> saved :
         {presentation.bookmark.value_or(Bookmark{}).date, presentation.reportOptions().date, reportedOn})
        if (!closing.baseDate && !closing.liabilities.empty())
            closing.baseDate = saved;
    return closing;
}

/// Each closing has the number of its roster among `rosters`, which gets the distinct ones.
Json saveClosings(const Closings& closings, std::vector<Shared<Roster>>& rosters) {
    Json all = Json::array();
    for (const Closing* closing : closings.all()) {
        Json json = archive::save(*closing);
        const auto known = std::ranges::find(rosters, closing->liabilities.roster);
        json["roster"] = known - rosters.begin();
        if (known == rosters.end())
            rosters.push_back(closing->liabilities.roster);
        if (closing->isClosed())
            json["seal"] = archive::save(*closing->seal);
        all.push_back(std::move(json));
    }
    return all;
}

Study loadStudy(archive::ParsedStudy& parsed) {
    const Json& json = parsed.json();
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
    study.closings() =
        Closings{json.contains("closings") ? loadClosings(parsed)
                                           : std::vector{closingOfOlderStudy(parsed, study.presentation())}};
    if (json.contains("stress") &&
        !json["stress"].contains("liabilities_keep_tail")) // each side had its own then
        study.stress().liabilitiesKeepTail = !study.liabilities().empty();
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
    std::vector<Shared<Roster>> rosters;
    json["closings"] = saveClosings(study.closings(), rosters);
    for (const SourcePtr& source : study.sources())
        json["sources"].push_back(archive::save(*source));

    std::string text = json.dump(-1, ' ', false, Json::error_handler_t::replace);
    text.back() = ',';
    text += R"("rosters":[)";
    for (const Shared<Roster>& roster : rosters) {
        archive::appendRoster(*roster, text);
        text += &roster == &rosters.back() ? "]}\n" : ",";
    }
    return text;
}

Study parseStudy(const std::string& name, std::string_view bytes) {
    const Text damaged = Text::tr("%1 is a corrupt study: %2").arg(name);
    int version = 0;
    try {
        archive::ParsedStudy parsed{bytes};
        const Json& json = parsed.json();
        require(json.is_object() && json.value("format", "") == formatName,
                Text::tr("it does not say that it is a study"));
        archive::load(json.at("version"), version);
        require(version >= 1, Text::tr("its format version is unknown"));
        if (version <= studyFormatVersion)
            return loadStudy(parsed);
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
