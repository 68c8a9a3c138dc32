#pragma once

#include "core/study/opening/open.h"
#include "ui/document/document.h"
#include <QObject>
#include <deque>

namespace vertice::ui {

/// Opens files in the background, asking about their doubts. The document changes only when all have been
/// read, and then in one undo step.
class Opener : public QObject {
    Q_OBJECT

public:
    /// `mayDiscard` is asked before the open study gives way to another.
    Opener(Document& document, QWidget* window, std::function<bool()> mayDiscard);

    /// Files or folders. `options` answer doubts beforehand; with `review`, even a file without any is shown
    /// first.
    void open(const QStringList& files, const ImportOptions& options = {}, bool review = false);
    /// With nobody to look, flows and the like are taken without their receipt being shown.
    void openUnattended(const QStringList& files, const ImportOptions& options);
    /// Cells copied from a spreadsheet, or any other table as text.
    void paste(const QString& text, bool review = false);
    /// Asks which month ends to fetch, fetches them, and opens them.
    void download();

    /// Shows the file that last failed in the import dialog, if that could help.
    [[nodiscard]] bool canReviewFailure() const { return failure_.has_value(); }
    void reviewFailure();

Q_SIGNALS:
    void opened(const vertice::Warnings& warnings);
    void failed(const vertice::Text& reason);
    void asked(const vertice::Text& question);

private:
    struct Input {
        std::filesystem::path path;
        std::shared_ptr<const std::string> bytes; ///< of pasted cells, or once it has been read
        ImportOptions options;
        bool review = false;
        bool reviewed = false;
        bool inFolder = false; ///< then it may be anything, and is passed over if it cannot be read
        Text remembered;       ///< the choices that were taken over from an earlier file
    };

    struct Batch {
        std::deque<Input> files;
        FileBatch contents; ///< a study among them takes the place of the open one
        std::filesystem::path studyFile;
        Warnings warnings;
        bool mayReplace = false;
    };

    void enqueue(const std::vector<Input>& inputs, Warnings warnings = {});
    void readNext();
    static Job::Delivery read(Input file, Opener* opener);
    void takeStudy(const Study& study);
    void refuse(const Input& file, const Text& reason);
    void ask(Input file, const Text& question);
    void combine();
    void askToReplace(const Doubt& doubt);
    void commit(const std::optional<Study>& replacement, const Opened& combined);
    void showNewest(const Study& study);
    [[nodiscard]] std::optional<Date> earlierDateOfBook() const;
    void showCurveOfBook();
    void showDateOfBook();

    Document& document_;
    QWidget* window_;
    std::function<bool()> mayDiscard_;
    Batch batch_;
    std::optional<Batch> failure_;
    bool asking_ = false;
    bool isUnattended_ = false;
    Job job_;
    Job download_;
};

} // namespace vertice::ui
