#pragma once

#include "ui/pages/common/page.h"

namespace vertice::ui {

/// One of the jobs that people come to do, as the open study stands.
struct Checklist {
    enum class Status {
        Done,
        Missing,
        Ready,  ///< something to look at, which the study cannot know to be done
        Waiting ///< for an earlier step
    };

    struct Step {
        Text title;
        Text detail; ///< what the study has, or what it lacks
        Status status = Status::Ready;
        Remedy action;
    };

    Text title;
    Text purpose;
    std::vector<Step> steps;
};

/// Always the same lists, each with as many steps.
std::vector<Checklist> checklistsOf(const Document& document, const Shell& shell);

} // namespace vertice::ui
