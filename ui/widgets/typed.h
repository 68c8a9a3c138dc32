#pragma once

#include "core/base/error.h"
#include "core/tables/localised.h"

namespace vertice::ui {

/// What the user typed into a cell or a field, read in the user's locale. Each reading throws InputError.
class Typed {
public:
    explicit Typed(const QString& text) : text_(text.trimmed()) {}

    [[nodiscard]] bool empty() const { return text_.isEmpty(); }
    [[nodiscard]] std::string words() const { return text_.toStdString(); }
    /// Nothing, instead of an error.
    [[nodiscard]] std::optional<double> asNumber() const;
    [[nodiscard]] bool isNumber() const { return asNumber().has_value(); }
    [[nodiscard]] double number() const;
    [[nodiscard]] int integer() const;
    /// Between commas, semicolons or spaces.
    [[nodiscard]] std::vector<int> integers() const;
    [[nodiscard]] Date date() const;
    /// Nothing unless it is a month without a day.
    [[nodiscard]] std::optional<Month> month() const;

    /// By its code or its name.
    template <Choosable Enum>
    [[nodiscard]] Enum choice() const {
        for (const Choice<Enum>& one : choicesOf(Enum{}))
            if (matches(one.code, one.name))
                return one.value;
        throw InputError(Text::tr("“%1” is not one of %2.").arg(words()).arg(codesOf<Enum>()));
    }

private:
    [[nodiscard]] bool matches(std::string_view code, const Text& name) const;

    QString text_;
};

} // namespace vertice::ui
