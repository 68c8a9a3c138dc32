#pragma once

#include "core/files/byte_source.h"
#include <QXmlStreamReader>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

namespace vertice {

/// The elements of an XML file in order, a block at a time, so that a large one is never in memory whole. Every
/// function throws InputError for XML that is damaged or cut short.
class XmlReader {
public:
    explicit XmlReader(ByteSource source) : source_(std::move(source)) {}
    explicit XmlReader(std::string_view bytes) : XmlReader(sourceOf(bytes)) {}

    /// Moves to the start of the next element, at any depth. False at the end.
    bool nextElement();

    [[nodiscard]] bool is(std::string_view name) const {
        return xml_.name() == QLatin1String{name.data(), std::ssize(name)};
    }
    /// By its name without any prefix; empty if there is none.
    [[nodiscard]] std::string attribute(std::string_view name) const;
    /// All the text inside the element, which is then behind the reader. That of children called `except` is
    /// left out.
    std::string text(std::string_view except = {});
    [[nodiscard]] std::int64_t line() const { return xml_.lineNumber(); }

private:
    QXmlStreamReader::TokenType advance();

    ByteSource source_;
    QXmlStreamReader xml_;
    int depth_ = 0;
    bool ended_ = false;
};

} // namespace vertice
