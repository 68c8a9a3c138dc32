#pragma once

// Small pieces that every page is built from.

#include "core/tables/localised.h"
#include "core/time/term.h"
#include "ui/widgets/restorable.h"

#include <QFrame>
#include <QTimer>

class QButtonGroup;
class QLabel;
class QPushButton;
class QToolButton;

namespace vertice::ui {

/// Never reads its text as markup, so a name from a user's file stays a name. `role` picks a style.
QLabel* plainLabel(const QString& text = {}, const char* role = nullptr);

/// As a tool tip that wraps; empty for an empty text.
QString wrapping(const Text& explanation);

/// A quiet sentence above a chart.
QLabel* captionLabel();

QToolButton* iconButton(const QString& iconName, const Text& purpose);

/// Something that the user can do about a message.
struct Remedy {
    Text label;
    std::function<void()> apply;
};

/// A button for each of the first two remedies, one below the other.
class RemedyButtons : public QWidget {
public:
    RemedyButtons();
    void offer(std::vector<Remedy> remedies);

private:
    std::array<QPushButton*, 2> buttons_{};
    std::vector<Remedy> remedies_;
};

/// A white panel. While its content is out of date it is dimmed, after a pause that spares quick work a
/// flicker.
class Card : public QFrame {
public:
    Card();
    void setStale(bool stale);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* veil_;
    QTimer pause_;
};

/// A row of buttons of which one is down.
class Segmented : public QFrame, public Restorable {
public:
    Segmented(const std::vector<Text>& labels, std::function<void()> changed);
    [[nodiscard]] int current() const;
    void setCurrent(int index);
    [[nodiscard]] QVariant state() const override { return current(); }
    void restore(const QVariant& state) override { setCurrent(state.toInt()); }

private:
    QButtonGroup* buttons_;
};

/// A message that stands beside its cause. Hidden while it has none; lines after the first start folded away.
class Notice : public QFrame {
public:
    enum class Tone { Information, Warning, Error };

    explicit Notice(bool dismissible = false);
    void say(Tone tone, const std::vector<Text>& lines, std::vector<Remedy> remedies = {});
    void clear() { say(Tone::Information, {}); }
    /// For a narrow column, where there is no room to unfold them.
    void showAllLines() { folds_ = false; }
    /// For warnings that are too grave to start folded away.
    void showAtFirst(int lines) { shownAtFirst_ = lines; }
    [[nodiscard]] const QStringList& lines() const { return lines_; }

private:
    void showLines();

    QStringList lines_;
    QLabel* label_;
    QToolButton* unfold_;
    RemedyButtons* buttons_;
    bool folds_ = true;
    int shownAtFirst_ = 1;
};

/// The one sentence that a page comes to. It looks like no warning.
class Banner : public QFrame {
public:
    enum class Tone { Neutral, Good, Bad };

    Banner();
    void say(Tone tone, const Text& sentence);

private:
    QLabel* label_;
};

/// What an empty page needs, and the buttons that provide it.
class Placeholder : public Card {
public:
    Placeholder();
    void say(const Text& heading, const Text& explanation, std::vector<Remedy> remedies = {});

private:
    QLabel* heading_;
    QLabel* explanation_;
    std::array<QPushButton*, 2> buttons_{};
    std::vector<Remedy> remedies_;
};

Text numberText(double value, int decimals);
/// A dash, for a figure that cannot be given.
Text absentText();
Text pointsText(std::optional<double> percentagePoints);
Text percentText(double percent, int decimals = 2);
Text basisPointsText(double basisPoints);
Text yearsText(Term term);
/// "1 in 200".
Text oddsText(double probability);

/// Reais, thousands or millions of them.
struct MoneyUnit {
    Money size;
    Text name;

    /// The largest in which `amount` is at least 1.
    static MoneyUnit fitting(Money amount);
    [[nodiscard]] double of(Money amount) const { return amount / size; }
};

/// To the real below a million, and above it to four digits. Three decimals would read as thousands,
/// so there are at most two.
Text shortMoneyText(Money amount);

} // namespace vertice::ui
