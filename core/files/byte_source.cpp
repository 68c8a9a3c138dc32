#include "core/files/byte_source.h"

#include "core/base/error.h"
#include "core/files/files.h"
#include "core/files/sheet.h"
#include <algorithm>
#include <array>

namespace vertice {
namespace {

/// Archives, workbooks, markup and studies have no lines to speak of.
bool hasLines(std::string_view head) {
    constexpr std::array openings{"PK", "MZ", "%PDF", "\xD0\xCF", "{", "<", "\xEF\xBB\xBF<"};
    return std::ranges::none_of(openings, [head](const char* opening) { return head.starts_with(opening); });
}

} // namespace

ByteSource sourceOf(std::string_view bytes) {
    return [bytes](std::span<char> buffer) mutable {
        const std::size_t count = bytes.copy(buffer.data(), buffer.size());
        bytes.remove_prefix(count);
        return count;
    };
}

std::string readAll(const ByteSource& source, std::size_t expected) {
    std::string bytes;
    std::string block(std::size_t{1} << 18U, '\0');
    std::size_t lineStart = 0;
    while (const std::size_t count = source(block)) {
        require(bytes.size() + count <= maxFileBytes, Text::tr("The file is over the limit of 512 MB."));
        // Growing by a large step keeps the copies few, and yet a file is not trusted for its size at once.
        if (bytes.size() + count > bytes.capacity() && expected > bytes.size())
            bytes.reserve(std::min(expected, std::max(maxFileBytes / 16, 16 * bytes.size())));
        if (const std::size_t lineEnd = std::string_view{block}.substr(0, count).find_last_of("\r\n");
            lineEnd != std::string_view::npos)
            lineStart = bytes.size() + lineEnd;
        bytes.append(block, 0, count);
        if (bytes.size() - lineStart > 2 * maxLineBytes && hasLines(bytes))
            throw InputError(
                Text::tr("Line %1 is over the limit of 1 MB.").arg(std::ranges::count(bytes, '\n') + 1));
    }
    return bytes;
}

} // namespace vertice
