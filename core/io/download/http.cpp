#include "core/io/download/http.h"

#include "core/files/files.h"
#include <QEventLoop>
#include <QHostAddress>
#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkProxyFactory>
#include <QNetworkReply>
#include <QNetworkRequest>
#include <QTimer>
#include <QUrl>

namespace vertice {
namespace {

void runUnlessCancelled(QEventLoop& loop, const Monitor& monitor) {
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &loop, [&] {
        if (monitor.cancelled && monitor.cancelled())
            loop.quit();
    });
    poll.start(25);
    loop.exec();
    monitor.throwIfCancelled();
}

} // namespace

Answer httpGet(const std::string& address, std::chrono::milliseconds patience, const Monitor& monitor) {
    monitor.throwIfCancelled();
    const QUrl url{QString::fromStdString(address)};
    QNetworkAccessManager network;
    QNetworkProxyFactory::setUseSystemConfiguration(true);
    if (QHostAddress{url.host()}.isLoopback() || url.host() == "localhost")
        network.setProxy(QNetworkProxy::NoProxy);
    QNetworkRequest request{url};
    request.setHeader(QNetworkRequest::UserAgentHeader, "Vertice");
    request.setTransferTimeout(static_cast<int>(patience.count()));

    const std::unique_ptr<QNetworkReply> reply{network.get(request)};
    Answer answer;
    QEventLoop loop;
    QObject::connect(reply.get(), &QNetworkReply::readyRead, &loop, [&] {
        answer.body += reply->readAll().toStdString();
        if (answer.body.size() > maxFileBytes)
            reply->abort();
    });
    QObject::connect(reply.get(), &QNetworkReply::finished, &loop, &QEventLoop::quit);
    runUnlessCancelled(loop, monitor);

    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    if (answer.body.size() > maxFileBytes)
        return {.failure = Text::tr("The file is over the limit of 512 MB.")};
    if (status == 404 || status == 410)
        return {Answer::Kind::NotFound};
    if (status >= 400)
        return {.failure = Text::tr("The server answered with the error %1.").arg(status)};
    if (reply->error() == QNetworkReply::OperationCanceledError ||
        reply->error() == QNetworkReply::TimeoutError)
        return {.failure = Text::tr("The server did not answer in time.")};
    if (reply->error() != QNetworkReply::NoError)
        return {.failure = Text::tr("The connection failed: %1.").arg(reply->errorString().toStdString())};
    answer.kind = Answer::Kind::Body;
    return answer;
}

void waitFor(std::chrono::milliseconds length, const Monitor& monitor) {
    QEventLoop loop;
    QTimer::singleShot(length, &loop, &QEventLoop::quit);
    runUnlessCancelled(loop, monitor);
}

} // namespace vertice
