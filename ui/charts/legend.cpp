#include "ui/charts/legend.h"

#include "core/tables/localised.h"
#include "ui/charts/chart_view.h"

#include <QAbstractButton>
#include <QPainter>

namespace vertice::ui {

double markScale() {
    return theme().presenting ? 2 : 1;
}

QPen penOf(const Trace& trace) {
    const double weight = markScale();
    const QColor colour = theme().ink(trace.ink);
    switch (trace.mark) {
    case Mark::Dashed:
        return {colour, 2 * weight, Qt::DashLine, Qt::FlatCap};
    case Mark::Dotted:
        return {colour, 1.6 * weight, Qt::DotLine, Qt::RoundCap};
    case Mark::Band:
    case Mark::InnerBand:
        return {Qt::NoPen};
    case Mark::Hair:
        return {QColor{colour.red(), colour.green(), colour.blue(), 70}, weight};
    case Mark::Target:
        return {colour, 2.2 * weight};
    case Mark::Line:
    case Mark::LineAndDots:
        return {colour, 2.2 * weight, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
    default:
        return {colour, 1.4 * weight};
    }
}

QColor fillOf(const Trace& trace) {
    QColor colour = theme().ink(trace.ink);
    if (trace.isBand())
        colour.setAlpha(trace.mark == Mark::Band ? 36 : 80);
    return colour;
}

class Legend::Entry : public QAbstractButton {
public:
    static constexpr int swatchWidth = 26;

    Entry(const Trace& trace, QWidget* parent)
        : QAbstractButton(parent), look_{trace.name, trace.mark, trace.ink} {
        setText(localised(trace.name));
        setFont(scaledFont(0.95));
        setCheckable(true);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::TabFocus);
        resize(swatchWidth + fontMetrics().horizontalAdvance(text()) + 14, fontMetrics().height() + 5);
    }

    [[nodiscard]] bool isFor(const Trace& trace) const {
        return keyOf(trace) == keyOf(look_) && trace.mark == look_.mark && trace.ink == look_.ink;
    }

    void paintOn(QPainter& painter) const {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setOpacity(isChecked() ? 1 : 0.4);
        const QPointF centre{11, height() / 2.0};
        painter.setPen(penOf(look_));
        painter.setBrush(look_.mark == Mark::Rings || look_.mark == Mark::Target ? QBrush{}
                                                                                 : QBrush{fillOf(look_)});
        if (look_.isLine()) {
            QPen thin = painter.pen(); // a thick dash would fill the swatch, and look solid
            if (thin.style() != Qt::SolidLine)
                thin.setWidthF(std::min(thin.widthF(), 2.0));
            painter.setPen(thin);
            painter.drawLine(centre - QPointF{10, 0}, centre + QPointF{10, 0});
        } else if (look_.mark == Mark::Crosses) {
            painter.drawLine(centre - QPointF{4, 4}, centre + QPointF{4, 4});
            painter.drawLine(centre - QPointF{4, -4}, centre + QPointF{4, -4});
        } else if (look_.isBand() || look_.mark >= Mark::Bars) {
            painter.drawRect(QRectF{centre - QPointF{7, 4}, QSizeF{14, 8}});
        } else {
            if (look_.ink == Ink::White)
                painter.setPen(theme().muted);
            const double radius = look_.mark == Mark::Target ? 5.5 : 3.4 * markScale();
            painter.drawEllipse(centre, radius, radius);
        }
        painter.setFont(font());
        painter.setPen(theme().text);
        painter.drawText(rect().adjusted(swatchWidth, 0, 0, 0), Qt::AlignVCenter, text());
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter{this};
        if (hasFocus())
            painter.fillRect(rect(), palette().highlight());
        paintOn(painter);
    }

private:
    Trace look_;
};

Legend::Legend(std::function<void()> toggled) : toggled_(std::move(toggled)) {}

void Legend::setTraces(const std::vector<Trace>& traces) {
    std::vector<const Trace*> named;
    for (const Trace& trace : traces) {
        const QString key = keyOf(trace);
        if (key.isEmpty() || trace.x.empty() ||
            std::ranges::any_of(named, [&](const Trace* other) { return keyOf(*other) == key; }))
            continue;
        named.push_back(&trace);
        if (trace.hiddenAtFirst && !seen_.contains(key))
            hidden_ << key;
        seen_ << key;
    }
    if (named.size() == 1 && !hidden_.contains(keyOf(*named.front()))) // the title says it all
        named.clear();
    if (std::ranges::equal(entries_, named,
                           [](const Entry* entry, const Trace* trace) { return entry->isFor(*trace); }))
        return;

    qDeleteAll(std::exchange(entries_, {}));
    for (const Trace* trace : named) {
        Entry* entry = entries_.emplace_back(new Entry(*trace, this));
        entry->setChecked(!hidden_.contains(keyOf(*trace)));
        entry->show();
        connect(entry, &Entry::toggled, this, [this, key = keyOf(*trace)] {
            if (!hidden_.remove(key))
                hidden_ << key;
            toggled_();
        });
    }
    arrange();
}

QVariant Legend::state() const {
    return QVariantList{QStringList{hidden_.values()}, QStringList{seen_.values()}};
}

void Legend::restore(const QVariant& state) {
    const QStringList hidden = state.toList().value(0).toStringList();
    const QStringList seen = state.toList().value(1).toStringList();
    hidden_ = {hidden.begin(), hidden.end()};
    seen_ = {seen.begin(), seen.end()};
}

void Legend::paintOn(QPainter& painter) const {
    QPoint next;
    for (const Entry* entry : entries_) { // closing the gaps that the hidden ones leave
        if (!entry->isChecked())
            continue;
        if (next.x() > 0 && next.x() + entry->width() > width())
            next = {0, next.y() + entry->height()};
        painter.save();
        painter.translate(next);
        next.rx() += entry->width();
        entry->paintOn(painter);
        painter.restore();
    }
}

void Legend::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void Legend::arrange() {
    QPoint next;
    int bottom = 0;
    for (Entry* entry : entries_) {
        if (next.x() > 0 && next.x() + entry->width() > width())
            next = {0, bottom};
        entry->move(next);
        next.rx() += entry->width();
        bottom = next.y() + entry->height();
    }
    setFixedHeight(bottom);
}

} // namespace vertice::ui
