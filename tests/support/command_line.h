#pragma once

#include "core/files/sheet.h"
#include "tests/support/support.h"

namespace vertice::test {

/// A CSV table read by column name, its first row under the header being row 0.
class Csv {
public:
    explicit Csv(std::string_view text) : sheet_(splitDelimited(text, ',')) {}

    [[nodiscard]] std::size_t rows() const { return sheet_.rows() - 1; }
    [[nodiscard]] std::string text(std::size_t row, std::string_view column) const;
    [[nodiscard]] double number(std::size_t row, std::string_view column) const;
    [[nodiscard]] Date date(std::size_t row, std::string_view column = "date") const {
        return day(text(row, column));
    }
    [[nodiscard]] std::vector<double> numbers(std::string_view column) const;
    /// From the columns beta0 to lambda2.
    [[nodiscard]] Coefficients coefficients(std::size_t row) const;

private:
    Sheet sheet_;
};

struct Outcome {
    int status = -1;
    std::string out;
    std::string err;

    /// Fails the test unless the program succeeded.
    [[nodiscard]] Csv csv() const;
};

QString programPath(const std::string& program);

/// Without a `locale`, in that of the tests. `megabytes` caps its memory.
Outcome runProgram(const std::string& program, const std::vector<std::string>& arguments,
                   const std::string& locale = {}, std::optional<int> megabytes = {});

inline Outcome cli(const std::vector<std::string>& arguments, const std::string& locale = {}) {
    return runProgram("vertice-cli", arguments, locale);
}

} // namespace vertice::test
