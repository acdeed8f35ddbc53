// Lays the fields out, each under a small caption, and reads them.
#include "search_fields.h"

#include "explorer/look/keys.h"
#include "explorer/look/theme.h"
#include "explorer/look/widgets.h"
#include "kept_searches.h"
#include "model/threads.h"

#include <patrol/error.h>
#include <patrol/parse.h>
#include <patrol/text.h>

#include <QAbstractItemView>
#include <QComboBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSettings>
#include <QSpinBox>

namespace patrol::searching {

SearchFields::SearchFields(QWidget* parent)
    : QWidget(parent), m_(new QSpinBox), roof_(new QLineEdit), threads_(new QSpinBox),
      engine_(new QComboBox) {
    m_->setRange(1, SearchSpace::largestM);
    roof_->setPlaceholderText(tr("none", "roof"));
    roof_->setMaxLength(12);
    threads_->setRange(1, mostThreads);
    engine_->addItem(tr("Fast"), "fast");
    for (const auto& preset : thesis::searchPresets()) {
        engine_->addItem(tr("Thesis: %1").arg(preset.title), preset.name);
    }
    engine_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    engine_->setMinimumContentsLength(7);
    const auto fitToText = [this] {
        const QFontMetrics metrics(QFont{});
        roof_->setFixedWidth(std::max(metrics.horizontalAdvance("60000"),
                                      metrics.horizontalAdvance(roof_->placeholderText())) +
                             metrics.height() + 4);
        engine_->view()->setMinimumWidth(engine_->view()->sizeHintForColumn(0) + 2 * metrics.height());
    };
    connect(&look::Theme::current(), &look::Theme::changed, this, fitToText);
    fitToText();

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->setHorizontalSpacing(6);
    layout->setVerticalSpacing(0);
    int column = 0;
    const auto add = [&](QWidget* field, const char* name, const QString& title, const QString& meaning) {
        QLabel* caption = look::label(title, look::TextRole::Muted);
        look::scaleFont(caption, 0.82);
        caption->setIndent(3);
        field->setObjectName(name);
        field->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Minimum);
        field->setAccessibleName(title);
        field->setToolTip(look::plainToolTip(meaning));
        layout->addWidget(caption, 0, column);
        layout->addWidget(field, 1, column++);
    };
    add(m_, "searchM", tr("m"), tr("The last station: the line has stations 0 to m"));
    add(roof_, "searchRoof", tr("Roof"),
        tr("The greatest waiting time to try. Leave it empty for the complete list."));
    add(threads_, "searchThreads", tr("Threads"), tr("How many processor cores to use"));
    add(engine_, "searchEngine", tr("Engine"),
        tr("The thesis’s engines need a roof, keep no checkpoint, and are far slower"));

    const QSettings settings;
    m_->setValue(settings.value("search/m", 10).toInt());
    roof_->setText(settings.value("search/roof").toString());
    threads_->setValue(settings.value("search/threads", threadCount()).toInt());
    engine_->setCurrentIndex(std::max(0, engine_->findData(settings.value("search/engine").toString())));

    connect(m_, &QSpinBox::valueChanged, this, &SearchFields::changed);
    connect(roof_, &QLineEdit::textChanged, this, &SearchFields::changed);
    connect(engine_, &QComboBox::currentIndexChanged, this, &SearchFields::changed);
}

Request SearchFields::request() const {
    Request request{.space = {m_->value(), roof()}, .threads = threads_->value()};
    if (engine_->currentIndex() == 0) {
        request.checkpoint = keptCheckpoint(request.space);
    } else if (request.space.roof.isFinite()) {
        request.thesis = thesis::searchPreset(engine_->currentData().toString());
    } else {
        throw Error(tr("The thesis’s Search needs a roof. Try %1.").arg(2 * request.space.m));
    }
    return request;
}

WaitingTime SearchFields::roof() const {
    const QString text = roof_->text().trimmed();
    if (text.isEmpty() || text.compare(roof_->placeholderText(), Qt::CaseInsensitive) == 0 ||
        text.toLongLong() > WaitingTime::largest) {
        return inf;
    }
    try {
        return parseWaitingTime(text);
    } catch (const Error&) {
        throw Error(tr("“%1” is no roof. Write a whole number from 1 up, or nothing.").arg(text));
    }
}

void SearchFields::showResumed(SearchSpace space) {
    m_->setValue(space.m);
    roof_->setText(space.roof.isFinite() ? toText(space.roof) : QString());
    engine_->setCurrentIndex(0);
}

void SearchFields::remember() const {
    QSettings settings;
    settings.setValue("search/m", m_->value());
    settings.setValue("search/roof", roof().isFinite() ? toText(roof()) : QString());
    settings.setValue("search/threads", threads_->value());
    settings.setValue("search/engine", engine_->currentData());
}

void SearchFields::keyPressEvent(QKeyEvent* event) {
    if (look::isEnter(event->key())) {
        emit enterPressed();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace patrol::searching
