// One station's line in the Why panel.
#pragma once

#include "explorer/views/stage.h"

#include <QAbstractButton>

namespace patrol::verdict {

struct Reason {
    Station station = 0;
    QString text;
    QString note;                   ///< At the right.
    std::optional<double> share;    ///< A bar, in place of the text.
    std::optional<Instance> target; ///< Where a click leads.
    QString sentence;               ///< All of it in words, for the tooltip and screen readers.
};

struct ReasonHeadings {
    QString station;
    QString text;
    QString note;
};

/// Names the columns of the rows below it.
class ReasonHeader : public QWidget {
public:
    void setHeadings(const ReasonHeadings& headings);
    /// What the first column needs.
    int stationWidth() const;

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QFont smallFont() const;

    ReasonHeadings headings_;
};

/// Lights up with its station in the pictures, and lights the station when pointed at.
class ReasonRow : public QAbstractButton {
    Q_OBJECT

public:
    explicit ReasonRow(views::Stage& stage, QWidget* parent = nullptr);

    const Reason& reason() const { return reason_; }
    /// `noteWidth` is that of the widest note, so that the bars line up.
    void setReason(Reason reason, int noteWidth, int stationWidth = 0);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    bool event(QEvent* event) override;

private:
    void paintBar(QPainter& painter, const QRectF& room) const;

    views::Stage& stage_;
    Reason reason_;
    int noteWidth_ = 0;
    int stationWidth_ = 0;
};

} // namespace patrol::verdict
