#pragma once

#include <QString>

#include <stdexcept>

namespace patrol {

/// Bad input or a failed read or write. The message is translated, names the cause and is fit to show.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}

    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace patrol
