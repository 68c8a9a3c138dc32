#include "core/io/spreadsheets/compound_file.h"

#include <cstdint>

namespace vertice {
namespace {

// The layout is that of Microsoft's specification [MS-CFB], whose names for the fields are in the comments.
constexpr std::uint32_t firstSpecialSector = 0xFFFF'FFFA; // MAXREGSECT
constexpr std::size_t sectorNumberBytes = 4;

// Offsets in the file's header.
constexpr std::size_t sectorShiftAt = 30;      // Sector Shift: a sector has 2 to that power bytes
constexpr std::size_t directoryAt = 48;        // First Directory Sector Location
constexpr std::size_t smallStreamLimitAt = 56; // Mini Stream Cutoff Size
constexpr std::size_t smallTableAt = 60;       // First Mini FAT Sector Location
constexpr std::size_t morePlacesAt = 68;       // First DIFAT Sector Location
constexpr std::size_t tablePlacesAt = 76;      // DIFAT: the first 109 sectors of the allocation table
constexpr std::size_t tablePlacesBytes = 109 * sectorNumberBytes;

// Offsets in an entry of the directory.
constexpr std::size_t firstSectorAt = 116; // Starting Sector Location
constexpr std::size_t streamSizeAt = 120;  // Stream Size

/// The sectors of `size` bytes that `table` chains from `first`. A chain longer than the area goes in a circle.
std::string chained(std::string_view area, std::size_t size, std::string_view table, std::uint32_t first) {
    std::string joined;
    for (std::uint32_t sector = first; sector < firstSpecialSector;
         sector = littleEndianAt<std::uint32_t>(table, sectorNumberBytes * sector)) {
        if (joined.size() >= area.size() || sector * size >= area.size())
            throw InputError(Text::tr("The workbook is damaged."));
        joined += area.substr(sector * size, size);
    }
    return joined;
}

std::string allocationTable(std::string_view file, std::size_t size) {
    std::string places{bytesAt(file, tablePlacesAt, tablePlacesBytes)};
    for (auto next = littleEndianAt<std::uint32_t>(file, morePlacesAt);
         next < firstSpecialSector && places.size() < file.size();) {
        const std::string_view sector = bytesAt(file, (next + std::size_t{1}) * size, size);
        places += sector.substr(0, size - sectorNumberBytes);
        next = littleEndianAt<std::uint32_t>(sector, size - sectorNumberBytes);
    }
    std::string table;
    for (std::size_t at = 0; at < places.size() && table.size() < file.size(); at += sectorNumberBytes)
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
    const std::size_t size = littleEndianAt<std::uint16_t>(file, sectorShiftAt) == 12 ? 4096 : 512;
    const std::string_view sectors = file.substr(bytesAt(file, 0, size).size());
    const std::string table = allocationTable(file, size);
    const auto large = [&](std::string_view owner, std::size_t at) {
        return chained(sectors, size, table, littleEndianAt<std::uint32_t>(owner, at));
    };

    std::string wideName;
    for (const char c : name)
        wideName += {c, '\0'};
    wideName.append(2, '\0');
    const std::string directory = large(file, directoryAt);
    for (std::size_t at = 0; at < directory.size(); at += entryBytes) {
        const std::string_view entry = bytesAt(directory, at, entryBytes);
        if (!entry.starts_with(wideName))
            continue;
        // A small stream lies in small sectors, inside the stream of the first entry.
        const std::size_t length = littleEndianAt<std::uint32_t>(entry, streamSizeAt);
        const std::string stream =
            length >= littleEndianAt<std::uint32_t>(file, smallStreamLimitAt)
                ? large(entry, firstSectorAt)
                : chained(large(directory, firstSectorAt), smallSector, large(file, smallTableAt),
                          littleEndianAt<std::uint32_t>(entry, firstSectorAt));
        return std::string(bytesAt(stream, 0, length));
    }
    return std::nullopt;
}

} // namespace vertice
