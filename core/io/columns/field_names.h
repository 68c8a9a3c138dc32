#pragma once

// The columns of users' own tables, under their English and Portuguese names.

#include "core/base/choice.h"

namespace vertice {

enum class Field {
    QuoteDate,
    CurveName,
    BusinessDays,
    CalendarDays,
    TermMonths,
    TermYears,
    BareTerm,
    Maturity,
    Ticker,
    RatePercent,
    BareRate,
    Price,
    Contracts,
    BondName,
    CompoundingName,
    Publisher,
    Beta0,
    Beta1,
    Beta2,
    Beta3,
    Beta4,
    Lambda1,
    Lambda2,
    MeanPercent,
    DeviationPercent,
    Autocorrelation,
    Quantity,
    Face,
    ScenarioName,
    ShockSize,
    HoldingDays,
    ShapeName,
    Scale,
    YearOrNumber,
    MonthOrNumber,
    Amount,
    Group,
    IndexName,
    CarryingAmount,
    Pool,
    Pmbac,
    Pmbc,
    Pic,
    Pda,
    Pef,
    OtherProvisions,
    AcquisitionCosts,
    Intangibles,
    TableName,
    SexName,
    Age,
    DeathProbability,
    PhaseName,
    RetirementAge,
    Fund,
    Contribution,
    Benefit,
    FormName,
    Reversion,
    BeneficiarySex,
    BeneficiaryAge,
    ChildAge,
    Guaranteed,
    SurplusShare,
    Conversion,
    PayoutYears,
    BaseDate,
    Period,
    ComponentName,
    Contributions,
    OtherIncome,
    Benefits,
    Surrenders,
    Expenses,
    OtherOutgo,
    Provision,
    Survivors,
    Commodity,
};

/// Each name, in either language, is also a heading that `fieldNamed` knows.
const Choices<Field>& choicesOf(Field);

/// With or without a unit, as in "PMBC (R$ mil)".
std::optional<Field> fieldNamed(std::string_view heading);
/// The code that the manual gives each field, in their order.
const std::vector<std::string_view>& columnNames();
std::optional<std::string_view> columnNameFor(std::string_view heading);

} // namespace vertice
