#pragma once

#include "core/study/file/json_archive.h"
#include "core/study/study.h"

namespace vertice::archive {

// These names are the file format. Add to them; never rename one without a migration.

template <>
inline constexpr auto members<Period> = std::tuple{Member{"from", &Period::from}, Member{"to", &Period::to}};

template <>
inline constexpr auto members<Decays> =
    std::tuple{Member{"lambda1", &Decays::lambda1}, Member{"lambda2", &Decays::lambda2}};

template <>
inline constexpr auto members<Coefficients> = std::tuple{
    Member{"beta0", &Coefficients::beta0},     Member{"beta1", &Coefficients::beta1},
    Member{"beta2", &Coefficients::beta2},     Member{"beta3", &Coefficients::beta3},
    Member{"lambda1", &Coefficients::lambda1}, Member{"lambda2", &Coefficients::lambda2},
};

template <>
inline constexpr auto members<SelectionRules> = std::tuple{
    Member{"filter", &SelectionRules::filter},
    Member{"as_full_table", &SelectionRules::asFullTable},
    Member{"min_contracts", &SelectionRules::minContracts},
    Member{"min_calendar_days", &SelectionRules::minCalendarDays},
    Member{"boxplot", &SelectionRules::boxplot},
    Member{"max_days", &SelectionRules::maxDays},
    Member{"spikes", &SelectionRules::spikes},
};

template <>
inline constexpr auto members<Limits> = std::tuple{
    Member{"min_lambda", &Limits::minLambda},
    Member{"max_lambda", &Limits::maxLambda},
    Member{"max_beta", &Limits::maxBeta},
    Member{"positive_beta0", &Limits::positiveBeta0},
    Member{"positive_short_rate", &Limits::positiveShortRate},
};

template <>
inline constexpr auto members<GeneticOptions> = std::tuple{
    Member{"sigma", &GeneticOptions::sigma},
    Member{"eta", &GeneticOptions::survival},
    Member{"alpha", &GeneticOptions::alpha},
    Member{"pi", &GeneticOptions::mutation},
    Member{"population", &GeneticOptions::population},
    Member{"max_generations", &GeneticOptions::maxGenerations},
    Member{"patience", &GeneticOptions::patience},
};

template <>
inline constexpr auto members<Method> = std::tuple{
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
    Member{"anchored", &Method::anchored},
    Member{"anchor_months", &Method::anchorMonths},
    Member{"anchor_speed", &Method::anchorSpeed},
    Member{"flat_to_first_point", &Method::flatToFirstPoint},
};

template <>
inline constexpr auto members<PointKey> =
    std::tuple{Member{"years", &PointKey::term}, Member{"instrument", &PointKey::instrument}};

template <>
inline constexpr auto members<DateEdits> = std::tuple{
    Member{"points", &DateEdits::points},
    Member{"previous", &DateEdits::previous},
    Member{"typed", &DateEdits::typed},
    Member{"pin", &DateEdits::pin},
};

template <>
inline constexpr auto members<SeriesPlan> = std::tuple{
    Member{"method", &SeriesPlan::method},
    Member{"calibration", &SeriesPlan::calibration},
    Member{"every", &SeriesPlan::every},
    Member{"period", &SeriesPlan::period},
    Member{"edits", &SeriesPlan::edits},
    Member{"official_every_month", &SeriesPlan::officialEveryMonth},
    Member{"official_as_is", &SeriesPlan::officialAsIs},
};

template <>
inline constexpr auto members<SweepOptions> =
    std::tuple{Member{"step", &SweepOptions::step}, Member{"max_weight", &SweepOptions::maxWeight}};

template <>
inline constexpr auto members<CalibrationOptions> = std::tuple{
    Member{"sweep", &CalibrationOptions::sweep},
    Member{"spread_seeds", &CalibrationOptions::spreadSeeds},
    Member{"tuning_seeds", &CalibrationOptions::tuningSeeds},
};

template <>
inline constexpr auto members<ComparisonOptions> = std::tuple{
    Member{"models", &ComparisonOptions::contenders}, Member{"months_back", &ComparisonOptions::monthsBack}};

template <>
inline constexpr auto members<FactorOptions> = std::tuple{
    Member{"vertices", &FactorOptions::vertices},
    Member{"typed", &FactorOptions::typed},
    Member{"period", &FactorOptions::period},
    Member{"window", &FactorOptions::window},
};

template <>
inline constexpr auto members<Anchor> = std::tuple{
    Member{"business_days", &Anchor::days},
    Member{"shock_bp", &Anchor::basisPoints},
};

template <>
inline constexpr auto members<Scenario> = std::tuple{
    Member{"name", &Scenario::name},
    Member{"anchors", &Scenario::anchors},
    Member{"holding_days", &Scenario::holdingDays},
    Member{"date", &Scenario::date},
    Member{"shape", &Scenario::shape},
    Member{"scale", &Scenario::scale},
    Member{"curve", &Scenario::curve},
    Member{"other_curves", &Scenario::others},
    Member{"more_anchors", &Scenario::moreAnchors},
    Member{"replay", &Scenario::replay},
};

template <>
inline constexpr auto members<ScenarioList> = std::tuple{
    Member{"all", &ScenarioList::all},
    Member{"selected", &ScenarioList::selected},
};

template <>
inline constexpr auto members<Position> = std::tuple{
    Member{"instrument", &Position::asset},     Member{"maturity", &Position::maturity},
    Member{"quantity", &Position::quantity},    Member{"face", &Position::face},
    Member{"flow_curve", &Position::flowCurve},
};

template <>
inline constexpr auto members<SimulationOptions> = std::tuple{
    Member{"paths", &SimulationOptions::paths},
    Member{"seed", &SimulationOptions::seed},
};

template <>
inline constexpr auto members<RiskOptions> = std::tuple{
    Member{"method", &RiskOptions::method},
    Member{"holding_days", &RiskOptions::holdingDays},
    Member{"confidence", &RiskOptions::confidence},
    Member{"window", &RiskOptions::window},
    Member{"backtest", &RiskOptions::backtest},
    Member{"hedges", &RiskOptions::hedges},
    Member{"export_vertices", &RiskOptions::exportVertices},
};

template <>
inline constexpr auto members<StressOptions> = std::tuple{
    Member{"factors", &StressOptions::factors},
    Member{"scenarios", &StressOptions::scenarios},
    Member{"tail", &StressOptions::tail},
    Member{"portfolio", &StressOptions::portfolio},
    Member{"simulation", &StressOptions::simulation},
    Member{"risk", &StressOptions::risk},
    Member{"liabilities_keep_tail", &StressOptions::liabilitiesKeepTail},
};

template <>
inline constexpr auto members<OfficialCurve> = std::tuple{
    Member{"curve", &OfficialCurve::curve},
    Member{"date", &OfficialCurve::date},
    Member{"compounding", &OfficialCurve::compounding},
    Member{"coefficients", &OfficialCurve::coefficients},
    Member{"publisher", &OfficialCurve::publisher},
};

template <>
inline constexpr auto members<Moment> = std::tuple{
    Member{"curve", &Moment::curve},
    Member{"months", &Moment::months},
    Member{"mean_pct", &Moment::meanPercent},
    Member{"sd_pct", &Moment::deviationPercent},
    Member{"autocorrelation", &Moment::autocorrelation},
};

template <>
inline constexpr auto members<BondPrice> = std::tuple{
    Member{"date", &BondPrice::date},
    Member{"bond", &BondPrice::bond},
    Member{"maturity", &BondPrice::maturity},
    Member{"price", &BondPrice::price},
};
template <>
inline constexpr bool isRow<BondPrice> = true;

template <>
inline constexpr auto members<Source> = std::tuple{
    Member{"name", &Source::name},           Member{"sha256", &Source::sha256},
    Member{"simulated", &Source::simulated}, Member{"official", &Source::official},
    Member{"moments", &Source::moments},     Member{"quotes", &Source::quotes},
    Member{"prices", &Source::prices},
};

template <>
inline constexpr auto members<Quote> = std::tuple{
    Member{"curve", &Quote::curve},         Member{"listing", &Quote::listing},
    Member{"date", &Quote::date},           Member{"maturity", &Quote::maturity},
    Member{"years", &Quote::term},          Member{"pct", &Quote::percent},
    Member{"contracts", &Quote::contracts}, Member{"instrument", &Quote::instrument},
};
template <>
inline constexpr bool isRow<Quote> = true;

template <>
inline constexpr auto members<Due> = std::tuple{
    Member{"kind", &Due::kind},
    Member{"number", &Due::number},
};
template <>
inline constexpr bool isRow<Due> = true;

template <>
inline constexpr auto members<Flow> = std::tuple{
    Member{"index", &Flow::index},         Member{"due", &Flow::due},
    Member{"amount", &Flow::amount},       Member{"line", &Flow::line},
    Member{"component", &Flow::component},
};
template <>
inline constexpr bool isRow<Flow> = true;

template <>
inline constexpr auto members<FlowGroup> = std::tuple{
    Member{"name", &FlowGroup::name},     Member{"file", &FlowGroup::file},
    Member{"flows", &FlowGroup::flows},   Member{"base_date", &FlowGroup::baseDate},
    Member{"within", &FlowGroup::within},
};

template <>
inline constexpr auto members<MortalityTable> = std::tuple{
    Member{"name", &MortalityTable::name},
    Member{"sex", &MortalityTable::sex},
    Member{"first_age", &MortalityTable::firstAge},
    Member{"q", &MortalityTable::q},
};

template <>
inline constexpr auto members<Contract> = std::tuple{
    Member{"group", &Contract::group},
    Member{"index", &Contract::index},
    Member{"rate_pct", &Contract::ratePercent},
    Member{"table", &Contract::table},
    Member{"form", &Contract::form},
    Member{"term_years", &Contract::termYears},
    Member{"reversion_pct", &Contract::reversionPercent},
    Member{"guaranteed", &Contract::guaranteed},
    Member{"surplus_share_pct", &Contract::surplusSharePercent},
    Member{"conversion_pct", &Contract::conversionPercent},
    Member{"payout_years", &Contract::payoutYears},
    Member{"payments_per_year", &Contract::paymentsPerYear},
    Member{"benefit_is_monthly", &Contract::benefitIsMonthly},
    Member{"plan", &Contract::plan},
    Member{"unstated", &Contract::unstated},
    Member{"has_index", &Contract::hasIndex},
    Member{"term_months", &Contract::termMonths},
    Member{"ends_on_date", &Contract::endsOnDate},
};

template <>
inline constexpr auto members<Lives> = std::tuple{
    Member{"phase", &Lives::phase},
    Member{"sex", &Lives::sex},
    Member{"age", &Lives::age},
    Member{"retirement_age", &Lives::retirementAge},
    Member{"beneficiary_sex", &Lives::beneficiarySex},
    Member{"beneficiary_age", &Lives::beneficiaryAge},
    Member{"child_age", &Lives::childAge},
    Member{"phase_open", &Lives::isPhaseOpen},
    Member{"birth", &Lives::birth},
    Member{"retirement", &Lives::retirement},
    Member{"beneficiary_birth", &Lives::beneficiaryBirth},
    Member{"child_birth", &Lives::childBirth},
    Member{"term_end", &Lives::termEnd},
};
template <>
inline constexpr bool isRow<Lives> = true;

template <>
inline constexpr auto members<Amounts> = std::tuple{
    Member{"fund", &Amounts::fund},
    Member{"pef", &Amounts::undistributed},
    Member{"contribution", &Amounts::contribution},
    Member{"benefit", &Amounts::benefit},
};
template <>
inline constexpr bool isRow<Amounts> = true;

template <>
inline constexpr auto members<Participant> = std::tuple{
    Member{"line", &Participant::line},
    Member{"contract", &Participant::contract},
    Member{"lives", &Participant::lives},
    Member{"amounts", &Participant::amounts},
};
template <>
inline constexpr bool isRow<Participant> = true;

template <>
inline constexpr auto members<Roster> = std::tuple{
    Member{"file", &Roster::file},
    Member{"simulated", &Roster::simulated},
    Member{"contracts", &Roster::contracts},
    Member{"base_date", &Roster::baseDate},
}; // its participants are too many for a tree of JSON, and have roster_format.h

template <>
inline constexpr auto members<ImprovementScale> = std::tuple{
    Member{"name", &ImprovementScale::name},
    Member{"sex", &ImprovementScale::sex},
    Member{"first_age", &ImprovementScale::firstAge},
    Member{"shares", &ImprovementScale::shares},
};

template <>
inline constexpr auto members<Schedule> = std::tuple{
    Member{"by", &Schedule::by},
    Member{"percents", &Schedule::percents},
};

template <>
inline constexpr auto members<GroupAssumptions> = std::tuple{
    Member{"realistic_table", &GroupAssumptions::realisticTable},
    Member{"mortality_pct", &GroupAssumptions::mortalityPercent},
    Member{"improvement_pct", &GroupAssumptions::improvementPercent},
    Member{"improvement_scale", &GroupAssumptions::improvementScale},
    Member{"table_year", &GroupAssumptions::tableYear},
    Member{"return_pct", &GroupAssumptions::returnPercent},
    Member{"surrender_pct", &GroupAssumptions::surrenderPercent},
    Member{"surrenders", &GroupAssumptions::surrenders},
    Member{"partial_surrender_pct", &GroupAssumptions::partialSurrenderPercent},
    Member{"disability_pct", &GroupAssumptions::disabilityPercent},
    Member{"disability", &GroupAssumptions::disability},
    Member{"conversion_pct", &GroupAssumptions::conversionPercent},
    Member{"conversion", &GroupAssumptions::conversion},
    Member{"expense", &GroupAssumptions::expense},
};

template <>
inline constexpr auto members<Assumptions> = std::tuple{
    Member{"realistic_table", &Assumptions::realisticTable},
    Member{"contract_table", &Assumptions::contractTable},
    Member{"improvement_pct", &Assumptions::improvementPercent},
    Member{"return_pct", &Assumptions::returnPercent},
    Member{"surrender_pct", &Assumptions::surrenderPercent},
    Member{"conversion_pct", &Assumptions::conversionPercent},
    Member{"payout_years", &Assumptions::payoutYears},
    Member{"expense", &Assumptions::expense},
    Member{"majority_age", &Assumptions::majorityAge},
    Member{"in_arrears", &Assumptions::inArrears},
    Member{"accounting", &Assumptions::accounting},
    Member{"months_in_advance", &Assumptions::monthsInAdvance},
    Member{"mortality_pct", &Assumptions::mortalityPercent},
    Member{"improvement_scale", &Assumptions::improvementScale},
    Member{"table_year", &Assumptions::tableYear},
    Member{"partial_surrender_pct", &Assumptions::partialSurrenderPercent},
    Member{"disability_pct", &Assumptions::disabilityPercent},
    Member{"surrenders", &Assumptions::surrenders},
    Member{"disability", &Assumptions::disability},
    Member{"conversion", &Assumptions::conversion},
    Member{"by_group", &Assumptions::byGroup},
};

template <>
inline constexpr auto members<Books> = std::tuple{
    Member{"accounts", &Books::accounts},
    Member{"offset", &Books::pool},
    Member{"named", &Books::named},
    Member{"spread_bp", &Books::spreadBasisPoints},
};

template <>
inline constexpr auto members<LiabilityOptions> = std::tuple{
    Member{"timing", &LiabilityOptions::timing},
    Member{"assumptions", &LiabilityOptions::assumptions},
    Member{"leave_out_bad_rows", &LiabilityOptions::leaveOutBadRows},
    Member{"books", &LiabilityOptions::books},
    Member{"whole_carrying", &LiabilityOptions::wholeCarrying},
    Member{"offset_all", &LiabilityOptions::offsetAll},
    Member{"held_to_maturity_gain", &LiabilityOptions::heldToMaturityGain},
    Member{"curves", &LiabilityOptions::source},
    Member{"tail", &LiabilityOptions::tail},
    Member{"reverse_holding_days", &LiabilityOptions::reverseHoldingDays},
    Member{"compares_published", &LiabilityOptions::comparesPublished},
    Member{"flows", &LiabilityOptions::flows},
    Member{"tables", &LiabilityOptions::tables},
    Member{"plans", &LiabilityOptions::plans},
    Member{"scales", &LiabilityOptions::scales},
    Member{"shock_sizes", &LiabilityOptions::shockSizes},
}; // the roster is saved apart, since closings share it

template <>
inline constexpr auto members<Attachment> =
    std::tuple{Member{"name", &Attachment::name}, Member{"sha256", &Attachment::sha256}};

template <>
inline constexpr auto members<ColumnReceipt> = std::tuple{
    Member{"heading", &ColumnReceipt::heading},   Member{"role", &ColumnReceipt::role},
    Member{"omission", &ColumnReceipt::omission}, Member{"rows", &ColumnReceipt::rows},
    Member{"total", &ColumnReceipt::total},       Member{"reais", &ColumnReceipt::reais},
    Member{"column", &ColumnReceipt::column},
};
template <>
inline constexpr bool isRow<ColumnReceipt> = true;

template <>
inline constexpr auto members<OmittedRows> = std::tuple{
    Member{"first_line", &OmittedRows::firstLine},
    Member{"last_line", &OmittedRows::lastLine},
    Member{"omission", &OmittedRows::omission},
    Member{"rows", &OmittedRows::rows},
};
template <>
inline constexpr bool isRow<OmittedRows> = true;

template <>
inline constexpr auto members<Receipt> = std::tuple{
    Member{"file", &Receipt::file},          Member{"sheet", &Receipt::sheet},
    Member{"kind", &Receipt::kind},          Member{"base_date", &Receipt::baseDate},
    Member{"rows_read", &Receipt::rowsRead}, Member{"columns", &Receipt::columns},
    Member{"omitted", &Receipt::omitted},    Member{"publishers", &Receipt::isPublishers},
};

template <>
inline constexpr auto members<ReportOptions> = std::tuple{
    Member{"curve", &ReportOptions::curve},
    Member{"date", &ReportOptions::date},
    Member{"every_curve", &ReportOptions::everyCurve},
    Member{"parts", &ReportOptions::parts},
    Member{"notes", &ReportOptions::notes},
    Member{"step", &ReportOptions::step},
    Member{"compounding", &ReportOptions::compounding},
    Member{"sections", &ReportOptions::sections},
    Member{"closing", &ReportOptions::closing},
    Member{"of_closing", &ReportOptions::isOfClosing},
    Member{"entity", &ReportOptions::entity},
    Member{"actuary", &ReportOptions::actuary},
};

template <>
inline constexpr auto members<StoredTable> = std::tuple{
    Member{"name", &StoredTable::name},
    Member{"csv", &StoredTable::csv},
};

template <>
inline constexpr auto members<Reported> = std::tuple{
    Member{"version", &Reported::version},
    Member{"options", &Reported::options},
    Member{"tables", &Reported::tables},
};

template <>
inline constexpr auto members<Slide> = std::tuple{
    Member{"page", &Slide::page},        Member{"tab", &Slide::tab},           Member{"curve", &Slide::curve},
    Member{"date", &Slide::date},        Member{"scenario", &Slide::scenario}, Member{"views", &Slide::views},
    Member{"tab_name", &Slide::tabName}, Member{"title", &Slide::title},       Member{"notes", &Slide::notes},
    Member{"dials", &Slide::dials},      Member{"weight", &Slide::weight},     Member{"shaped", &Slide::shaped},
};

template <>
inline constexpr auto members<Bookmark> =
    std::tuple{Member{"curve", &Bookmark::curve}, Member{"date", &Bookmark::date}};

template <>
inline constexpr auto members<Presentation> = std::tuple{
    Member{"report", &Presentation::report},     Member{"reported", &Presentation::reported},
    Member{"slides", &Presentation::slides},     Member{"bookmark", &Presentation::bookmark},
    Member{"commands", &Presentation::commands},
};

} // namespace vertice::archive
