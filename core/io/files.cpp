#include "core/io/files.h"

#include "core/base/error.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace vertice {

std::string readFile(const std::filesystem::path& path) {
    const std::string shown = fromPath(path).toStdString();
    const QFileInfo info{fromPath(path)};
    require(info.exists(), Text::tr("The file %1 does not exist.").arg(shown));
    require(!info.isDir(), Text::tr("%1 is a folder, not a file.").arg(shown));
    const Text tooLarge = Text::tr("%1 is over the limit of 512 MB.").arg(shown);
    require(static_cast<std::size_t>(info.size()) <= maxFileBytes, tooLarge);

    QFile file{fromPath(path)};
    const auto failure = [&] {
        return InputError(Text::tr("Cannot read %1: %2.").arg(shown).arg(file.errorString().toStdString()));
    };
    if (!file.open(QIODevice::ReadOnly))
        throw failure();

    // In blocks, because a pipe does not tell its size.
    std::string bytes;
    bytes.reserve(static_cast<std::size_t>(info.size()));
    std::string block(std::size_t{1} << 18U, '\0');
    while (const qint64 count = file.read(block.data(), static_cast<qint64>(block.size()))) {
        if (count < 0)
            throw failure();
        bytes.append(block, 0, static_cast<std::size_t>(count));
        require(bytes.size() <= maxFileBytes, tooLarge);
    }
    return bytes;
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
