#include "ui/charts/chart.h"

#include "core/tables/localised.h"
#include <array>

namespace vertice::ui {
namespace {

/// The centre of cell `index` of `count` between the ends of `span`.
double cellCentre(const Axis& axis, Interval span, std::size_t index, std::size_t count) {
    const double share = count > 1 ? static_cast<double>(index) / static_cast<double>(count - 1) : 0;
    return axis.scale == Axis::Scale::Logarithmic ? span.low * std::pow(span.high / span.low, share)
                                                  : std::lerp(span.low, span.high, share);
}

} // namespace

Trace nthLine(std::size_t number, Text name) {
    constexpr std::array inks{Ink::Blue, Ink::Green, Ink::Red, Ink::Purple, Ink::Sky, Ink::Yellow, Ink::Strong};
    constexpr std::array marks{Mark::Line, Mark::Dashed, Mark::Dotted};
    return {std::move(name), marks.at(number / inks.size() % marks.size()), inks.at(number % inks.size())};
}

double axisValue(Date date) {
    return static_cast<double>(date.time_since_epoch().count());
}

Date dateAt(double value) {
    return Date{std::chrono::days{std::lround(value)}};
}

QString Axis::write(double value) const {
    return scale == Scale::Dates ? localised(dateAt(value)) : localised(value, digits);
}

Text Chart::shownTitle() const {
    return simulated ? Text::tr("%1 (simulated data)").arg(title) : title;
}

Table Chart::table() const {
    struct Row {
        std::string series;
        double x;
        double y;
        std::optional<double> third;
    };
    std::vector<Row> rows;
    for (const Trace& trace : traces)
        for (std::size_t i = 0; i < trace.x.size(); ++i)
            rows.push_back({localised(trace.name).toStdString(), trace.x[i], trace.y[i],
                            trace.upper.empty() ? std::nullopt : std::optional{trace.upper[i]}});
    for (std::size_t i = 0; surface && i < surface->cells.size(); ++i)
        rows.push_back({localised(surface->value.title).toStdString(),
                        cellCentre(x, surface->x, i / surface->rows, surface->columns()),
                        cellCentre(y, surface->y, i % surface->rows, surface->rows), surface->cells[i]});
    const bool hasThird = std::ranges::any_of(rows, [](const Row& row) { return row.third.has_value(); });

    const auto xCell = [dates = x.scale == Axis::Scale::Dates, names = categories](const Row& row) {
        if (!names.empty())
            return Cell{localised(names[static_cast<std::size_t>(row.x)]).toStdString()};
        return dates ? Cell{dateAt(row.x)} : Cell{row.x};
    };
    const auto yCell = [names = rowNames](const Row& row) {
        return names.empty() ? toCell(row.y)
                             : Cell{localised(names[static_cast<std::size_t>(row.y)]).toStdString()};
    };
    TableOf builder{"chart", title, std::move(rows)};
    builder.add("series", Text::tr("Series"), &Row::series)
        .add(localised(x.title).toStdString(), x.title, xCell)
        .add(localised(y.title).toStdString(), y.title, yCell);
    if (hasThird)
        builder.add(surface ? "value" : "upper", surface ? surface->value.title : Text::tr("Upper edge"),
                    &Row::third);
    Table behind = builder.done();
    behind.simulated = simulated;
    return behind;
}

} // namespace vertice::ui
