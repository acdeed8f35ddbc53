// Follows every change of a tooltip.
#include "spoken_tips.h"

#include <QCoreApplication>
#include <QTextDocument>
#include <QTextDocumentFragment>
#include <QWidget>

namespace patrol::look {

SpokenTips::SpokenTips(QObject* parent) : QObject(parent) {
    QCoreApplication::instance()->installEventFilter(this);
}

bool SpokenTips::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ToolTipChange || !watched->isWidgetType()) {
        return false;
    }
    constexpr auto lastSpoken = "spokenTip";
    auto* widget = static_cast<QWidget*>(watched);
    if (const QString description = widget->accessibleDescription();
        description.isEmpty() || description == widget->property(lastSpoken).toString()) {
        const QString tip = widget->toolTip();
        const QString spoken =
            Qt::mightBeRichText(tip) ? QTextDocumentFragment::fromHtml(tip).toPlainText() : QString();
        widget->setProperty(lastSpoken, spoken);
        widget->setAccessibleDescription(spoken);
    }
    return false;
}

} // namespace patrol::look
