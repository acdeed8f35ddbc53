// Which parts of Fusion are replaced, and their sizes.
#include "flat_style.h"

#include "flat_parts.h"
#include "icons.h"
#include "theme.h"

#include <QAbstractButton>
#include <QApplication>
#include <QPainter>
#include <QPushButton>

namespace patrol::look {

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    switch (element) {
    case PE_PanelButtonCommand:
        return flat::paintButton(*painter, *option, flat::isPrimary(*option, widget));
    case PE_PanelButtonTool:
        return flat::paintToolButton(*painter, *option);
    case PE_PanelLineEdit:
        if (frame != nullptr && frame->lineWidth > 0) {
            return flat::paintField(*painter, *option);
        }
        break;
    case PE_IndicatorCheckBox:
    case PE_IndicatorItemViewItemCheck:
    case PE_IndicatorRadioButton:
        return flat::paintIndicator(*painter, *option, element == PE_IndicatorRadioButton);
    case PE_FrameFocusRect:
        if (qobject_cast<const QPushButton*>(widget) == nullptr) {
            flat::paintFocus(*painter, *option);
        }
        return;
    case PE_Frame:
    case PE_FrameGroupBox:
        return flat::paintOutline(*painter, option->rect);
    case PE_FrameTabBarBase:
        return painter->fillRect(option->rect.left(), option->rect.bottom(), option->rect.width(), 1,
                                 colours().border);
    case PE_IndicatorToolBarSeparator:
        return painter->fillRect(option->rect.center().x(), option->rect.top() + 6, 1,
                                 option->rect.height() - 12, colours().border);
    case PE_FrameTabWidget:
    case PE_FrameStatusBarItem:
    case PE_IndicatorDockWidgetResizeHandle:
        return;
    default:
        break;
    }
    QProxyStyle::drawPrimitive(element, option, painter, widget);
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* bar = qstyleoption_cast<const QStyleOptionProgressBar*>(option);
    switch (element) {
    case CE_TabBarTabShape:
        return flat::paintTab(*painter, *option);
    case CE_HeaderSection:
    case CE_HeaderEmptyArea:
        return flat::paintHeader(*painter, *option);
    case CE_ProgressBarGroove:
        return flat::paintField(*painter, *option);
    case CE_ProgressBarContents:
        if (bar != nullptr && bar->maximum > bar->minimum) {
            return flat::paintProgress(*painter, *bar);
        }
        break;
    case CE_PushButtonLabel:
        if (button != nullptr) {
            const QStyleOptionButton label = flat::buttonLabel(*button, widget);
            return QProxyStyle::drawControl(element, &label, painter, widget);
        }
        break;
    case CE_MenuBarItem:
        if (const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option)) {
            return flat::paintMenuTitle(*painter, *item);
        }
        break;
    case CE_ToolBar:
    case CE_Splitter:
    case CE_MenuBarEmptyArea:
        return;
    default:
        break;
    }
    QProxyStyle::drawControl(element, option, painter, widget);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option,
                                   QPainter* painter, const QWidget* widget) const {
    const auto part = [&](SubControl which) { return subControlRect(control, option, which, widget); };
    const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
    const auto* spinBox = qstyleoption_cast<const QStyleOptionSpinBox*>(option);
    if (control == CC_Slider && slider != nullptr && slider->orientation == Qt::Horizontal) {
        flat::paintSlider(*painter, *option, part(SC_SliderHandle));
    } else if (control == CC_ScrollBar) {
        flat::paintScrollBar(*painter, *option, part(SC_ScrollBarSlider));
    } else if (control == CC_SpinBox && spinBox != nullptr) {
        flat::paintSpinBox(*painter, *spinBox, part(SC_SpinBoxUp), part(SC_SpinBoxDown));
    } else if (const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option)) {
        QStyleOptionToolButton withoutArrow = *tool;
        withoutArrow.features.setFlag(QStyleOptionToolButton::HasMenu, false);
        QProxyStyle::drawComplexControl(control, &withoutArrow, painter, widget);
    } else if (control == CC_ComboBox) {
        flat::paintButton(*painter, *option, false);
        icon(Icon::Down)
            .paint(painter, part(SC_ComboBoxArrow).adjusted(2, 0, -3, 0), Qt::AlignCenter,
                   option->state.testFlag(State_Enabled) ? QIcon::Normal : QIcon::Disabled);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                                  const QWidget* widget) const {
    const QSize fusion = QProxyStyle::sizeFromContents(type, option, size, widget);
    switch (type) {
    case CT_PushButton:
        return (fusion + QSize(10, 0)).expandedTo({0, option->fontMetrics.height() + 13});
    case CT_LineEdit:
    case CT_ComboBox:
    case CT_SpinBox:
        return fusion.expandedTo({0, option->fontMetrics.height() + 13});
    case CT_TabBarTab:
    case CT_MenuItem:
        return fusion + QSize(0, 3);
    default:
        return fusion;
    }
}

QRect FlatStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                const QWidget* widget) const {
    // Scroll bars have no arrow buttons; Fusion would keep room for them.
    const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
    if (control != CC_ScrollBar || bar == nullptr) {
        return QProxyStyle::subControlRect(control, option, part, widget);
    }
    const bool across = bar->orientation == Qt::Horizontal;
    const int length = across ? bar->rect.width() : bar->rect.height();
    const qint64 whole = std::max<qint64>(1, qint64{bar->maximum} - bar->minimum + bar->pageStep);
    const int handle =
        std::min(length, std::max(28, static_cast<int>(qint64{length} * bar->pageStep / whole)));
    const int start = sliderPositionFromValue(bar->minimum, bar->maximum, bar->sliderPosition,
                                              length - handle, bar->upsideDown);
    const auto span = [&](int from, int to) {
        return across ? QRect(from, 0, to - from, bar->rect.height())
                      : QRect(0, from, bar->rect.width(), to - from);
    };
    switch (part) {
    case SC_ScrollBarGroove:
        return span(0, length);
    case SC_ScrollBarSlider:
        return span(start, start + handle);
    case SC_ScrollBarSubPage:
        return span(0, start);
    case SC_ScrollBarAddPage:
        return span(start + handle, length);
    default:
        return {};
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_ScrollBarExtent:
        return 12;
    case PM_SplitterWidth:
        return 8;
    case PM_ToolBarItemSpacing:
        return 3;
    case PM_ToolBarIconSize:
    case PM_ButtonIconSize:
    case PM_SmallIconSize:
        return QFontMetrics(QApplication::font()).height() + (metric == PM_ToolBarIconSize ? 4 : 2);
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* returnData) const {
    switch (hint) {
    case SH_Slider_AbsoluteSetButtons:
        return Qt::LeftButton;
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
    case SH_ComboBox_Popup:
        return 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, returnData);
    }
}

void FlatStyle::polish(QWidget* widget) {
    QProxyStyle::polish(widget);
    if (widget->windowType() == Qt::Popup) {
        widget->installEventFilter(this);
    }
}

// Qt never tells a button that the pointer left it while its menu was open, so it would stay lit.
bool FlatStyle::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Hide) {
        for (QWidget* widget : QApplication::allWidgets()) {
            if (widget->underMouse() && !widget->isWindow() &&
                !widget->rect().contains(widget->mapFromGlobal(QCursor::pos()))) {
                widget->setAttribute(Qt::WA_UnderMouse, false);
                widget->update();
            }
        }
    }
    return QProxyStyle::eventFilter(watched, event);
}

QIcon FlatStyle::standardIcon(StandardPixmap which, const QStyleOption* option, const QWidget* widget) const {
    switch (which) {
    case SP_MessageBoxInformation:
        return icon(Icon::Info, colours().accent);
    case SP_MessageBoxQuestion:
        return icon(Icon::Question, colours().accent);
    case SP_MessageBoxWarning:
    case SP_MessageBoxCritical:
        return icon(Icon::Warning, colours().warning);
    case SP_LineEditClearButton:
        return icon(Icon::Close);
    case SP_ToolBarHorizontalExtensionButton:
        return icon(Icon::More);
    default:
        return QProxyStyle::standardIcon(which, option, widget);
    }
}

} // namespace patrol::look
