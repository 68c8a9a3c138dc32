#pragma once

#include "core/base/choice.h"
#include <string>
#include <string_view>

namespace vertice {

enum class Encoding { Utf8, Utf16, Windows1252 };
const Choices<Encoding>& choicesOf(Encoding);

struct DecodedText {
    std::string utf8;
    Encoding encoding = Encoding::Utf8; ///< UTF-32 counts as UTF-16
};

/// UTF-8 or UTF-16 with or without a mark, UTF-32 with one, or else Windows-1252. A few such
/// bytes astray in UTF-8 are read one by one. Throws InputError for
/// bytes that are empty or not text.
DecodedText decodeText(std::string_view bytes, std::optional<Encoding> known = {});
/// Whether `decodeText` would give the same bytes back.
bool isPlainText(std::string_view bytes);

/// The lower-case words of a heading without accents, punctuation or linking words, run together, so that
/// "Dias Úteis" and "dias_uteis" are one key. A percent sign becomes "pct".
std::string foldedKey(std::string_view utf8);

/// The words that `foldedKey` runs together.
std::vector<std::string> foldedWords(std::string_view utf8);

/// The same for two spellings of one name, whatever their case, accents, kinds of space and final period.
std::string nameKey(std::string_view utf8);

/// Without the spaces around it, no-break ones included.
std::string_view trimmed(std::string_view utf8);

} // namespace vertice
