#include "tests/support/command_line.h"

#include <QProcess>

namespace vertice::test {

std::string Csv::text(std::size_t row, std::string_view column) const {
    for (std::size_t i = 0; row < rows() && i < sheet_.width(0); ++i)
        if (sheet_.at(0, i) == column)
            return std::string(sheet_.at(row + 1, i));
    throw std::out_of_range("no cell in row " + std::to_string(row) + " of column " + std::string(column));
}

double Csv::number(std::size_t row, std::string_view column) const {
    return parseNumber(text(row, column), DecimalMark::Point).value();
}

std::vector<double> Csv::numbers(std::string_view column) const {
    std::vector<double> all;
    for (std::size_t row = 0; row < rows(); ++row)
        all.push_back(number(row, column));
    return all;
}

Coefficients Csv::coefficients(std::size_t row) const {
    return {number(row, "beta0"), number(row, "beta1"),   number(row, "beta2"),
            number(row, "beta3"), number(row, "lambda1"), number(row, "lambda2")};
}

Csv Outcome::csv() const {
    INFO(err);
    REQUIRE(status == 0);
    return Csv{out};
}

QString programPath(const std::string& program) {
    return QString::fromStdString(PROGRAMS "/" + program);
}

Outcome runProgram(const std::string& program, const std::vector<std::string>& arguments,
                   const std::string& locale, std::optional<int> megabytes) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    // What a program keeps for its user must not land in the home of whoever runs the tests.
    static const QTemporaryDir home;
    environment.insert("XDG_DATA_HOME", home.path());
    if (!locale.empty())
        environment.insert("LC_ALL", QString::fromStdString(locale));
    if (locale.starts_with("pt_BR"))
        environment.insert("LOCPATH", LOCALES);
    QStringList words;
    for (const std::string& argument : arguments)
        words << QString::fromStdString(argument);

    QProcess process;
    process.setProcessEnvironment(environment);
    words.prepend(programPath(program));
    if (megabytes && !SANITIZED && !onWindows) // ASan reserves terabytes of addresses
        words = QStringList{"prlimit", "--as=" + QString::number(*megabytes * 1'000'000)} + words;
    process.start(words.front(), words.mid(1));
    REQUIRE(process.waitForFinished(300'000));
    REQUIRE(process.exitStatus() == QProcess::NormalExit);
    return {process.exitCode(), process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

} // namespace vertice::test
