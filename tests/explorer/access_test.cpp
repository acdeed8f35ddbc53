// What a screen reader finds, in every widget of every page and dialog.
#include "rig.h"

#include <QAccessible>
#include <QApplication>
#include <QRegularExpression>

using namespace patrol;
using test::Answers;
using test::Rig;

class AccessTest : public QObject {
    Q_OBJECT

    static QString lineage(const QObject* object) {
        return object == nullptr
                   ? QString()
                   : lineage(object->parent()) + '/' +
                         QString(object->metaObject()->className()).section(':', -1) + object->objectName();
    }

    /// A button that is put away gets its words when it is shown. A combo box's list goes by the box's name.
    static bool takesFocus(const QWidget& widget) {
        const QWidget* parent = widget.parentWidget();
        return (widget.focusPolicy() & Qt::TabFocus) != 0 && widget.focusProxy() == nullptr &&
               !(widget.isHidden() && widget.inherits("QAbstractButton")) &&
               (parent == nullptr || !parent->inherits("QComboBoxPrivateContainer"));
    }

    static QStringList faultsIn(const QWidget& top) {
        static const QRegularExpression markup(R"(</?(p|b|i|br|qt|html|span|a)\b[^>]*>|&(amp|lt|gt|quot);)");
        QStringList faults;
        for (QWidget* widget : top.findChildren<QWidget*>()) {
            const QAccessibleInterface* seen = QAccessible::queryAccessibleInterface(widget);
            // On Linux a combo box gives its value for its name.
            if (takesFocus(*widget) && seen->text(QAccessible::Name).isEmpty() &&
                widget->accessibleName().isEmpty()) {
                faults << "no name: " + lineage(widget);
            }
            if (markup.match(seen->text(QAccessible::Name) + seen->text(QAccessible::Description))
                    .hasMatch()) {
                faults << "markup: " + lineage(widget);
            }
        }
        return faults;
    }

private slots:
    void init() { test::startAfresh(); }

    void everyWidgetHasANameAndNoMarkup() {
        Rig rig;
        QStringList faults = faultsIn(rig.window);
        for (const char* instance : {"2 2 3 2 2", "9 9 9"}) {
            rig.type(instance);
            rig.settle();
            faults << faultsIn(rig.window);
        }
        for (const char* command : {"Name Stations…", "About Patrol Explorer"}) {
            const Answers answers({[&](QDialog& dialog) {
                faults << faultsIn(dialog);
                dialog.reject();
            }});
            rig.choose(command);
            QTRY_VERIFY(answers.areUsedUp());
        }
        for (const char* command :
             {"Export Picture…", "Glossary", "Present", "Try It Yourself", "Watch It Solve"}) {
            rig.choose(command);
            faults << faultsIn(rig.window);
            rig.window.showWorkspace();
        }
        rig.choose("Make It a Free Map");
        rig.choose("Table of Stations");
        rig.settle();
        faults << faultsIn(rig.window);
        faults.removeDuplicates();
        for (const QString& fault : faults) {
            qWarning("%s", qPrintable(fault));
        }
        QCOMPARE(faults.size(), 0);
    }
};

PATROL_TEST(AccessTest)
#include "access_test.moc"
