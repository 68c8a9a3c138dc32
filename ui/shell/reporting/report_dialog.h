#pragma once

#include "core/study/presentation.h"
#include "core/tables/localised.h"
#include <QDialog>

namespace vertice::ui {

/// The sections, the notes and the form of a report.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    enum class Output { Pdf, Workbook, CurveTable };

    ReportDialog(ReportOptions options, Language language, QWidget* parent);

    [[nodiscard]] const ReportOptions& options() const { return options_; }
    [[nodiscard]] Language language() const { return language_; }
    [[nodiscard]] Output output() const { return output_; }

private:
    ReportOptions options_;
    Language language_;
    Output output_ = Output::Pdf;
};

} // namespace vertice::ui
