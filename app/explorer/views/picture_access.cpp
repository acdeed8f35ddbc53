// What a screen reader learns of a picture.
#include "picture_view.h"

#include <QAccessibleWidget>

namespace patrol::views {
namespace {

class AccessiblePicture : public QAccessibleWidget {
public:
    explicit AccessiblePicture(PictureView* view) : QAccessibleWidget(view, QAccessible::Graphic) {}

    QString text(QAccessible::Text kind) const override {
        const auto* view = qobject_cast<const PictureView*>(widget());
        return kind == QAccessible::Value && view != nullptr ? view->accessibleValue()
                                                             : QAccessibleWidget::text(kind);
    }

    static QAccessibleInterface* make(const QString& /*className*/, QObject* object) {
        auto* view = qobject_cast<PictureView*>(object);
        return view != nullptr ? new AccessiblePicture(view) : nullptr;
    }
};

} // namespace

void PictureView::makeAccessible() {
    QAccessible::installFactory(&AccessiblePicture::make);
}

void PictureView::announce() {
    if (QAccessible::isActive()) {
        QAccessibleValueChangeEvent change(this, accessibleValue());
        QAccessible::updateAccessibility(&change);
    }
}

} // namespace patrol::views
