#include "core/io/publishers/b3_rates.h"

#include "core/files/decoding.h"
#include "core/io/publishers/publisher.h"
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QStringDecoder>

namespace vertice {
namespace {

/// TR is the coupon; TP, which looks like it, is not.
std::optional<CurveId> curveOfB3Code(std::string_view code) {
    static const std::map<std::string_view, CurveId> codes{{"PRE", CurveId::Pre},
                                                           {"DIC", CurveId::Ipca},
                                                           {"DIM", CurveId::Igpm},
                                                           {"TR", CurveId::Tr},
                                                           {"DOC", CurveId::Usd}};
    return codes.contains(code) ? std::optional{codes.at(code)} : std::nullopt;
}

/// Collects a reference table. A day or two from now, a coupon is one day's move of its index made yearly, and
/// can be any size.
class ReferenceTable {
public:
    explicit ReferenceTable(DecimalMark mark) : mark_(mark) {}

    void add(std::size_t line, CurveId curve, std::string_view date, std::string_view calendarDays,
             std::string_view businessDays, std::string_view rate) {
        const std::optional<double> percent = parseNumber(rate, mark_);
        if (curve != CurveId::Pre && percent && faultOf(Quote{.term = longestTerm, .percent = *percent}) &&
            parseNumber(calendarDays, mark_).value_or(99) <= 31)
            ++wild_;
        else
            table_.addRow(line, {date, codeOf(curve), calendarDays, businessDays, rate});
    }

    [[nodiscard]] Import read(const InputFile& file) const {
        Import imported = readLaidOut(table_, file, mark_, Listing::FullTable);
        if (wild_ > 0)
            imported.warnings.push_back(Text::tr("Rates left out: %1. They are coupons of under a month, which "
                                                 "annualise to below -100% or over 1000%.")
                                            .arg(wild_));
        return imported;
    }

private:
    DecimalMark mark_;
    Sheet table_ = headed({"date", "curve", "calendar_days", "business_days", "rate_pct"});
    std::size_t wild_ = 0;
};

bool areDigits(std::string_view text) {
    return text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// TaxaSwap's columns count bytes, so a copy that an editor has saved as Unicode goes back to Latin-1.
std::string singleBytes(std::string_view bytes) {
    const QByteArrayView view{bytes.data(), std::ssize(bytes)};
    const auto marked = QStringConverter::encodingForData(view);
    if (!marked)
        return std::string(bytes);
    QStringDecoder decoder{*marked};
    const QString text = decoder(view);
    return text.toLatin1().toStdString();
}

std::string firstMatch(const QString& text, const char* pattern) {
    return QRegularExpression{pattern, QRegularExpression::CaseInsensitiveOption}
        .match(text)
        .captured(1)
        .toStdString();
}

std::string dateOfTable(std::string written, const InputFile& file) {
    if (written.empty())
        written = firstMatch(QString::fromStdString(file.name), R"((?<!\d)((?:19|20)\d{6})(?!\d))");
    if (written.empty() && !file.options.date)
        throw Doubt(Topic::QuoteDate,
                    Text::tr("The date is neither in the file nor in its name, so it must be given."));
    return written.empty() ? toIso(*file.options.date) : written;
}

/// By its title, or else by B3's code; a code of some other table is refused.
CurveId curveOfTable(std::string_view title, const std::string& code, const InputFile& file) {
    std::optional<CurveId> curve = foldedKey(title) == "cupomlimpo" ? CurveId::Usd : curveNamed(title);
    curve = curve ? curve : curveOfB3Code(code);
    require(curve || code.empty(),
            Text::tr("The table %1 is none of the five curves: PRE, DIC, DIM, TR and DOC.").arg(code));
    if (!curve && !file.options.curve)
        throw Doubt(Topic::Curve, Text::tr("The file does not say which curve its rates belong to."));
    return curve ? *curve : *file.options.curve;
}

/// The page's export for Excel breaks it over two lines.
const QRegularExpression& daysHeading() {
    static const QRegularExpression heading{R"(Dias(?:\s|<br ?/?>){1,9}Corridos)",
                                            QRegularExpression::CaseInsensitiveOption};
    return heading;
}

struct PageCell {
    std::string text;
    std::size_t line = 0;
};

/// The words after each <td> and <th> up to the table's end. The rows have no <tr>, so no HTML parser finds
/// them.
std::vector<PageCell> cellsOfPage(const QString& page) {
    const qsizetype heading = page.indexOf(daysHeading());
    const qsizetype end = page.indexOf("</table", std::max<qsizetype>(heading, 0), Qt::CaseInsensitive);
    require(heading >= 0 && end > heading, Text::tr("The page's table is cut short."));
    static const QRegularExpression cell{
        R"(<t[dh]\b[^>]{0,500}>(?:\s*+<(?:b|font|span|strong|div|p)\b[^>]{0,500}>){0,9}([^<]*+))",
        QRegularExpression::CaseInsensitiveOption};
    std::vector<PageCell> cells;
    qsizetype counted = 0;
    std::size_t line = 1;
    for (const QRegularExpressionMatch& match : cell.globalMatch(page, heading)) {
        if (match.capturedStart() > end)
            break;
        line += static_cast<std::size_t>(
            QStringView{page}.sliced(counted, match.capturedStart() - counted).count('\n'));
        counted = match.capturedStart();
        cells.push_back({match.captured(1).replace("&nbsp;", " ").trimmed().toStdString(), line});
    }
    return cells;
}

} // namespace

bool isTaxaSwap(std::string_view bytes) {
    const std::string head = singleBytes(bytes.substr(0, 300));
    return head.size() >= 65 && areDigits(head.substr(0, 19)) && areDigits(head.substr(41, 10)) &&
           (head[51] == '+' || head[51] == '-');
}

Import readTaxaSwap(const InputFile& file) {
    const std::string bytes = singleBytes(file.bytes);
    std::string_view rest{bytes.data(), bytes.find_last_not_of("\r\n\x1A") + 1};
    const std::size_t width = std::min(rest.find_first_of("\r\n"), rest.size());
    const std::size_t wholeDigits = width <= 65 ? 5 : 7; // as in the files of 2000
    ReferenceTable table{DecimalMark::Point};
    for (std::size_t line = 1; !rest.empty(); ++line) {
        const std::string_view record = rest.substr(0, rest.find_first_of("\r\n"));
        rest.remove_prefix(std::min(rest.find_first_not_of("\r\n", record.size()), rest.size()));
        if (trimmed(record).empty())
            continue;
        if (record.size() < std::max<std::size_t>(width, 65))
            throw InputError(Text::tr("Line %1 is cut short.").arg(line));
        if (const std::optional<CurveId> curve = curveOfB3Code(trimmed(record.substr(21, 5))))
            table.add(line, *curve, record.substr(11, 8), record.substr(41, 5), record.substr(46, 5),
                      std::string(record.substr(51, 1 + wholeDigits)) + '.' +
                          std::string(record.substr(52 + wholeDigits, 7)));
    }
    return table.read(file);
}

bool isReferenceRates(std::string_view bytes) {
    return opensWith(bytes, "da Taxa;Dias ", 60) && opensWith(bytes, "o/Taxa", 120);
}

Import readReferenceRates(const InputFile& file) {
    return readReferenceSheet(splitDelimited(file.text(), ';'), file);
}

bool holdsReferenceRates(const Sheet& sheet) {
    for (std::size_t column = 0; sheet.rows() > 0 && column < std::min<std::size_t>(sheet.width(0), 8);
         ++column)
        if (foldedKey(sheet.at(0, column)) == "descricaotaxa")
            return true;
    return false;
}

Import readReferenceSheet(const Sheet& sheet, const InputFile& file) {
    const auto [header, at] = findColumns(sheet, {"descricaotaxa", "diascorridos", "diasuteis", "precotaxa"});
    bool hasComma = false;
    for (std::size_t row = header + 1; row < sheet.rows(); ++row)
        hasComma = hasComma || sheet.at(row, at[3]).find(',') != std::string_view::npos;
    const std::string date = dateOfTable({}, file);
    const std::string code = firstMatch(QString::fromStdString(file.name), "TaxaReferencia_([A-Z0-9]+)_");
    ReferenceTable table{hasComma ? DecimalMark::Comma : DecimalMark::Point};
    for (std::size_t row = header + 1; row < sheet.rows(); ++row) {
        requireWholeRow(sheet, row, header);
        table.add(sheet.line(row), curveOfTable(sheet.at(row, at[0]), code, file), date, sheet.at(row, at[1]),
                  sheet.at(row, at[2]), sheet.at(row, at[3]));
    }
    return table.read(file);
}

bool isReferencePage(std::string_view bytes) {
    return opensWith(bytes, "<", 20) && opensWith(bytes, "Corridos", 100'000) &&
           opensWith(bytes, "Dias", 100'000);
}

Import readReferencePage(const InputFile& file) {
    const QString page = QString::fromStdString(file.text());
    const std::vector<PageCell> cells = cellsOfPage(page);
    std::size_t next = 1; // after the title
    std::vector<std::string> bases;
    for (const char* basis : {"252", "360"})
        if (next < cells.size() && cells[next].text.starts_with(basis))
            bases.push_back(cells[next++].text.substr(0, 3));
    require(!bases.empty() && (cells.size() - next) % (1 + bases.size()) == 0,
            Text::tr("The page's table is not laid out as B3's."));

    std::string code = firstMatch(page, R"(<option\s+value="(\w+)\"\s+selected)");
    code = code.empty() ? firstMatch(QString::fromStdString(file.name), R"(^([A-Z]{2,3})\d{8})") : code;
    const CurveId curve = curveOfTable(cells.front().text, code, file);
    const auto basis = std::ranges::find(bases, curve == CurveId::Usd ? "360" : "252");
    require(basis != bases.end(), Text::tr("The page's table is not laid out as B3's."));

    const std::string date = dateOfTable(firstMatch(page, R"(Atualizado em:?\s*(\d\d/\d\d/\d{4}))"), file);
    ReferenceTable table{DecimalMark::Comma};
    for (; next < cells.size(); next += 1 + bases.size())
        table.add(cells[next].line, curve, date, cells[next].text, {},
                  cells[next + 1 + static_cast<std::size_t>(basis - bases.begin())].text);
    return table.read(file);
}

} // namespace vertice
