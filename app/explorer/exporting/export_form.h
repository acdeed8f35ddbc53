// The export dialog's choices. It shows only those that matter for the source and the format.
#pragma once

#include "source.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;

namespace patrol::exporting {

class ExportForm : public QWidget {
    Q_OBJECT

public:
    /// What the form starts from, apart from the choices that were remembered.
    struct Start {
        double moment = 0;
        figures::PictureOptions shown;
        Output output = Output::Pictures;
    };

    ExportForm(const Source& source, const Start& start);

    Choices choices() const;
    void remember() const;

signals:
    void changed();

private:
    enum class Shown { WholeCycle, OneStep, NoCycle };
    enum class Mark { SharedZone, Nothing, Staircase, Property, Range };

    void addContentRows(const figures::Subject& first, const Start& start);
    void addFileRows();
    QComboBox* addChoice(const QString& name, const QString& label, const QStringList& items);
    void recall();
    void changeSize();
    std::optional<figures::Width> chosenWidth() const;
    void showWhatMatters();

    QList<Output> outputs_;
    bool isRows_;
    bool choosesPictures_; ///< Then the form starts from those, in place of all three.
    bool isMap_ = false;
    bool hasGraph_ = true;
    double moment_;
    QFormLayout* rows_;
    QComboBox* output_ = nullptr;
    QComboBox* view_ = nullptr;
    QComboBox* shown_ = nullptr;
    QComboBox* mark_ = nullptr;
    QSpinBox* station_ = nullptr;
    QCheckBox* stepNumbers_ = nullptr;
    QLineEdit* caption_ = nullptr;
    QComboBox* format_ = nullptr;
    QComboBox* size_ = nullptr;
    QDoubleSpinBox* width_ = nullptr;
    QSpinBox* dpi_ = nullptr;
    QCheckBox* blackAndWhite_ = nullptr;
    QCheckBox* transparent_ = nullptr;
};

} // namespace patrol::exporting
