#include "core/io/zip_import.h"

#include "core/files/files.h"
#include "core/files/zip.h"
#include "core/io/publishers/b3_prices.h"

namespace vertice {
namespace {

std::string lastPartOf(const std::string& path) {
    return path.substr(path.find_last_of("/\\") + 1);
}

/// B3 packs the day's price report in several versions, whose names differ only after the date.
std::vector<Zip::Member> wantedIn(const Zip& zip) {
    constexpr std::size_t throughDate = 28;
    std::map<std::string, Zip::Member> wanted;
    for (const Zip::Member& member : zip.members()) {
        const std::string name = lastPartOf(member.path);
        if (isHousekeeping(name))
            continue;
        Zip::Member& kept = wanted[name.starts_with("BVBG.") ? name.substr(0, throughDate) : member.path];
        kept = kept.path < member.path ? member : kept;
    }
    std::vector<Zip::Member> members;
    for (const auto& [key, member] : wanted)
        members.push_back(member);
    return members;
}

Import readMember(const Zip& zip, const Zip::Member& member, const InputFile& outer) {
    ImportOptions options = outer.options;
    options.format.reset();
    Detection found;
    InputFile file{lastPartOf(member.path), {}, options, found, outer.unpackable, outer.depth + 1};

    std::string head(4096, '\0');
    head.resize(zip.open(member)(head));
    if (isPriceReport(head))
        return readPriceReport(zip.open(member), file);
    const std::string bytes = readAll(zip.open(member), member.size);
    file.bytes = bytes;
    return readAny(file);
}

} // namespace

Import readZip(const InputFile& file) {
    require(file.depth < 3, Text::tr("It is over the limit of zips three deep."));
    const Zip zip{file.bytes};
    const std::vector<Zip::Member> members = wantedIn(zip);
    require(!members.empty(), Text::tr("The zip is empty. B3 sends such a one for a day without data."));
    for (const Zip::Member& member : members)
        spend(member.size, file.unpackable);

    std::vector<Import> parts;
    std::vector<Text> failures;
    for (const Zip::Member& member : members) {
        try {
            parts.push_back(readMember(zip, member, file));
        } catch (const Doubt&) {
            throw;
        } catch (const InputError& error) {
            failures.push_back(error.text());
        }
    }
    if (parts.empty())
        throw InputError(failures.front());
    if (!failures.empty() && !file.options.skipBadRows)
        throw Doubt(
            Topic::BadRows,
            Text::tr("Files in it that cannot be read: %1 of %2.").arg(failures.size()).arg(members.size()),
            failures);
    Import whole = joined(std::move(parts), file.options.replaceConflicts);
    for (const Text& failure : failures)
        whole.warnings.push_back(Text::tr("Left out: %1").arg(failure));
    return whole;
}

} // namespace vertice
