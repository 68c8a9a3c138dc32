#pragma once

// The column of settings at the right of a page. Each control is bound to a value by a getter and a setter,
// and shows that value again on `sync`, so undo, loading and refused edits need no code of their own.

#include "core/base/statistics.h"
#include "core/curves/svensson.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/parts.h"

#include <QScrollArea>

class QGridLayout;
class QMenu;
class QVBoxLayout;

namespace vertice::ui {

struct NumberRange {
    double min = 0;
    double max = 1;
    double step = 1;
    int decimals = 0;
    Text whenLowest; ///< shown instead of `min`, such as "none"
};

/// One labelled control.
class Setting : public QWidget {
public:
    Setting& explained(const Text& explanation);
    /// For screen readers, when the control has no label of its own.
    Setting& named(const Text& name);
    /// For a button whose text changes.
    Setting& labelled(std::function<Text()> label);
    Setting& shownWhen(std::function<bool()> condition);
    Setting& enabledWhen(std::function<bool()> condition);
    /// It matters enough to stay while presenting.
    Setting& onStage();
    void sync();

private:
    friend class Section;
    friend class SettingsPanel;
    std::vector<std::function<void()>> syncs_;
    bool onStage_ = false;
    Text name_; ///< of a control without a label, which needs one away from its section
};

/// Settings under a heading that folds.
class Section : public Setting, public Restorable {
public:
    Section(const Text& title, bool open);

    [[nodiscard]] QVariant state() const override;
    void restore(const QVariant& state) override;

    template <Choosable Enum>
    Setting& choice(const Text& label, const Binding<Enum>& value) {
        const Choices<Enum>& all = choicesOf(Enum{});
        std::vector<Text> names;
        for (const Choice<Enum>& one : all)
            names.push_back(one.name);
        return list(label, [names] { return names; },
                    {[&all, get = value.get] { return static_cast<int>(&choiceOf(get()) - all.data()); },
                     [&all, set = value.set](int index) { set(all[static_cast<std::size_t>(index)].value); }});
    }

    template <class Number>
    Setting& number(const Text& label, const NumberRange& range, const Binding<Number>& value) {
        return spin(label, range,
                    {[get = value.get] { return static_cast<double>(get()); },
                     [set = value.set](double typed) { set(static_cast<Number>(typed)); }});
    }

    /// The lowest value of the range stands for none.
    template <class Number>
    Setting& optionalNumber(const Text& label, const NumberRange& range,
                            const Binding<std::optional<Number>>& value) {
        const auto none = static_cast<Number>(range.min);
        return number<Number>(label, range,
                              {[none, get = value.get] { return get().value_or(none); },
                               [none, set = value.set](Number typed) {
                                   set(typed == none ? std::nullopt : std::optional{typed});
                               }});
    }

    Setting& list(const Text& label, std::function<std::vector<Text>()> names, Binding<int> index);
    Setting& check(const Text& label, Binding<bool> value);
    /// With no width it fills the row, and has no caption.
    Setting& text(const Text& label, const Binding<QString>& value, int widthInLetters = 23);
    Setting& date(const Text& label, const Binding<Date>& value);
    /// Moves through `travel`; the field beside it takes the whole range.
    Setting& slider(const Text& label, const NumberRange& range, Interval travel, const Binding<double>& value,
                    Gesture gesture = {});
    /// Chooses among the months of `dates`, or none.
    Setting& month(const Text& label, const Text& none, bool endOfMonth,
                   std::function<std::vector<Date>()> dates, const Binding<std::optional<Date>>& value);
    Setting& coefficients(const Binding<Coefficients>& value);
    Setting& button(const Text& label, std::function<void()> clicked, bool primary = false);
    /// Side by side.
    Setting& buttons(const std::vector<Remedy>& actions);
    /// A button whose menu is filled each time that it opens.
    Setting& menu(const Text& label, std::function<void(QMenu&)> fill);
    Setting& note(std::function<Text()> text);

private:
    Setting& spin(const Text& label, const NumberRange& range, const Binding<double>& value);
    Setting& add(QLayout* content, std::function<void()> sync);

    QToolButton* heading_;
    QWidget* body_;
};

class SettingsPanel : public QScrollArea {
public:
    /// As a strip it only shows the settings that are on stage, side by side, in as few rows as they need.
    explicit SettingsPanel(bool asStrip = false);

    /// Rare settings go in a section that starts folded.
    Section& section(const Text& title, bool open = true);
    void sync();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void arrangeStrip();

    QVBoxLayout* column_;
    QGridLayout* strip_ = nullptr;
    std::vector<Setting*> staged_;
};

} // namespace vertice::ui
