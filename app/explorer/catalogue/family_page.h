// The tab that shows the current instance's family.
#pragma once

#include "explorer/jobs/job.h"
#include "family.h"
#include "row_table.h"

#include <QTimer>

class QLabel;

namespace patrol::catalogue {

class FamilyPage : public QWidget {
    Q_OBJECT

public:
    explicit FamilyPage(QWidget* parent = nullptr);

    RowTable& table() const { return *table_; }
    /// Looks for its family: at once if the page is in sight, and else briefly, when the edits have paused.
    void setInstance(const std::optional<Instance>& instance);
    /// As of the last answer.
    bool hasRelatives() const { return hasRelatives_; }

signals:
    void answered();

private:
    void find();
    void showFamily(const Family& family);
    void showNothing(const QString& reason);
    void conclude(bool hasRelatives);

    std::optional<Instance> instance_;
    bool hasRelatives_ = false;
    QLabel* caption_;
    RowTable* table_;
    QTimer pause_;
    jobs::Job finding_;
};

} // namespace patrol::catalogue
