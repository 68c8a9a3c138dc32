#pragma once

#include "core/io/import.h"
#include "core/tables/table.h"
#include "ui/document/job.h"
#include "ui/shell/import/import_preview.h"
#include <QDialog>

class QCheckBox;
class QPlainTextEdit;
class QPushButton;

namespace vertice::ui {

class Notice;
class Section;
class SettingsPanel;
class TableCard;

/// A file's raw text beside its parsed values, with everything that was detected open to change. Each change
/// reads the file again, and it can only be accepted once it reads without a doubt.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(JobBoard& jobs, std::string name, std::shared_ptr<const std::string> bytes,
                 ImportOptions options, QWidget* parent);

    [[nodiscard]] const ImportOptions& options() const { return options_; }
    [[nodiscard]] bool remembers() const;

private:
    [[nodiscard]] const ImportPreview& shown() const;
    void addChoices(Section& section);
    template <Choosable Enum>
    void addChoice(Section& section, Topic topic, std::optional<Enum> ImportOptions::*member);
    void addSheetChoice(Section& section);
    void addColumnChoice(std::size_t column);
    void read();
    void follow();

    std::string name_;
    std::shared_ptr<const std::string> bytes_;
    ImportOptions options_;
    Computed<ImportPreview> preview_;

    Notice* notice_;
    QPlainTextEdit* raw_;
    TableCard* parsed_;
    SettingsPanel* settings_;
    Section* columns_ = nullptr;
    std::size_t columnsShown_ = 0;
    QCheckBox* remember_;
    QPushButton* import_ = nullptr;
};

} // namespace vertice::ui
