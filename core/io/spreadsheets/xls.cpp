#include "core/io/spreadsheets/xls.h"

#include "core/files/files.h"
#include "core/io/spreadsheets/cell_format.h"
#include "core/io/spreadsheets/compound_file.h"
#include <QString>
#include <algorithm>
#include <array>
#include <bit>
#include <map>

namespace vertice {
namespace {

// The records and their fields are those of Microsoft's specification [MS-XLS], for Excel 97 to 2003.
constexpr std::size_t recordSizeAt = 2; // after the record's kind
constexpr std::size_t recordHeaderBytes = 4;
constexpr std::size_t packedCellBytes = 6; // RkRec: a style and a packed number
constexpr std::size_t mostColumns = 256;

// The flags of a string, XLUnicodeRichExtendedString.
constexpr unsigned twoBytesALetter = 1; // fHighByte
constexpr unsigned hasPhonetics = 4;    // fExtSt
constexpr unsigned hasFormatRuns = 8;   // fRichSt
constexpr std::size_t formatRunBytes = 4;

// The flags of a packed number, RkNumber.
constexpr unsigned inHundredths = 1; // fX100
constexpr unsigned isInteger = 2;    // fInt

// The records Row and ColInfo.
constexpr std::size_t beforeRowFlags = 10;   // colMic, colMac, miyRw and two reserved fields
constexpr unsigned rowIsHidden = 0x20;       // fDyZero
constexpr std::size_t beforeColumnFlags = 4; // coldx, ixfe
constexpr unsigned columnIsHidden = 1;       // fHidden

enum class RecordKind : std::uint16_t {
    Formula = 0x06,
    End = 0x0A,
    DateMode = 0x22,
    Password = 0x2F,
    Continuation = 0x3C,
    ColumnLayout = 0x7D,
    SheetEntry = 0x85,
    PackedNumbers = 0xBD,
    Style = 0xE0,
    Merged = 0xE5,
    SharedStrings = 0xFC,
    SharedString = 0xFD,
    Number = 0x203,
    OwnString = 0x204,
    BoolOrError = 0x205,
    FormulaString = 0x207,
    RowLayout = 0x208,
    PackedNumber = 0x27E,
    NumberFormat = 0x41E,
    Begin = 0x809
};

/// One record, read from its start on and through those that continue it.
class Record {
public:
    /// Moves `offset` past it.
    Record(std::string_view stream, std::size_t& offset) : kind_(kindAt(stream, offset)) {
        do {
            parts_.push_back(bytesAt(stream, offset + recordHeaderBytes,
                                     littleEndianAt<std::uint16_t>(stream, offset + recordSizeAt)));
            offset += recordHeaderBytes + parts_.back().size();
        } while (offset + recordHeaderBytes <= stream.size() &&
                 kindAt(stream, offset) == RecordKind::Continuation);
    }

    [[nodiscard]] RecordKind kind() const { return kind_; }
    [[nodiscard]] std::size_t leftInPart() const { return parts_[part_].size(); }
    [[nodiscard]] bool atEnd() const { return leftInPart() == 0 && part_ + 1 == parts_.size(); }

    template <class Number>
    Number next() {
        if (leftInPart() == 0 && !atEnd())
            ++part_;
        const auto value = littleEndianAt<Number>(parts_[part_], 0);
        parts_[part_].remove_prefix(sizeof(Number));
        return value;
    }

    void skip(std::size_t count) {
        for (; count > 0; --count)
            next<std::uint8_t>();
    }

    /// Of one or two bytes a letter, which each continuation says anew.
    std::string text(std::size_t letters) {
        auto flags = next<std::uint8_t>();
        const std::size_t runs = (flags & hasFormatRuns) != 0 ? next<std::uint16_t>() : 0;
        const std::size_t phonetics = (flags & hasPhonetics) != 0 ? next<std::uint32_t>() : 0;
        QString read;
        for (; letters > 0; --letters) {
            if (leftInPart() == 0)
                flags = next<std::uint8_t>();
            read += QChar{(flags & twoBytesALetter) != 0 ? next<std::uint16_t>()
                                                         : std::uint16_t{next<std::uint8_t>()}};
        }
        skip(formatRunBytes * runs + phonetics);
        return read.toStdString();
    }

private:
    static RecordKind kindAt(std::string_view stream, std::size_t offset) {
        return RecordKind{littleEndianAt<std::uint16_t>(stream, offset)};
    }

    RecordKind kind_;
    std::vector<std::string_view> parts_;
    std::size_t part_ = 0;
};

struct XlsBook {
    std::string stream;
    std::vector<std::string> strings;
    std::vector<CellFormat> formats; ///< by style
    bool countsFrom1904 = false;

    [[nodiscard]] std::string shown(double number, std::size_t style) const {
        return shownNumber(number, style < formats.size() ? formats[style] : CellFormat::Plain, countsFrom1904);
    }
};

/// 30 bits of an integer or of the top of a double, perhaps in hundredths.
double unpacked(std::uint32_t packed) {
    const double value =
        (packed & isInteger) != 0
            ? static_cast<std::int32_t>(packed) >> 2
            : std::bit_cast<double>(std::uint64_t{packed & ~(inHundredths | isInteger)} << 32U);
    return (packed & inHundredths) != 0 ? value / 100 : value;
}

class XlsCells {
public:
    explicit XlsCells(const XlsBook& book) : book_(book) {}

    void take(Record& record) {
        using enum RecordKind;
        noteLayout(record);
        if (record.kind() == FormulaString)
            put(record.text(record.next<std::uint16_t>()));
        if (std::ranges::count(
                std::array{SharedString, OwnString, Number, PackedNumber, PackedNumbers, Formula, BoolOrError},
                record.kind()) == 0)
            return;
        row_ = record.next<std::uint16_t>();
        column_ = record.next<std::uint16_t>();
        if (record.kind() != PackedNumbers)
            put(valueIn(record));
        for (; record.kind() == PackedNumbers && record.leftInPart() >= packedCellBytes; ++column_)
            put(valueIn(record));
    }

    [[nodiscard]] std::size_t rows() const { return cells_.size(); }

    [[nodiscard]] Sheet sheet() const {
        Sheet laid;
        for (const auto& [row, cells] : cells_) {
            for (std::size_t filled = 0; const auto& [column, text] : cells) {
                for (; filled++ < column;)
                    laid.addCell({});
                laid.addCell(text);
            }
            laid.endRow(row + 1);
        }
        laid.setLayout(layout_);
        return laid;
    }

private:
    void noteLayout(Record& record) {
        const auto next = [&record] { return std::size_t{record.next<std::uint16_t>()}; };
        if (record.kind() == RecordKind::RowLayout) {
            const std::size_t row = next();
            record.skip(beforeRowFlags);
            if ((next() & rowIsHidden) != 0)
                layout_.hiddenLines.push_back(row + 1);
        } else if (record.kind() == RecordKind::ColumnLayout) {
            const std::array columns{next(), next()};
            record.skip(beforeColumnFlags);
            if ((next() & columnIsHidden) != 0)
                for (std::size_t column = columns[0]; column <= std::min(columns[1], mostColumns); ++column)
                    layout_.hiddenColumns.push_back(column);
        } else if (record.kind() == RecordKind::Merged) {
            for (std::size_t left = next(); left > 0; --left) // Ref8: two rows, then two columns
                layout_.merged.push_back({next() + 1, next() + 1, next(), next()});
        }
    }

    std::string valueIn(Record& record) const {
        const auto style = record.next<std::uint16_t>();
        const auto truthOrError = [](bool isError, unsigned value) {
            return isError ? "#ERROR" : std::to_string(value);
        };
        if (record.kind() == RecordKind::OwnString)
            return record.text(record.next<std::uint16_t>());
        if (record.kind() == RecordKind::SharedString) {
            const std::size_t index = record.next<std::uint32_t>();
            require(index < book_.strings.size(), Text::tr("The workbook is damaged."));
            return book_.strings[index];
        }
        if (record.kind() == RecordKind::BoolOrError) {
            const auto value = record.next<std::uint16_t>();
            return truthOrError(value > 0xFF, value);
        }
        if (record.kind() == RecordKind::PackedNumber || record.kind() == RecordKind::PackedNumbers)
            return book_.shown(unpacked(record.next<std::uint32_t>()), style);

        // A formula's value is a double, unless it starts like a NaN. A text then comes in a record of its own.
        const auto bits = record.next<std::uint64_t>();
        if (bits >> 48U != 0xFFFF)
            return book_.shown(std::bit_cast<double>(bits), style);
        constexpr std::uint8_t truth = 1; // the first byte of a FormulaValue; the third holds the value
        constexpr std::uint8_t error = 2;
        const auto type = static_cast<std::uint8_t>(bits);
        return type == truth || type == error
                   ? truthOrError(type == error, static_cast<std::uint8_t>(bits >> 16U))
                   : "";
    }

    void put(std::string text) {
        bytes_ += text.size() + 100;
        require(column_ < mostColumns, Text::tr("The workbook is damaged."));
        require(bytes_ <= maxFileBytes, Text::tr("The file is over the limit of 512 MB."));
        cells_[row_][column_] = std::move(text);
    }

    const XlsBook& book_;
    std::map<std::size_t, std::map<std::size_t, std::string>> cells_;
    SheetLayout layout_;
    std::size_t row_ = 0;
    std::size_t column_ = 0;
    std::size_t bytes_ = 0;
};

Sheet xlsSheet(const XlsBook& book, std::size_t offset, std::size_t rowLimit) {
    XlsCells cells{book};
    int depth = 0; // a chart on the sheet has a beginning and an end of its own
    do {
        Record record{book.stream, offset};
        depth += (record.kind() == RecordKind::Begin ? 1 : 0) - (record.kind() == RecordKind::End ? 1 : 0);
        if (depth == 1)
            cells.take(record);
    } while (depth > 0 && cells.rows() <= rowLimit);
    return cells.sheet();
}

void readSharedStrings(Record& record, std::vector<std::string>& into) {
    record.skip(sizeof(std::uint32_t)); // cstTotal, how often the cells use them
    for (auto left = record.next<std::uint32_t>(); left > 0 && !record.atEnd(); --left)
        into.push_back(record.text(record.next<std::uint16_t>()));
}

} // namespace

std::vector<NamedSheet> sheetsOfXls(std::string_view bytes) {
    const Text unreadable =
        Text::tr("The file has a password, or is no workbook of Excel 97 or later. Save it as .xlsx.");
    std::optional<std::string> stream = streamOfCompoundFile(bytes, "Workbook");
    require(stream.has_value(), unreadable);
    const auto book = std::make_shared<XlsBook>(XlsBook{std::move(*stream)});

    std::map<int, CellFormat> custom;
    std::vector<NamedSheet> sheets;
    std::size_t offset = 0;
    for (Record record{book->stream, offset}; record.kind() != RecordKind::End;
         record = Record{book->stream, offset}) {
        require(record.kind() != RecordKind::Password, unreadable);
        if (record.kind() == RecordKind::DateMode) {
            book->countsFrom1904 = record.next<std::uint16_t>() == 1;
        } else if (record.kind() == RecordKind::NumberFormat) {
            const int format = record.next<std::uint16_t>();
            custom[format] = formatOfPattern(record.text(record.next<std::uint16_t>()));
        } else if (record.kind() == RecordKind::Style) {
            record.skip(sizeof(std::uint16_t)); // ifnt, the font
            const int format = record.next<std::uint16_t>();
            book->formats.push_back(custom.contains(format) ? custom[format] : builtInFormat(format));
        } else if (record.kind() == RecordKind::SharedStrings) {
            readSharedStrings(record, book->strings);
        } else if (record.kind() == RecordKind::SheetEntry) {
            const std::size_t start = record.next<std::uint32_t>();
            if (const bool isVisibleWorksheet = record.next<std::uint16_t>() == 0;
                isVisibleWorksheet && sheets.size() < 1000)
                sheets.push_back(
                    {record.text(record.next<std::uint8_t>()),
                     [book, start](std::size_t rowLimit) { return xlsSheet(*book, start, rowLimit); }});
        }
    }
    return sheets;
}

} // namespace vertice
