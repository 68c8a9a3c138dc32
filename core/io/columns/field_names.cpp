#include "core/io/columns/field_names.h"

#include "core/files/decoding.h"
#include "core/io/spelling/unit_spelling.h"
#include "core/liabilities/adequacy.h"
#include <ranges>

namespace vertice {
namespace {

struct Spelled {
    Choice<Field> field;
    std::string_view spellings; ///< as folded keys, between spaces
};

const std::vector<Spelled>& allFields() {
    using enum Field;
    static const std::vector<Spelled> all{
        {{QuoteDate, "date", Text::tr("Date")},
         " date data database basedate datareferencia dataref referencedate refdate tradedate valuationdate "
         "datapregao datacotacao dt "},
        {{CurveName, "curve", Text::tr("Curve")}, " curve curva tipo tipocurva "},
        {{BusinessDays, "business_days", Text::tr("Business days")},
         " businessdays workingdays bdays termbusinessdays diasuteis du prazodu prazodiasuteis verticedu "
         "verticediasuteis "},
        {{CalendarDays, "calendar_days", Text::tr("Calendar days")},
         " calendardays termcalendardays diascorridos dc prazodc prazodiascorridos "},
        {{TermMonths, "term_months", Text::tr("Term, months")}, " termmonths months meses prazomeses "},
        {{TermYears, "term_years", Text::tr("Term, years")}, " termyears years maturityyears anos prazoanos "},
        {{BareTerm, "term", Text::tr("Term")}, " term tenor days prazo vertice vertices dias prazodias "},
        {{Maturity, "maturity", Text::tr("Maturity")},
         " maturity maturitydate expiry expirydate vencimento datavencimento vencto "},
        {{Ticker, "ticker", Text::tr("Ticker")}, " ticker symbol contract codigo contrato codigonegociacao "},
        {{RatePercent, "rate_pct", Text::tr("Rate, %")},
         " ratepct ratepercent ratepctpa ratepctayear yieldpct taxapct taxapctaa taxaaapct taxapctaoano "
         "taxapercentual taxaajustepct taxaindicativapct "},
        {{BareRate, "rate", Text::tr("Rate")},
         " rate yield taxa taxaaa taxaanual taxaajuste juros taxajuros taxaindicativa txindicativas "
         "txindicativa "},
        {{Price, "settlement_pu", Text::tr("Settlement price")},
         " settlementpu settlementprice pu puajuste precoajuste ajuste ajusteatual precoajusteatual "},
        {{Contracts, "contracts_traded", Text::tr("Contracts traded")},
         " contractstraded tradedcontracts contracts contratosnegociados contratos quantidadecontratos "
         "qtdcontratos "},
        {{BondName, "bond", Text::tr("Bond")},
         " bond titulo tipotitulo papel instrument instrumento ativo codigoselic "},
        {{CompoundingName, "compounding", Text::tr("Compounding")}, " compounding capitalizacao regime "},
        {{Publisher, "publisher", Text::tr("Publisher")}, " estimatedby publisher source fonte "},
        {{Beta0, "beta0", Text::verbatim("β0")}, " beta0 b0 β0 "},
        {{Beta1, "beta1", Text::verbatim("β1")}, " beta1 b1 β1 "},
        {{Beta2, "beta2", Text::verbatim("β2")}, " beta2 b2 β2 "},
        {{Beta3, "beta3", Text::verbatim("β3")}, " beta3 b3 β3 "},
        {{Beta4, "beta4", Text::verbatim("β4")}, " beta4 b4 β4 "},
        {{Lambda1, "lambda1", Text::verbatim("λ1")}, " lambda1 lambda l1 λ1 λ "},
        {{Lambda2, "lambda2", Text::verbatim("λ2")}, " lambda2 l2 λ2 "},
        {{MeanPercent, "mean_pct", Text::tr("Mean, %")}, " meanpct mediapct "},
        {{DeviationPercent, "sd_pct", Text::tr("Standard deviation, %")},
         " sdpct desviopct desviopadraopct standarddeviationpct "},
        {{Autocorrelation, "autocorrelation", Text::tr("Autocorrelation")}, " autocorrelation autocorrelacao "},
        {{Quantity, "quantity", Text::tr("Quantity")},
         " quantity quantidade qtd qtde quantitypu quantityprice quantidadepu quantidadepreco qtdpu qtdepu "},
        {{Face, "face", Text::tr("Face value")}, " face facer facevalue vna valorface valorfacer "},
        {{ScenarioName, "scenario", Text::tr("Scenario")}, " scenario cenario "},
        {{ShockSize, "shock_bp", Text::tr("Shock, bp")}, " shockbp choquebp choquepb "},
        {{HoldingDays, "holding_days", Text::tr("Holding days")},
         " holdingdays holding horizonte horizontedias "},
        {{ShapeName, "shape", Text::tr("Shape")}, " shape forma "},
        {{OtherCurvesRule, "other_curves", Text::tr("Other curves")}, " othercurves outrascurvas "},
        {{ReplayFrom, "replay_from", Text::tr("Replay from")}, " replayfrom repetir "},
        {{ReplayTo, "replay_to", Text::tr("Replay to")}, " replayto repetirate "},
        {{Scale, "scale", Text::tr("Scale")}, " scale escala "},
        {{YearOrNumber, "year", Text::tr("Year")},
         " year ano exercicio anocalendario anoprojecao projectionyear "},
        {{MonthOrNumber, "month", Text::tr("Month")},
         " month mes competencia mesano mesprojecao projectionmonth "},
        {{Amount, "amount", Text::tr("Amount, R$")},
         " amount amountr cashflow flow flowr valor valorr fluxo fluxor fluxocaixa "},
        {{Group, "group", Text::tr("Group")}, " group grupo agrupamento "},
        {{IndexName, "index", Text::tr("Index")}, " index indice indexador indiceatualizacao indicereajuste "},
        {{CarryingAmount, "carrying_amount", Text::tr("Carrying amount, R$")},
         " carryingamount carryingamountr netcarryingamount valorcontabil valorcontabilr provisaocontabil "
         "saldocontabil "},
        {{Pool, "offset", Text::tr("Offset set")}, " offset offsetset compensacao conjuntocompensacao "},
        {{Pmbac, "pmbac", Text::verbatim("PMBaC")},
         " pmbac pmbaconceder provisaomatematicabeneficiosaconceder "},
        {{Pmbc, "pmbc", Text::verbatim("PMBC")}, " pmbc provisaomatematicabeneficiosconcedidos "},
        {{Pic, "pic", Text::verbatim("PIC")}, " pic provisaoinsuficienciacontribuicoes "},
        {{Pda, "pda", Text::verbatim("PDA/PDR")},
         " pda pdr pdapdr provisaodespesasrelacionadas provisaodespesasadministrativas "},
        {{Pef, "pef", Text::verbatim("PEF")}, " pef provisaoexcedentesfinanceiros "},
        {{OtherProvisions, "other", Text::tr("Other provisions")},
         " other otherprovisions outras outrasprovisoes "},
        {{AcquisitionCosts, "acquisition_costs", Text::tr("Acquisition costs")},
         " acquisitioncosts deferredacquisitioncosts dac custosaquisicao custosaquisicaodiferidos "},
        {{Intangibles, "intangibles", Text::tr("Intangibles")}, " intangibles intangiveis "},
        {{TableName, "table", Text::tr("Mortality table")},
         " table mortalitytable tabua tabuamortalidade tabuabiometrica "},
        {{SexName, "sex", Text::tr("Sex")}, " sex gender sexo genero sexoparticipante sexotitular "},
        {{Age, "age", Text::tr("Age")}, " age idade idades idadex idadeexata idadesexatas idadeatual x "},
        {{DeathProbability, "qx", Text::verbatim("qx")}, " qx qxn probabilidademorte probabilidadesmorte "},
        {{PhaseName, "phase", Text::tr("Phase")}, " phase fase "},
        {{RetirementAge, "retirement_age", Text::tr("Retirement age")},
         " retirementage idadeaposentadoria idadesaida "},
        {{Fund, "fund", Text::tr("Fund")}, " fund fundr fundo fundor saldo saldor "},
        {{Contribution, "contribution", Text::tr("Contribution")},
         " contribution contributionr contribuicao contribuicaor contribuicaoanual "},
        {{Benefit, "benefit", Text::tr("Benefit")}, " benefit benefitr beneficio beneficior beneficioanual "},
        {{FormName, "form", Text::tr("Benefit form")},
         " form benefitform formarenda formabeneficio tiporenda modalidaderenda tipobeneficio "},
        {{Reversion, "reversion_pct", Text::tr("Reversion, %")}, " reversionpct reversaopct "},
        {{BeneficiarySex, "beneficiary_sex", Text::tr("Beneficiary's sex")},
         " beneficiarysex beneficiaryssex sexobeneficiario "},
        {{BeneficiaryAge, "beneficiary_age", Text::tr("Beneficiary's age")},
         " beneficiaryage beneficiarysage idadebeneficiario "},
        {{ChildAge, "child_age", Text::tr("Child's age")}, " childage childsage idadefilho idademenor "},
        {{Guaranteed, "guaranteed", Text::tr("Guaranteed")}, " guaranteed garantido garantia "},
        {{SurplusShare, "surplus_share_pct", Text::tr("Surplus share, %")},
         " surplussharepct excedentepct reversaoexcedentepct "},
        {{Conversion, "conversion_pct", Text::tr("Conversion, %")}, " conversionpct conversaopct "},
        {{PayoutYears, "payout_years", Text::tr("Payout, years")}, " payoutyears resgateanos "},
        {{BaseDate, "flows_base_date", Text::tr("Base date of the rows")},
         " flowsbasedate basedatetherows databasedaslinhas closingdate fechamento datafechamento "
         "dataavaliacao "},
        {{Period, "period", Text::tr("Period number")},
         " period periodnumber periodo numeroperiodo instante t "},
        {{ComponentName, "component", Text::tr("Component")},
         " component componente tipofluxo flowtype natureza rubrica tipomovimento movimento "},
        {{Contributions, "contributions", Text::tr("Contributions")},
         " contributions contribuicoes premiums premios "},
        {{OtherIncome, "other_income", Text::tr("Other receipts")},
         " otherincome otherreceipts outrasreceitas "},
        {{Benefits, "benefits", Text::tr("Benefits")}, " benefits beneficios claims sinistros "},
        {{Surrenders, "surrenders", Text::tr("Surrenders")}, " surrenders resgates "},
        {{Expenses, "expenses", Text::tr("Expenses")}, " expenses despesas "},
        {{OtherOutgo, "other_outgo", Text::tr("Other payments")},
         " otheroutgo otherpayments outrospagamentos "},
        {{Provision, "provision", Text::tr("Named provision")},
         " provision namedprovision provisao provisaonomeada provisaotecnica "},
        {{Survivors, "lx", Text::verbatim("lx")}, " lx survivors sobreviventes "},
        {{Commodity, "commodity", Text::tr("Commodity")}, " commodity mercadoria "},
        {{BirthDate, "birth_date", Text::tr("Date of birth")},
         " birthdate datebirth dob datanascimento nascimento dtnascimento dtnasc datanasc "},
        {{RetirementDate, "retirement_date", Text::tr("Date of retirement")},
         " retirementdate dateretirement dataaposentadoria "},
        {{BeneficiaryBirth, "beneficiary_birth_date", Text::tr("Beneficiary's birth")},
         " beneficiarybirthdate beneficiarysbirth nascimentobeneficiario "},
        {{ChildBirth, "child_birth_date", Text::tr("Child's birth")},
         " childbirthdate childsbirth nascimentofilho "},
        {{TermEnd, "term_end_date", Text::tr("End of the term")}, " termenddate endtheterm fimprazo "},
        {{MonthlyBenefit, "monthly_benefit", Text::tr("Benefit each month")},
         " monthlybenefit benefiteachmonth beneficiocadames "},
        {{MonthlyContribution, "monthly_contribution", Text::tr("Contribution each month")},
         " monthlycontribution contributioneachmonth contribuicaocadames "},
        {{PaymentsPerYear, "payments_per_year", Text::tr("Payments a year")},
         " paymentsperyear paymentsayear pagamentosporano "},
        {{Field::Frequency, "frequency", Text::tr("Frequency of the amounts")},
         " frequency frequencytheamounts periodicidadedosvalores "},
        {{Plan, "plan_code", Text::tr("Plan's code")}, " plancode planscode codigoplano "},
        {{Field::Improvement, "improvement", Text::tr("Improvement")},
         " improvement improvementpct improvementrate melhoria melhoriapct "},
        {{ImprovementScaleName, "improvement_scale", Text::tr("Scale of improvement")},
         " improvementscale scaleimprovement escalamelhoria escalaimprovement "},
        {{RealisticTable, "realistic_table", Text::tr("Realistic table")}, " realistictable tabuarealista "},
        {{TableYear, "table_year", Text::tr("Table's base year")},
         " tableyear tablesbaseyear anobasetabua anotabua "},
        {{MortalityFactor, "mortality_pct", Text::tr("Factor on qx, %")},
         " mortalitypct factoronqxpct fatorsobreqxpct fatorqxpct mortalidadepct "},
        {{AssumedReturn, "return_pct", Text::tr("Real return, %")},
         " returnpct realreturnpct rentabilidadepct rentabilidaderealpct retornorealpct "},
        {{SurrenderRate, "surrender_pct", Text::tr("Surrenders, %")},
         " surrenderpct surrenderspct surrenderratepct lapsepct resgatepct resgatespct taxaresgatepct "},
        {{PartialSurrenderRate, "partial_surrender_pct", Text::tr("Partial surrenders, %")},
         " partialsurrenderpct partialsurrenderspct resgateparcialpct resgatesparciaispct "},
        {{DisabilityRate, "disability_pct", Text::tr("Disability, %")},
         " disabilitypct invalidezpct entradainvalidezpct "},
        {{YearlyExpense, "expense_per_benefit", Text::tr("Expense per benefit")},
         " expenseperbenefit despesaporbeneficio "},
        {{SideInRate, "side_in_rate", Text::tr("Side, futures in rate")},
         " siderate sidefuturesrate cvfuturostaxa "},
        {{SideInPrice, "side_in_price", Text::tr("Side, futures in PU")},
         " sideprice sidefuturespu cvfuturospu "},
        {{QuantityInRate, "quantity_in_rate", Text::tr("Quantity, futures in rate")},
         " quantityrate quantityfuturesrate quantidadetaxa quantidadefuturostaxa qtdtaxa qtdetaxa "},
    };
    return all;
}

std::optional<Field> fieldSpelled(std::string_view heading) {
    const std::string key = ' ' + foldedKey(heading) + ' ';
    for (const auto& [field, spellings] : allFields())
        if (spellings.find(key) != std::string_view::npos)
            return field.value;
    return std::nullopt;
}

} // namespace

const Choices<Field>& choicesOf(Field) {
    static const auto fields = allFields() | std::views::transform(&Spelled::field);
    static const Choices<Field> all{fields.begin(), fields.end()};
    return all;
}

std::optional<Field> fieldNamed(std::string_view heading) {
    if (const std::optional<Field> field = fieldSpelled(heading))
        return field;
    const auto [words, unit] = splitUnit(heading);
    if (!unit.percent)
        return fieldSpelled(words);
    if (const std::optional<Field> field = fieldSpelled(words + " %"))
        return field;
    if (foldedKey(words) == "choque" || foldedKey(words) == "shock")
        return Field::ShockSize;
    // A percentage of anything else, such as "Fund (%)", is not that thing.
    const std::optional<Field> field = fieldSpelled(words);
    if (field == Field::BareRate)
        return Field::RatePercent;
    return field == Field::DeathProbability ? field : std::nullopt;
}

const std::vector<std::string_view>& columnNames() {
    static const auto codes = choicesOf(Field{}) | std::views::transform(&Choice<Field>::code);
    static const std::vector<std::string_view> all{codes.begin(), codes.end()};
    return all;
}

std::optional<std::string_view> columnNameFor(std::string_view heading) {
    const std::optional<Field> field = fieldNamed(heading);
    return field ? std::optional{choiceOf(*field).code} : std::nullopt;
}

} // namespace vertice
