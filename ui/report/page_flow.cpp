#include "ui/report/page_flow.h"

#include "core/tables/localised.h"
#include "ui/widgets/theme.h"
#include <QApplication>
#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>
#include <QTextLine>
#include <numeric>

namespace vertice::ui {
namespace {

constexpr double cellPoints = 7.5;
constexpr double cellPadding = 5;
constexpr int wrapping = Qt::TextWordWrap | Qt::TextWrapAnywhere;

/// At spaces where that is enough, and otherwise anywhere.
int flagsFor(const QFontMetricsF& metrics, const QString& text, double width) {
    return metrics.boundingRect({0, 0, width, 1e4}, Qt::TextWordWrap, text).width() > width + 1
               ? wrapping
               : int{Qt::TextWordWrap};
}

QString printedCell(const Column& column, std::size_t row) {
    const Cell cell = column.cell(row);
    if (const bool* flag = std::get_if<bool>(&cell))
        return *flag ? localised(Text::tr("yes")) : "";
    return localised(cell, column.digits).left(1500);
}

} // namespace

QFont printFont(double points, QFont::Weight weight) {
    QFont font = QApplication::font();
    font.setPointSizeF(points);
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setLetterSpacing(QFont::AbsoluteSpacing,
                          0.02); // any spacing stops ligatures, which defeat a search for "fi"
    return font;
}

void PageFlow::newPage() {
    if (y_ > 0)
        pages_.emplace_back();
    y_ = 0;
}

void PageFlow::need(double height) {
    if (room() < height)
        newPage();
}

void PageFlow::place(double height, std::function<void(QPainter&)> paint) {
    need(height);
    pages_.back().emplace_back(y_, std::move(paint));
    y_ += height;
}

void PageFlow::paragraph(const QString& text, const QFont& font, const QColor& colour) {
    QTextLayout layout{QString{text}.replace('\n', QChar::LineSeparator).replace("R$ ", "R$\u00A0"), font,
                       &device_};
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width());
        const QString words =
            layout.text().mid(line.textStart(), line.textLength()).remove(QChar::LineSeparator);
        place(1.25 * line.height(), [words, font, colour, ascent = line.ascent()](QPainter& painter) {
            painter.setFont(font);
            painter.setPen(colour);
            painter.drawText(QPointF{0, ascent}, words);
        });
    }
    layout.endLayout();
}

void PageFlow::reference(const QString& title, std::function<std::size_t()> page) {
    const QRectF line{0, 0, width(), 1.35 * QFontMetricsF{printFont(9), &device_}.height()};
    place(line.height(), [title, line, pageNow = std::move(page)](QPainter& painter) {
        painter.setFont(printFont(9));
        painter.setPen(theme().text);
        painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter, title);
        painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, QString::number(pageNow()));
        painter.fillRect(QRectF{0, line.bottom() - 0.4, line.width(), 0.4}, theme().border);
    });
}

void PageFlow::picture(const QPicture& drawn, double height) {
    place(height, [drawn](QPainter& painter) { painter.drawPicture(0, 0, drawn); });
}

std::vector<std::vector<PageFlow::Laid>> PageFlow::bandsOf(const Table& table) const {
    const QFontMetricsF metrics{printFont(cellPoints), &device_};
    std::vector<Laid> columns;
    for (const Column& column : table.columns) {
        double widest = 0;
        bool isWords = false;
        for (std::size_t row = 0; row < table.rows; ++row) {
            widest = std::max(widest, metrics.horizontalAdvance(printedCell(column, row)));
            isWords = isWords || column.cell(row).index() >= Cell{Date{}}.index();
        }
        if (widest == 0)
            continue;
        const QString heading = localised(column.heading);
        for (const QString& word : heading.split(' '))
            widest =
                std::max({widest, metrics.horizontalAdvance(word), metrics.horizontalAdvance(heading) / 2.2});
        columns.push_back(
            {&column,
             std::min(widest + 2 * cellPadding + 1, table.columns.size() == 1 ? width() : 0.56 * width()),
             isWords});
    }

    const auto widthOf = [](const std::vector<Laid>& band) {
        return std::transform_reduce(band.begin(), band.end(), 0.0, std::plus{},
                                     [](const Laid& one) { return one.width; });
    };
    std::vector<std::vector<Laid>> bands{{}};
    const bool twoKeys = columns.size() > 2 && columns[0].isWords && columns[1].isWords;
    for (const Laid& column : columns) {
        if (widthOf(bands.back()) + column.width > width() && bands.back().size() > 2)
            bands.emplace_back(columns.begin(), columns.begin() + (twoKeys ? 2 : 1));
        bands.back().push_back(column);
    }
    for (std::vector<Laid>& band : bands)
        for (const double stretch = std::min(width() / widthOf(band), 1.9); Laid & column : band)
            column.width *= stretch;
    return bands;
}

double PageFlow::heightOf(std::span<const Laid> band, const QStringList& cells) const {
    const QFontMetricsF metrics{printFont(cellPoints), &device_};
    double height = metrics.height();
    for (qsizetype i = 0; const Laid& column : band) {
        const double inside = column.width - 2 * cellPadding;
        height = std::max(
            height,
            metrics.boundingRect({0, 0, inside, 1e4}, flagsFor(metrics, cells[i], inside), cells[i]).height());
        ++i;
    }
    return height + 4;
}

void PageFlow::row(const std::vector<Laid>& band, const QStringList& cells, bool isHeading, bool striped) {
    const double height = heightOf(band, cells);
    place(height, [=](QPainter& painter) {
        painter.setFont(printFont(cellPoints));
        double x = 0;
        for (qsizetype i = 0; const Laid& column : band) {
            const QRectF cell{x, 0, column.width, height};
            const QRectF inside = cell.adjusted(cellPadding, 2, -cellPadding, -2);
            if (striped)
                painter.fillRect(cell.adjusted(0, 0, 0.3, 0), theme().window);
            painter.setPen(isHeading ? theme().muted : theme().text);
            const Qt::Alignment alignment = (column.isWords ? Qt::AlignLeft : Qt::AlignRight) |
                                            (isHeading ? Qt::AlignBottom : Qt::AlignTop);
            painter.drawText(inside,
                             static_cast<int>(alignment.toInt()) |
                                 flagsFor(QFontMetricsF{painter.fontMetrics()}, cells[i], inside.width()) |
                                 Qt::TextDontClip,
                             cells[i]);
            x += column.width;
            ++i;
        }
        if (isHeading)
            painter.fillRect(QRectF{0, height - 0.7, x, 0.7}, theme().faint);
    });
}

void PageFlow::table(const Table& table) {
    for (const std::vector<Laid>& band : bandsOf(table)) {
        QStringList headings;
        for (const Laid& laid : band)
            headings << localised(laid.column->heading);
        for (std::size_t i = 0; i < table.rows; ++i) {
            QStringList cells;
            for (const Laid& laid : band)
                cells << printedCell(*laid.column, i);
            // Neither the first rows nor the last are left alone on a page.
            const auto together = static_cast<double>(
                i == 0 || (i >= 3 && i + 3 == table.rows) ? std::min<std::size_t>(table.rows, 3) : 1);
            need(together * heightOf(band, cells) + (i == 0 ? heightOf(band, headings) : 0));
            if (i == 0 || y_ == 0)
                row(band, headings, true, false);
            row(band, cells, false, i % 2 == 1);
        }
        space(12);
    }
}

void PageFlow::draw(std::size_t page, QPainter& painter) const {
    for (const auto& [y, paint] : pages_.at(page)) {
        painter.save();
        painter.translate(0, y);
        paint(painter);
        painter.restore();
    }
}

} // namespace vertice::ui
