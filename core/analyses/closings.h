#pragma once

#include "core/analyses/request.h"
#include "core/results/closing_tables.h"
#include "core/results/movement_tables.h"

namespace vertice {

/// `closings` and `closing_record`. `known` saves making again the test of the closing that has its date.
Results describeClosings(const Study& study, const Adequacy* known = nullptr, const Monitor& monitor = {});

/// What is left empty comes from the study.
struct MovementRequest {
    std::optional<Date> from;     ///< by default the closing before `to`
    std::optional<Date> to;       ///< by default the last
    Indexation indexation;        ///< by default as the closings have it
    std::optional<Date> lockedIn; ///< by default the one that `to` names
};

struct MovementAnalysis {
    Date from;
    Date to;
    Adequacy opening;
    Indexation indexation;
    Movement movement;
    std::vector<StepEffect> steps;
    MovementTables tables;
    std::optional<Table> lockedIn;
    Text explanation;
    Warnings warnings;

    [[nodiscard]] Results results() const;
};

/// Throws InputError unless the study has both closings, and each has a test.
MovementAnalysis analyseMovement(const Study& study, const MovementRequest& request,
                                 const Monitor& monitor = {});

/// Closes the current closing on its own date. Throws InputError if its test cannot be made.
void closeClosing(Study& study, Date today, const Monitor& monitor = {});

} // namespace vertice
