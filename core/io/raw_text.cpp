#include "core/io/raw_text.h"

#include "core/files/decoding.h"
#include "core/files/files.h"
#include "core/io/formats.h"
#include "core/io/spreadsheets/xls.h"
#include "core/io/spreadsheets/xlsx.h"
#include <QStringList>

namespace vertice {
namespace {

constexpr int linesShown = 200;

std::string firstRowsOf(const std::vector<NamedSheet>& sheets, const ImportOptions& options) {
    if (sheets.empty())
        return {};
    const auto named = std::ranges::find(sheets, options.sheet.value_or(""), &NamedSheet::name);
    const Sheet sheet = (named == sheets.end() ? sheets.front() : *named).read(linesShown);
    std::string text;
    for (std::size_t row = 0; row < sheet.rows(); ++row) {
        for (std::size_t column = 0; column < std::min<std::size_t>(sheet.width(row), 100); ++column)
            (text += sheet.at(row, column).substr(0, 200)) += '\t';
        text += '\n';
    }
    return text;
}

} // namespace

std::string rawTextOf(std::string_view bytes, const ImportOptions& options) {
    try {
        std::size_t unpackable = maxFileBytes;
        const FileFormat format = formatOf(bytes, options);
        if (format == FileFormat::Xlsx || format == FileFormat::Xls)
            return firstRowsOf(format == FileFormat::Xls ? sheetsOfXls(bytes) : sheetsOfXlsx(bytes, unpackable),
                               options);

        std::string text;
        if (format == FileFormat::Zip) {
            const Zip zip{bytes};
            for (const Zip::Member& member : zip.members())
                text += member.path + '\n';
        } else {
            // Cut at a line's end, since half a character would make UTF-8 look like another encoding.
            std::size_t length = bytes.size() <= 40'000 ? bytes.size() : bytes.find_last_of("\r\n", 40'000);
            length = length == std::string_view::npos ? 40'000 : length;
            text = decodeText(bytes.substr(0, length), options.encoding).utf8;
        }
        return QString::fromStdString(text).split('\n').mid(0, linesShown).join('\n').toStdString();
    } catch (const InputError&) {
        return {};
    }
}

std::string likenessOf(std::string_view bytes) {
    std::string line = QString::fromStdString(rawTextOf(bytes)).trimmed().section('\n', 0, 0).toStdString();
    std::erase_if(line, [](char c) { return c >= '0' && c <= '9'; });
    return sha256Of(line);
}

} // namespace vertice
