// Words and a mark for the list's standing, and progress for its jobs.
#include "list_header.h"

#include "catalogue.h"
#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"
#include "notice.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QProgressBar>

namespace patrol::catalogue {

ListHeader::ListHeader(Catalogue& catalogue, QWidget* parent)
    : QWidget(parent), catalogue_(catalogue), titleRow_(new QHBoxLayout), title_(look::label()),
      mark_(new QLabel), standing_(look::paragraph({}, look::TextRole::Muted)), activityRow_(new QWidget),
      activity_(look::label({}, look::TextRole::Muted)), progress_(new QProgressBar),
      cancel_(look::toolButton(look::Icon::Close, tr("Cancel"))) {
    look::scaleFont(title_, 1, QFont::DemiBold);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    standing_->setObjectName("standing");
    look::scaleFont(standing_, 0.9);
    look::scaleFont(activity_, 0.9);
    progress_->setTextVisible(false);
    progress_->setFixedHeight(6);
    progress_->setMinimumWidth(40);
    progress_->setAccessibleName(tr("Progress"));
    cancel_->setObjectName("cancelActivity");

    titleRow_->setSpacing(0);
    titleRow_->addWidget(title_, 1);
    auto* standingRow = new QHBoxLayout;
    standingRow->setSpacing(5);
    standingRow->addWidget(mark_, 0, Qt::AlignTop);
    standingRow->addWidget(standing_, 1);
    auto* activityLayout = new QHBoxLayout(activityRow_);
    activityLayout->setContentsMargins({});
    activityLayout->addWidget(activity_);
    activityLayout->addWidget(progress_, 1);
    activityLayout->addWidget(cancel_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(titleRow_);
    layout->addLayout(standingRow);
    layout->addWidget(activityRow_);

    connect(cancel_, &QToolButton::clicked, &catalogue, &Catalogue::cancel);
    connect(&catalogue, &Catalogue::changed, this, &ListHeader::showStanding);
    connect(&catalogue, &Catalogue::activityChanged, this, &ListHeader::showActivity);
    connect(&look::Theme::current(), &look::Theme::changed, this, &ListHeader::showStanding);
    showStanding();
    showActivity();
}

void ListHeader::addButton(QToolButton* button) {
    titleRow_->addWidget(button);
}

void ListHeader::resizeEvent(QResizeEvent* /*event*/) {
    showStanding();
}

void ListHeader::showStanding() {
    const Standing& standing = catalogue_.standing();
    const bool hasList = standing.source != Standing::Source::None;
    const QString name = !hasList                      ? tr("No list")
                         : catalogue_.path().isEmpty() ? tr("Search results")
                                                       : QFileInfo(catalogue_.path()).fileName();
    const QString title = catalogue_.isUnsaved() ? tr("%1 (unsaved)").arg(name) : name;
    title_->setText(title_->fontMetrics().elidedText(title, Qt::ElideMiddle, title_->width()));
    title_->setToolTip(catalogue_.path().isEmpty() ? QString() : look::plainToolTip(catalogue_.path()));

    const Tone tone = standing.tone();
    const look::Icon mark = tone == Tone::Good      ? look::Icon::Verify
                            : tone == Tone::Bad     ? look::Icon::Warning
                            : tone == Tone::Warning ? look::Icon::Clock
                                                    : look::Icon::Info;
    const int side = standing_->fontMetrics().height();
    mark_->setPixmap(look::icon(mark, colourOf(tone)).pixmap(QSize(side, side), devicePixelRatioF()));
    standing_->setText(standing.summary());
    mark_->setVisible(hasList);
    standing_->setVisible(hasList);
}

void ListHeader::showActivity() {
    using Activity = Catalogue::Activity;
    using Phase = VerifyProgress::Phase;
    const Activity activity = catalogue_.activity();
    const VerifyProgress& progress = catalogue_.verifyProgress();
    const bool measured = activity == Activity::Verifying && progress.total > 0;
    activity_->setText(activity == Activity::Opening          ? tr("Opening")
                       : activity == Activity::Saving         ? tr("Saving")
                       : activity == Activity::Mending        ? tr("Mending")
                       : progress.phase == Phase::Cycles      ? tr("Verifying cycles")
                       : progress.phase == Phase::Criticality ? tr("Verifying rows")
                                                              : tr("Verifying completeness"));
    progress_->setRange(0, measured || activity == Activity::None ? 1000 : 0);
    progress_->setValue(measured ? static_cast<int>(1000 * progress.done / progress.total) : 0);
    cancel_->setEnabled(activity != Activity::Saving);
    activityRow_->setVisible(activity != Activity::None);
}

} // namespace patrol::catalogue
