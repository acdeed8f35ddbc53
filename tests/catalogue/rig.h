// The catalogue over the search strip in a window of their own, and a user's hands for them.
#pragma once

#include "explorer/catalogue/catalogue_panel.h"
#include "explorer/catalogue/rows_page.h"
#include "explorer/searching/search_panel.h"
#include "support/samples.h"
#include "support/test.h"

#include <QTemporaryDir>

namespace patrol::test {

/// The complete list, searched for once.
const SearchResult& searched(Station m);

/// Every model is watched by QAbstractItemModelTester. A chosen row becomes the current instance.
class Rig : public QWidget {
public:
    explicit Rig(int width = 900);

    /// Of several with the name, the one in sight.
    template <class Child = QWidget>
    Child& child(const char* name = nullptr) const {
        const QList<Child*> found = findChildren<Child*>(name);
        if (found.isEmpty()) {
            qFatal("A child is missing: %s", name == nullptr ? Child::staticMetaObject.className() : name);
        }
        for (Child* one : found) {
            if (const auto* widget = qobject_cast<QWidget*>(one); widget != nullptr && widget->isVisible()) {
                return *one;
            }
        }
        return *found.first();
    }

    catalogue::RowsPage& page(const char* name = "critical") const {
        return child<catalogue::RowsPage>(name);
    }
    catalogue::RowTable& table(const char* name = "critical") const;
    /// The text of a label or a notice; empty while it is hidden.
    QString text(const char* name) const;
    std::vector<Instance> shown(const char* name = "critical") const;

    /// Saves the list, opens it, and waits for its rows.
    void open(const InstanceList& list);
    void click(const char* button) const;
    void clickInNotice(const char* notice, int button) const;
    void clickTab(int tab) const;
    void clickLine(int line, Qt::KeyboardModifiers modifiers = {}, const char* name = "critical") const;
    /// Replaces a field's text.
    void type(const char* field, const QString& text) const;
    /// Opens the critical tab's order menu, and clicks an item.
    void chooseOrder(const char* item) const;
    void trigger(const char* action) const;

    QTemporaryDir folder;
    catalogue::CataloguePanel* catalogue;
    searching::SearchPanel* search;
    std::vector<ListRow> chosen;
};

} // namespace patrol::test
