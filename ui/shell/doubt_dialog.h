#pragma once

#include "core/io/import.h"

#include <QDialog>

class QVBoxLayout;

namespace vertice::ui {

/// Asks what a file leaves in doubt, over its first lines or the rows concerned.
class DoubtDialog : public QDialog {
    Q_OBJECT

public:
    DoubtDialog(const Doubt& doubt, const QString& preview, CurveId likelyCurve, QWidget* parent);

    void answer(ImportOptions& options) const { answer_(options); }

private:
    template <Choosable Enum>
    void askChoice(std::optional<Enum> ImportOptions::*option, Enum likely = {});
    void askDate();

    QVBoxLayout* column_;
    std::function<void(ImportOptions&)> answer_;
};

} // namespace vertice::ui
