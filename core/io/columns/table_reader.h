#pragma once

#include "core/files/decoding.h"
#include "core/io/columns/tally.h"

#include <span>

namespace vertice {

/// What every kind of user's table needs: its rows without titles and footnotes, one number format and one
/// date order for the whole file, typed cells, and a list of the rows that fail, and its receipt.
class TableReader {
public:
    /// With `takesEveryRow`, totals and notes are rows like any other, and a field may head several columns.
    TableReader(const Sheet& sheet, Header header, ImportOptions options, Detection& found,
                ImportKind kind = ImportKind::Quotes, bool takesEveryRow = false);

    [[nodiscard]] const Header& header() const { return header_; }
    [[nodiscard]] const ImportOptions& options() const { return options_; }
    [[nodiscard]] const Sheet& sheet() const { return sheet_; }
    [[nodiscard]] Detection& found() const { return found_; }
    [[nodiscard]] Tally& tally() { return tally_; }
    [[nodiscard]] std::size_t width() const { return header_.headings.size(); }
    [[nodiscard]] std::string_view heading(std::size_t column) const {
        return column < width() ? header_.headings[column].text : std::string_view{};
    }
    [[nodiscard]] std::size_t rowCount() const { return rows_.size(); }
    /// Of the sheet, that are to be read.
    [[nodiscard]] std::span<const std::size_t> rows() const { return rows_; }
    /// Leaves out the rows for which `isLeftOut` holds, before they are read.
    void leaveOutRows(Omission omission, const std::function<bool(std::size_t row)>& isLeftOut);
    /// Gives a role to a column that its heading did not settle.
    void assign(std::size_t column, Field field);

    /// The columns of those of `fields` that the table has.
    [[nodiscard]] std::vector<std::size_t> columnsOf(std::initializer_list<Field> fields) const;

    [[nodiscard]] bool hasOnlyWords(std::size_t column) const;

    /// Where a blank counts as zero, a failed calculation such as #N/A or NaN must not pass for one.
    void rejectErrorCells() { rejectsErrorCells_ = true; }

    /// From now on no message quotes a cell that may be a name or a CPF, as one of a shifted row would be.
    void withholdPersonalCells() { withholdsPersonalCells_ = true; }

    /// Each decides from all the rows of the given columns, and throws Doubt if they leave it open.
    /// A rate is never over 1000%, so "10.250" among `rates` settles the mark by itself.
    void settleDecimalMark(std::span<const std::size_t> rates, std::span<const std::size_t> others = {});
    void settleDateOrder(std::span<const std::size_t> columns);
    void settleRateUnit(std::span<const std::size_t> columns, bool headedAsPercent);
    /// By each heading, else the options, else the titles. Throws Doubt if only some of the columns have one.
    void settleMoneyUnit(std::span<const std::size_t> columns);
    /// By each heading alone.
    void settleOwnUnits(std::span<const std::size_t> columns);
    /// By the options or the titles alone.
    [[nodiscard]] double unitOfTitles() const;
    [[nodiscard]] double reaisOf(std::size_t column) const { return reais_[column]; }
    /// Keeps the rows of one base date: the only one, or the options'. Throws Doubt if that leaves it open.
    Date settleBaseDate(std::size_t column);

    /// One row. A cell that cannot be read rejects it.
    class Row {
    public:
        [[nodiscard]] std::size_t line() const;
        /// In the sheet.
        [[nodiscard]] std::size_t index() const { return row_; }
        [[nodiscard]] std::string_view text(std::size_t column) const;
        /// Empty, or a spreadsheet's way of saying so: "-", "NA", "#N/D".
        [[nodiscard]] bool isBlank(std::size_t column) const;
        /// Whether the table has the field and this row fills it.
        [[nodiscard]] bool has(Field field) const;

        [[nodiscard]] double number(std::size_t column) const;
        /// In the column's unit; a dash is zero. It counts in the column's total if the row is read.
        [[nodiscard]] Money money(std::size_t column) const;
        [[nodiscard]] double wholeNumber(std::size_t column) const;
        [[nodiscard]] int integer(std::size_t column) const;
        /// A year, also under a heading such as "% a.m.".
        [[nodiscard]] double percent(std::size_t column) const;
        [[nodiscard]] WrittenDate date(std::size_t column) const;
        /// The same, but a year of two digits is always in this century.
        [[nodiscard]] WrittenDate futureDate(std::size_t column) const;

        /// By its code, or by its name in English or in the user's language.
        template <Choosable Enum>
        [[nodiscard]] Enum choice(std::size_t column) const {
            const std::string key = foldedKey(text(column));
            for (const Choice<Enum>& one : choicesOf(Enum{}))
                if (key == foldedKey(one.code) || isNamed(key, one.name))
                    return one.value;
            rejectAs(column, Text::tr("“%2” is not one of %1").arg(codesOf<Enum>()));
        }

        [[noreturn]] static void reject(std::size_t column, const Text& reason);
        /// `reason` takes the cell's text as its last value.
        [[noreturn]] void rejectAs(std::size_t column, const Text& reason) const;
        /// Rejects the row if `validate` throws InputError.
        static void check(std::size_t column, const std::function<void()>& validate);

    private:
        friend TableReader;
        Row(const TableReader& reader, std::size_t row) : reader_(reader), row_(row) {}
        static bool isNamed(const std::string& key, const Text& name);

        const TableReader& reader_;
        std::size_t row_;
    };

    void forEachRow(const std::function<void(const Row&)>& read);

    /// Of a cell that does not read as one.
    [[nodiscard]] Text whyNoNumber(std::string_view cell) const;
    void reject(std::size_t line, std::size_t column, const Text& reason);
    void warn(Text warning) { warnings_.push_back(std::move(warning)); }

    /// Whether `finish` will throw.
    [[nodiscard]] bool mustStop() const { return rejectedCount_ > 0 && !options_.skipBadRows; }

    /// The sheet is the file's with its rows and columns exchanged, so no line is where the user would look.
    void noteTurnedOver() { isTurned_ = true; }

    /// As far as the reading has got.
    [[nodiscard]] Receipt receipt() const { return tally_.receipt(kind_); }

    /// Throws Doubt if a row was rejected, unless the options say to go on without it.
    Warnings finish();

private:
    [[nodiscard]] bool isFootnote(std::size_t row) const;
    [[nodiscard]] bool repeatsHeader(std::size_t row) const;
    [[nodiscard]] std::string quoted(std::string_view cell) const;
    void keepChosenRows();
    void warnOfHidden();
    void requireSoundCells(const Row& row) const;

    const Sheet& sheet_;
    Header header_;
    ImportOptions options_;
    Detection& found_;
    ImportKind kind_;
    Tally tally_;
    std::vector<std::size_t> rows_;
    std::vector<double> reais_; ///< by column
    mutable std::vector<std::pair<std::size_t, double>>
        moneyOfRow_; ///< by column, until the row is known to be sound
    DecimalMark decimal_ = DecimalMark::Point;
    DateOrder dateOrder_ = DateOrder::DayFirst;
    RateUnit rateUnit_ = RateUnit::Percent;
    bool rejectsErrorCells_ = false;
    bool withholdsPersonalCells_ = false;
    bool isTurned_ = false;
    std::size_t rejectedCount_ = 0;
    std::vector<Text> rejected_; ///< the first thousand
    Warnings warnings_;
};

using InputRow = TableReader::Row;

} // namespace vertice
