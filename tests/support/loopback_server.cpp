#include "tests/support/loopback_server.h"

#include <QHostAddress>
#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>

namespace vertice::test {

LoopbackServer::LoopbackServer(std::map<std::string, std::vector<std::string>> answers)
    : thread_([this, left = std::move(answers)](const std::stop_token& stop) mutable {
          QTcpServer server;
          server.setProxy(QNetworkProxy::NoProxy);
          server.listen(QHostAddress::LocalHost);
          port_ = server.serverPort();
          port_.notify_one();
          while (!stop.stop_requested()) {
              QTcpSocket* client = server.waitForNewConnection(20) ? server.nextPendingConnection() : nullptr;
              if (client == nullptr || !client->waitForReadyRead(2000))
                  continue;
              ++requests_;
              std::vector<std::string>& queue =
                  left[client->readAll().split(' ').value(1).mid(1).toStdString()];
              const std::string reply = queue.empty() ? answer("gone", 404) : queue.front();
              if (queue.size() > 1)
                  queue.erase(queue.begin());
              if (reply.empty())
                  continue;
              client->write(reply.data(), std::ssize(reply));
              client->waitForBytesWritten();
              client->close();
          }
      }) {
    port_.wait(-1);
}

std::string LoopbackServer::answer(const std::string& body, int status) {
    return "HTTP/1.1 " + std::to_string(status) +
           " X\r\nConnection: close\r\nContent-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
}

} // namespace vertice::test
