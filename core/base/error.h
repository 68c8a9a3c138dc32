#pragma once

#include "core/base/text.h"

#include <stdexcept>
#include <utility>

namespace vertice {

/// A failure with a message for the user, in the user's language.
class Error : public std::runtime_error {
public:
    explicit Error(Text text) : std::runtime_error(text.english()), text_(std::move(text)) {}
    [[nodiscard]] const Text& text() const { return text_; }

private:
    Text text_;
};

/// The cause is in the user's files or settings. The command line exits with status 2.
class InputError : public Error {
public:
    using Error::Error;
};

inline void require(bool holds, const Text& otherwise) {
    if (!holds)
        throw InputError(otherwise);
}

} // namespace vertice
