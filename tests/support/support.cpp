#include "tests/support/support.h"

#include "core/files/files.h"
#include "core/study/sample/sample.h"

#include <QCoreApplication>
#include <QProcess>
#include <clocale>
#include <csignal>
#include <iostream>

namespace vertice::test {
namespace {

/// Every test runs in the locale of its environment, as a program that uses Qt does.
const bool adoptedLocale = std::setlocale(LC_ALL, "") != nullptr;

bool capFileSize(const QString& bytes) {
    return QProcess::execute("prlimit", {"--pid", QString::number(QCoreApplication::applicationPid()),
                                         "--fsize=" + bytes + ':'}) == 0;
}

} // namespace

bool hasDecimalComma() {
    return adoptedLocale && std::string{std::localeconv()->decimal_point} == ",";
}

Date day(std::string_view iso) {
    return parseIsoDate(iso).value();
}

int anyInteger(int low, int high) {
#ifdef __MINGW32__
    return rc::anyInteger(low, high);
#else
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
#endif
}

double anyNumber(double low, double high) {
    return std::lerp(low, high, anyInteger(0, 1'000'000) / 1e6);
}

Date anyDate() {
    return day("2000-01-01") + std::chrono::days{anyInteger(0, 15'000)};
}

Coefficients anyCoefficients() {
    return {anyNumber(0.03, 0.15),  anyNumber(-0.03, 0.05),         anyNumber(-0.08, 0.08),
            anyNumber(-0.05, 0.08), std::exp(anyNumber(-4.6, 2.3)), std::exp(anyNumber(-4.6, 2.3))};
}

Points pointsOn(const Coefficients& curve, double noise, std::uint64_t seed) {
    Random random{seed};
    Points points;
    for (const int months : {1, 2, 3, 4, 6, 9, 12, 15, 18, 24, 30, 36, 42, 48, 60, 72, 84, 96, 108, 120})
        points.push_back(
            {Term::months(months), Rate::continuous(curve.spot(months / 12.0) + noise * random.normal())});
    return points;
}

std::vector<Quote> listOf(Date date, const std::vector<std::pair<double, double>>& yearsAndPercents) {
    std::vector<Quote> quotes;
    for (const auto& [years, percent] : yearsAndPercents)
        quotes.push_back({.date = date,
                          .maturity = Term::years(years).dateFrom(date, DayCount::Business252),
                          .term = Term::years(years),
                          .percent = percent});
    return quotes;
}

Study smallStudy() {
    Study study = sampleStudy();
    for (const auto& curve : choicesOf(CurveId{})) {
        study.plan(curve.value).period.from = day("2021-06-01");
        study.plan(curve.value).method.genetic.maxGenerations = 20;
    }
    study.calibration() = {{0.05, 0.1}, 2, 1};
    study.stress().scenarios.current().date = day("2020-06-15");
    study.stress().factors.vertices = VertexSet::Typed;
    study.stress().factors.typed = {84, 336, 1092, 3700}; // the last is past the quotes on some days
    return study;
}

std::string failureOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Doubt& doubt) {
        std::string message = "[" + codeOf(doubt.topic()) + "] " + doubt.what();
        for (const Text& detail : doubt.details())
            message += '\n' + detail.english();
        return message;
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

std::string referencePath(const std::string& name) {
    constexpr int skipped = 77;
    if (qEnvironmentVariableIsEmpty("VERTICE_REFERENCE")) {
        std::cout << "Skipped: VERTICE_REFERENCE does not name the folder of real data.\n" << std::flush;
        std::_Exit(skipped);
    }
    return qEnvironmentVariable("VERTICE_REFERENCE").toStdString() + '/' + name;
}

std::string fixture(const std::string& name) {
    return FIXTURES "/" + name;
}

std::string Scratch::path(const std::string& name) const {
    return folder_.filePath(QString::fromStdString(name)).toStdString();
}

std::string Scratch::write(const std::string& name, std::string_view bytes) const {
    writeAtomically(toPath(QString::fromStdString(path(name))), bytes);
    return path(name);
}

std::ptrdiff_t Scratch::fileCount() const {
    return std::distance(std::filesystem::directory_iterator{path("")}, {});
}

BrazilianCLocale::BrazilianCLocale() : former_(std::setlocale(LC_ALL, nullptr)) {
    qputenv("LOCPATH", LOCALES);
    REQUIRE(std::setlocale(LC_ALL, onWindows ? "Portuguese_Brazil" : "pt_BR.UTF-8") != nullptr);
    REQUIRE(std::string(std::localeconv()->decimal_point) == ",");
}

BrazilianCLocale::~BrazilianCLocale() {
    CHECK(std::setlocale(LC_ALL, former_.c_str()) != nullptr);
}

FileSizeCap::FileSizeCap(std::size_t bytes) {
#ifdef SIGXFSZ
    std::ignore = std::signal(SIGXFSZ, SIG_IGN); // which would otherwise end the program
#endif
    REQUIRE(capFileSize(QString::number(bytes)));
}

FileSizeCap::~FileSizeCap() {
    CHECK(capFileSize("unlimited"));
}

} // namespace vertice::test
