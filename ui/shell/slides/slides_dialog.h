#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QPlainTextEdit;

namespace vertice::ui {

/// The study's slides, with their order, titles and notes. Each change is an edit of the study.
class SlidesDialog : public QDialog {
    Q_OBJECT

public:
    /// `viewOf` says what a slide shows.
    SlidesDialog(Document& document, QWidget* parent, std::function<Text(const Slide&)> viewOf, int selected);

    void done(int result) override;

Q_SIGNALS:
    void showWanted(int slide);
    void exportWanted();

private:
    [[nodiscard]] const std::vector<Slide>& slides() const { return document_.study().presentation().slides; }
    QPushButton* button(const Text& label, const std::function<void()>& act,
                        const std::function<bool()>& isPossible);
    void keepWords();
    void select(int slide);
    void move(int by);
    void remove();
    void relist();

    Document& document_;
    std::function<Text(const Slide&)> viewOf_;
    int selected_ = -1; ///< whose words are in the fields
    QListWidget* list_;
    QLineEdit* title_;
    QPlainTextEdit* notes_;
    std::vector<std::pair<QPushButton*, std::function<bool()>>> buttons_;
};

} // namespace vertice::ui
