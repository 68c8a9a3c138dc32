#pragma once

#include "ui/charts/chart.h"
#include "ui/widgets/restorable.h"

#include <QPen>
#include <QSet>
#include <QWidget>

namespace vertice::ui {

/// How much larger than usual lines and markers are drawn.
double markScale();
QPen penOf(const Trace& trace);
QColor fillOf(const Trace& trace);

/// A button for each named trace, which hides or shows it. It wraps onto more lines when it must.
class Legend : public QWidget, public Restorable {
public:
    explicit Legend(std::function<void()> toggled);

    void setTraces(const std::vector<Trace>& traces);
    /// By `keyOf`.
    [[nodiscard]] const QSet<QString>& hidden() const { return hidden_; }
    [[nodiscard]] QVariant state() const override;
    /// Before it has any traces.
    void restore(const QVariant& state) override;

    /// The entries that are shown, as they stand in the widget.
    void paintOn(QPainter& painter) const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Entry;
    void arrange();

    std::function<void()> toggled_;
    std::vector<Entry*> entries_;
    QSet<QString> hidden_;
    QSet<QString> seen_;
};

} // namespace vertice::ui
