// A field for each station's name.
#include "station_names_dialog.h"

#include "entry_edits.h"
#include "explorer/look/widgets.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>

namespace patrol::document {
namespace {

class StationNamesDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(patrol::document::StationNamesDialog)

public:
    StationNamesDialog(OpenDocument& document, Station first, QWidget* parent)
        : QDialog(parent), document_(document) {
        setWindowTitle(tr("Station Names"));
        auto* fields = new QWidget;
        auto* form = new QFormLayout(fields);
        form->setContentsMargins(0, 0, 4, 0);
        const DocumentEntry& entry = document.shown();
        const Map map = mapOf(entry);
        for (const PlaceIndex station : map.stations()) {
            fields_.append(
                new QLineEdit(entry.map ? map.places[station].name : entry.stationNames.value(station)));
            form->addRow(tr("Station %1").arg(station), fields_.back());
        }
        auto* scroll = new QScrollArea;
        scroll->setFocusPolicy(Qt::NoFocus); // It follows the focus of its fields.
        scroll->setFrameShape(QFrame::NoFrame);
        scroll->setWidgetResizable(true);
        scroll->setWidget(fields);
        scroll->setMinimumWidth(22 * fontMetrics().height());
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

        auto* layout = new QVBoxLayout(this);
        layout->addWidget(
            look::paragraph(tr("A station with no name goes by its number."), look::TextRole::Muted));
        layout->addWidget(scroll);
        layout->addWidget(buttons);
        if (QLineEdit* field = fields_.value(first)) {
            field->setFocus();
        }
    }

    void accept() override {
        QStringList names;
        for (const QLineEdit* field : fields_) {
            names.append(field->text().trimmed());
        }
        document_.edit(tr("Name Stations"), [&](DocumentEntry entry) {
            if (!entry.map) {
                return withNames(entry, names);
            }
            qsizetype next = 0;
            for (const PlaceIndex station : entry.map->stations()) {
                const QString name = names.value(next++);
                entry.map->places[station].name = name.isEmpty() ? QString::number(station) : name;
            }
            return entry;
        });
        QDialog::accept();
    }

private:
    OpenDocument& document_;
    QList<QLineEdit*> fields_;
};

} // namespace

void askForStationNames(OpenDocument& document, Station first, QWidget* parent) {
    auto* dialog = new StationNamesDialog(document, first, parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace patrol::document
