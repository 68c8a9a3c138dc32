#pragma once

#include "core/study/file/study_format.h"

namespace vertice::archive {

// The closings' part of the file format. As in study_format.h, a name never changes without a migration.

template <>
inline constexpr auto members<CashFlow> = std::tuple{
    Member{"years", &CashFlow::term},
    Member{"amount", &CashFlow::amount},
};
template <>
inline constexpr bool isRow<CashFlow> = true;

template <>
inline constexpr auto members<Label> = std::tuple{
    Member{"code", &Label::code},
    Member{"name", &Label::name},
};

template <>
inline constexpr auto members<Balance> = std::tuple{
    Member{"estimate", &Balance::estimate},
    Member{"carrying", &Balance::carrying},
};

template <>
inline constexpr auto members<Liability> = std::tuple{
    Member{"name", &Liability::name},       Member{"books", &Liability::books},
    Member{"indices", &Liability::indices}, Member{"on_calendar", &Liability::isOnCalendar},
    Member{"flows", &Liability::streams},   Member{"components", &Liability::components},
};

template <>
inline constexpr auto members<FrozenFormula> = std::tuple{
    Member{"coefficients", &FrozenFormula::coefficients},
    Member{"compounding", &FrozenFormula::compounding},
    Member{"floor_years", &FrozenFormula::floorTerm},
    Member{"bridge_years", &FrozenFormula::bridgeEnd},
};

template <>
inline constexpr auto members<FrozenRate> = std::tuple{
    Member{"years", &FrozenRate::term},
    Member{"continuous", &FrozenRate::continuous},
};
template <>
inline constexpr bool isRow<FrozenRate> = true;

template <>
inline constexpr auto members<FrozenCurve> = std::tuple{
    Member{"model", &FrozenCurve::model},
    Member{"date", &FrozenCurve::date},
    Member{"origin", &FrozenCurve::origin},
    Member{"last_liquid_years", &FrozenCurve::lastLiquid},
    Member{"quoted_to_years", &FrozenCurve::quotedTo},
    Member{"passed_over", &FrozenCurve::passedOver},
    Member{"formula", &FrozenCurve::formula},
    Member{"rates", &FrozenCurve::rates},
};

template <>
inline constexpr auto members<FrozenTest> = std::tuple{
    Member{"total", &FrozenTest::total},       Member{"pcc", &FrozenTest::pcc},
    Member{"warnings", &FrozenTest::warnings}, Member{"curve_warnings", &FrozenTest::ofCurves},
    Member{"curves", &FrozenTest::curves},     Member{"groups", &FrozenTest::groups},
};

template <>
inline constexpr auto members<Seal> = std::tuple{
    Member{"version", &Seal::version},
    Member{"simulated", &Seal::isSimulated},
    Member{"market_files", &Seal::marketFiles},
    Member{"test", &Seal::test},
};

template <>
inline constexpr auto members<ClosingEvent> = std::tuple{
    Member{"action", &ClosingEvent::action}, Member{"on", &ClosingEvent::on},
    Member{"reason", &ClosingEvent::reason}, Member{"estimate", &ClosingEvent::estimate},
    Member{"pcc", &ClosingEvent::pcc},
};

template <>
inline constexpr auto members<ImportedTable> = std::tuple{
    Member{"receipt", &ImportedTable::receipt},
    Member{"sha256", &ImportedTable::sha256},
    Member{"names", &ImportedTable::names},
    Member{"in_part", &ImportedTable::isInPart},
};

// Its seal and its roster are added by study_file.cpp.
template <>
inline constexpr auto members<Closing> = std::tuple{
    Member{"base_date", &Closing::baseDate},
    Member{"date_chosen", &Closing::isDateChosen},
    Member{"indexation_pct", &Closing::indexation},
    Member{"locked_in", &Closing::lockedIn},
    Member{"record", &Closing::record},
    Member{"imports", &Closing::imports},
    Member{"liabilities", &Closing::liabilities},
    Member{"reported", &Closing::reported},
};

} // namespace vertice::archive
