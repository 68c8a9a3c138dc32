#pragma once

#include "core/io/import.h"
#include "core/tables/table.h"
#include "ui/document/job.h"
#include "ui/shell/import/import_preview.h"
#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace vertice::ui {

class FileGrid;
class Notice;
class Section;
class SettingsPanel;
class TableCard;

/// A file's cells over what was read from them, with everything that was detected open to change. Each change
/// reads the file again, and it can only be accepted once it reads without a doubt.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(JobBoard& jobs, std::string name, std::shared_ptr<const std::string> bytes,
                 ImportOptions options, QWidget* parent);

    /// Choices that the user made for an earlier file, and has yet to see applied to this one.
    void pointOut(Text remembered) { remembered_ = std::move(remembered); }

    [[nodiscard]] const ImportOptions& options() const { return options_; }
    [[nodiscard]] bool remembers() const;

private:
    [[nodiscard]] const ImportPreview& shown() const;
    void addChoices(Section& section);
    template <Choosable Enum>
    void addChoice(Section& section, Topic topic, std::optional<Enum> ImportOptions::*member);
    void addSheetChoice(Section& section);
    void addDateChoice(Section& section);
    void addRowChoice(Section& section);
    void addTypeChoice(std::size_t number);
    void chooseRole(const std::string& key, const std::optional<std::string>& role);
    void showNotice();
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
    FileGrid* grid_;
    QComboBox* kind_;
    QLabel* summary_;
    Section* types_ = nullptr;
    std::size_t typesShown_ = 0;
    Text remembered_;
    QCheckBox* remember_;
    QPushButton* import_ = nullptr;
};

} // namespace vertice::ui
