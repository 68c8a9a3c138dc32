#include "ui/shell/screenshots.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QRegularExpression>
#include <QScreen>

#include "app/system/ending.h"
#include "app/system/standard_streams.h"
#include "core/files/files.h"
#include "core/report/report_file.h"
#include "core/study/opening/open.h"
#include "core/study/opening/outputs.h"
#include "core/study/sample/sample.h"
#include "ui/document/application.h"
#include "ui/report/pdf_report.h"
#include "ui/shell/slides_pdf.h"
#include <QFileInfo>
#include <QSettings>
#include <iostream>

namespace {

using namespace vertice;
using namespace vertice::ui;

template <Choosable Enum>
std::optional<Enum> chosen(const QCommandLineParser& arguments, const char* option) {
    if (!arguments.isSet(option))
        return std::nullopt;
    const std::optional<Enum> value = fromCode<Enum>(arguments.value(option).toStdString());
    require(value.has_value(),
            Text::tr("“%1” is not one of %2.").arg(arguments.value(option).toStdString()).arg(codesOf<Enum>()));
    return value;
}

/// A screen without room for the window and its frame gets it maximised, so that the status bar shows.
void fitToScreen(QWidget& window) {
    const QSize wanted{1500, 900};
    const QSize room = QApplication::primaryScreen()->availableSize() - QSize{16, 48};
    window.resize(wanted.boundedTo(room));
    if (window.size() != wanted)
        window.setWindowState(Qt::WindowMaximized);
}

QSize sizeOf(const QCommandLineParser& arguments) {
    if (!arguments.isSet("size"))
        return {1366, 768};
    const auto match = QRegularExpression{R"(^(\d{3,4})x(\d{3,4})$)"}.match(arguments.value("size"));
    require(match.hasMatch(),
            Text::tr("“%1” is not a size such as 1366x768.").arg(arguments.value("size").toStdString()));
    return {match.captured(1).toInt(), match.captured(2).toInt()};
}

std::vector<std::filesystem::path> pathsOf(const QCommandLineParser& arguments) {
    std::vector<std::filesystem::path> paths;
    for (const QString& pattern : arguments.positionalArguments())
        std::ranges::copy(pathsMatching(toPath(pattern)), std::back_inserter(paths));
    return paths;
}

/// The one that another program has computed and handed over, or else that of the files or the sample.
Report reportOf(const std::vector<std::filesystem::path>& inputs, std::optional<CurveId> curve) {
    if (inputs.size() == 1 && !isFolder(inputs.front()))
        if (const std::string bytes = readFile(inputs.front()); looksLikeReport(bytes))
            return parseReport(bytes);
    const Opened opened =
        openFiles(inputs, {.curve = curve}, inputs.empty() ? std::optional{sampleStudy()} : std::nullopt);
    for (const Text& warning : opened.warnings)
        std::cerr << localised(Text::tr("warning: %1").arg(warning)).toStdString() << '\n';
    ReportOptions options = reportOptionsOf(opened.study);
    options.isOfClosing = inputs.size() == 1 && opened.study.closing().isClosed();
    if (options.isOfClosing)
        options.notes = opened.study.closing().reported.value_or(Reported{}).options.notes;
    return makeReport(opened.study, options);
}

int printPdf(const QCommandLineParser& arguments) {
    Preferences{.language = chosen<Language>(arguments, "language").value_or(Language::English)}.apply();
    const std::vector<std::filesystem::path> inputs = pathsOf(arguments);
    const std::filesystem::path pdf = toPath(arguments.value("pdf"));
    requireHarmless(std::array{OutputFile{pdf}}, inputs);
    writePdfReport(reportOf(inputs, chosen<CurveId>(arguments, "curve")), pdf);
    return 0;
}

int runWindow(const QCommandLineParser& arguments) {
    const bool unattended = arguments.isSet("screenshots") || arguments.isSet("slides");
    Preferences preferences = unattended ? Preferences{} : Preferences::stored();
    preferences.language = chosen<Language>(arguments, "language").value_or(preferences.language);
    preferences.scheme = chosen<Scheme>(arguments, "theme").value_or(preferences.scheme);
    preferences.apply();
    ImportOptions options{.curve = chosen<CurveId>(arguments, "curve")};
    if (unattended && !options.curve)
        options.curve = CurveId::Pre;

    MainWindow window{preferences};
    if (unattended)
        window.saver().leaveNoTrace();
    if (unattended || arguments.isSet("size"))
        window.resize(sizeOf(arguments));
    else
        fitToScreen(window);
    QStringList files;
    std::ranges::transform(pathsOf(arguments), std::back_inserter(files), fromPath);
    if (files.empty() && unattended) {
        window.openSample();
        window.document().selectCurve(options.curve.value_or(CurveId::Pre));
    } else if (files.empty()) {
        window.showPage("start");
        files = StudySaver::recentFiles().mid(0, 1);
        files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
    }
    const std::optional<CurveId> asked = chosen<CurveId>(arguments, "curve");
    QObject::connect(
        &window.opener(), &Opener::opened, &window,
        [&window, asked] { window.document().selectCurve(asked.value_or(window.document().curve())); },
        Qt::SingleShotConnection);
    window.show();
    // Recovered work takes the place of the files that were named, which are likely its older self.
    if (unattended)
        window.opener().openUnattended(files, options);
    else if (!window.saver().offerRecovery())
        window.opener().open(files, options);
    if (!unattended)
        return QApplication::exec();

    std::optional<Text> obstacle;
    for (const auto signal : {&Opener::failed, &Opener::asked})
        QObject::connect(&window.opener(), signal, [&obstacle](const Text& reason) { obstacle = reason; });
    waitForResults(window);
    if (obstacle)
        throw InputError(*obstacle);
    if (arguments.isSet("slides")) {
        const std::filesystem::path pdf = toPath(arguments.value("slides"));
        requireHarmless(std::array{OutputFile{pdf}}, pathsOf(arguments));
        writeSlidesPdf(window, arguments.isSet("with-notes"), pdf);
    } else {
        window.dress(arguments.isSet("presenting"));
        saveScreenshots(window, arguments.value("screenshots"), arguments.isSet("every-tab"));
    }
    return 0;
}

int run(QCommandLineParser& arguments) try {
    const bool understood = arguments.parse(QApplication::arguments());
    require(understood, Text::verbatim(arguments.errorText().toStdString()));
    arguments.process(QApplication::arguments());
    return arguments.isSet("pdf") ? printPdf(arguments) : runWindow(arguments);
} catch (const std::exception& error) {
    std::cerr << localised(Text::tr("error: %1").arg(textOf(error))).toStdString() << '\n';
    return dynamic_cast<const InputError*>(&error) != nullptr ? 2 : 1;
}

} // namespace

int main(int argc, char** argv) {
    const std::span given{argv, static_cast<std::size_t>(argc)};
    const auto needsNoScreen = [](std::string_view word) {
        return word.starts_with("--screenshots") || word.starts_with("--pdf") || word.starts_with("--slides") ||
               word == "--help" || word == "--version";
    };
    if (std::ranges::any_of(given, needsNoScreen) && !qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        drawWithoutScreen();
    useUtf8Streams();

    const Application application{argc, argv};
    useDecimalPointInC();
    QApplication::setOrganizationName("vertice");
    QApplication::setApplicationName("vertice");
    QApplication::setDesktopFileName("vertice");
    QApplication::setApplicationVersion(VERTICE_VERSION);

    QCommandLineParser arguments;
    arguments.setApplicationDescription("Vértice: a workbench for Brazilian yield curves");
    arguments.addHelpOption();
    arguments.addVersionOption();
    arguments.addPositionalArgument("files",
                                    "Files, folders and zips, or a study. Default: the last study, or for a "
                                    "file to write, the simulated sample.",
                                    "[FILE...]");
    arguments.addOptions({{"curve", "The curve to show, and that of quotes that name none.",
                           QString::fromStdString(codesOf<CurveId>())},
                          {"language", "The language.", QString::fromStdString(codesOf<Language>())},
                          {"theme", "The colours.", QString::fromStdString(codesOf<Scheme>())},
                          {"size", "The size of the window.", "WxH"},
                          {"screenshots", "Save each page as DIR/<page>.png and exit.", "DIR"},
                          {"every-tab", "With --screenshots: the other tabs too, as DIR/<page>-<tab>.png."},
                          {"presenting", "With --screenshots: as they look in full screen."},
                          {"slides", "Write the study's slides to FILE, a PDF, and exit.", "FILE"},
                          {"with-notes", "With --slides: each slide's notes under it."},
                          {"pdf", "Write the study's report to FILE and exit.", "FILE"}});
    const int status = run(arguments);
    // Work that cannot stop, such as reading from a dead network drive, must not keep the program alive.
    if (!waitForAllWork(std::chrono::seconds{2})) {
        QSettings{}.sync();
        endAtOnce(status);
    }
    return status;
}
