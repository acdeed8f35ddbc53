// What the program is, and whose work it stands on.
#include "about.h"

#include "explorer/look/widgets.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>

namespace patrol::window {
namespace {

struct About {
    Q_DECLARE_TR_FUNCTIONS(patrol::window::About)
};

} // namespace

void showAbout(QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(About::tr("About Patrol Explorer"));
    auto* emblem = new QLabel;
    emblem->setPixmap(look::applicationIcon().pixmap(QSize(64, 64), dialog->devicePixelRatio()));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);

    auto* layout = new QGridLayout(dialog);
    layout->setContentsMargins(20, 20, 20, 16);
    layout->setHorizontalSpacing(20);
    layout->setVerticalSpacing(10);
    layout->setColumnMinimumWidth(1, 27 * dialog->fontMetrics().height());
    int row = 0;
    for (QWidget* part : std::initializer_list<QWidget*>{
             look::label("Patrol Explorer " + QCoreApplication::applicationVersion(), look::TextRole::Title),
             look::paragraph(About::tr("Schedules for robots that patrol a line, a ring or any map.")),
             look::paragraph(
                 About::tr("The problem, its terms and the thesis engine come from the master's thesis of "
                           "Gustafsson and Radjavi (Chalmers, 2021). The layout of lists is that of their "
                           "program, Patsch.")),
             look::paragraph(
                 About::tr("Free software under the GNU General Public License, version 3, with no "
                           "warranty. Built with Qt %1.")
                     .arg(qVersion()),
                 look::TextRole::Muted),
             buttons}) {
        layout->addWidget(part, row++, 1);
    }
    layout->addWidget(emblem, 0, 0, row, 1, Qt::AlignTop);
    dialog->open();
}

} // namespace patrol::window
