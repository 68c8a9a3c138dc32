#include "app/system/ending.h"

#include <cstdlib>

#ifdef _WIN32
#include <process.h>
#include <qt_windows.h>
#endif

namespace vertice {

void endAtOnce(int status) {
#ifdef _WIN32
    // There even _Exit unloads the DLLs, which may wait for threads that are already dead.
    TerminateProcess(GetCurrentProcess(), static_cast<UINT>(status));
#endif
    std::_Exit(status);
}

} // namespace vertice

#ifdef __MINGW32__
// The linker calls this in place of exit(). Windows kills the other threads before it unloads the DLLs, and one
// that was just ending may die holding a lock that libstdc++ then waits for. So the DLLs are not unloaded.
extern "C" [[noreturn]] void __wrap_exit(int status) {
    _cexit(); // the program's own destructors, and its buffers
    vertice::endAtOnce(status);
}
#endif
