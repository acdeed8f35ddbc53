// Whether the desktop is light or dark.
#pragma once

#include <QObject>

class QDBusVariant;

namespace patrol::look {

/// Make it before the application's palette is replaced, since that palette is the first evidence.
class DesktopScheme : public QObject {
    Q_OBJECT

public:
    explicit DesktopScheme(QObject* parent = nullptr);

    bool isDark() const { return dark_; }

signals:
    void changed();

#ifdef QT_DBUS_LIB
private slots:
    void portalSettingChanged(const QString& group, const QString& key, const QDBusVariant& value);
#endif

private:
    void setDark(bool dark);
    void followPortal();

    bool dark_ = false;
};

} // namespace patrol::look
