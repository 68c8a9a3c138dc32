#include "tests/support/loopback_server.h"

#include <QHostAddress>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <future>

namespace vertice::test {

LoopbackServer::LoopbackServer(std::map<std::string, std::vector<std::string>> answers) {
    // Not std::atomic::wait, which can miss its notification for ever under MinGW's GCC 12.
    std::promise<int> listening;
    std::future<int> port = listening.get_future();
    thread_ = std::jthread{[this, left = std::move(answers),
                            listening = std::move(listening)](const std::stop_token& stop) mutable {
        QTcpServer server;
        server.setProxy(QNetworkProxy::NoProxy);
        server.listen(QHostAddress::LocalHost);
        listening.set_value(server.serverPort());
        while (!stop.stop_requested()) {
            QTcpSocket* client = server.waitForNewConnection(20) ? server.nextPendingConnection() : nullptr;
            if (client == nullptr || !client->waitForReadyRead(2000))
                continue;
            ++requests_;
            std::vector<std::string>& queue = left[client->readAll().split(' ').value(1).mid(1).toStdString()];
            const std::string reply = queue.empty() ? answer("gone", 404) : queue.front();
            if (queue.size() > 1)
                queue.erase(queue.begin());
            if (reply.empty())
                continue;
            client->write(reply.data(), std::ssize(reply));
            client->waitForBytesWritten();
            client->close();
        }
    }};
    port_ = port.get();
}

std::string LoopbackServer::answer(const std::string& body, int status) {
    return "HTTP/1.1 " + std::to_string(status) +
           " X\r\nConnection: close\r\nContent-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
}

} // namespace vertice::test
