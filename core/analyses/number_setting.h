#pragma once

#include "core/base/statistics.h"
#include "core/study/study.h"

namespace vertice {

/// A number that an analysis lets the user choose. Declared once, it is an option of the analysis's command, is
/// saved with the study, and stands in the audit trail.
struct NumberSetting {
    std::string_view code; ///< the option, without its dashes
    Text name;
    const char* help = "";
    Interval range;

    /// Nothing if the study leaves it to the analysis, or holds a value out of range.
    [[nodiscard]] std::optional<double> in(const Study& study) const;
    /// Throws InputError for a value out of range.
    void set(Study& study, std::optional<double> value) const;
};

} // namespace vertice
