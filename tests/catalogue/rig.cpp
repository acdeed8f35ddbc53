// Finds widgets by name and sends them real events.
#include "rig.h"

#include "explorer/catalogue/notice.h"
#include "explorer/look/theme.h"
#include "support/dialogs.h"

#include <patrol/list_file.h>
#include <patrol/search.h>

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSignalSpy>
#include <QTabBar>
#include <QToolButton>

#include <map>

namespace patrol::test {

const SearchResult& searched(Station m) {
    static std::map<Station, SearchResult> results;
    if (!results.contains(m)) {
        results[m] = patrol::search({m});
    }
    return results[m];
}

Rig::Rig(int width) {
    look::Theme::current();
    catalogue = new catalogue::CataloguePanel;
    search = new searching::SearchPanel(*catalogue);
    catalogue->setFixedWidth(width);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(catalogue, 1);
    layout->addWidget(search);
    for (QAbstractItemModel* model : findChildren<catalogue::RowModel*>()) {
        new QAbstractItemModelTester(model, QAbstractItemModelTester::FailureReportingMode::QtTest, model);
    }
    connect(catalogue, &catalogue::CataloguePanel::rowChosen, this, [this](const ListRow& row) {
        chosen.push_back(row);
        catalogue->setCurrentInstance(row.instance);
    });
    resize(1024, 640);
    show();
    QVERIFY(QTest::qWaitForWindowActive(this));
}

catalogue::RowTable& Rig::table(const char* name) const {
    return *child(name).findChild<catalogue::RowTable*>();
}

QString Rig::text(const char* name) const {
    QWidget& widget = child(name);
    const auto* notice = qobject_cast<catalogue::Notice*>(&widget);
    return !widget.isVisible() ? QString()
           : notice != nullptr ? notice->text()
                               : widget.property("text").toString();
}

std::vector<Instance> Rig::shown(const char* name) const {
    std::vector<Instance> instances;
    for (const auto& line : table(name).rows().listing()->lines) {
        if (line.entry != nullptr) {
            instances.push_back(line.entry->row.instance);
        }
    }
    return instances;
}

void Rig::open(const InstanceList& list) {
    const QString path = folder.filePath("list.txt");
    writeList(list, path);
    QSignalSpy opened(catalogue, &catalogue::CataloguePanel::listOpened);
    catalogue->openList(path);
    QVERIFY(opened.wait());
    QTRY_VERIFY(page().isUpToDate());
}

void Rig::click(const char* button) const {
    QAbstractButton& found = child<QAbstractButton>(button);
    QTest::mouseClick(&found, Qt::LeftButton, {}, {8, found.height() / 2});
}

void Rig::clickInNotice(const char* notice, int button) const {
    QTest::mouseClick(child(notice).findChildren<QPushButton*>().at(button), Qt::LeftButton);
}

void Rig::clickTab(int tab) const {
    auto& tabs = child<QTabBar>("listTabs");
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(tab).center());
}

void Rig::clickLine(int line, Qt::KeyboardModifiers modifiers, const char* name) const {
    catalogue::RowTable& rows = table(name);
    const QModelIndex index = rows.model()->index(line, 0);
    rows.scrollTo(index);
    QTest::mouseClick(rows.viewport(), Qt::LeftButton, modifiers, rows.visualRect(index).center());
}

void Rig::type(const char* field, const QString& text) const {
    QWidget& widget = child(field);
    QTest::keySequence(&widget, QKeySequence::SelectAll);
    QTest::keyClick(&widget, Qt::Key_Delete);
    QTest::keyClicks(&widget, text);
}

void Rig::chooseOrder(const char* item) const {
    QMenu* menu = page().findChild<QToolButton*>("order")->menu();
    menu->popup({});
    menu->setActiveAction(menu->findChild<QAction*>(item));
    QTest::keyClick(menu, Qt::Key_Return);
    QTRY_VERIFY(page().isUpToDate());
}

void Rig::trigger(const char* action) const {
    QVERIFY2(child<QAction>(action).isEnabled(), action);
    child<QAction>(action).trigger();
}

} // namespace patrol::test
