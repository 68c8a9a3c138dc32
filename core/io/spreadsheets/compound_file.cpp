#include "core/io/spreadsheets/compound_file.h"

#include <cstdint>

namespace vertice {
namespace {

constexpr std::uint32_t firstSpecialSector = 0xFFFF'FFFA;

/// The sectors of `size` bytes that `table` chains from `first`. A chain longer than the area goes in a circle.
std::string chained(std::string_view area, std::size_t size, std::string_view table, std::uint32_t first) {
    std::string joined;
    for (std::uint32_t sector = first; sector < firstSpecialSector;
         sector = littleEndianAt<std::uint32_t>(table, 4 * std::size_t{sector})) {
        if (joined.size() >= area.size() || sector * size >= area.size())
            throw InputError(Text::tr("The workbook is damaged."));
        joined += area.substr(sector * size, size);
    }
    return joined;
}

std::string allocationTable(std::string_view file, std::size_t size) {
    std::string places{bytesAt(file, 76, 436)};
    for (auto next = littleEndianAt<std::uint32_t>(file, 68);
         next < firstSpecialSector && places.size() < file.size();) {
        const std::string_view sector = bytesAt(file, (next + std::size_t{1}) * size, size);
        places += sector.substr(0, size - 4);
        next = littleEndianAt<std::uint32_t>(sector, size - 4);
    }
    std::string table;
    for (std::size_t at = 0; at < places.size() && table.size() < file.size(); at += 4)
        if (const auto sector = littleEndianAt<std::uint32_t>(places, at); sector < firstSpecialSector)
            table += bytesAt(file, (sector + std::size_t{1}) * size, size);
    return table;
}

} // namespace

std::string_view bytesAt(std::string_view bytes, std::size_t offset, std::size_t count) {
    if (offset > bytes.size() || count > bytes.size() - offset)
        throw InputError(Text::tr("The workbook is damaged."));
    return bytes.substr(offset, count);
}

std::optional<std::string> streamOfCompoundFile(std::string_view file, std::string_view name) {
    constexpr std::size_t entryBytes = 128;
    constexpr std::size_t smallSector = 64;
    const std::size_t size = littleEndianAt<std::uint16_t>(file, 30) == 12 ? 4096 : 512;
    const std::string_view sectors = file.substr(bytesAt(file, 0, size).size());
    const std::string table = allocationTable(file, size);
    const auto large = [&](std::string_view owner, std::size_t at) {
        return chained(sectors, size, table, littleEndianAt<std::uint32_t>(owner, at));
    };

    std::string wideName;
    for (const char c : name)
        wideName += {c, '\0'};
    wideName.append(2, '\0');
    const std::string directory = large(file, 48);
    for (std::size_t at = 0; at < directory.size(); at += entryBytes) {
        const std::string_view entry = bytesAt(directory, at, entryBytes);
        if (!entry.starts_with(wideName))
            continue;
        // A small stream lies in small sectors, inside the stream of the first entry.
        const std::size_t length = littleEndianAt<std::uint32_t>(entry, 120);
        const std::string stream = length >= littleEndianAt<std::uint32_t>(file, 56)
                                       ? large(entry, 116)
                                       : chained(large(directory, 116), smallSector, large(file, 60),
                                                 littleEndianAt<std::uint32_t>(entry, 116));
        return std::string(bytesAt(stream, 0, length));
    }
    return std::nullopt;
}

} // namespace vertice
