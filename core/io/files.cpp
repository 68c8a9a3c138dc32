#include "core/io/files.h"

#include "core/base/error.h"

#include "core/io/byte_source.h"
#include <QCryptographicHash>
#include <QDir>
#include <QDirIterator>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <algorithm>

namespace vertice {

std::string readFile(const std::filesystem::path& path) {
    const std::string shown = fromPath(path).toStdString();
    const QFileInfo info{fromPath(path)};
    require(info.exists(), Text::tr("The file %1 does not exist.").arg(shown));
    require(!info.isDir(), Text::tr("%1 is a folder, not a file.").arg(shown));
    require(static_cast<std::size_t>(info.size()) <= maxFileBytes,
            Text::tr("%1 is over the limit of 512 MB.").arg(shown));

    QFile file{fromPath(path)};
    require(file.open(QIODevice::ReadOnly),
            Text::tr("Cannot read %1: %2.").arg(shown).arg(file.errorString().toStdString()));
    const auto next = [&](std::span<char> block) {
        const qint64 count = file.read(block.data(), std::ssize(block));
        require(count >= 0, Text::verbatim(file.errorString().toStdString()));
        return static_cast<std::size_t>(count);
    };
    try {
        return readAll(next, static_cast<std::size_t>(info.size()));
    } catch (const InputError& error) {
        throw InputError(Text::tr("%1: %2").arg(shown).arg(error.text()));
    }
}

bool isHousekeeping(std::string_view name) {
    return name.starts_with('.') || name.starts_with("~$") || name == "Thumbs.db" || name == "desktop.ini";
}

std::vector<std::filesystem::path> filesAt(const std::filesystem::path& path) {
    if (!QFileInfo{fromPath(path)}.isDir())
        return {path};
    std::vector<std::filesystem::path> files;
    for (QDirIterator walk{fromPath(path), QDir::Files, QDirIterator::Subdirectories}; walk.hasNext();) {
        if (const std::filesystem::path file = toPath(walk.next()); !isHousekeeping(nameOfFile(file)))
            files.push_back(file);
        require(files.size() <= 50'000,
                Text::tr("The folder %1 is over the limit of 50,000 files.").arg(fromPath(path).toStdString()));
    }
    require(!files.empty(), Text::tr("The folder %1 has no files.").arg(fromPath(path).toStdString()));
    std::ranges::sort(files);
    return files;
}

void writeAtomically(const std::filesystem::path& path, std::string_view bytes) {
    QSaveFile file{fromPath(path)};
    const auto size = static_cast<qint64>(bytes.size());
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data(), size) != size || !file.commit())
        throw Error(Text::tr("Cannot write %1: %2.")
                        .arg(fromPath(path).toStdString())
                        .arg(file.errorString().toStdString()));
}

std::string sha256Of(std::string_view bytes) {
    const QByteArrayView view{bytes.data(), static_cast<qsizetype>(bytes.size())};
    return QCryptographicHash::hash(view, QCryptographicHash::Sha256).toHex().toStdString();
}

std::string nameOfFile(const std::filesystem::path& path) {
    return fromPath(path.filename()).toStdString();
}

std::filesystem::path toPath(const QString& path) {
    return QFileInfo{path}.filesystemFilePath();
}

QString fromPath(const std::filesystem::path& path) {
    return QFileInfo{path}.filePath();
}

} // namespace vertice
