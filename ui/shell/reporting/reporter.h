#pragma once

#include "ui/document/document.h"
#include "ui/shell/reporting/report_dialog.h"

namespace vertice::ui {

/// Writes and verifies reports in the background.
class Reporter : public QObject {
    Q_OBJECT

public:
    Reporter(Document& document, QWidget* window);

    /// Of the selected curve and date, after asking what it should hold and where it goes.
    /// With `isOfRisk`, a study that has no choice of sections yet starts with those of the risk.
    void ask(Language language, bool isOfRisk = false);
    /// Of the current closing, likewise.
    void askOfClosing(Language language);
    void write(const ReportOptions& options, ReportDialog::Output output, Language language,
               const std::filesystem::path& path);
    void writeSlides(bool withNotes, Language language, const std::filesystem::path& path);
    void verify();

Q_SIGNALS:
    void done(const vertice::Text& what);
    void failed(const vertice::Text& reason);

private:
    void ask(const ReportOptions& options, Language language);
    void showDifferences(const Results& results);

    Document& document_;
    QWidget* window_;
    Job job_;
};

} // namespace vertice::ui
