#include "core/tables/workbook_sheets.h"

#include "core/base/overloaded.h"
#include "core/tables/localised.h"
#include "core/tables/workbook_chart.h"

#include <QRegularExpression>
#include <xlsxwriter.h>

namespace vertice {
namespace {

lxw_format* numberFormat(lxw_workbook* workbook, const std::string& pattern) {
    lxw_format* format = workbook_add_format(workbook);
    format_set_num_format(format, pattern.c_str());
    return format;
}

std::string patternOf(Digits digits) {
    const std::string decimals =
        digits.decimals > 0 ? '.' + std::string(static_cast<std::size_t>(digits.decimals), '0') : "";
    return digits.scientific ? '0' + decimals + "E+00" : "#,##0" + decimals;
}

/// In letters, from its first rows and its last, so that no number shows as ####.
double widthOf(const Column& column, const QString& heading, std::size_t rows) {
    qsizetype letters = std::max<qsizetype>(9, heading.size());
    for (std::size_t row = 0; row < rows; row = row < 200 || row + 1 == rows ? row + 1 : rows - 1)
        letters = std::max(letters, localised(column.cell(row), column.digits).size());
    return static_cast<double>(std::min<qsizetype>(letters, 80) + 3);
}

/// Excel takes up to 31 letters, without a few signs, and tells names apart regardless of case.
QString freeSheetName(QString wanted, QStringList& taken) {
    constexpr qsizetype mostLetters = 31;
    static const QRegularExpression forbidden{R"([\[\]:*?/\\'])"};
    wanted = wanted.replace('/', '-').replace(forbidden, " ").simplified();
    if (wanted.size() > mostLetters)
        wanted = wanted.left(mostLetters - 1).trimmed() + "…";
    QString name = wanted;
    for (int number = 2; name.isEmpty() || taken.contains(name, Qt::CaseInsensitive); ++number)
        name = (wanted.left(mostLetters - 4) + ' ' + QString::number(number)).trimmed();
    taken << name;
    return name;
}

/// Writes cells to a sheet, and notes them for the check afterwards.
class SheetWriter {
public:
    SheetWriter(lxw_workbook* workbook, const QString& name, const SheetNames& names)
        : sheet_(workbook_add_worksheet(workbook, qUtf8Printable(name))), names_(names),
          day_(numberFormat(workbook, names.headings() == Headings::Words ? dateFormat().toLower().toStdString()
                                                                          : "yyyy-mm-dd")) {}

    [[nodiscard]] lxw_worksheet* sheet() const { return sheet_; }

    void words(lxw_row_t y, lxw_col_t x, const QString& text, lxw_format* format = nullptr,
               const std::string& formula = {}) {
        constexpr qsizetype mostLetters = 32'767; // Excel's limit, past which the library drops the cell
        const QString fitting = text.size() > mostLetters ? text.left(mostLetters - 2) + "…" : text;
        if (formula.empty() || text.isEmpty())
            worksheet_write_string(sheet_, y, x, qUtf8Printable(fitting), format);
        else
            worksheet_write_formula_str(sheet_, y, x, formula.c_str(), format, qUtf8Printable(fitting));
        contents_.strings += text.isEmpty() ? 0 : 1;
    }

    void link(lxw_row_t y, lxw_col_t x, const QString& text, const QString& target) {
        worksheet_write_url_opt(sheet_, y, x, qUtf8Printable("internal:" + target), nullptr,
                                qUtf8Printable(text), nullptr);
        ++contents_.strings;
    }

    void cell(lxw_row_t y, lxw_col_t x, const Column& column, std::size_t row, lxw_format* ofNumbers,
              lxw_format* ofWords = nullptr) {
        using namespace std::chrono;
        constexpr Date serialZero = 1899y / December / 30;
        const Cell held = column.cell(row);
        const auto formula = [&] { return column.formula ? names_.rewrite(column.formula(row)) : ""; };
        std::visit(Overloaded{[](std::monostate) {},
                              [&](double value) { number(y, x, value, ofNumbers, formula()); },
                              [&](std::int64_t value) { number(y, x, static_cast<double>(value)); },
                              [&](bool value) { number(y, x, value ? 1 : 0); },
                              [&](Date date) { number(y, x, calendarDays(serialZero, date), day_); },
                              [&](const auto&) { words(y, x, localised(held, {}), ofWords, formula()); }},
                   held);
    }

    [[nodiscard]] SheetContents contents() && { return std::move(contents_); }

private:
    void number(lxw_row_t y, lxw_col_t x, double value, lxw_format* format = nullptr,
                const std::string& formula = {}) {
        if (!std::isfinite(value))
            return;
        if (formula.empty())
            worksheet_write_number(sheet_, y, x, value, format);
        else
            worksheet_write_formula_num(sheet_, y, x, formula.c_str(), format, value);
        contents_.numbers.push_back(value);
    }

    lxw_worksheet* sheet_;
    const SheetNames& names_;
    lxw_format* day_;
    SheetContents contents_;
};

lxw_format* boldFormat(lxw_workbook* workbook, double points = 11) {
    lxw_format* format = workbook_add_format(workbook);
    format_set_bold(format);
    format_set_font_size(format, points);
    return format;
}

} // namespace

SheetNames::SheetNames(std::span<const Table> tables, Headings headings) : headings_(headings) {
    const bool inWords = headings == Headings::Words;
    QStringList taken;
    if (inWords) {
        taken << "History"; // which Excel keeps for itself
        front_ = freeSheetName(localised(Text::tr("Summary")), taken);
    }
    for (const Table& table : tables) {
        places_.emplace(QString::fromStdString(table.name), names_.size());
        names_.push_back(
            freeSheetName(inWords ? localised(table.title) : QString::fromStdString(table.name), taken));
    }
    if (!inWords)
        front_ = freeSheetName("summary", taken);
}

QString SheetNames::prefixOf(std::size_t table) const {
    return '\'' + at(table) + "'!";
}

std::string SheetNames::rewrite(const std::string& formula) const {
    if (headings_ == Headings::Names || formula.find('!') == std::string::npos)
        return formula;
    static const QRegularExpression reference{"([a-z_]+)!"};
    const QString given = QString::fromStdString(formula);
    QString rewritten;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : reference.globalMatch(given)) {
        rewritten += given.mid(done, match.capturedStart() - done) + prefixOf(places_.at(match.captured(1)));
        done = match.capturedEnd();
    }
    return (rewritten + given.mid(done)).toStdString();
}

SheetContents addSheet(lxw_workbook* workbook, const Table& table, const QString& name,
                       const SheetNames& names) {
    SheetWriter writer{workbook, name, names};
    lxw_format* bold = boldFormat(workbook);
    format_set_bottom(bold, LXW_BORDER_THIN);
    worksheet_freeze_panes(writer.sheet(), 1, 0);

    std::vector<lxw_format*> numberFormats;
    for (const Column& column : table.columns) {
        const auto x = static_cast<lxw_col_t>(numberFormats.size());
        // A column has a name for programs and a heading for people. One is shown, and the other is its note.
        QString shown = QString::fromStdString(column.name);
        QString noted = localised(column.heading);
        if (names.headings() == Headings::Words && !noted.isEmpty())
            shown.swap(noted);
        numberFormats.push_back(numberFormat(workbook, patternOf(column.digits)));
        worksheet_set_column(writer.sheet(), x, x, widthOf(column, shown, table.rows), nullptr);
        writer.words(0, x, shown, bold);
        worksheet_write_comment(writer.sheet(), 0, x, qUtf8Printable(noted));
    }
    for (lxw_row_t y = 1; y <= table.rows; ++y)
        for (std::size_t x = 0; x < numberFormats.size(); ++x)
            writer.cell(y, static_cast<lxw_col_t>(x), table.columns[x], y - 1, numberFormats[x]);
    if (table.plot && !table.plot->isWaterfall && !table.plot->isTornado && table.rows > 0) {
        Table charted = table; // a chart finds its cells by the table's name
        charted.name = name.toStdString();
        addChart(workbook, writer.sheet(), charted);
    }
    return std::move(writer).contents();
}

SheetContents addFrontSheet(lxw_workbook* workbook, const Table& front, std::span<const Table> tables,
                            const SheetNames& names) {
    SheetWriter writer{workbook, names.ofFront(), names};
    worksheet_gridlines(writer.sheet(), LXW_HIDE_ALL_GRIDLINES);
    worksheet_set_column(writer.sheet(), 0, 0, 52, nullptr);
    worksheet_set_column(writer.sheet(), 1, 1, 40, nullptr);
    lxw_format* money = numberFormat(workbook, patternOf({}));
    lxw_format* right = workbook_add_format(workbook);
    format_set_align(right, LXW_ALIGN_RIGHT);

    writer.words(0, 0, localised(front.title), boldFormat(workbook, 16));
    lxw_row_t y = 2;
    for (std::size_t row = 0; row < front.rows; ++row, ++y) {
        writer.cell(y, 0, front.columns.at(0), row, nullptr);
        writer.cell(y, 1, front.columns.at(1), row, money, right);
    }
    const auto hasFormulas = [](const Table& table) {
        return std::ranges::any_of(table.columns, [](const Column& column) { return bool{column.formula}; });
    };
    writer.words(++y, 0, localised(Text::tr("Contents")), boldFormat(workbook, 13));
    for (std::size_t i = 0; i < tables.size(); ++i) {
        writer.link(++y, 0, tables[i].title.empty() ? names.at(i) : localised(tables[i].title),
                    names.prefixOf(i) + "A1");
        if (names.headings() == Headings::Names)
            writer.words(y, 1, names.at(i), right);
        if (hasFormulas(tables[i]))
            writer.words(y, names.headings() == Headings::Names ? 2 : 1, localised(Text::tr("Formulas")),
                         right);
    }
    if (std::ranges::any_of(tables, hasFormulas))
        writer.words(y + 2, 0,
                     localised(Text::tr("Only the sheets with formulas follow an edit. The others keep the "
                                        "values that were reported.")));
    return std::move(writer).contents();
}

} // namespace vertice
