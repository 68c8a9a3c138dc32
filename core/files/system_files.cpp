#include "core/files/system_files.h"

#include "core/files/files.h"

#include <QDir>
#include <QFileInfo>
#include <QStandardPaths>

#ifdef _WIN32
#include <QThread>
#include <qt_windows.h>
#endif

namespace vertice {
namespace {

std::filesystem::path ownFolder(const char* variable, QStandardPaths::StandardLocation usual) {
    const QString chosen = qEnvironmentVariable(variable);
    return toPath((QDir::isAbsolutePath(chosen) ? chosen : QStandardPaths::writableLocation(usual)) +
                  "/vertice");
}

} // namespace

std::filesystem::path userDataFolder() {
    return ownFolder("XDG_DATA_HOME", QStandardPaths::GenericDataLocation);
}

std::filesystem::path userCacheFolder() {
    return ownFolder("XDG_CACHE_HOME", QStandardPaths::GenericCacheLocation);
}

#ifdef _WIN32

// MinGW's std::filesystem knows neither network paths nor those over 260 characters.
namespace {

std::wstring unlimitedName(const std::filesystem::path& path) {
    const QString name = QDir::toNativeSeparators(QFileInfo{path}.absoluteFilePath());
    return (name.startsWith(R"(\\)") ? R"(\\?\UNC)" + name.mid(1) : R"(\\?\)" + name).toStdWString();
}

std::optional<std::array<DWORD, 3>> identityOf(const std::filesystem::path& path) {
    const HANDLE file =
        CreateFileW(unlimitedName(path).c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    nullptr, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
    BY_HANDLE_FILE_INFORMATION about{};
    const bool isKnown = GetFileInformationByHandle(file, &about) != 0;
    CloseHandle(file);
    if (!isKnown)
        return std::nullopt;
    return std::array{about.dwVolumeSerialNumber, about.nFileIndexHigh, about.nFileIndexLow};
}

} // namespace

std::filesystem::path resolvedPath(const std::filesystem::path& path) {
    const QFileInfo place{path};
    return toPath(place.isSymbolicLink() ? place.symLinkTarget() : place.absoluteFilePath());
}

bool isOneFile(const std::filesystem::path& a, const std::filesystem::path& b) {
    const auto identity = identityOf(a);
    return identity && identity == identityOf(b);
}

std::optional<Text> replaceFile(const std::filesystem::path& draft, const std::filesystem::path& target) {
    // A virus scanner or a synchronised folder holds a new file for a moment.
    for (int attempt = 0; attempt < 10; ++attempt) {
        if (MoveFileExW(unlimitedName(draft).c_str(), unlimitedName(target).c_str(),
                        MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0)
            return std::nullopt;
        if (const DWORD error = GetLastError();
            error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED)
            return Text::verbatim(qt_error_string(static_cast<int>(error)).remove('.').toStdString());
        QThread::msleep(50);
    }
    return Text::tr("another program, such as Excel, has it open; close it there and try again");
}

#else

std::filesystem::path resolvedPath(const std::filesystem::path& path) {
    constexpr int mostLinks = 40;
    std::error_code error;
    std::filesystem::path place = std::filesystem::absolute(path, error);
    for (int link = 0; link < mostLinks && std::filesystem::is_symlink(place, error); ++link)
        place = place.parent_path() / std::filesystem::read_symlink(place, error);
    const std::filesystem::path plain = std::filesystem::weakly_canonical(place, error);
    return error ? place : plain;
}

bool isOneFile(const std::filesystem::path& a, const std::filesystem::path& b) {
    std::error_code absent;
    return std::filesystem::equivalent(a, b, absent);
}

std::optional<Text> replaceFile(const std::filesystem::path& draft, const std::filesystem::path& target) {
    std::error_code error;
    std::filesystem::rename(draft, target, error);
    return error ? std::optional{Text::verbatim(error.message())} : std::nullopt;
}

#endif

} // namespace vertice
