#pragma once

#include "core/base/error.h"
#include "core/files/decoding.h"
#include "core/io/spelling/date_spelling.h"
#include "core/io/spelling/number_spelling.h"
#include "core/market/curve_id.h"

#include <map>

namespace vertice {

enum class RateUnit { Percent, Fraction };
const Choices<RateUnit>& choicesOf(RateUnit);

enum class TermUnit { BusinessDays, CalendarDays, Months, Years };
const Choices<TermUnit>& choicesOf(TermUnit);

enum class FileFormat {
    Table,
    Xlsx,
    Xls,
    Zip,
    TaxaSwap,
    PriceReport,
    Consolidated,
    ReferenceRates,
    ReferencePage,
    AnbimaBonds,
    AnbimaCurve,
    Tesouro,
    Xtbml
};
const Choices<FileFormat>& choicesOf(FileFormat);

enum class Separator { Comma, Semicolon, Tab, Bar };
const Choices<Separator>& choicesOf(Separator);

inline constexpr std::string_view everySheet = "*";

/// What a file can leave in doubt. The code of each is the command line's option that settles it.
enum class Topic {
    Curve,
    QuoteDate,
    Decimal,
    DayAndMonth,
    Rates,
    Terms,
    RateCompounding,
    BadRows,
    Conflicts,
    Format,
    TextEncoding,
    CellSeparator,
    SheetName
};
const Choices<Topic>& choicesOf(Topic);

/// Answers to doubts. What is left empty is read from the file.
struct ImportOptions {
    std::optional<CurveId> curve; ///< of rows that name none
    std::optional<Date> date;     ///< of a file without dates
    std::optional<DecimalMark> decimal;
    std::optional<DateOrder> dateOrder;
    std::optional<RateUnit> rateUnit;
    std::optional<TermUnit> termUnit;       ///< of a column that is only called "term"
    std::optional<Compounding> compounding; ///< of coefficients that name none
    bool skipBadRows = false;
    bool replaceConflicts = false; ///< a later file's quote replaces an earlier file's
    std::optional<FileFormat> format;
    std::optional<Encoding> encoding;
    std::optional<Separator> separator;
    std::optional<std::string> sheet;           ///< its name, or `everySheet`
    std::map<std::string, std::string> columns; ///< a heading, and the name to read it as; none ignores it

    bool operator==(const ImportOptions&) const = default;
};

/// Calls `visit(topic, member)` for each option that is a choice from a list.
template <class Visit>
void forEachChoice(const Visit& visit) {
    visit(Topic::Format, &ImportOptions::format);
    visit(Topic::Curve, &ImportOptions::curve);
    visit(Topic::TextEncoding, &ImportOptions::encoding);
    visit(Topic::CellSeparator, &ImportOptions::separator);
    visit(Topic::Decimal, &ImportOptions::decimal);
    visit(Topic::DayAndMonth, &ImportOptions::dateOrder);
    visit(Topic::Rates, &ImportOptions::rateUnit);
    visit(Topic::Terms, &ImportOptions::termUnit);
    visit(Topic::RateCompounding, &ImportOptions::compounding);
}

/// How a file was read, as far as the reading got.
struct Detection : ImportOptions {
    std::vector<std::string> sheets;
    std::vector<std::string> headings;
};

/// A file that cannot be read without the user's word.
class Doubt : public InputError {
public:
    Doubt(Topic topic, Text question, std::vector<Text> details = {})
        : InputError(std::move(question)), topic_(topic), details_(std::move(details)) {}

    [[nodiscard]] Topic topic() const { return topic_; }
    /// The rows concerned.
    [[nodiscard]] const std::vector<Text>& details() const { return details_; }

private:
    Topic topic_;
    std::vector<Text> details_;
};

} // namespace vertice
