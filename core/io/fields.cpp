#include "core/io/fields.h"

#include "core/io/decoding.h"

#include <cmath>

namespace vertice {
namespace {

/// Each entry lists its spellings as folded keys, between spaces.
template <class Value>
std::optional<Value> lookUp(std::string_view text,
                            std::initializer_list<std::pair<Value, std::string_view>> entries) {
    const std::string key = ' ' + foldedKey(text) + ' ';
    for (const auto& [value, spellings] : entries)
        if (spellings.find(key) != std::string_view::npos)
            return value;
    return std::nullopt;
}

/// "21", and "1.008" or "1,008" for 1008.
std::optional<Length> businessDaysHeading(std::string_view heading) {
    double days = 0;
    for (const DecimalMark mark : {DecimalMark::Point, DecimalMark::Comma})
        if (const std::optional<double> count = parseNumber(heading, mark);
            count && *count == std::floor(*count))
            days = std::max(days, *count);
    return days > 0 ? std::optional{Length{days, TermUnit::BusinessDays}} : std::nullopt;
}

} // namespace

std::optional<Field> fieldNamed(std::string_view heading) {
    return lookUp<Field>(
        heading,
        {{Field::QuoteDate,
          " date data database basedate datareferencia dataref referencedate refdate tradedate "
          "valuationdate datapregao datacotacao dt "},
         {Field::CurveName, " curve curva tipo "},
         {Field::BusinessDays,
          " businessdays workingdays bdays termbusinessdays diasuteis du prazodu prazodiasuteis "
          "verticedu verticediasuteis "},
         {Field::CalendarDays, " calendardays termcalendardays diascorridos dc prazodc prazodiascorridos "},
         {Field::TermMonths, " termmonths months meses prazomeses "},
         {Field::TermYears, " termyears years maturityyears anos prazoanos "},
         {Field::BareTerm, " term tenor days prazo vertice vertices dias prazodias "},
         {Field::Maturity, " maturity maturitydate expiry expirydate vencimento datavencimento vencto "},
         {Field::Ticker, " ticker symbol contract codigo contrato codigonegociacao "},
         {Field::RatePercent,
          " ratepct ratepercent ratepctpa ratepctayear yieldpct taxapct taxapctaa taxaaapct "
          "taxapctaoano taxapercentual taxaajustepct taxaindicativapct "},
         {Field::BareRate,
          " rate yield taxa taxaaa taxaanual taxaajuste juros taxajuros taxaindicativa txindicativas "},
         {Field::Price, " settlementpu settlementprice pu puajuste precoajuste ajuste ajusteatual "},
         {Field::Contracts, " contractstraded tradedcontracts contracts contratosnegociados contratos "
                            "quantidadecontratos qtdcontratos "},
         {Field::BondName, " bond titulo tipotitulo papel instrument instrumento ativo "},
         {Field::CompoundingName, " compounding capitalizacao regime "},
         {Field::Publisher, " estimatedby publisher source fonte "},
         {Field::Beta0, " beta0 b0 β0 "},
         {Field::Beta1, " beta1 b1 β1 "},
         {Field::Beta2, " beta2 b2 β2 "},
         {Field::Beta3, " beta3 b3 β3 "},
         {Field::Beta4, " beta4 b4 β4 "},
         {Field::Lambda1, " lambda1 lambda l1 λ1 λ "},
         {Field::Lambda2, " lambda2 l2 λ2 "},
         {Field::MeanPercent, " meanpct mediapct "},
         {Field::DeviationPercent, " sdpct desviopct desviopadraopct "},
         {Field::Autocorrelation, " autocorrelation autocorrelacao "},
         {Field::Quantity, " quantity quantidade qtd qtde "},
         {Field::Face, " face facer facevalue vna valorface valorfacer "},
         {Field::ScenarioName, " scenario cenario "},
         {Field::ShockSize, " shockbp choquebp choquepb "},
         {Field::HoldingDays, " holdingdays holding horizonte horizontedias "},
         {Field::ShapeName, " shape forma "},
         {Field::Scale, " scale escala "},
         {Field::YearOrNumber, " year ano "},
         {Field::MonthOrNumber, " month mes competencia mesano "},
         {Field::Amount, " amount amountr cashflow flow flowr valor valorr fluxo fluxor fluxocaixa "},
         {Field::Group, " group grupo agrupamento "},
         {Field::IndexName, " index indice indexador "},
         {Field::CarryingAmount,
          " carryingamount carryingamountr netcarryingamount valorcontabil valorcontabilr "},
         {Field::Pool, " offset offsetset compensacao conjuntocompensacao "},
         {Field::Pmbac, " pmbac "},
         {Field::Pmbc, " pmbc "},
         {Field::Pic, " pic "},
         {Field::Pda, " pda pdr "},
         {Field::Pef, " pef "},
         {Field::OtherProvisions, " other otherprovisions outras outrasprovisoes "},
         {Field::AcquisitionCosts,
          " acquisitioncosts deferredacquisitioncosts dac custosaquisicao custosaquisicaodiferidos "},
         {Field::Intangibles, " intangibles intangiveis "},
         {Field::TableName, " table mortalitytable tabua tabuamortalidade tabuabiometrica "},
         {Field::SexName, " sex gender sexo "},
         {Field::Age, " age idade x "},
         {Field::DeathProbability, " qx "},
         {Field::PhaseName, " phase fase "},
         {Field::RetirementAge, " retirementage idadeaposentadoria idadesaida "},
         {Field::Fund, " fund fundr fundo fundor saldo saldor "},
         {Field::Contribution, " contribution contributionr contribuicao contribuicaor contribuicaoanual "},
         {Field::Benefit, " benefit benefitr beneficio beneficior beneficioanual "},
         {Field::FormName, " form benefitform formarenda formabeneficio tiporenda "},
         {Field::Reversion, " reversionpct reversaopct "},
         {Field::BeneficiarySex, " beneficiarysex beneficiaryssex sexobeneficiario "},
         {Field::BeneficiaryAge, " beneficiaryage beneficiarysage idadebeneficiario "},
         {Field::ChildAge, " childage childsage idadefilho idademenor "},
         {Field::Guaranteed, " guaranteed garantido garantia "},
         {Field::SurplusShare, " surplussharepct excedentepct reversaoexcedentepct "},
         {Field::Conversion, " conversionpct conversaopct "},
         {Field::PayoutYears, " payoutyears resgateanos "}});
}

const std::vector<std::string_view>& columnNames() {
    static const std::vector<std::string_view> names{"date",
                                                     "curve",
                                                     "business_days",
                                                     "calendar_days",
                                                     "term_months",
                                                     "term_years",
                                                     "term",
                                                     "maturity",
                                                     "ticker",
                                                     "rate_pct",
                                                     "rate",
                                                     "settlement_pu",
                                                     "contracts_traded",
                                                     "bond",
                                                     "compounding",
                                                     "publisher",
                                                     "beta0",
                                                     "beta1",
                                                     "beta2",
                                                     "beta3",
                                                     "beta4",
                                                     "lambda1",
                                                     "lambda2",
                                                     "mean_pct",
                                                     "sd_pct",
                                                     "autocorrelation",
                                                     "quantity",
                                                     "face",
                                                     "scenario",
                                                     "shock_bp",
                                                     "holding_days",
                                                     "shape",
                                                     "scale",
                                                     "year",
                                                     "month",
                                                     "amount",
                                                     "group",
                                                     "index",
                                                     "carrying_amount",
                                                     "offset",
                                                     "pmbac",
                                                     "pmbc",
                                                     "pic",
                                                     "pda",
                                                     "pef",
                                                     "other",
                                                     "acquisition_costs",
                                                     "intangibles",
                                                     "table",
                                                     "sex",
                                                     "age",
                                                     "qx",
                                                     "phase",
                                                     "retirement_age",
                                                     "fund",
                                                     "contribution",
                                                     "benefit",
                                                     "form",
                                                     "reversion_pct",
                                                     "beneficiary_sex",
                                                     "beneficiary_age",
                                                     "child_age",
                                                     "guaranteed",
                                                     "surplus_share_pct",
                                                     "conversion_pct",
                                                     "payout_years"};
    return names;
}

std::optional<std::string_view> columnNameFor(std::string_view heading) {
    const std::optional<Field> field = fieldNamed(heading);
    return field ? std::optional{columnNames().at(static_cast<std::size_t>(*field))} : std::nullopt;
}

std::optional<CurveId> curveNamed(std::string_view name) {
    return lookUp<CurveId>(
        name, {{CurveId::Pre, " pre prefixada prefixado prefixados dixpre di di1 fixedrate "},
               {CurveId::Ipca, " ipca cupomipca ipcacoupon dixipca dic "},
               {CurveId::Igpm, " igpm cupomigpm igpmcoupon dixigpm dim "},
               {CurveId::Tr, " tr cupomtr trcoupon dixtr "},
               {CurveId::Usd, " usd dolar cambial cupomcambial cupomdolar dollar dollarcoupon dixdolar doc "}});
}

std::optional<Instrument> bondNamed(std::string_view name) {
    return lookUp<Instrument>(name, {{Instrument::Ltn, " ltn "},
                                     {Instrument::NtnF, " ntnf "},
                                     {Instrument::NtnB, " ntnb "},
                                     {Instrument::NtnC, " ntnc "}});
}

std::optional<Asset> assetNamed(std::string_view name) {
    return lookUp<Asset>(name, {{Asset::Di1, " di1 di "},
                                {Asset::Ltn, " ltn "},
                                {Asset::NtnF, " ntnf "},
                                {Asset::NtnB, " ntnb "},
                                {Asset::NtnC, " ntnc "},
                                {Asset::Flow, " flow cashflow fluxo "}});
}

std::optional<Compounding> compoundingNamed(std::string_view name) {
    return lookUp<Compounding>(
        name, {{Compounding::Continuous, " continuous continua continuo "},
               {Compounding::Annual, " annual annualeffective anual efetiva efetivaanual discreta "},
               {Compounding::Linear, " linear simples "}});
}

std::optional<Index> indexNamed(std::string_view name) {
    if (const std::optional<CurveId> curve = curveNamed(name))
        return indexOf(*curve);
    return lookUp<Index>(name, {{Index::Nominal, " nominal none nenhum semindice "},
                                {Index::Inpc, " inpc "},
                                {Index::IgpDi, " igpdi "}});
}

std::optional<Sex> sexNamed(std::string_view name) {
    return lookUp<Sex>(name, {{Sex::Male, " m male man masculino masculina masc homem "},
                              {Sex::Female, " f female woman feminino feminina fem mulher "}});
}

std::optional<Phase> phaseNamed(std::string_view name) {
    return lookUp<Phase>(name, {{Phase::Accumulation, " accumulation active acumulacao diferimento ativo "},
                                {Phase::Payment, " payment retired concessao assistido "}});
}

std::optional<BenefitForm> formNamed(std::string_view name) {
    return lookUp<BenefitForm>(
        name,
        {{BenefitForm::Life, " life forlife vitalicia "},
         {BenefitForm::Temporary, " temporary temporaria "},
         {BenefitForm::Guaranteed,
          " guaranteed lifewithaguaranteedterm prazominimo prazominimogarantido vitaliciacomprazominimo "},
         {BenefitForm::Reversionary, " reversionary reversivel reversivelaobeneficiario "},
         {BenefitForm::SpouseAndMinors, " spouseandminors conjugeemenores "},
         {BenefitForm::Certain, " certain termcertain prazocerto "},
         {BenefitForm::LumpSum, " lumpsum pagamentounico unico "}});
}

std::optional<bool> answerNamed(std::string_view name) {
    return lookUp<bool>(name, {{true, " 1 yes y true sim s verdadeiro "}, {false, " 0 no n false nao falso "}});
}

bool isTotalWord(std::string_view name) {
    return lookUp<bool>(name, {{true, " total totalr totais totalgeral grandtotal subtotal soma sum "}})
        .has_value();
}

std::optional<Length> parseLength(std::string_view text) {
    const std::size_t unitStart = text.find_first_not_of("0123456789.,");
    if (unitStart == 0 || unitStart == std::string_view::npos)
        return std::nullopt;
    const auto unit =
        lookUp<TermUnit>(text.substr(unitStart), {{TermUnit::BusinessDays, " du bd diasuteis businessdays "},
                                                  {TermUnit::CalendarDays, " dc cd diascorridos calendardays "},
                                                  {TermUnit::Months, " m mo mes meses month months "},
                                                  {TermUnit::Years, " a y yr ano anos year years "}});
    if (!unit)
        return std::nullopt;

    const std::string_view number = text.substr(0, unitStart);
    std::optional<double> count;
    if (*unit == TermUnit::Months || *unit == TermUnit::Years)
        count = parseNumber(number, number.find(',') == std::string_view::npos ? DecimalMark::Point
                                                                               : DecimalMark::Comma);
    else if (const std::optional<Length> days = businessDaysHeading(number))
        count = days->count;
    return count ? std::optional{Length{*count, *unit}} : std::nullopt;
}

Header Header::of(const Sheet& sheet, std::size_t row, const std::map<std::string, std::string>& renamed) {
    Header header{row};
    for (std::size_t column = 0; column < sheet.width(row); ++column) {
        std::string_view heading = sheet.at(row, column);
        if (const auto other = renamed.find(std::string(heading)); other != renamed.end())
            heading = other->second;
        if (heading.empty() || heading.size() > 200)
            continue;
        if (const std::optional<Field> field = fieldNamed(heading)) {
            if (!header.columns.emplace(*field, column).second)
                header.repeated = heading;
        } else if (const std::optional<Di1Contract> contract = Di1Contract::fromTicker(heading)) {
            header.termColumns.push_back({column, *contract});
        } else if (const std::optional<Length> length = parseLength(heading)) {
            header.termColumns.push_back({column, *length});
        } else if (const std::optional<Length> days = businessDaysHeading(heading)) {
            header.termColumns.push_back({column, *days, true});
        } else if (const std::optional<Length> fraction = parseLength(std::string(heading) + 'y')) {
            header.termColumns.push_back({column, Length{fraction->count}, true});
        } else if (std::ranges::any_of(heading, [](char c) { return c >= 'A' || c < 0; })) {
            header.others.emplace_back(heading);
        }
    }
    return header;
}

bool Header::hasAny(std::initializer_list<Field> fields) const {
    return std::ranges::any_of(fields, [this](Field field) { return has(field); });
}

std::optional<std::size_t> Header::firstOf(std::initializer_list<Field> fields) const {
    for (const Field field : fields)
        if (has(field))
            return columns.at(field);
    return std::nullopt;
}

std::optional<Text> Header::lacksAnyOf(std::initializer_list<std::pair<Field, const char*>> needed) const {
    for (const auto& [field, name] : needed)
        if (!has(field))
            return Text::tr("The column %1 is missing.").arg(name);
    return std::nullopt;
}

} // namespace vertice
