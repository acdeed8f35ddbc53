// The tab that shows the current instance's family.
#pragma once

#include "explorer/jobs/job.h"
#include "family.h"
#include "row_table.h"

class QLabel;

namespace patrol::catalogue {

/// Works only while it is in sight.
class FamilyPage : public QWidget {
    Q_OBJECT

public:
    explicit FamilyPage(QWidget* parent = nullptr);

    RowTable& table() const { return *table_; }
    void setInstance(const Instance& instance);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();
    void showFamily(const Family& family);
    void showNothing(const QString& reason);

    std::optional<Instance> instance_;
    QLabel* caption_;
    RowTable* table_;
    jobs::Job finding_;
};

} // namespace patrol::catalogue
