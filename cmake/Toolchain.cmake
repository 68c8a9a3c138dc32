set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

# ccache makes a second build quick. It only takes precompiled headers with these two allowances, and Clang's
# would need more.
find_program(CCACHE ccache)
if(CCACHE AND CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

if(MSVC)
    add_compile_options(/W4 /permissive- /utf-8)
else()
    # Designated initialisers leave fields at their defaults on purpose.
    add_compile_options(
        -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wold-style-cast -Wnon-virtual-dtor
        -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2 -Wno-missing-field-initializers)
    # -O3 pays only in fitting/ and liabilities/, which ask for it; elsewhere it just slows the build.
    add_compile_options($<$<CONFIG:Release>:-O2>)
    # Fused multiply-adds only where the code asks for them, so that results do not depend on the optimiser.
    add_compile_options(-ffp-contract=off)
    # Without this, position-independent code cannot inline a function into its own file.
    add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    add_compile_options(-Wno-restrict) # GCC bug 105329: a false alarm on "literal" + std::string
endif()

if(MINGW) # after our libraries, and before MinGW's own
    string(APPEND CMAKE_CXX_STANDARD_LIBRARIES " \"$ENV{VERTICE_WINDOWS_LIBRARIES}/lib/libwindows-math.a\"")
endif()

add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400)

# Qt 6.4's moc cannot parse C++20's standard headers, and needs nothing from them.
list(FILTER CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES EXCLUDE REGEX "/c\\+\\+(/|$)")
