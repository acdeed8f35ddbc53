// Builds and reads the export form.
#include "export_form.h"

#include "figures/lettering.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QSpinBox>
#include <QStandardItemModel>

namespace patrol::exporting {
namespace {

using figures::Format;

struct ViewChoice {
    const char* key = nullptr;
    std::optional<figures::View> view;
};

constexpr std::array<ViewChoice, 4> viewChoices{{{"all", std::nullopt},
                                                 {"graph", figures::View::Graph},
                                                 {"line", figures::View::Line},
                                                 {"timeline", figures::View::Timeline}}};

/// The size menu has the default, then the media, and then these.
constexpr std::array widthUnits{figures::Width::Unit::Centimetres, figures::Width::Unit::Inches,
                                figures::Width::Unit::Pixels};

constexpr int firstUnitIndex = 1 + figures::allMedia.size();

QString viewSetting(bool isRows) {
    return isRows ? "export/rowsView" : "export/view";
}

/// Greys the item out, and moves the choice off it.
void offerItem(QComboBox& choice, int index, bool offered) {
    if (QStandardItem* item = qobject_cast<QStandardItemModel*>(choice.model())->item(index)) {
        item->setEnabled(offered);
    }
    if (!offered && choice.currentIndex() == index) {
        choice.setCurrentIndex(0);
    }
}

QString outputText(Output output) {
    switch (output) {
    case Output::Pictures:
        return ExportForm::tr("The pictures");
    case Output::Argument:
        return ExportForm::tr("The argument, with its text");
    case Output::Timetable:
        return ExportForm::tr("The timetable, to print (PDF)");
    case Output::TimetableCsv:
        return ExportForm::tr("The timetable, as a spreadsheet (CSV)");
    case Output::SpeedChart:
        return ExportForm::tr("Slowest speed by number of robots");
    case Output::Worksheet:
        return ExportForm::tr("A worksheet and its answer key (PDF)");
    case Output::AnswerKey:
        return ExportForm::tr("The answer key alone (PDF)");
    case Output::Chart:
        return ExportForm::tr("The chart");
    case Output::FileEach:
        return ExportForm::tr("One file each");
    case Output::Atlas:
        return ExportForm::tr("An atlas (PDF)");
    }
    return {};
}

} // namespace

ExportForm::ExportForm(const Source& source, const Start& start)
    : outputs_(source.outputs()), isRows_(source.isRows()), choosesPictures_(source.choosesPictures()),
      moment_(start.moment), rows_(new QFormLayout(this)) {
    rows_->setContentsMargins({});
    rows_->setVerticalSpacing(8);
    rows_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    const figures::Subject first = source.first();
    isMap_ = !isRows_ && first.map;
    hasGraph_ = isRows_ || hasView(figures::View::Graph, first.scene);
    addContentRows(first, start);
    addFileRows();
    // QFormLayout sets a label above the middle of a field as tall as ours.
    for (QLabel* label : findChildren<QLabel*>()) {
        if (const QWidget* field = label->buddy()) {
            label->setMinimumHeight(field->sizeHint().height());
        }
    }
    recall();
    showWhatMatters();

    const auto announce = [this] {
        showWhatMatters();
        emit changed();
    };
    connect(size_, &QComboBox::currentIndexChanged, this, &ExportForm::changeSize);
    for (const QComboBox* choice : findChildren<QComboBox*>()) {
        connect(choice, &QComboBox::currentIndexChanged, this, announce);
    }
    for (const QCheckBox* box : findChildren<QCheckBox*>()) {
        connect(box, &QCheckBox::toggled, this, announce);
    }
    for (const QSpinBox* number : findChildren<QSpinBox*>()) {
        connect(number, &QSpinBox::valueChanged, this, announce);
    }
    connect(width_, &QDoubleSpinBox::valueChanged, this, announce);
    connect(caption_, &QLineEdit::textChanged, this, announce);
}

QComboBox* ExportForm::addChoice(const QString& name, const QString& label, const QStringList& items) {
    auto* choice = new QComboBox;
    choice->setObjectName(name);
    choice->addItems(items);
    rows_->addRow(label, choice);
    return choice;
}

void ExportForm::addContentRows(const figures::Subject& first, const Start& start) {
    QStringList outputs;
    for (const Output output : outputs_) {
        outputs << outputText(output);
    }
    output_ = addChoice("output", tr("&Output:"), outputs);
    output_->setCurrentIndex(std::max(0, static_cast<int>(outputs_.indexOf(start.output))));
    const QString all = hasGraph_ && !isRows_ ? tr("All three") : tr("All");
    view_ = addChoice("view", tr("&Picture:"),
                      {choosesPictures_ ? tr("As on the slide") : all, tr("Position graph"),
                       isMap_ ? tr("Map") : tr("Line"), tr("Timeline")});
    shown_ = addChoice(
        "shown", tr("S&how:"),
        isMap_ ? QStringList{tr("The whole schedule"),
                             tr("The robots at time %1").arg(figures::figureOf(moment_, {}, 4)),
                             tr("The map alone")}
               : QStringList{tr("The whole cycle"), tr("The robots at step %1").arg(qRound(moment_)),
                             tr("The instance alone")});
    mark_ = addChoice("mark", tr("&Mark:"),
                      {tr("The shared zone"), tr("Nothing"), tr("Stripes and staircase"),
                       tr("A station's positions"), tr("A station's range")});
    const figures::PictureOptions& shown = start.shown;
    const Mark mark = shown.range       ? Mark::Range
                      : shown.property  ? Mark::Property
                      : shown.staircase ? Mark::Staircase
                      : shown.stripes   ? Mark::SharedZone
                                        : Mark::Nothing;
    mark_->setCurrentIndex(static_cast<int>(mark));

    station_ = new QSpinBox;
    station_->setObjectName("station");
    station_->setRange(0, std::max(0, first.scene.stationCount() - 1));
    station_->setValue(shown.range.value_or(shown.property.value_or(0)));
    rows_->addRow(tr("St&ation:"), station_);
    stepNumbers_ = new QCheckBox(tr("Step &numbers"));
    stepNumbers_->setObjectName("stepNumbers");
    stepNumbers_->setChecked(shown.stepNumbers);
    rows_->addRow(QString(), stepNumbers_);
    caption_ = new QLineEdit(isRows_ ? QString() : first.caption.simplified());
    caption_->setObjectName("caption");
    caption_->setPlaceholderText(tr("No caption"));
    caption_->setClearButtonEnabled(true);
    caption_->setMinimumWidth(28 * fontMetrics().averageCharWidth());
    caption_->setCursorPosition(0);
    rows_->addRow(tr("Cap&tion:"), caption_);
}

void ExportForm::addFileRows() {
    QStringList formats{tr("SVG, for the web"), tr("PDF, for a paper"), tr("PNG, an image"),
                        tr("TikZ, for LaTeX")};
    if (!outputs_.contains(Output::Chart)) {
        formats << tr("GIF, animated");
    }
    format_ = addChoice("format", tr("&Format:"), formats);
    const auto withWidth = [](const QString& text, figures::Medium medium) {
        return text.arg(QLocale().toString(figures::widthFor(medium).value));
    };
    size_ =
        addChoice("size", tr("Si&ze:"),
                  {QString(), withWidth(tr("Column, %1 cm"), figures::Medium::Column),
                   withWidth(tr("Page, %1 cm"), figures::Medium::Page), tr("Slide, 4:3"), tr("Slide, 16:9"),
                   tr("Width in centimetres"), tr("Width in inches"), tr("Width in pixels")});
    size_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    width_ = new QDoubleSpinBox;
    width_->setObjectName("width");
    rows_->addRow(tr("&Width:"), width_);
    dpi_ = new QSpinBox;
    dpi_->setObjectName("dpi");
    dpi_->setRange(24, 2400);
    dpi_->setSingleStep(50);
    dpi_->setValue(qRound(figures::defaultDpi(Format::Png)));
    rows_->addRow(tr("&Dots per inch:"), dpi_);
    blackAndWhite_ = new QCheckBox(tr("&Black and white"));
    blackAndWhite_->setObjectName("blackAndWhite");
    rows_->addRow(QString(), blackAndWhite_);
    transparent_ = new QCheckBox(tr("Transparent &ground"));
    transparent_->setObjectName("transparent");
    rows_->addRow(QString(), transparent_);
}

void ExportForm::recall() {
    const QSettings settings;
    const QString view = settings.value(viewSetting(isRows_), isRows_ ? "graph" : "all").toString();
    for (int index = 0; index < view_->count() && !choosesPictures_; ++index) {
        if (view == QLatin1String(viewChoices.at(index).key)) {
            view_->setCurrentIndex(index);
        }
    }
    for (int index = 0; index < format_->count(); ++index) {
        if (settings.value("export/format").toString() == figures::endingOf(figures::allFormats.at(index))) {
            format_->setCurrentIndex(index);
        }
    }
    for (int index = 1; index < firstUnitIndex; ++index) {
        if (settings.value("export/medium").toString() == figures::keyOf(figures::allMedia.at(index - 1))) {
            size_->setCurrentIndex(index);
        }
    }
    blackAndWhite_->setChecked(settings.value("export/blackAndWhite").toBool());
}

void ExportForm::remember() const {
    QSettings settings;
    if (!choosesPictures_) {
        settings.setValue(viewSetting(isRows_), QLatin1String(viewChoices.at(view_->currentIndex()).key));
    }
    settings.setValue("export/format", figures::endingOf(figures::allFormats.at(format_->currentIndex())));
    const int size = size_->currentIndex();
    settings.setValue("export/medium", 0 < size && size < firstUnitIndex
                                           ? figures::keyOf(figures::allMedia.at(size - 1))
                                           : QString());
    settings.setValue("export/blackAndWhite", blackAndWhite_->isChecked());
}

/// Each unit starts from a usual width: a column of a paper, or a slide.
void ExportForm::changeSize() {
    if (size_->currentIndex() < firstUnitIndex) {
        return;
    }
    const figures::Width::Unit unit = widthUnits.at(size_->currentIndex() - firstUnitIndex);
    const bool pixels = unit == figures::Width::Unit::Pixels;
    width_->setDecimals(pixels ? 0 : 2);
    width_->setSingleStep(pixels ? 100 : 0.5);
    width_->setRange(pixels ? 16 : 0.5, pixels ? figures::largestPictureSide : 400);
    width_->setValue(pixels ? 1920 : unit == figures::Width::Unit::Inches ? 3.5 : 8.5);
}

std::optional<figures::Width> ExportForm::chosenWidth() const {
    const int index = size_->currentIndex();
    if (index >= firstUnitIndex) {
        return figures::Width{width_->value(), widthUnits.at(index - firstUnitIndex)};
    }
    return index > 0 ? std::optional(figures::widthFor(figures::allMedia.at(index - 1))) : std::nullopt;
}

void ExportForm::showWhatMatters() {
    const Choices now = choices();
    const bool pictures = now.drawsPictures();
    const bool marks = pictures && !isMap_;
    offerItem(*view_, 1, hasGraph_);
    offerItem(*format_, static_cast<int>(Format::Gif), pictures);
    format_->setItemText(static_cast<int>(Format::Tikz), now.output == Output::Argument
                                                             ? tr("LaTeX, with TikZ pictures")
                                                             : tr("TikZ, for LaTeX"));
    const bool graph = now.options.view.value_or(figures::View::Graph) == figures::View::Graph;
    const figures::PictureOptions& picture = now.options.picture;
    rows_->setRowVisible(output_, outputs_.size() > 1);
    rows_->setRowVisible(view_, pictures);
    rows_->setRowVisible(shown_, now.output == Output::Pictures && now.format != Format::Gif);
    rows_->setRowVisible(mark_, marks);
    rows_->setRowVisible(station_, picture.property || picture.range);
    rows_->setRowVisible(stepNumbers_, marks && graph && !now.options.withoutCycle);
    rows_->setRowVisible(caption_, now.output != Output::TimetableCsv);
    rows_->setRowVisible(blackAndWhite_, now.output != Output::TimetableCsv);
    rows_->setRowVisible(format_, !now.makesPages());
    rows_->setRowVisible(size_, !now.makesPages());
    rows_->setRowVisible(width_, now.options.width && size_->currentIndex() >= firstUnitIndex);
    rows_->setRowVisible(dpi_, now.options.dpi.has_value());
    size_->setItemText(0, now.format == Format::Gif ? tr("Natural")
                                                    : tr("Article, up to %1 cm").arg(figures::articleWidth));
    rows_->setRowVisible(transparent_, now.format == Format::Svg || now.format == Format::Png);
}

Choices ExportForm::choices() const {
    Choices now{.output = outputs_.value(output_->currentIndex()), .caption = caption_->text()};
    now.format = now.makesPages() ? Format::Pdf : figures::allFormats.at(format_->currentIndex());
    const auto mark = static_cast<Mark>(mark_->currentIndex());
    const Shown shown = now.format == Format::Gif || now.output != Output::Pictures
                            ? Shown::WholeCycle
                            : static_cast<Shown>(shown_->currentIndex());
    const auto onlyIf = [](bool condition, auto value) {
        return condition ? std::optional(value) : std::nullopt;
    };
    now.options = {.view = viewChoices.at(view_->currentIndex()).view,
                   .picture = {.stepNumbers = stepNumbers_->isChecked(),
                               .stripes = mark == Mark::SharedZone || mark == Mark::Staircase,
                               .staircase = mark == Mark::Staircase,
                               .property = onlyIf(mark == Mark::Property, station_->value()),
                               .range = onlyIf(mark == Mark::Range, station_->value())},
                   .step = onlyIf(shown == Shown::OneStep, moment_),
                   .withoutCycle = shown == Shown::NoCycle,
                   .blackAndWhite = blackAndWhite_->isChecked(),
                   .transparent =
                       transparent_->isChecked() && (now.format == Format::Svg || now.format == Format::Png),
                   .width = now.makesPages() ? std::nullopt : chosenWidth()};
    if (!now.drawsPictures()) {
        now.options.view.reset();
    }
    if (!now.drawsPictures() || isMap_) {
        now.options.picture = {};
    }
    const bool inPixels = now.options.width && now.options.width->unit == figures::Width::Unit::Pixels;
    now.options.dpi = onlyIf(now.format == Format::Png && !inPixels, static_cast<double>(dpi_->value()));
    return now;
}

} // namespace patrol::exporting
