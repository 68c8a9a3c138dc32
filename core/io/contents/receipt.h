#pragma once

// What became of every column and row of a table that was read.

#include "core/base/choice.h"
#include "core/time/date.h"

namespace vertice {

/// What a table is of.
enum class ImportKind {
    Quotes,
    Bonds,
    Coefficients,
    Moments,
    Flows,
    Carrying,
    Participants,
    Mortality,
    Portfolio,
    Scenarios,
    Plans,
    Improvement,
    Assumptions
};
const Choices<ImportKind>& choicesOf(ImportKind);

/// Why a column or a row was left out.
enum class Omission {
    Unknown,
    Asked,
    Unsettled, ///< it could change a total, so the reading waits for the user
    Heading,
    Note,
    Total,
    WrongTotal,
    Part,
    RunningTotal,
    Discounted,
    Rate,
    NoMoney,
    SameTime,
    OtherDate,
    OtherContract,
    Unreadable,
    Personal,
    Ended
};
const Choices<Omission>& choicesOf(Omission);

struct ColumnReceipt {
    std::string heading;
    std::string role; ///< the code of a `Field`; empty if the column was left out
    std::optional<Omission> omission;
    std::size_t rows = 0;        ///< that were read from it
    std::optional<double> total; ///< of a column of money over those rows, as they are written
    double reais = 1;            ///< that one of its numbers stands for
    std::size_t column = 0;      ///< from 0

    bool operator==(const ColumnReceipt&) const = default;
};

/// Neighbouring rows that were left out for one reason.
struct OmittedRows {
    std::size_t firstLine = 0;
    std::size_t lastLine = 0;
    Omission omission = Omission::Note;
    std::size_t rows = 1;

    bool operator==(const OmittedRows&) const = default;
};

struct Receipt {
    std::string file;
    std::string sheet;
    ImportKind kind = ImportKind::Quotes;
    std::optional<Date> baseDate;
    std::size_t rowsRead = 0;
    std::vector<ColumnReceipt> columns;
    std::vector<OmittedRows> omitted; ///< in order
    bool isPublishers = false;        ///< then the columns are those that were picked out of a known layout

    /// Null if that line was read.
    [[nodiscard]] const OmittedRows* omittedAt(std::size_t line) const;
    /// "1–3, 8": the first few of those left out for this reason.
    [[nodiscard]] std::string linesOf(Omission omission) const;
    /// Of what was left out, but for titles, for totals of rows that agree, and for what the user asked to be.
    [[nodiscard]] Warnings warnings() const;

    bool operator==(const Receipt&) const = default;
};

} // namespace vertice
