#pragma once

#include "ui/document/document.h"

#include <QCoreApplication>
#include <QUndoCommand>

#include <functional>
#include <utility>

namespace waypost::ui {

/// The one undo command. It holds the part of the study that differs, and swaps it with the study's: the
/// same swap does and undoes, so the two cannot disagree.
class Edit : public QUndoCommand {
    Q_DECLARE_TR_FUNCTIONS(Edit)

public:
    using Swap = std::function<void(Study&)>;

    /// Consecutive edits with the same `mergeKey` become one step, so they must swap the same part.
    static void push(Document& document, const QString& text, Document::Changes changes, Swap swap,
                     const QString& mergeKey = {}) {
        document.undoStack()->push(new Edit(document, text, changes, std::move(swap), mergeKey));
    }

    /// Gives `value` to the part of the study that `part` refers to, unless it has it already.
    template <class Part, class Value>
    static void assign(Document& document, const QString& text, Document::Changes changes, Part part,
                       Value value, const QString& mergeKey = {}) {
        if (part(document.study()) == value) return;
        auto swap = [part, held = std::move(value)](Study& study) mutable { std::swap(part(study), held); };
        push(document, text, changes, std::move(swap), mergeKey);
    }

    /// A caller's merge key, kept apart from those for other parts of the study.
    [[nodiscard]] static QString keyWithin(const char* part, const QString& mergeKey) {
        return mergeKey.isEmpty() ? QString() : QLatin1StringView(part) + u'/' + mergeKey;
    }

    /// Of the edits that switch to another scenario.
    static inline const QString switchKey = QStringLiteral("scenario");

    /// It asks another question, or looks at another scenario.
    [[nodiscard]] bool onlyAsks() const { return !changes_ || mergeKey_ == switchKey; }

    void redo() override { document_.apply(changes_, swap_); }
    void undo() override { redo(); }

    [[nodiscard]] int id() const override { return mergeKey_.isEmpty() ? -1 : 1; }

    /// The earlier edit holds the oldest value, which is all that undoing both needs.
    bool mergeWith(const QUndoCommand* later) override {
        return static_cast<const Edit*>(later)->mergeKey_ == mergeKey_;
    }

private:
    Edit(Document& document, const QString& text, Document::Changes changes, Swap swap, QString mergeKey)
        : QUndoCommand(text),
          document_(document),
          changes_(changes),
          swap_(std::move(swap)),
          mergeKey_(std::move(mergeKey)) {}

    Document& document_;
    Document::Changes changes_;
    Swap swap_;
    QString mergeKey_;
};

}  // namespace waypost::ui
