#include "core/report/printing.h"

#include "core/base/error.h"
#include "core/files/files.h"
#include "core/report/report_file.h"
#include <QCoreApplication>
#include <QProcess>
#include <QProcessEnvironment>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace vertice {

void printReport(const Report& report, Language language, const std::filesystem::path& pdf,
                 const Monitor& monitor) {
    QString program = QStandardPaths::findExecutable("vertice", {QCoreApplication::applicationDirPath()});
    program = program.isEmpty() ? QStandardPaths::findExecutable("vertice") : program;
    if (program.isEmpty())
        throw Error(Text::tr("A PDF needs the program vertice, which was not found."));
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw cannotWrite(pdf, Text::tr("the temporary folder cannot be used"));
    try {
        writeAtomically(toPath(folder.filePath("report")), serialise(report));
    } catch (const Error&) {
        throw cannotWrite(pdf, Text::tr("the temporary folder may be full"));
    }

    QProcess printer;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* ofTheScreen : {"QT_QPA_PLATFORM", "QT_SCALE_FACTOR", "QT_FONT_DPI"})
        environment.remove(ofTheScreen);
    printer.setProcessEnvironment(environment);
    printer.start(program, {"--pdf", folder.filePath("report.pdf"), "--language",
                            QString::fromStdString(codeOf(language)), folder.filePath("report")});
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
    writeAtomically(pdf, readFile(toPath(folder.filePath("report.pdf"))));
}

void printReport(const Study& study, Language language, const std::filesystem::path& pdf,
                 const Monitor& monitor) {
    printReport(makeReport(study, study.presentation().report, monitor), language, pdf, monitor);
}

} // namespace vertice
