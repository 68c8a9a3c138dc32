#pragma once

// What the cells of users' own tables may say.

#include "core/files/sheet.h"
#include "core/io/columns/field_names.h"
#include "core/io/contents/contents.h"
#include "core/market/di1.h"

#include "core/liabilities/projection/participant.h"
#include <map>

namespace vertice {

std::optional<CurveId> curveNamed(std::string_view name);
std::optional<Instrument> bondNamed(std::string_view name);
std::optional<Asset> assetNamed(std::string_view name);
std::optional<Compounding> compoundingNamed(std::string_view name);
std::optional<Index> indexNamed(std::string_view name);
/// The same for "PECULIO", "Pecúlio" and "Pecúlio (IPCA)".
std::string keyWithoutIndex(std::string_view group);
std::optional<Sex> sexNamed(std::string_view name);
std::optional<Phase> phaseNamed(std::string_view name);
/// A status such as "cancelled" or "deceased".
bool namesEndedContract(std::string_view status);
enum class Recurrence { Monthly, Yearly, Once };
std::optional<Recurrence> recurrenceNamed(std::string_view name);
std::optional<BenefitForm> formNamed(std::string_view name);
/// Yes or no.
std::optional<bool> answerNamed(std::string_view name);
bool isTotalWord(std::string_view name);

struct Length {
    double count = 0;
    TermUnit unit = TermUnit::BusinessDays;
};

/// A number with its unit: "6M", "1A", "10 years", "21du", "M3".
std::optional<Length> parseLength(std::string_view text);

/// "21", and "1.008" or "1,008" for 1008.
std::optional<Length> businessDaysHeading(std::string_view heading);

/// The one bond that a title, a name or a code speaks of.
std::optional<Instrument> bondMentioned(std::string_view text);

} // namespace vertice
