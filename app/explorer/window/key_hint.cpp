#include "key_hint.h"

#include "explorer/look/widgets.h"

#include <QGridLayout>

namespace patrol::window {

KeyHint::KeyHint(QWidget* parent) : look::Band(parent) {
    setObjectName("keyHint");
    const auto nameOf = [](Qt::Key key) { return QKeySequence(key).toString(QKeySequence::NativeText); };
    const QList<std::pair<QString, QString>> keys{{"← →", tr("Back, onwards")},
                                                  {nameOf(Qt::Key_Space), tr("Play or pause")},
                                                  {"W", tr("Show me why")},
                                                  {"T", tr("Try it yourself")},
                                                  {"E", tr("Edit the waiting times")},
                                                  {"B", tr("Blank the screen")},
                                                  {"?", tr("These keys")},
                                                  {nameOf(Qt::Key_Escape), tr("End")}};
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(20, 12, 20, 12);
    grid->setHorizontalSpacing(12);
    for (int index = 0; index < keys.size(); ++index) {
        grid->addWidget(look::label(keys[index].first, look::TextRole::Heading), index % 2, index / 2 * 2,
                        Qt::AlignRight);
        QLabel* meaning = look::label(keys[index].second);
        meaning->setContentsMargins(0, 0, 14, 0);
        grid->addWidget(meaning, index % 2, index / 2 * 2 + 1);
    }
    timer_.setSingleShot(true);
    timer_.setInterval(std::chrono::seconds(10));
    connect(&timer_, &QTimer::timeout, this, &QWidget::hide);
    hide();
}

void KeyHint::showBriefly() {
    show();
    raise();
    timer_.start();
}

void KeyHint::mousePressEvent(QMouseEvent* /*event*/) {
    hide();
}

} // namespace patrol::window
