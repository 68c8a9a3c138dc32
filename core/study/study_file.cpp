#include "core/study/study_file.h"

#include "core/io/files.h"
#include "core/study/json_archive.h"

namespace vertice {
namespace archive {

// These names are the file format. Add to them; never rename one without a migration.

template <>
constexpr auto members<Period> = std::tuple{Member{"from", &Period::from}, Member{"to", &Period::to}};

template <>
constexpr auto members<Decays> =
    std::tuple{Member{"lambda1", &Decays::lambda1}, Member{"lambda2", &Decays::lambda2}};

template <>
constexpr auto members<Coefficients> = std::tuple{
    Member{"beta0", &Coefficients::beta0},     Member{"beta1", &Coefficients::beta1},
    Member{"beta2", &Coefficients::beta2},     Member{"beta3", &Coefficients::beta3},
    Member{"lambda1", &Coefficients::lambda1}, Member{"lambda2", &Coefficients::lambda2},
};

template <>
constexpr auto members<SelectionRules> = std::tuple{
    Member{"filter", &SelectionRules::filter},
    Member{"as_full_table", &SelectionRules::asFullTable},
    Member{"min_contracts", &SelectionRules::minContracts},
    Member{"min_calendar_days", &SelectionRules::minCalendarDays},
    Member{"boxplot", &SelectionRules::boxplot},
    Member{"max_days", &SelectionRules::maxDays},
};

template <>
constexpr auto members<Limits> = std::tuple{
    Member{"min_lambda", &Limits::minLambda},
    Member{"max_lambda", &Limits::maxLambda},
    Member{"max_beta", &Limits::maxBeta},
    Member{"positive_beta0", &Limits::positiveBeta0},
    Member{"positive_short_rate", &Limits::positiveShortRate},
};

template <>
constexpr auto members<GeneticOptions> = std::tuple{
    Member{"sigma", &GeneticOptions::sigma},
    Member{"eta", &GeneticOptions::survival},
    Member{"alpha", &GeneticOptions::alpha},
    Member{"pi", &GeneticOptions::mutation},
    Member{"population", &GeneticOptions::population},
    Member{"max_generations", &GeneticOptions::maxGenerations},
    Member{"patience", &GeneticOptions::patience},
};

template <>
constexpr auto members<Method> = std::tuple{
    Member{"selection", &Method::selection},
    Member{"model", &Method::model},
    Member{"weight", &Method::weight},
    Member{"floor_years", &Method::floorTerm},
    Member{"limits", &Method::limits},
    Member{"solver", &Method::solver},
    Member{"genetic", &Method::genetic},
    Member{"seed", &Method::seed},
    Member{"basis", &Method::basis},
    Member{"annual_coefficients", &Method::annualCoefficients},
    Member{"ufr_pct", &Method::ufrPercent},
    Member{"smith_wilson_alpha", &Method::alpha},
    Member{"first_hump_months", &Method::firstHump},
    Member{"second_hump_months", &Method::secondHump},
    Member{"prefer_inside", &Method::preferInside},
};

template <>
constexpr auto members<PointKey> =
    std::tuple{Member{"years", &PointKey::term}, Member{"instrument", &PointKey::instrument}};

template <>
constexpr auto members<DateEdits> = std::tuple{
    Member{"points", &DateEdits::points},
    Member{"previous", &DateEdits::previous},
    Member{"typed", &DateEdits::typed},
    Member{"pin", &DateEdits::pin},
};

template <>
constexpr auto members<SeriesPlan> = std::tuple{
    Member{"method", &SeriesPlan::method},
    Member{"calibration", &SeriesPlan::calibration},
    Member{"every", &SeriesPlan::every},
    Member{"period", &SeriesPlan::period},
    Member{"edits", &SeriesPlan::edits},
    Member{"official_every_month", &SeriesPlan::officialEveryMonth},
    Member{"official_as_is", &SeriesPlan::officialAsIs},
};

template <>
constexpr auto members<SweepOptions> =
    std::tuple{Member{"step", &SweepOptions::step}, Member{"max_weight", &SweepOptions::maxWeight}};

template <>
constexpr auto members<CalibrationOptions> = std::tuple{
    Member{"sweep", &CalibrationOptions::sweep},
    Member{"spread_seeds", &CalibrationOptions::spreadSeeds},
    Member{"tuning_seeds", &CalibrationOptions::tuningSeeds},
};

template <>
constexpr auto members<ComparisonOptions> = std::tuple{Member{"models", &ComparisonOptions::contenders},
                                                       Member{"months_back", &ComparisonOptions::monthsBack}};

template <>
constexpr auto members<FactorOptions> = std::tuple{
    Member{"vertices", &FactorOptions::vertices},
    Member{"typed", &FactorOptions::typed},
    Member{"period", &FactorOptions::period},
    Member{"window", &FactorOptions::window},
};

template <>
constexpr auto members<Anchor> = std::tuple{
    Member{"business_days", &Anchor::days},
    Member{"shock_bp", &Anchor::basisPoints},
};

template <>
constexpr auto members<Scenario> = std::tuple{
    Member{"name", &Scenario::name},
    Member{"anchors", &Scenario::anchors},
    Member{"holding_days", &Scenario::holdingDays},
    Member{"date", &Scenario::date},
    Member{"shape", &Scenario::shape},
    Member{"scale", &Scenario::scale},
};

template <>
constexpr auto members<ScenarioList> = std::tuple{
    Member{"all", &ScenarioList::all},
    Member{"selected", &ScenarioList::selected},
};

template <>
constexpr auto members<Position> = std::tuple{
    Member{"instrument", &Position::asset},     Member{"maturity", &Position::maturity},
    Member{"quantity", &Position::quantity},    Member{"face", &Position::face},
    Member{"flow_curve", &Position::flowCurve},
};

template <>
constexpr auto members<SimulationOptions> = std::tuple{
    Member{"paths", &SimulationOptions::paths},
    Member{"seed", &SimulationOptions::seed},
};

template <>
constexpr auto members<StressOptions> = std::tuple{
    Member{"factors", &StressOptions::factors},
    Member{"scenarios", &StressOptions::scenarios},
    Member{"tail", &StressOptions::tail},
    Member{"portfolio", &StressOptions::portfolio},
    Member{"simulation", &StressOptions::simulation},
};

template <>
constexpr auto members<OfficialCurve> = std::tuple{
    Member{"curve", &OfficialCurve::curve},
    Member{"date", &OfficialCurve::date},
    Member{"compounding", &OfficialCurve::compounding},
    Member{"coefficients", &OfficialCurve::coefficients},
    Member{"publisher", &OfficialCurve::publisher},
};

template <>
constexpr auto members<Moment> = std::tuple{
    Member{"curve", &Moment::curve},
    Member{"months", &Moment::months},
    Member{"mean_pct", &Moment::meanPercent},
    Member{"sd_pct", &Moment::deviationPercent},
    Member{"autocorrelation", &Moment::autocorrelation},
};

template <>
constexpr auto members<Source> = std::tuple{
    Member{"name", &Source::name},           Member{"sha256", &Source::sha256},
    Member{"simulated", &Source::simulated}, Member{"official", &Source::official},
    Member{"moments", &Source::moments},
};

} // namespace archive

namespace {

using archive::Json;

constexpr std::string_view formatName = "vertice-study";

/// Quotes are most of the file, so each is an array instead of an object.
auto quoteFields(auto& quote) {
    return std::tie(quote.curve, quote.listing, quote.date, quote.maturity, quote.term, quote.percent,
                    quote.contracts, quote.instrument);
}

Json saveSource(const Source& source) {
    Json json = archive::save(source);
    Json& rows = json["quotes"] = Json::array();
    for (const Quote& quote : source.quotes)
        rows.push_back(std::apply([](const auto&... field) { return Json::array({archive::save(field)...}); },
                                  quoteFields(quote)));
    return json;
}

Source loadSource(const Json& json) {
    auto source = archive::loaded<Source>(json);
    for (const Json& row : json.at("quotes")) {
        Quote& quote = source.quotes.emplace_back();
        std::size_t next = 0;
        std::apply([&](auto&... field) { (archive::load(row.at(next++), field), ...); }, quoteFields(quote));
        if (const std::optional<Text> fault = faultOf(quote))
            throw InputError(*fault);
    }
    for (const OfficialCurve& official : source.official)
        official.coefficients.validate();
    for (const Moment& moment : source.moments)
        if (const std::optional<Text> fault = faultOf(moment))
            throw InputError(*fault);
    std::ranges::stable_sort(source.quotes, {}, &Quote::key);
    return source;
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
    for (const Json& source : json.at("sources"))
        study.add(loadSource(source), true);
    for (const auto& [code, plan] : json.at("curves").items())
        archive::load(plan, study.plan(archive::loaded<CurveId>(code)));
    archive::load(json.value("calibration", Json::object()), study.calibration());
    archive::load(json.value("comparison", Json::object()), study.comparison());
    archive::load(json.value("stress", Json::object()), study.stress());
    study.validate();
    return study;
}

} // namespace

bool looksLikeStudy(std::string_view bytes) {
    const std::string_view head = bytes.substr(0, 200);
    return head.find(formatName) != std::string_view::npos || head.starts_with('{');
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
    for (const SourcePtr& source : study.sources())
        json["sources"].push_back(saveSource(*source));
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
    writeAtomically(path, bytes);
}

} // namespace vertice
