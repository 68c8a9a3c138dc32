#include "core/io/columns/table_kind.h"

namespace vertice {

const std::vector<Field>& rolesOf(ImportKind kind) {
    using enum Field;
    static const std::map<ImportKind, std::vector<Field>> roles{
        {ImportKind::Quotes,
         {QuoteDate, CurveName, BusinessDays, CalendarDays, TermMonths, TermYears, BareTerm, Maturity, Ticker,
          Commodity, RatePercent, BareRate, Price, Contracts}},
        {ImportKind::Bonds, {QuoteDate, BondName, Maturity, RatePercent, BareRate}},
        {ImportKind::Coefficients,
         {QuoteDate, CurveName, CompoundingName, Publisher, Beta0, Beta1, Beta2, Beta3, Beta4, Lambda1,
          Lambda2}},
        {ImportKind::Moments, {CurveName, TermMonths, MeanPercent, DeviationPercent, Autocorrelation}},
        {ImportKind::Flows,
         {Group, IndexName, YearOrNumber, MonthOrNumber, QuoteDate, Period, BaseDate, ComponentName, Amount,
          Contributions, OtherIncome, Benefits, Surrenders, Expenses, OtherOutgo}},
        {ImportKind::Carrying,
         {Group, CarryingAmount, Pmbac, Pmbc, Pic, Pda, Pef, Provision, OtherProvisions, AcquisitionCosts,
          Intangibles, Amount, Pool, BaseDate}},
        {ImportKind::Participants,
         {Group,        PhaseName,   SexName,     Age,       RetirementAge, Fund,           Pef,
          Contribution, Benefit,     FormName,    TermYears, Reversion,     BeneficiarySex, BeneficiaryAge,
          ChildAge,     IndexName,   RatePercent, BareRate,  TableName,     Guaranteed,     SurplusShare,
          Conversion,   PayoutYears, BaseDate}},
        {ImportKind::Mortality, {TableName, SexName, Age, DeathProbability, Survivors}},
        {ImportKind::Portfolio, {BondName, Ticker, Maturity, Quantity, Face, CurveName}},
        {ImportKind::Scenarios,
         {ScenarioName, BusinessDays, ShockSize, HoldingDays, QuoteDate, ShapeName, Scale}}};
    return roles.at(kind);
}

} // namespace vertice
