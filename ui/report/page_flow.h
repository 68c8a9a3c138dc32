#pragma once

#include "core/tables/table.h"
#include <QFont>
#include <QPaintDevice>
#include <QPicture>
#include <QSizeF>
#include <limits>
#include <span>

class QPainter;

namespace vertice::ui {

/// Lays blocks out down the pages. Nothing is drawn until all are placed, so that each page can say how many
/// there are.
class PageFlow {
public:
    /// `device` is only for measuring text.
    PageFlow(QSizeF size, const QPaintDevice& device) : size_(size), device_(device) {}

    [[nodiscard]] double width() const { return size_.width(); }
    [[nodiscard]] double room() const { return size_.height() - y_; }
    [[nodiscard]] std::size_t pages() const { return pages_.size(); }

    void newPage();
    /// Starts a page unless this much is left.
    void need(double height);
    void space(double height) { y_ += y_ > 0 ? height : 0; }

    /// It wraps, and may run over pages.
    void paragraph(const QString& text, const QFont& font, const QColor& colour);
    /// A line of a table of contents. `page` is asked once all is placed.
    void reference(const QString& title, std::function<std::size_t()> page);
    void picture(const QPicture& drawn, double height);
    /// Its headings come again on each page. Columns that do not fit go below, after the first ones again.
    void table(const Table& table);

    void draw(std::size_t page, QPainter& painter) const;

private:
    struct Laid {
        const Column* column;
        double width;
        bool isWords;
    };

    [[nodiscard]] std::vector<std::vector<Laid>> bandsOf(const Table& table) const;
    [[nodiscard]] double heightOf(std::span<const Laid> band, const QStringList& cells) const;
    void row(const std::vector<Laid>& band, const QStringList& cells, bool isHeading, bool striped);
    void place(double height, std::function<void(QPainter&)> paint);

    QSizeF size_;
    const QPaintDevice& device_;
    double y_ = 0;
    std::vector<std::vector<std::pair<double, std::function<void(QPainter&)>>>> pages_{1};
};

QFont printFont(double points, QFont::Weight weight = QFont::Normal);

} // namespace vertice::ui
