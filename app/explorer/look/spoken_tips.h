// A screen reader takes a widget's tooltip for its description, markup and all.
#pragma once

#include <QObject>

namespace patrol::look {

/// Gives each widget whose tooltip is markup that tooltip's plain text as its description, unless it has one.
class SpokenTips : public QObject {
public:
    explicit SpokenTips(QObject* parent);

    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace patrol::look
