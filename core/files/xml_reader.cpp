#include "core/files/xml_reader.h"
#include "core/base/error.h"
#include "core/files/sheet.h"
#include <QXmlStreamAttribute>

namespace vertice {

QXmlStreamReader::TokenType XmlReader::advance() {
    constexpr qsizetype blockBytes = 65'536;
    const auto damaged = [this] {
        return InputError(Text::tr("The XML is damaged or cut short at line %1.").arg(line()));
    };
    for (std::size_t fed = 0; xml_.readNext() == QXmlStreamReader::Invalid;) {
        if (xml_.error() != QXmlStreamReader::PrematureEndOfDocumentError)
            throw damaged();
        if (fed > maxLineBytes)
            throw InputError(Text::tr("Line %1 is over the limit of 1 MB.").arg(line()));
        QByteArray block{blockBytes, Qt::Uninitialized};
        const std::size_t count = source_({block.data(), blockBytes});
        if (count == 0)
            throw damaged();
        block.truncate(static_cast<qsizetype>(count));
        xml_.addData(block);
        fed += count;
    }
    depth_ += (xml_.isStartElement() ? 1 : 0) - (xml_.isEndElement() ? 1 : 0);
    ended_ = xml_.isEndElement() && depth_ == 0;
    // No publisher declares entities, and they are how a small file is made to swell.
    if (xml_.isDTD() || depth_ > 100)
        throw damaged();
    return xml_.tokenType();
}

bool XmlReader::nextElement() {
    while (!ended_)
        if (advance() == QXmlStreamReader::StartElement)
            return true;
    return false;
}

std::string XmlReader::attribute(std::string_view name) const {
    for (const QXmlStreamAttribute& one : xml_.attributes())
        if (one.name() == QLatin1String{name.data(), std::ssize(name)})
            return one.value().toString().toStdString();
    return {};
}

std::string XmlReader::text(std::string_view except) {
    QString gathered;
    bool isExcepted = false;
    for (const int own = depth_; depth_ >= own;) {
        const QXmlStreamReader::TokenType token = advance();
        if (token == QXmlStreamReader::Characters && !isExcepted)
            gathered += xml_.text();
        else if (!except.empty() && is(except))
            isExcepted = token == QXmlStreamReader::StartElement;
        if (static_cast<std::size_t>(gathered.size()) > maxLineBytes)
            throw InputError(Text::tr("Line %1 is over the limit of 1 MB.").arg(line()));
    }
    return gathered.trimmed().toStdString();
}

} // namespace vertice
