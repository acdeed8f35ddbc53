// Renders an SVG icon when it is painted, in the colour and at the scale of that moment.
#include "icons.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QMetaEnum>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace patrol::look {
namespace {

class TintedIconEngine : public QIconEngine {
public:
    TintedIconEngine(QString name, QColor colour) : name_(std::move(name)), colour_(colour) {}

    QIconEngine* clone() const override { return new TintedIconEngine(name_, colour_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const int side = std::min(rect.width(), rect.height());
        QRect square(0, 0, side, side);
        square.moveCenter(rect.center());
        painter->drawPixmap(square,
                            pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QString colour = colourFor(mode).name();
        const int side = std::min(size.width(), size.height());
        const QString key = "patrol/" + name_ + colour + '/' + QString::number(side);
        QPixmap result;
        QFile file(":/icons/" + name_ + ".svg");
        if (side > 0 && !QPixmapCache::find(key, &result) && file.open(QIODevice::ReadOnly)) {
            result = QPixmap(side, side);
            result.fill(Qt::transparent);
            QPainter painter(&result);
            QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter);
            painter.end();
            QPixmapCache::insert(key, result);
        }
        return result;
    }

private:
    QColor colourFor(QIcon::Mode mode) const {
        const QPalette palette = QGuiApplication::palette();
        if (mode == QIcon::Disabled) {
            return palette.color(QPalette::Disabled, QPalette::WindowText);
        }
        return colour_.isValid() ? colour_ : palette.color(QPalette::WindowText);
    }

    QString name_;
    QColor colour_;
};

} // namespace

QIcon icon(Icon which) {
    return icon(which, QColor());
}

QIcon icon(Icon which, QColor colour) {
    const auto name = QString::fromLatin1(QMetaEnum::fromType<Icon>().valueToKey(static_cast<int>(which)));
    return QIcon(new TintedIconEngine(name.toLower(), colour));
}

QIcon applicationIcon() {
    const QIcon scalable(new TintedIconEngine("patrol-explorer", {}));
    QIcon sized; // Window managers ask for a list of sizes.
    for (const int side : {16, 32, 48, 64, 128}) {
        sized.addPixmap(scalable.pixmap(side));
    }
    return sized;
}

} // namespace patrol::look
