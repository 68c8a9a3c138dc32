#include "core/study/file/mortality_library.h"

#include "core/files/files.h"
#include "core/files/system_files.h"
#include "core/study/file/study_format.h"

#include <QDir>

namespace vertice {

MortalityLibrary MortalityLibrary::ofUser() {
    return MortalityLibrary{userDataFolder() / "mortality-tables.json"};
}

std::vector<MortalityTable> MortalityLibrary::tables() const try {
    if (!isPresent(file_))
        return {};
    auto all = archive::loaded<std::vector<MortalityTable>>(archive::Json::parse(readFile(file_)));
    std::ranges::for_each(all, &MortalityTable::validate);
    return all;
} catch (const archive::Json::exception&) {
    throw InputError(Text::tr("The mortality tables kept in %1 cannot be read. Remove that file to start anew.")
                         .arg(fromPath(file_).toStdString()));
}

std::vector<std::string> MortalityLibrary::names() const {
    std::vector<std::string> all = tableNamesIn(tables());
    std::erase(all, makehamTable().name);
    return all;
}

Warnings MortalityLibrary::keep(std::span<const MortalityTable> added) const try {
    if (added.empty())
        return {};
    std::vector<MortalityTable> all = tables();
    for (const MortalityTable& table : added) {
        std::erase_if(all, [&](const MortalityTable& one) {
            return isSameTableName(one.name, table.name) && one.sex == table.sex;
        });
        all.push_back(table);
    }
    QDir{}.mkpath(fromPath(file_.parent_path())); // the writing reports a failure
    writeAtomically(file_, archive::save(all).dump(-1, ' ', false, archive::Json::error_handler_t::replace));
    return {};
} catch (const Error& error) {
    return {Text::tr("The mortality tables were not kept for later studies. %1").arg(error.text())};
}

void MortalityLibrary::copyTo(LiabilityOptions& liabilities, const std::string& name) const {
    const auto isWanted = [&](const MortalityTable& table) { return isSameTableName(table.name, name); };
    if (std::ranges::any_of(*liabilities.tables, isWanted))
        return;
    const std::vector<MortalityTable> kept = tables();
    std::string known;
    for (const std::string& one : names())
        known += (known.empty() ? "" : ", ") + one;
    require(std::ranges::any_of(kept, isWanted),
            Text::tr("No table “%1” was imported before. Those that were: %2.")
                .arg(name)
                .arg(known.empty() ? "—" : known));
    liabilities.tables.edit([&](std::vector<MortalityTable>& held) {
        std::ranges::copy_if(kept, std::back_inserter(held), isWanted);
    });
}

} // namespace vertice
