#include "core/files/files.h"

#include "core/files/byte_source.h"
#include "core/files/system_files.h"
#include <QCryptographicHash>
#include <QDir>
#include <QDirIterator>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>
#include <QScopeGuard>
#include <QUuid>
#include <algorithm>

namespace vertice {
namespace {

bool holdsExactly(const QString& path, std::string_view bytes) {
    constexpr qint64 blockBytes = 1 << 20;
    QFile file{path};
    if (!file.open(QIODevice::ReadOnly) || file.size() != std::ssize(bytes))
        return false;
    while (!bytes.empty()) {
        const std::string block = file.read(blockBytes).toStdString();
        if (block.empty() || !bytes.starts_with(block))
            return false;
        bytes.remove_prefix(block.size());
    }
    return true;
}

/// Windows ends its messages with a full stop, and ours go on.
std::string causeIn(const QFileDevice& file) {
    const QString cause = file.errorString();
    return cause.chopped(cause.endsWith('.') ? 1 : 0).toStdString();
}

bool hasWildcard(const QString& name) {
    return name.contains('*') || name.contains('?');
}

QStringList namesMatching(const QString& pattern) {
    const QFileInfo parts{pattern};
    // Brackets are common in the names of files, and are no wildcard on Windows.
    const QString filter = parts.fileName().replace("[", "[[]");
    QStringList names;
    for (const QString& folder :
         hasWildcard(parts.path()) ? namesMatching(parts.path()) : QStringList{parts.path()})
        for (const QString& name :
             QDir{folder}.entryList({filter}, QDir::AllEntries | QDir::NoDotAndDotDot, QDir::Name))
            if (!isHousekeeping(name.toStdString()))
                names << QDir{folder}.filePath(name);
    return names;
}

} // namespace

std::string readFile(const std::filesystem::path& path) {
    const std::string shown = fromPath(path).toStdString();
    const QFileInfo info{fromPath(path)};
    require(info.exists(), Text::tr("The file %1 does not exist.").arg(shown));
    require(!info.isDir(), Text::tr("%1 is a folder, not a file.").arg(shown));
    require(static_cast<std::size_t>(info.size()) <= maxFileBytes,
            Text::tr("%1 is over the limit of 512 MB.").arg(shown));

    QFile file{fromPath(path)};
    require(file.open(QIODevice::ReadOnly), Text::tr("Cannot read %1: %2.").arg(shown).arg(causeIn(file)));
    const auto next = [&](std::span<char> block) {
        const qint64 count = file.read(block.data(), std::ssize(block));
        require(count >= 0, Text::verbatim(causeIn(file)));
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

bool isPresent(const std::filesystem::path& path) {
    return QFileInfo::exists(fromPath(path));
}

bool isFolder(const std::filesystem::path& path) {
    return QFileInfo{fromPath(path)}.isDir();
}

std::vector<std::filesystem::path> pathsMatching(const std::filesystem::path& pattern) {
    const QString name = fromPath(pattern);
    if (!hasWildcard(name) || isPresent(pattern))
        return {pattern};
    std::vector<std::filesystem::path> paths;
    std::ranges::transform(namesMatching(name), std::back_inserter(paths), toPath);
    require(!paths.empty(), Text::tr("No file matches %1.").arg(name.toStdString()));
    return paths;
}

std::vector<std::filesystem::path> filesAt(const std::filesystem::path& path) {
    if (!isFolder(path))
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
    const std::filesystem::path target = resolvedPath(path);
    const QFileInfo old{fromPath(target)};
    if (old.exists() && !old.isFile())
        throw cannotWrite(path, Text::tr("it is not an ordinary file"));
    if (old.exists() && !old.isWritable())
        throw cannotWrite(path, Text::tr("it is read-only"));

    // A hidden name, so that a draft left by a crash is not read along with its folder.
    const QString draft =
        fromPath(target.parent_path()) + "/.vertice-" + QUuid::createUuid().toString(QUuid::Id128);
    const QScopeGuard removeDraft{[&draft] { QFile::remove(draft); }};

    // QSaveFile syncs to the disk, but before Qt 6.8.2 its commit() ignores a failed flush. A network drive may
    // also fail only on closing. So it writes the draft, and the draft is read back.
    QSaveFile file{draft};
    const auto size = static_cast<qint64>(bytes.size());
    const bool opened = file.open(QIODevice::WriteOnly);
    if (opened && old.exists())
        file.setPermissions(old.permissions());
    if (!opened)
        throw cannotWrite(path, Text::verbatim(causeIn(file)));
    // Qt has no words for a write that stops halfway, so the one message covers them all.
    if (file.write(bytes.data(), size) != size || !file.flush() || !file.commit() ||
        !holdsExactly(draft, bytes))
        throw cannotWrite(path, Text::tr("it could not be stored whole; the disk may be full"));

    if (const std::optional<Text> cause = replaceFile(toPath(draft), target))
        throw cannotWrite(path, *cause);
}

Error cannotWrite(const std::filesystem::path& path, const Text& cause) {
    return Error{Text::tr("Cannot write %1: %2.").arg(fromPath(path).toStdString()).arg(cause)};
}

bool isSameFile(const std::filesystem::path& a, const std::filesystem::path& b) {
    if (isPresent(a) || isPresent(b))
        return isOneFile(a, b);
    // Whether case tells two names apart depends on the drive, so it is taken not to.
    return fromPath(resolvedPath(a)).compare(fromPath(resolvedPath(b)), Qt::CaseInsensitive) == 0;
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
