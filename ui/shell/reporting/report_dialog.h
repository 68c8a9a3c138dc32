#pragma once

#include "core/study/presentation.h"
#include "core/tables/localised.h"
#include <QDialog>

namespace vertice::ui {

class SettingsPanel;

/// The notes and the form of a report, with its sections, or for a closing's own report its signatory.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    enum class Output { Pdf, Workbook, CurveTable };

    ReportDialog(ReportOptions options, Language language, QWidget* parent);

    [[nodiscard]] const ReportOptions& options() const { return options_; }
    [[nodiscard]] Language language() const { return language_; }
    [[nodiscard]] Output output() const { return output_; }

private:
    void addSections(SettingsPanel& panel);
    void addSignatory(SettingsPanel& panel);

    ReportOptions options_;
    Language language_;
    Output output_ = Output::Pdf;
};

} // namespace vertice::ui
