#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// Four steps over live charts: the idea, its formula, a thing to try, and a question. It works on the sample
/// or on invented figures, whatever study is open, and changes nothing in it.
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
    Text idea;
    Text formula; ///< it may have <sub> and <sup>
    Text symbols; ///< what the formula says
    Text exercise;
    Text question;
    Text answer;
    std::vector<Dial> dials;
    std::function<std::vector<Chart>(Values dials)> charts; ///< one, or two side by side
};

/// Each list is in the order in which its lessons build on each other.
std::vector<Lesson> pricingLessons();
std::vector<Lesson> fittingLessons();
std::vector<Lesson> riskLessons();
std::vector<Lesson> liabilityLessons();
std::vector<Lesson> allLessons();

const Study& lessonSample();

} // namespace vertice::ui
