#include "greeting.h"

#include "explorer/look/widgets.h"
#include "preferences.h"

#include <QHBoxLayout>

namespace patrol::window {

Greeting::Greeting(const document::OpenDocument& document, QWidget* parent) : look::Band(parent) {
    QLabel* sentence = look::paragraph(tr("The two robots try to visit each station again before its waiting "
                                          "time, the bold number, runs out."));
    sentence->setObjectName("greeting");
    QToolButton* close = look::toolButton(look::Icon::Close, tr("Close"));
    close->setObjectName("dismissGreeting");
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 8, 2, 8);
    layout->setSpacing(0);
    layout->addWidget(sentence, 1);
    layout->addWidget(close, 0, Qt::AlignTop);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(&document, &document::OpenDocument::shownChanged, this, [this, &document] {
        if (document.shown().map) {
            hide();
        }
    });
    if (!Preferences::load().layout.geometry.isEmpty()) {
        hide();
    }
}

} // namespace patrol::window
