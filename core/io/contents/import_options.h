#pragma once

#include "core/base/error.h"
#include "core/files/decoding.h"
#include "core/files/sheet.h"
#include "core/io/contents/receipt.h"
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

enum class MoneyScale { Units, Thousands, Millions };
const Choices<MoneyScale>& choicesOf(MoneyScale);

/// How a table of flows shows which way the money goes.
enum class SignRule { ByComponent, PaidPositive, ReceivedPositive };
const Choices<SignRule>& choicesOf(SignRule);

inline constexpr std::string_view everySheet = "*";
/// In place of a heading: every column whose role is in doubt.
inline constexpr std::string_view everyOtherColumn = "*";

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
    SheetName,
    KindOfTable,
    Roles,
    Money,
    Signs,
    OnlyRows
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
    std::optional<std::string> sheet; ///< its name, or `everySheet`
    /// A heading, "#3" for the third column, or a word in a column of types; and the name to read it as. No
    /// name leaves it out.
    std::map<std::string, std::string> columns;
    std::optional<ImportKind> kind;
    std::optional<MoneyScale> moneyScale; ///< of columns whose heading gives none
    std::optional<SignRule> signs;
    std::map<std::string, std::string> only; ///< a heading, and what the rows to read have under it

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
    visit(Topic::KindOfTable, &ImportOptions::kind);
    visit(Topic::Money, &ImportOptions::moneyScale);
    visit(Topic::Signs, &ImportOptions::signs);
}

struct CellFault {
    std::size_t line = 0;
    std::size_t column = 0;
    Text reason;
};

/// How a file was read, as far as the reading got.
struct Detection : ImportOptions {
    std::vector<std::string> sheets;
    std::vector<std::string> headings;
    std::optional<Receipt> receipt;                         ///< of the last table
    std::vector<CellFault> faults;                          ///< the first thousand
    std::vector<std::pair<std::string, std::string>> types; ///< the words of a column of types, and their roles
    std::map<std::string, std::vector<std::string>> alternatives; ///< by heading, the values to choose rows by
    std::vector<Date> baseDates;                                  ///< if the rows have several
    bool wantsCells = false; ///< set by the caller, who is then given `cells`
    std::shared_ptr<const Sheet> cells;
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
