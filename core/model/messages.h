#pragma once

#include <QCoreApplication>

namespace patrol {

/// The translation context of the core's messages: `Messages::tr("...")`.
struct Messages {
    Q_DECLARE_TR_FUNCTIONS(patrol::Messages)
};

} // namespace patrol
