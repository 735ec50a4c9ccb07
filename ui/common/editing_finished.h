#pragma once

#include <QLineEdit>

namespace waypost::ui {

/// Calls `take` when the typing in `field` ends, but not while `owner` is being destroyed: Qt takes the focus
/// from a field only after its owner's members are gone.
template <class Owner, class Take>
void onEditingFinished(QLineEdit* field, Owner* owner, Take take) {
    QObject* const object = owner;
    QObject::connect(field, &QLineEdit::editingFinished, object, [object, take] {
        if (dynamic_cast<Owner*>(object) != nullptr) take();
    });
}

}  // namespace waypost::ui
