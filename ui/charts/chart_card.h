#pragma once

#include "ui/charts/chart_view.h"
#include "ui/widgets/parts.h"

#include <QPicture>
#include <filesystem>

class QHBoxLayout;

namespace vertice::ui {

class Legend;

/// A chart with its title, a legend that toggles, a read-out, zoom, and a menu to copy or save it.
class ChartCard : public Card {
    Q_OBJECT

public:
    enum class Kind { Plot, Bars };

    explicit ChartCard(const QString& name, Kind kind = Kind::Plot);
    ~ChartCard() override;

    void setChart(Chart chart);
    [[nodiscard]] const Chart& chart() const { return chart_; }
    [[nodiscard]] ChartView& view() const { return *view_; }

    /// Puts a control at the right of the title.
    void addControl(QWidget* control);

    [[nodiscard]] QImage picture() const;
    [[nodiscard]] QPicture vectors() const;
    /// PNG, PDF, the CSV behind it, and SVG where Qt Svg was found.
    static QStringList suffixes();
    /// As its suffix says. Throws Error.
    void save(const std::filesystem::path& path) const;

private:
    void addMenu(QToolButton* button);
    void paintOn(QPaintDevice& device, bool vectors) const;

    Chart chart_;
    QLabel* title_;
    QHBoxLayout* controls_;
    QToolButton* unzoom_;
    Legend* legend_;
    ChartView* view_;
};

} // namespace vertice::ui
