// Four numbers under small captions, with a sample of each one's curve.
#include "search_counters.h"

#include "explorer/look/widgets.h"
#include "search_plot.h"

#include <QGridLayout>
#include <QPainter>

namespace patrol::searching {
namespace {

constexpr int curveSampleWidth = 11;

QString clockText(std::chrono::milliseconds elapsed) {
    const qint64 seconds = elapsed.count() / 1000;
    if (seconds < 60) {
        return SearchCounters::tr("%L1 s").arg(static_cast<double>(elapsed.count()) / 1000, 0, 'f', 1);
    }
    const auto padded = [](qint64 number) {
        return QStringLiteral(":%1").arg(number % 60, 2, 10, QChar(u'0'));
    };
    return seconds < 3600 ? QString::number(seconds / 60) + padded(seconds)
                          : QString::number(seconds / 3600) + padded(seconds / 60) + padded(seconds);
}

} // namespace

SearchCounters::SearchCounters(QWidget* parent) : QWidget(parent) {
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setHorizontalSpacing(12);
    layout->setVerticalSpacing(0);
    const auto add = [&](const char* name, const QString& title, const QString& meaning) {
        const auto column = static_cast<int>(values_.size());
        QLabel* caption = captions_.emplace_back(look::label(title, look::TextRole::Muted));
        QLabel* value = values_.emplace_back(look::label({}, look::TextRole::Heading));
        look::scaleFont(caption, 0.82);
        value->setObjectName(name);
        value->setAccessibleDescription(meaning);
        caption->setToolTip(meaning);
        value->setToolTip(meaning);
        layout->addWidget(caption, 0, column);
        layout->addWidget(value, 1, column);
        layout->setRowStretch(1, 1);
        return caption;
    };
    for (QLabel* caption : {add("found", tr("Found"), tr("Critical instances found")),
                            add("decided", tr("Decided"), tr("Instances known to be infeasible")),
                            add("pending", tr("Pending"),
                                tr("Instances waiting to be solved; each may yet split into more"))}) {
        caption->setContentsMargins(curveSampleWidth + 3, 0, 0, 0);
    }
    add("elapsed", tr("Elapsed"), tr("Time spent searching, without pauses"))->setObjectName("status");
    setProgress({});
}

void SearchCounters::setProgress(const SearchProgress& progress) {
    const QLocale numbers;
    const QStringList texts{numbers.toString(qint64{progress.found}),
                            numbers.toString(qint64{progress.decided}),
                            numbers.toString(qint64{progress.pending}), clockText(progress.elapsed)};
    for (int place = 0; place < texts.size(); ++place) {
        values_[place]->setText(texts[place]);
    }
}

void SearchCounters::setStatus(const QString& status) {
    captions_.last()->setText(status);
}

void SearchCounters::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Curve curve : {Curve::Found, Curve::Decided, Curve::Pending}) {
        const QRectF caption = captions_[static_cast<int>(curve)]->geometry();
        QPen pen = penOf(curve);
        pen.setCapStyle(Qt::FlatCap);
        painter.setPen(pen);
        painter.drawLine(QLineF(0, 0, curveSampleWidth, 0).translated(caption.left(), caption.center().y()));
    }
}

} // namespace patrol::searching
