#pragma once

#include "core/study/open.h"
#include "ui/document/document.h"

#include <deque>

namespace vertice::ui {

/// Opens files in the background, asking about their doubts. The document changes only when all have been
/// read, and then in one undo step.
class Opener : public QObject {
    Q_OBJECT

public:
    /// `mayDiscard` is asked before the open study gives way to another.
    Opener(Document& document, QWidget* window, std::function<bool()> mayDiscard);

    /// `options` answer doubts beforehand.
    void open(const QStringList& files, const ImportOptions& options = {});
    /// Cells copied from a spreadsheet, or any other table as text.
    void paste(const QString& text);

Q_SIGNALS:
    void opened(const vertice::Warnings& warnings);
    void failed(const vertice::Text& reason);
    void asked(const vertice::Text& question);

private:
    struct Input {
        std::filesystem::path path;
        std::optional<std::string> pasted;

        [[nodiscard]] std::string bytes() const;
    };

    void enqueue(const std::vector<Input>& inputs, const ImportOptions& options);
    void readNext(const ImportOptions& options);
    void take(Opened file);
    void ask(const Doubt& doubt, const QString& preview, ImportOptions options);
    void commit();
    void showNewest(const Study& study);

    struct Batch {
        std::deque<Input> files;
        ImportOptions options;
        Study study;
        std::size_t filesRead = 0;
        std::optional<Study> replacement; ///< takes the place of the open study before the data are added
        std::filesystem::path studyFile;
        Warnings warnings;
        std::vector<Import> holdings;
    };

    Document& document_;
    QWidget* window_;
    std::function<bool()> mayDiscard_;
    Batch batch_;
    bool asking_ = false;
    Job job_;
};

} // namespace vertice::ui
