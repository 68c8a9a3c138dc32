#pragma once

#include <atomic>
#include <map>
#include <string>
#include <thread>
#include <vector>

namespace vertice::test {

/// A web server on this machine, which stands in for the publishers'.
class LoopbackServer {
public:
    /// The bytes to send back for each request of a file, the last of them for ever. A file that is not listed
    /// gets a 404, and an empty answer is silence.
    explicit LoopbackServer(std::map<std::string, std::vector<std::string>> answers);

    /// With {file} in it.
    [[nodiscard]] std::string address() const {
        return "http://127.0.0.1:" + std::to_string(port_) + "/{file}";
    }
    [[nodiscard]] int requests() const { return requests_; }

    static std::string answer(const std::string& body, int status = 200);

private:
    int port_ = 0;
    std::atomic<int> requests_ = 0;
    std::jthread thread_;
};

} // namespace vertice::test
