#pragma once

// What a chart shows, as a plain value. Pages describe charts; only this folder knows how they are drawn.

#include "core/base/statistics.h"
#include "core/tables/table.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/theme.h"
#include <limits>

namespace vertice::ui {

/// The lines come first. A Hair is one of many, and stays out of the read-out; a Target rings another point.
/// Blocks float from `y` to `upper`, with their labels above. Spans reach sideways, from `x` to `upper`.
enum class Mark {
    Line,
    Dashed,
    Thin,
    Dotted,
    LineAndDots,
    Hair,
    Dots,
    Specks,
    Rings,
    Target,
    Crosses,
    Stems,
    Band,
    InnerBand,
    Bars,
    Blocks,
    Spans
};

struct Trace {
    Text name; ///< traces with one name share an entry of the legend; one without has none
    Mark mark = Mark::Line;
    Ink ink = Ink::Blue;
    std::vector<double> x;
    std::vector<double> y;
    std::vector<double> upper; ///< of a band, whose lower edge is `y`
    bool hiddenAtFirst = false;
    double scalesFrom =
        -std::numeric_limits<double>::infinity(); ///< the y axis makes room for it from this x on
    double size = 4;                              ///< of specks, and the least of dots and rings, in pixels

    std::vector<Text> labels; ///< beside the points; where two would overlap, the first is shown
    std::function<Text(std::size_t point)> describe; ///< for the read-out
    std::function<void(std::size_t point)> clicked;

    void add(double atX, double atY) {
        x.push_back(atX);
        y.push_back(atY);
    }
    [[nodiscard]] bool isLine() const { return mark <= Mark::Hair; }
    [[nodiscard]] bool isBand() const { return mark == Mark::Band || mark == Mark::InnerBand; }
};

/// One of many lines: each number has its own colour and dash.
Trace nthLine(std::size_t number, Text name);

struct Axis {
    enum class Scale { Linear, Logarithmic, Dates };

    Text title; ///< with the unit
    Scale scale = Scale::Linear;
    Digits digits;
    std::optional<Interval> range;
    bool leavesOutSpikes = false; ///< without a range: a few wild values may run off the axis

    /// A value as the read-out writes it.
    [[nodiscard]] QString write(double value) const;
};

/// A date's place on an axis of dates, and back.
double axisValue(Date date);
Date dateAt(double value);

/// A tinted stretch of the x axis, such as the extrapolated terms, or a dashed line where its ends meet.
struct Zone {
    Interval span;
    Text label;
};

/// Colours on an even grid whose outer cells are centred on the ends of `x` and `y`. NaN is left blank.
struct Surface {
    Axis value;
    Interval x;
    Interval y;
    std::size_t rows = 0;
    std::vector<double> cells; ///< y varies fastest
    bool lowIsBright = false;

    [[nodiscard]] std::size_t columns() const { return cells.size() / rows; }
};

/// Points that the user drags, nudges with the arrows, and adds or removes with a double click. They are drawn
/// by a trace like any other. Places are in the axes' units.
struct Handles {
    std::vector<QPointF> places;
    std::size_t selected = 0;
    Gesture gesture;
    std::function<void(std::size_t handle)> select;
    std::function<void(std::size_t handle, QPointF to)> move;
    std::function<void(std::size_t handle, QPoint steps)> nudge;
    std::function<void(QPointF at)> add;
    std::function<void(std::size_t handle)> remove;
};

struct Chart {
    Text title;
    Axis x;
    Axis y;
    std::vector<Trace> traces;
    std::vector<Zone> zones;
    std::optional<Handles> handles;
    std::shared_ptr<const Surface> surface;
    std::vector<Text> categories; ///< of bars or blocks, whose x is an index into these
    std::vector<Text> rowNames;   ///< of spans, whose y is an index into these
    bool simulated = false;

    /// For a click or a hover that is not on a point. The hover gets nothing when the mouse leaves.
    std::function<void(double x, double y)> clicked;
    std::function<void(std::optional<double> x)> hovered;

    [[nodiscard]] Text shownTitle() const;
    /// The numbers behind it.
    [[nodiscard]] Table table() const;
};

} // namespace vertice::ui
