#pragma once

#include "core/tables/localised.h"
#include "ui/widgets/theme.h"

namespace vertice::ui {

/// What belongs to the user, not to a study.
struct Preferences {
    Language language = Language::English;
    Scheme scheme = Scheme::Light;

    /// As last stored, or else the system's language.
    static Preferences stored();
    void store() const;
    void apply(bool presenting = false) const;
};

} // namespace vertice::ui
