// Qt tells the colour scheme from 6.5 on. Before that we have its palette and, on Linux, the settings portal.
#include "desktop_scheme.h"

#include <QGuiApplication>
#include <QPalette>
#include <QStyleHints>

#ifdef QT_DBUS_LIB
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>
#include <QDBusVariant>
#endif

namespace patrol::look {

DesktopScheme::DesktopScheme(QObject* parent) : QObject(parent) {
    const QPalette palette = QGuiApplication::palette();
    dark_ = palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    const auto follow = [this](Qt::ColorScheme scheme) {
        if (scheme != Qt::ColorScheme::Unknown) {
            setDark(scheme == Qt::ColorScheme::Dark);
        }
    };
    follow(QGuiApplication::styleHints()->colorScheme());
    connect(QGuiApplication::styleHints(), &QStyleHints::colorSchemeChanged, this, follow);
#endif
    followPortal();
}

void DesktopScheme::setDark(bool dark) {
    if (dark != dark_) {
        dark_ = dark;
        emit changed();
    }
}

#ifdef QT_DBUS_LIB

void DesktopScheme::followPortal() {
    if (QGuiApplication::platformName() == "offscreen" ||
        qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS")) {
        return;
    }
    const QString service = "org.freedesktop.portal.Desktop";
    const QString path = "/org/freedesktop/portal/desktop";
    const QString settings = "org.freedesktop.portal.Settings";
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.connect(service, path, settings, "SettingChanged", this,
                SLOT(portalSettingChanged(QString, QString, QDBusVariant)));

    QDBusMessage question = QDBusMessage::createMethodCall(service, path, settings, "Read");
    question << QString("org.freedesktop.appearance") << QString("color-scheme");
    auto* watcher = new QDBusPendingCallWatcher(bus.asyncCall(question), this);
    connect(watcher, &QDBusPendingCallWatcher::finished, this, [this, watcher] {
        const QDBusPendingReply<QDBusVariant> reply = *watcher;
        if (reply.isValid()) { // Read wraps its value twice.
            portalSettingChanged("org.freedesktop.appearance", "color-scheme",
                                 reply.value().variant().value<QDBusVariant>());
        }
        watcher->deleteLater();
    });
}

void DesktopScheme::portalSettingChanged(const QString& group, const QString& key,
                                         const QDBusVariant& value) {
    constexpr unsigned prefersDark = 1;
    if (group == "org.freedesktop.appearance" && key == "color-scheme") {
        setDark(value.variant().toUInt() == prefersDark);
    }
}

#else

void DesktopScheme::followPortal() {}

#endif

} // namespace patrol::look
