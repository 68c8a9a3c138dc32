#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// A few sentences over a live chart. It works on the sample, whatever study is open, and changes nothing in
/// it.
struct Lesson {
    struct Dial {
        Text label;
        NumberRange range;
        double start = 0;
    };
    using Values = std::span<const double>;

    std::string_view name; ///< by which a slide finds it
    Text tab;
    Text title;
    Text words;
    std::vector<Dial> dials;
    std::function<Chart(Values dials)> chart;
};

/// In the order in which they build on each other.
std::vector<Lesson> allLessons();

} // namespace vertice::ui
