// Shows what a file will look like. It draws in the background, and a newer request replaces an older.
#pragma once

#include "explorer/jobs/job.h"
#include "source.h"

#include <QWidget>

namespace patrol::exporting {

struct Preview {
    QImage image;
    std::optional<figures::Figure> figure; ///< Nothing for pages.
    QString latex;                         ///< Of an argument.
    QSizeF pixels;                         ///< The size of the file's picture.
    QString problem;                       ///< Why it cannot be exported.
    QString warning;                       ///< What a typesetter would object to.
};

class PreviewPane : public QWidget {
    Q_OBJECT

public:
    explicit PreviewPane(Source source);

    void request(const Choices& choices);
    /// Whether `preview` belongs to the last request.
    bool isCurrent() const { return current_; }
    const Preview& preview() const { return preview_; }
    QSize sizeHint() const override { return {600, 440}; }

signals:
    void changed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QRect room() const;

    Source source_;
    Choices choices_;
    Preview preview_;
    bool current_ = false;
    jobs::Job drawing_;
};

} // namespace patrol::exporting
