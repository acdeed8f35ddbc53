// The caption on a tinted band.
#include "caption_bar.h"

#include <QGuiApplication>
#include <QHBoxLayout>

namespace patrol::window {

QString shortCaption(const QString& caption) {
    constexpr int mostCharacters = 600;
    constexpr int mostLines = 4;
    const QString start = caption.left(mostCharacters).trimmed();
    return (start.count('\n') < mostLines ? start : start.simplified()) +
           (caption.size() > mostCharacters ? QStringLiteral("…") : QString());
}

CaptionBar::CaptionBar(Workbench& workbench, QWidget* parent)
    : look::Band(parent), document_(workbench.document()), caption_(look::paragraph()),
      place_(look::label({}, look::TextRole::Muted)),
      previous_(look::toolButton(look::Icon::Left, tr("Previous instance"))),
      next_(look::primaryButton(tr("Next"))),
      keep_(new QPushButton(look::icon(look::Icon::Add), tr("Add to document"))),
      back_(look::toolButton(look::Icon::Close, tr("Back to the document"))) {
    caption_->setObjectName("caption");
    previous_->setObjectName("previousEntry");
    next_->setObjectName("nextEntry");
    keep_->setObjectName("keepPreview");
    back_->setObjectName("endPreview");
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    caption_->setWordWrap(false); // Setting it anew gives the policy its height for width.
    caption_->setWordWrap(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 5, 6, 5);
    layout->addWidget(caption_, 1);
    layout->addSpacing(8);
    auto* controls = new QHBoxLayout;
    layout->addLayout(controls);
    // At the top, so that Next stays under the pointer whatever the caption's length.
    layout->setAlignment(controls, Qt::AlignTop);
    for (QWidget* widget : std::initializer_list<QWidget*>{previous_, place_, next_, keep_, back_}) {
        widget->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
        controls->addWidget(widget);
    }
    connect(previous_, &QToolButton::clicked, this,
            [this] { document_.setCurrentRow(document_.currentRow() - 1); });
    connect(next_, &QPushButton::clicked, &workbench, &Workbench::advance);
    connect(back_, &QToolButton::clicked, this, [this] { document_.setCurrentRow(document_.currentRow()); });
    connect(keep_, &QPushButton::clicked, &document_, &document::OpenDocument::keepPreview);
    connect(&document_, &document::OpenDocument::shownChanged, this, &CaptionBar::showEntry);
    showEntry();
}

void CaptionBar::showEntry() {
    const bool previewing = document_.isPreviewing();
    const QString caption = shortCaption(document_.shown().caption);
    const auto& entries = document_.contents().entries;
    const bool tellsAStory = entries.size() > 1 &&
                             std::any_of(entries.begin(), entries.end(),
                                         [](const DocumentEntry& entry) { return !entry.caption.isEmpty(); });
    caption_->setText(previewing && caption.isEmpty() ? tr("This instance is not part of your document.")
                                                      : caption);
    place_->setText(tr("%L1 of %L2").arg(document_.currentRow() + 1).arg(document_.count()));
    previous_->setEnabled(document_.currentRow() > 0);
    next_->setEnabled(document_.currentRow() < document_.count() - 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{previous_, place_, next_}) {
        widget->setVisible(!previewing && document_.count() > 1);
    }
    keep_->setVisible(previewing);
    back_->setVisible(previewing);
    isNeeded_ = previewing || !caption.isEmpty() || tellsAStory;
    makeRoom();
}

void CaptionBar::makeRoom() {
    if (isVisible() && QGuiApplication::mouseButtons() != Qt::NoButton) {
        setMinimumHeight(height());
        QTimer::singleShot(std::chrono::milliseconds(100), this, &CaptionBar::makeRoom);
    } else {
        setMinimumHeight(0);
        setHidden(!isNeeded_);
    }
}

} // namespace patrol::window
