#pragma once

// What the headings and the cells of users' own tables may say.

#include "core/files/sheet.h"
#include "core/io/contents/contents.h"
#include "core/io/user_tables/field_names.h"
#include "core/market/di1.h"

#include "core/liabilities/projection/participant.h"
#include <map>

namespace vertice {

std::optional<CurveId> curveNamed(std::string_view name);
std::optional<Instrument> bondNamed(std::string_view name);
std::optional<Asset> assetNamed(std::string_view name);
std::optional<Compounding> compoundingNamed(std::string_view name);
std::optional<Index> indexNamed(std::string_view name);
std::optional<Sex> sexNamed(std::string_view name);
std::optional<Phase> phaseNamed(std::string_view name);
std::optional<BenefitForm> formNamed(std::string_view name);
/// Yes or no.
std::optional<bool> answerNamed(std::string_view name);
bool isTotalWord(std::string_view name);

struct Length {
    double count = 0;
    TermUnit unit = TermUnit::BusinessDays;
};

/// A number with its unit: "6M", "1A", "10 years", "21du".
std::optional<Length> parseLength(std::string_view text);

/// A column of a wide table, headed by its term.
struct TermColumn {
    std::size_t column = 0;
    std::variant<Length, Di1Contract> term;
    bool isBareNumber = false;
};

/// One row of a sheet, read as headings.
struct Header {
    std::size_t row = 0;
    std::map<Field, std::size_t> columns;
    std::vector<TermColumn> termColumns;
    std::string repeated;            ///< a heading whose field another column has too
    std::vector<std::string> others; ///< the headings in words that are neither a field nor a term

    static Header of(const Sheet& sheet, std::size_t row,
                     const std::map<std::string, std::string>& renamed = {});

    [[nodiscard]] bool has(Field field) const { return columns.contains(field); }
    [[nodiscard]] bool hasAny(std::initializer_list<Field> fields) const;
    /// The column of the first of these that it has.
    [[nodiscard]] std::optional<std::size_t> firstOf(std::initializer_list<Field> fields) const;
    /// A message that names the first of these columns that is missing.
    [[nodiscard]] std::optional<Text>
    lacksAnyOf(std::initializer_list<std::pair<Field, const char*>> needed) const;
    [[nodiscard]] std::size_t operator[](Field field) const { return columns.at(field); }
};

} // namespace vertice
