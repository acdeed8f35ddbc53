// The translation context of export's messages.
#pragma once

#include <QCoreApplication>

namespace patrol::figures {

struct ExportMessages {
    Q_DECLARE_TR_FUNCTIONS(patrol::figures::ExportMessages)
};

} // namespace patrol::figures
