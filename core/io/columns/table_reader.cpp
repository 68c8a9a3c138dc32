#include "core/io/columns/table_reader.h"

#include "core/files/decoding.h"
#include "core/io/columns/evidence.h"
#include "core/io/columns/table_kind.h"
#include "core/tables/localised.h"

#include <array>
#include <cmath>
#include <set>

namespace vertice {
namespace {

struct RejectedCell {
    std::size_t column = 0;
    Text reason;
};

/// Short enough for a message, and cut between characters.
std::string excerpt(std::string_view text) {
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U)
        ++length;
    return std::string(text.substr(0, length)) + (length < text.size() ? "…" : "");
}

bool hasPercentSign(std::string_view text) {
    return text.find('%') != std::string_view::npos;
}

} // namespace

TableReader::TableReader(const Sheet& sheet, Header header, ImportOptions options, Detection& found,
                         ImportKind kind, bool takesEveryRow)
    : sheet_(sheet), header_(std::move(header)), options_(std::move(options)), found_(found), kind_(kind),
      tally_(sheet, header_, rolesOf(kind)), reais_(width(), 1) {
    for (std::size_t column = 0; column < width() && !takesEveryRow && kind != ImportKind::Mortality; ++column)
        require(
            !tally_.isUsed(column) || header_[*header_.headings[column].field] == column,
            Text::tr("Two columns mean the same as “%1”. Rename or remove one.").arg(excerpt(heading(column))));

    std::size_t end = sheet.rows();
    while (!takesEveryRow && end > header_.row + 1 && isFootnote(end - 1))
        tally_.leaveOutRow(--end, Omission::Note);
    rows_.reserve(end);
    for (std::size_t row = header_.row + 1; row < end; ++row) {
        if (repeatsHeader(row))
            tally_.leaveOutRow(row, Omission::Heading);
        else if (sheet.at(row, 0).starts_with('#') && isFootnote(row))
            tally_.leaveOutRow(row, Omission::Note);
        else
            rows_.push_back(row);
    }
    require(!rows_.empty(), Text::tr("The table has a header but no rows."));
    if (kind == ImportKind::Carrying || kind == ImportKind::Participants)
        tally_.setBaseDate(header_.titles.baseDate);
    keepChosenRows();
    warnOfHidden();
}

std::string TableReader::quoted(std::string_view cell) const {
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    const bool mayBePersonal =
        std::ranges::count_if(cell, isDigit) > 8 || cell.find(' ') != std::string_view::npos;
    return withholdsPersonalCells_ && mayBePersonal ? "…" : excerpt(cell);
}

void TableReader::keepChosenRows() {
    for (const auto& choice : options_.only) {
        const auto chosen = std::ranges::find(header_.headings, choice.first, &Heading::text);
        if (chosen == header_.headings.end())
            continue; // it is meant for another of the files
        const auto column = static_cast<std::size_t>(chosen - header_.headings.begin());
        const std::string wanted = nameKey(choice.second);
        leaveOutRows(Omission::Asked,
                     [&](std::size_t row) { return nameKey(sheet_.at(row, column)) != wanted; });
        require(!rows_.empty(), Text::tr("No row has “%1” under “%2”.").arg(choice.second).arg(choice.first));
    }
}

void TableReader::warnOfHidden() {
    const SheetLayout& layout = sheet_.layout();
    std::vector<std::size_t> lines;
    for (const std::size_t line : layout.hiddenLines)
        if (const std::size_t row = sheet_.rowFrom(line);
            std::ranges::binary_search(rows_, row) && sheet_.line(row) == line)
            lines.push_back(line);
    if (!lines.empty())
        warn(Text::tr("Hidden rows were read like the others: %1, the first on line %2.")
                 .arg(lines.size())
                 .arg(lines.front()));
    for (const std::size_t column : layout.hiddenColumns)
        if (column < width() && header_.headings[column].holds != Holds::Nothing)
            warn(Text::tr("The column “%1” is hidden, and was treated like the others.")
                     .arg(std::string(heading(column))));
}

void TableReader::leaveOutRows(Omission omission, const std::function<bool(std::size_t row)>& isLeftOut) {
    std::erase_if(rows_, [&](std::size_t row) {
        if (!isLeftOut(row))
            return false;
        tally_.leaveOutRow(row, omission);
        return true;
    });
}

void TableReader::assign(std::size_t column, Field field) {
    header_.assign(column, field);
    tally_.use(column, field);
}

/// A row of totals, or words alone. A damaged row of data has a digit at the start of some cell, and is
/// rejected instead. A user's own name may start like a total, but then the rest of its row is filled.
bool TableReader::isFootnote(std::size_t row) const {
    if (isErrorCell(sheet_.at(row, 0)))
        return false;
    const auto isFilled = [&](const auto& field) { return !sheet_.at(row, field.second).empty(); };
    const std::optional<std::size_t> key =
        header_.firstOf({Field::ScenarioName, Field::Age, Field::BirthDate, Field::YearOrNumber,
                         Field::MonthOrNumber, Field::QuoteDate, Field::Group, Field::Plan});
    const std::string_view keyCell = key ? sheet_.at(row, *key) : "";
    const bool hasKey =
        !keyCell.empty() &&
        (header_.has(Field::ScenarioName) ||
         !isTotalWord(header_.hasAny({Field::Age, Field::BirthDate}) ? sheet_.at(row, 0) : keyCell));
    const auto filled = std::ranges::count_if(header_.columns, isFilled);
    if (header_.hasAny({Field::ScenarioName, Field::Group, Field::Plan, Field::Age, Field::BirthDate}) &&
        filled > (header_.has(Field::ScenarioName) ? 2 : 1) && hasKey)
        return false;
    static constexpr std::array<std::string_view, 12> openings{"total",  "subtotal", "soma", "sum",
                                                               "media",  "average",  "mean", "fonte",
                                                               "source", "nota",     "note", "obs"};
    bool first = true;
    for (std::size_t column = 0; column < sheet_.width(row); ++column) {
        const std::string_view text = sheet_.at(row, column);
        if (text.empty())
            continue;
        const std::string folded = foldedKey(text);
        if (std::exchange(first, false) &&
            std::ranges::any_of(openings, [&](auto word) { return folded.starts_with(word); }))
            return true;
        if (folded.find_first_of("0123456789") == 0 || folded.starts_with("di1") || curveNamed(text) ||
            assetNamed(text))
            return false;
    }
    return true;
}

bool TableReader::repeatsHeader(std::size_t row) const {
    for (std::size_t above = header_.firstRow; above <= header_.row; ++above) {
        std::size_t column = 0;
        while (column < sheet_.width(above) && sheet_.at(row, column) == sheet_.at(above, column))
            ++column;
        if (column == sheet_.width(above))
            return true;
    }
    return false;
}

std::vector<std::size_t> TableReader::columnsOf(std::initializer_list<Field> fields) const {
    std::vector<std::size_t> columns;
    for (const Field field : fields)
        if (header_.has(field))
            columns.push_back(header_[field]);
    return columns;
}

bool TableReader::hasOnlyWords(std::size_t column) const {
    const auto isNumber = [&](std::size_t row) {
        return parseNumber(sheet_.at(row, column), DecimalMark::Point) ||
               parseNumber(sheet_.at(row, column), DecimalMark::Comma) ||
               sheet_.at(row, column).starts_with('#');
    };
    return std::ranges::none_of(rows_, isNumber);
}

void TableReader::settleDecimalMark(std::span<const std::size_t> rates, std::span<const std::size_t> others) {
    Evidence<DecimalMark, parseNumber> evidence;
    std::string_view firstRate;
    for (const std::size_t row : rows_) {
        if (evidence.isOverwhelming())
            break;
        for (const std::span<const std::size_t>& columns : {rates, others}) {
            for (const std::size_t column : columns) {
                const std::string_view text = sheet_.at(row, column);
                if (std::ranges::none_of(text, [](char c) { return c == '.' || c == ','; }))
                    continue;
                evidence.observe(text);
                if (firstRate.empty() && columns.data() == rates.data() &&
                    parseNumber(text, DecimalMark::Point))
                    firstRate = text;
            }
        }
    }

    if (const auto known = options_.decimal ? options_.decimal : evidence.verdict())
        decimal_ = *known;
    else if (!firstRate.empty())
        decimal_ = firstRate.find(',') == std::string_view::npos ? DecimalMark::Point : DecimalMark::Comma;
    else if (!evidence.doubtful().empty())
        throw Doubt(
            Topic::Decimal,
            Text::tr("“%1” can have a decimal mark or a thousands mark, and no other number settles which.")
                .arg(evidence.doubtful()));
    found_.decimal = decimal_;
}

void TableReader::settleDateOrder(std::span<const std::size_t> columns) {
    Evidence<DateOrder, parseDate> evidence;
    for (const std::size_t row : rows_)
        for (const std::size_t column : columns)
            if (const std::string_view text = sheet_.at(row, column); !parseIsoDate(text))
                evidence.observe(text);

    if (const auto known = options_.dateOrder ? options_.dateOrder : evidence.verdict())
        dateOrder_ = *known;
    else if (!evidence.doubtful().empty())
        throw Doubt(Topic::DayAndMonth,
                    Text::tr("“%1” can start with the day or with the month, and no other date settles which.")
                        .arg(excerpt(evidence.doubtful())));
    if (!columns.empty())
        found_.dateOrder = dateOrder_;
}

void TableReader::settleRateUnit(std::span<const std::size_t> columns, bool headedAsPercent) {
    rateUnit_ = options_.rateUnit.value_or(RateUnit::Percent);
    found_.rateUnit = rateUnit_;
    if (options_.rateUnit || headedAsPercent)
        return;
    std::string_view doubtful;
    for (const std::size_t row : rows_) {
        for (const std::size_t column : columns) {
            const std::string_view text = sheet_.at(row, column);
            const double size = hasPercentSign(text) ? 0 : std::abs(parseNumber(text, decimal_).value_or(0));
            if (size > 1)
                return;
            if (size > 0 && doubtful.empty())
                doubtful = text;
        }
    }
    if (!doubtful.empty())
        throw Doubt(
            Topic::Rates,
            Text::tr("The rate “%1” can be a percentage or a fraction, and its heading does not say which.")
                .arg(std::string(doubtful)));
}

double TableReader::unitOfTitles() const {
    return options_.moneyScale ? std::pow(1e3, static_cast<int>(*options_.moneyScale))
                               : header_.titles.unit.reais.value_or(1);
}

Text TableReader::whyNoNumber(std::string_view cell) const {
    if (cell.empty())
        return Text::tr("the cell is empty");
    if (cell.starts_with('='))
        return Text::tr(
                   "“%1” is not a number, but a formula with no stored value; open the workbook and save it")
            .arg(quoted(cell));
    if (isErrorCell(cell))
        return Text::tr("“%1” is not a number, but a spreadsheet's error").arg(quoted(cell));
    const DecimalMark other = decimal_ == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point;
    return (parseNumber(cell, other) ? Text::tr("“%1” has another decimal mark than the rest of the file")
                                     : Text::tr("“%1” is not a number"))
        .arg(quoted(cell));
}

void TableReader::settleMoneyUnit(std::span<const std::size_t> columns) {
    const std::optional<double> chosen = options_.moneyScale ? unitOfTitles() : header_.titles.unit.reais;
    std::optional<std::size_t> scaled;
    std::optional<std::size_t> bare;
    for (const std::size_t column : columns) {
        const std::optional<double> own = header_.headings[column].unit.reais;
        // "Amount (R$)" under the title "in thousands" names the currency, and may not deny the title.
        if (own == 1 && chosen > 1 && !options_.moneyScale)
            throw Doubt(Topic::Money,
                        Text::tr("A title gives the amounts a multiple, but “%1” is headed as reais.")
                            .arg(std::string(heading(column))));
        reais_[column] = own > 1 ? *own : chosen.value_or(1);
        tally_.setUnit(column, reais_[column]);
        scaled = own > 1 ? column : scaled;
        bare = own || chosen ? bare : column;
        found_.moneyScale = static_cast<MoneyScale>(std::min(2L, std::lround(std::log10(reais_[column]) / 3)));
    }
    if (scaled && bare)
        throw Doubt(Topic::Money,
                    Text::tr("“%1” has a unit and “%2” has none, so it may have the same one or be in reais.")
                        .arg(std::string(heading(*scaled)))
                        .arg(std::string(heading(*bare))));
}

void TableReader::settleOwnUnits(std::span<const std::size_t> columns) {
    for (const std::size_t column : columns) {
        reais_[column] = header_.headings[column].unit.reais.value_or(1);
        tally_.setUnit(column, reais_[column]);
    }
}

Date TableReader::settleBaseDate(std::size_t column) {
    tally_.use(column, Field::BaseDate);
    const auto dateIn = [&](std::size_t row) -> std::optional<Date> {
        const std::optional<WrittenDate> written = parseDate(sheet_.at(row, column), dateOrder_);
        if (!written)
            return std::nullopt;
        return written->monthOnly ? lastDayOf(monthOf(written->date)) : written->date;
    };
    std::set<Date> dates;
    for (const std::size_t row : rows_)
        if (const std::optional<Date> date = dateIn(row))
            dates.insert(*date);
    require(!dates.empty(), Text::tr("The column “%1” has no dates.").arg(std::string(heading(column))));
    auto chosen = dates.begin();
    if (dates.size() > 1) {
        found_.baseDates.assign(dates.begin(), dates.end());
        // The market's last day of a month stands for the month's end.
        chosen = options_.date ? dates.lower_bound(*options_.date) : dates.end();
        if (chosen == dates.end() || calendarDays(*options_.date, *chosen) > 4)
            throw Doubt(Topic::QuoteDate,
                        Text::tr("The rows have %1 base dates, from %2 to %3. Say which one to read.")
                            .arg(dates.size())
                            .arg(*dates.begin())
                            .arg(*dates.rbegin()));
        leaveOutRows(Omission::OtherDate,
                     [&](std::size_t row) { return dateIn(row).value_or(*chosen) != *chosen; });
    }
    tally_.setBaseDate(*chosen);
    return *chosen;
}

void TableReader::requireSoundCells(const Row& row) const {
    if (sheet_.width(row.index()) > width())
        Row::reject(width(), Text::tr("the row has more cells than the header"));
    for (std::size_t column = 0; rejectsErrorCells_ && column < width(); ++column)
        if (isErrorCell(row.text(column)) && tally_.isUsed(column))
            Row::reject(column, header_.headings[column].holds == Holds::Words
                                    ? Text::tr("“%1” is a spreadsheet's error").arg(quoted(row.text(column)))
                                    : whyNoNumber(row.text(column)));
}

void TableReader::forEachRow(const std::function<void(const Row&)>& read) {
    for (const std::size_t index : rows_) {
        try {
            const Row row{*this, index};
            moneyOfRow_.clear();
            requireSoundCells(row);
            read(row);
            for (const auto& [column, written] : moneyOfRow_)
                if (!tally_.omissionOf(index))
                    tally_.addToTotal(column, written);
        } catch (const RejectedCell& cell) {
            tally_.leaveOutRow(index, Omission::Unreadable);
            reject(sheet_.line(index), cell.column, cell.reason);
        }
    }
}

void TableReader::reject(std::size_t line, std::size_t column, const Text& reason) {
    constexpr std::size_t mostListed = 1000;
    if (++rejectedCount_ > mostListed)
        return;

    found_.faults.push_back({line, column, reason});
    rejected_.push_back(
        Text::tr("line %1, column %2: %3")
            .arg(line)
            .arg(heading(column).empty() ? std::to_string(column + 1) : "“" + excerpt(heading(column)) + "”")
            .arg(reason));
}

Warnings TableReader::finish() {
    if (isTurned_) {
        warn(Text::tr("The table has its names down the side, so it was read turned over: its columns count as "
                      "lines, and its lines as columns."));
        if (mustStop())
            rejected_.push_back(warnings_.back());
    }
    if (mustStop())
        throw Doubt(Topic::BadRows,
                    Text::tr("Rows that cannot be read: %1 of %2.").arg(rejectedCount_).arg(rows_.size()),
                    rejected_);
    if (rejectedCount_ > 0)
        warn(Text::tr("Rows left out: %1 of %2. The first is %3.")
                 .arg(rejectedCount_)
                 .arg(rows_.size())
                 .arg(rejected_.front()));
    std::ranges::move(receipt().warnings(), std::back_inserter(warnings_));
    return std::move(warnings_);
}

std::size_t TableReader::Row::line() const {
    return reader_.sheet_.line(row_);
}

std::string_view TableReader::Row::text(std::size_t column) const {
    return reader_.sheet_.at(row_, column);
}

bool TableReader::Row::isBlank(std::size_t column) const {
    static constexpr std::array<std::string_view, 14> blanks{
        "", "-", "--", "–", "—", "NA", "N/A", "n/a", "#N/A", "#N/D", "N/D", "NaN", "null", "NULL"};
    const std::string_view cell = text(column);
    if (reader_.rejectsErrorCells_ && (cell.starts_with('#') || cell == "NaN"))
        return false;
    if (cell.starts_with('R') && isDash(cell))
        return true;
    return (cell.empty() || cell[0] < '0' || cell[0] > '9') && std::ranges::find(blanks, cell) != blanks.end();
}

bool TableReader::Row::has(Field field) const {
    const auto found = reader_.header_.columns.find(field);
    return found != reader_.header_.columns.end() && !isBlank(found->second);
}

double TableReader::Row::number(std::size_t column) const {
    if (const std::optional<double> value = parseNumber(text(column), reader_.decimal_))
        return *value;
    reject(column, reader_.whyNoNumber(text(column)));
}

Money TableReader::Row::money(std::size_t column) const {
    const double written = isDash(text(column)) ? 0 : number(column);
    if (hasPercentSign(text(column)))
        rejectAs(column, Text::tr("“%1” is a percentage, not an amount"));
    reader_.moneyOfRow_.emplace_back(column, written);
    return Money::reais(written * reader_.reais_[column]);
}

double TableReader::Row::wholeNumber(std::size_t column) const {
    const double value = number(column);
    if (value != std::floor(value) || std::abs(value) > 1e15 || hasPercentSign(text(column)))
        reject(column, Text::tr("“%1” is not a whole number").arg(reader_.quoted(text(column))));
    return value;
}

int TableReader::Row::integer(std::size_t column) const {
    const double value = wholeNumber(column);
    if (std::abs(value) > 1e9)
        rejectAs(column, Text::tr("“%1” is too large"));
    return static_cast<int>(value);
}

double TableReader::Row::percent(std::size_t column) const {
    double value = number(column);
    if (reader_.rateUnit_ != RateUnit::Percent && !hasPercentSign(text(column)))
        value = std::round(value * 1e14) / 1e12; // so that 0.1105 is exactly the 11.05 of a file in percent
    if (reader_.header_.headings[column].unit.perMonth)
        value = percentPerUnit * (std::pow(1 + value / percentPerUnit, 12) - 1);
    return value;
}

WrittenDate TableReader::Row::date(std::size_t column) const {
    if (const std::optional<WrittenDate> written = parseDate(text(column), reader_.dateOrder_))
        return *written;
    rejectAs(column, Text::tr("“%1” is not a date"));
}

WrittenDate TableReader::Row::futureDate(std::size_t column) const {
    using namespace std::chrono;
    WrittenDate written = date(column);
    if (written.shortYear && written.date < Date{2000y / January / 1})
        written.date = year_month_day{written.date} + years{100};
    return written;
}

bool TableReader::Row::isNamed(const std::string& key, const Text& name) {
    return key == foldedKey(name.english()) || key == foldedKey(localised(name).toStdString());
}

void TableReader::Row::rejectAs(std::size_t column, const Text& reason) const {
    reject(column,
           text(column).empty() ? Text::tr("the cell is empty") : reason.arg(reader_.quoted(text(column))));
}

void TableReader::Row::check(std::size_t column, const std::function<void()>& validate) {
    try {
        validate();
    } catch (const InputError& error) {
        reject(column, error.text());
    }
}

void TableReader::Row::reject(std::size_t column, const Text& reason) {
    throw RejectedCell{column, reason};
}

} // namespace vertice
