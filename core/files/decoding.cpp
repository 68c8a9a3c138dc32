#include "core/files/decoding.h"

#include "core/base/error.h"

#include <QString>
#include <QStringDecoder>
#include <QStringList>

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

namespace vertice {
namespace {

QByteArrayView viewOf(std::string_view bytes) {
    return {bytes.data(), static_cast<qsizetype>(bytes.size())};
}

/// By the mark, or else by the zero bytes that Latin letters have in UTF-16.
std::optional<QStringConverter::Encoding> wideEncodingOf(std::string_view bytes) {
    if (const auto marked = QStringConverter::encodingForData(viewOf(bytes)))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    const std::size_t pairs = std::min<std::size_t>(bytes.size() / 2, 256);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < 2 * pairs; ++i)
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    if (zeros[0] == 0 && 2 * zeros[1] > pairs)
        return QStringConverter::Utf16LE;
    if (zeros[1] == 0 && 2 * zeros[0] > pairs)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

/// Qt knows Latin-1, from which this differs in 32 places.
std::string fromWindows1252(std::string_view bytes) {
    constexpr std::u16string_view from0x80 = u"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
    QString text = QString::fromLatin1(viewOf(bytes));
    for (QChar& c : text)
        if (c.unicode() >= 0x80 && c.unicode() < 0xA0)
            c = from0x80[c.unicode() - 0x80U];
    return text.toStdString();
}

/// Text that is UTF-8 but for a few bytes, as when an old editor has touched it. Nothing if those bytes
/// outnumber the accented letters that are sound, since then it is Windows-1252 throughout.
std::optional<std::string> withStraysMended(std::string_view bytes) {
    std::string mended;
    std::ptrdiff_t soundLessStray = 0;
    while (!bytes.empty()) {
        const auto length =
            static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(bytes.front())));
        std::string_view letter = bytes.substr(0, std::max<std::size_t>(length, 1));
        const bool isSound = length == 0 || viewOf(letter).isValidUtf8();
        letter = isSound ? letter : letter.substr(0, 1);
        mended += isSound ? std::string(letter) : fromWindows1252(letter);
        if (length > 0)
            soundLessStray += isSound ? 1 : -1;
        if (soundLessStray < -100)
            return std::nullopt;
        bytes.remove_prefix(letter.size());
    }
    return soundLessStray >= 0 ? std::optional{mended} : std::nullopt;
}

bool looksBinary(std::string_view text) {
    const std::string_view head = text.substr(0, 4096);
    const auto controls =
        std::ranges::count_if(head, [](char c) { return c >= 0 && c < ' ' && (c < '\t' || c > '\r'); });
    return text.find('\0') != std::string_view::npos || static_cast<std::size_t>(controls) * 50 > head.size();
}

/// An accent written apart from its letter, as macOS does. Such a name looks like another and never equals it.
bool hasLooseAccents(std::string_view utf8) {
    return utf8.find('\xCC') != std::string_view::npos;
}

DecodedText convert(std::string_view bytes, std::optional<Encoding> known) {
    if (const auto wide = wideEncodingOf(bytes); known ? known == Encoding::Utf16 : wide.has_value()) {
        QStringDecoder decoder{wide.value_or(QStringConverter::Utf16LE)};
        const QString text = decoder(viewOf(bytes));
        return {text.toStdString(), Encoding::Utf16};
    }
    while (bytes.starts_with("\xEF\xBB\xBF"))
        bytes.remove_prefix(3);
    if (known != Encoding::Windows1252 && viewOf(bytes).isValidUtf8())
        return {std::string(bytes), Encoding::Utf8};
    require(known != Encoding::Utf8, Text::tr("The file is not valid UTF-8."));
    if (std::optional<std::string> mended = known ? std::nullopt : withStraysMended(bytes))
        return {std::move(*mended), Encoding::Utf8};
    return {fromWindows1252(bytes), Encoding::Windows1252};
}

} // namespace

const Choices<Encoding>& choicesOf(Encoding) {
    static const Choices<Encoding> all{{Encoding::Utf8, "utf-8", Text::verbatim("UTF-8")},
                                       {Encoding::Utf16, "utf-16", Text::verbatim("UTF-16")},
                                       {Encoding::Windows1252, "windows-1252", Text::verbatim("Windows-1252")}};
    return all;
}

DecodedText decodeText(std::string_view bytes, std::optional<Encoding> known) {
    DecodedText text = convert(bytes, known);
    if (text.utf8.ends_with('\x1A')) // DOS's end of file
        text.utf8.pop_back();
    if (hasLooseAccents(text.utf8))
        text.utf8 = QString::fromStdString(text.utf8).normalized(QString::NormalizationForm_C).toStdString();
    require(text.utf8.find_first_not_of(" \t\r\n") != std::string::npos, Text::tr("The file is empty."));
    require(!looksBinary(text.utf8),
            Text::tr("The file is binary, in no format that is known here. Save it as CSV or .xlsx."));
    return text;
}

bool isPlainText(std::string_view bytes) {
    return !bytes.starts_with("\xEF\xBB\xBF") && !bytes.ends_with('\x1A') &&
           bytes.find_first_not_of(" \t\r\n") != std::string_view::npos && !looksBinary(bytes) &&
           !hasLooseAccents(bytes) && viewOf(bytes).isValidUtf8();
}

std::vector<std::string> foldedWords(std::string_view utf8) {
    static const QStringList linkingWords{"de", "do", "da", "em", "of", "in"};
    QString spaced;
    for (const QChar c : QString::fromUtf8(viewOf(utf8)).normalized(QString::NormalizationForm_KD).toLower()) {
        if (c == '%')
            spaced += " pct ";
        else if (!c.isMark() && c.category() != QChar::Other_Format)
            spaced += c.isLetterOrNumber() ? c : QChar{' '};
    }
    std::vector<std::string> words;
    for (const QString& word : spaced.split(' ', Qt::SkipEmptyParts))
        if (!linkingWords.contains(word))
            words.push_back(word.toStdString());
    return words;
}

std::string foldedKey(std::string_view utf8) {
    std::string key;
    for (const std::string& word : foldedWords(utf8))
        key += word;
    return key;
}

std::string nameKey(std::string_view utf8) {
    QString key;
    for (const QChar c : QString::fromUtf8(viewOf(utf8)).normalized(QString::NormalizationForm_KD).toLower())
        if (!c.isMark() && c.category() != QChar::Other_Format)
            key += c;
    key = key.simplified();
    return (key.endsWith('.') ? key.chopped(1) : key).toStdString();
}

std::string_view trimmed(std::string_view utf8) {
    constexpr std::array<std::string_view, 6> spaces{" ", "\t", "\u00A0", "\u202F", "\u200B", "\uFEFF"};
    const auto isPlain = [](char c) { return c > ' ' && c < '\x7F'; };
    for (std::size_t size = 0;
         size != utf8.size() && !utf8.empty() && !(isPlain(utf8.front()) && isPlain(utf8.back()));) {
        size = utf8.size();
        for (const std::string_view space : spaces) {
            if (utf8.starts_with(space))
                utf8.remove_prefix(space.size());
            if (utf8.ends_with(space))
                utf8.remove_suffix(space.size());
        }
    }
    return utf8;
}

} // namespace vertice
