#include "ui/pages/learn/lesson.h"

#include "core/study/sample/sample.h"

namespace vertice::ui {

std::vector<Lesson> allLessons() {
    std::vector<Lesson> all;
    for (const auto course : {pricingLessons, fittingLessons, riskLessons, liabilityLessons})
        std::ranges::move(course(), std::back_inserter(all));
    return all;
}

const Study& lessonSample() {
    static const Study sample = sampleStudy();
    return sample;
}

} // namespace vertice::ui
