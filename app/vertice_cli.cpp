#include "app/cli/program.h"
#include "app/system/standard_streams.h"
#include "core/tables/localised.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    const QCoreApplication application{argc, argv};
    vertice::useUtf8Streams();
    vertice::useDecimalPointInC();
    QCoreApplication::setApplicationVersion(VERTICE_VERSION);

    std::vector<std::string> arguments;
    for (const QString& argument : QCoreApplication::arguments().mid(1))
        arguments.push_back(argument.toStdString());
    return vertice::cli::run(std::move(arguments));
}
