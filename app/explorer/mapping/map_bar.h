// Above the pictures of a map: its shape, robots and speed, and the tools to draw with.
#pragma once

#include "explorer/document/open_document.h"
#include "explorer/look/icons.h"
#include "map_tool.h"

#include <QWidget>

class QBoxLayout;
class QButtonGroup;
class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace patrol::mapping {

/// It shows an ordinary instance too, which becomes a map when anything is changed.
class MapBar : public QWidget {
    Q_OBJECT

public:
    explicit MapBar(document::OpenDocument& document, QWidget* parent = nullptr);

    void setTool(Tool tool);
    void focusSpeed();
    /// The robots whose whole routes are asked for, counted from 0.
    std::vector<int> routes() const;

signals:
    void toolChosen(patrol::mapping::Tool tool);
    void routesChanged();
    void tableWanted();
    /// The user has changed something here.
    void used();
    void refused(const QString& message);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* addField(QBoxLayout& row, const QString& name, QWidget* field);
    QLineEdit* makeNumberField(const char* objectName, const QString& edit, void (*set)(Map&, Decimal));
    QWidget* makeTools();
    QWidget* makeRouteButtons();
    void change(const QString& description, const std::function<void(Map&)>& change);
    void showEntry();
    void showRobotMarks();
    void showHint();
    /// It is shown whole or not at all.
    void fitHint();

    document::OpenDocument& document_;
    QComboBox* shape_;
    QLineEdit* ringLength_;
    QSpinBox* robots_;
    QLineEdit* speed_;
    QButtonGroup* tools_;
    QButtonGroup* routes_;
    QLabel* hint_;
    QString hintText_;
    QWidget* ringPart_ = nullptr;
    QWidget* toolPart_ = nullptr;
    QWidget* routePart_ = nullptr;
};

} // namespace patrol::mapping
