#include "app/system/standard_streams.h"

#ifdef _WIN32

#include <QString>
#include <QStringDecoder>
#include <fcntl.h>
#include <io.h>
#include <iostream>
#include <mutex>
#include <qt_windows.h>

namespace vertice {
namespace {

/// Hands the console UTF-16, which leaves its code page as the user had it.
class ConsoleBuffer final : public std::streambuf {
public:
    explicit ConsoleBuffer(HANDLE console) : console_(console) {}

protected:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override {
        const std::scoped_lock lock{mutex_};
        const QString text = decode_(QByteArrayView{bytes, count});
        constexpr qsizetype mostAtOnce = 8192;
        for (qsizetype done = 0; done < text.size();) {
            DWORD written = 0;
            if (WriteConsoleW(console_, text.utf16() + done,
                              static_cast<DWORD>(std::min(mostAtOnce, text.size() - done)), &written,
                              nullptr) == 0)
                return 0;
            done += written;
        }
        return count;
    }

    int_type overflow(int_type character) override {
        const char byte = traits_type::to_char_type(character);
        return character == traits_type::eof() || xsputn(&byte, 1) == 1 ? traits_type::not_eof(character)
                                                                        : traits_type::eof();
    }

private:
    HANDLE console_;
    QStringDecoder decode_{QStringDecoder::Utf8};
    std::mutex mutex_;
};

void connect(std::ostream& stream, FILE* file, DWORD standard) {
    const HANDLE handle = GetStdHandle(standard);
    if (DWORD mode = 0; GetConsoleMode(handle, &mode) != 0)
        stream.rdbuf(new ConsoleBuffer{handle}); // never freed, since the stream outlives every static
    else
        _setmode(_fileno(file), _O_BINARY);
}

} // namespace

void useUtf8Streams() {
    // A program with a window starts without a console, even when it was typed in one.
    if (GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN)
        AttachConsole(ATTACH_PARENT_PROCESS);
    connect(std::cout, stdout, STD_OUTPUT_HANDLE);
    connect(std::cerr, stderr, STD_ERROR_HANDLE);
}

} // namespace vertice

#else

void vertice::useUtf8Streams() {}

#endif
