#pragma once

#include "core/base/error.h"
#include "core/io/date_spelling.h"
#include "core/io/number_spelling.h"
#include "core/stress/portfolio.h"

#include "core/liabilities/accounts.h"
#include "core/liabilities/flows.h"
#include "core/liabilities/participant.h"
#include <filesystem>

namespace vertice {

enum class RateUnit { Percent, Fraction };
const Choices<RateUnit>& choicesOf(RateUnit);

enum class TermUnit { BusinessDays, CalendarDays, Months, Years };
const Choices<TermUnit>& choicesOf(TermUnit);

/// What a file can leave in doubt. The code of each is the command line's option that settles it.
enum class Topic { Curve, QuoteDate, Decimal, DayAndMonth, Rates, Terms, RateCompounding, BadRows, Conflicts };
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

/// What one file held.
struct Source : MarketData {
    std::string name;
    std::string sha256;
    bool simulated = false;

    bool operator==(const Source&) const = default;
};

struct Import {
    Source source;
    Warnings warnings;
    std::vector<Position> positions;
    std::vector<Scenario> scenarios;
    std::vector<FlowGroup> flows;
    std::map<std::string, Books> books;
    Shared<Roster> roster;
    std::vector<MortalityTable> tables;

    [[nodiscard]] bool empty() const {
        return source.rows() == 0 && positions.empty() && scenarios.empty() && flows.empty() && books.empty() &&
               roster->participants.empty() && tables.empty();
    }
};

/// The format is recognised from the content. Throws Doubt, or InputError, with the file's name in the message.
Import importBytes(const std::string& name, std::string_view bytes, const ImportOptions& options = {});

} // namespace vertice
