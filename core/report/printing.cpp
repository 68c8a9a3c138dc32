#include "core/report/printing.h"

#include "core/base/error.h"
#include "core/files/files.h"
#include "core/report/report_file.h"
#include "core/study/file/study_file.h"
#include <QCoreApplication>
#include <QProcess>
#include <QProcessEnvironment>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace vertice {
namespace {

/// `options` end in the one that takes the PDF's name.
void print(const std::string& input, const QStringList& options, Language language,
           const std::filesystem::path& pdf, const Monitor& monitor) {
    QString program = QStandardPaths::findExecutable("vertice", {QCoreApplication::applicationDirPath()});
    program = program.isEmpty() ? QStandardPaths::findExecutable("vertice") : program;
    if (program.isEmpty())
        throw Error(Text::tr("A PDF needs the program vertice, which was not found."));
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw cannotWrite(pdf, Text::tr("the temporary folder cannot be used"));
    try {
        writeAtomically(toPath(folder.filePath("input")), input);
    } catch (const Error&) {
        throw cannotWrite(pdf, Text::tr("the temporary folder may be full"));
    }

    QProcess printer;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* ofTheScreen : {"QT_QPA_PLATFORM", "QT_SCALE_FACTOR", "QT_FONT_DPI"})
        environment.remove(ofTheScreen);
    printer.setProcessEnvironment(environment);
    printer.start(program,
                  options + QStringList{folder.filePath("output.pdf"), "--language",
                                        QString::fromStdString(codeOf(language)), folder.filePath("input")});
    while (printer.state() != QProcess::NotRunning && !printer.waitForFinished(50)) {
        if (monitor.cancelled && monitor.cancelled()) {
            printer.kill();
            printer.waitForFinished();
            throw Cancelled{};
        }
    }
    if (printer.error() == QProcess::FailedToStart || printer.exitStatus() != QProcess::NormalExit ||
        printer.exitCode() != 0)
        throw Error(Text::tr("%1 could not be drawn, and is as it was. %2")
                        .arg(fromPath(pdf).toStdString())
                        .arg(printer.readAllStandardError().trimmed().toStdString()));
    writeAtomically(pdf, readFile(toPath(folder.filePath("output.pdf"))));
}

} // namespace

void printSlides(const Study& study, Language language, bool withNotes, const std::filesystem::path& pdf,
                 const Monitor& monitor) {
    print(serialise(study), withNotes ? QStringList{"--with-notes", "--slides"} : QStringList{"--slides"},
          language, pdf, monitor);
}

void printReport(const Report& report, Language language, const std::filesystem::path& pdf,
                 const Monitor& monitor) {
    print(serialise(report), {"--pdf"}, language, pdf, monitor);
}

void printReport(const Study& study, Language language, const std::filesystem::path& pdf,
                 const Monitor& monitor) {
    printReport(makeReport(study, study.presentation().report, monitor), language, pdf, monitor);
}

} // namespace vertice
