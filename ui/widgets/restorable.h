#pragma once

#include <QVariant>

namespace vertice::ui {

/// A widget whose state, such as which tab is open, can pass to the one that is built in its place.
class Restorable {
public:
    virtual ~Restorable() = default;

    [[nodiscard]] virtual QVariant state() const = 0;
    virtual void restore(const QVariant& state) = 0;
};

} // namespace vertice::ui
