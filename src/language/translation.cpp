#include "language/translation.h"

#include "model/message.h"

#include <QCoreApplication>
#include <QTranslator>

namespace waypost {
namespace {

class EnglishPlurals : public QTranslator {
public:
    using QTranslator::QTranslator;

    [[nodiscard]] bool isEmpty() const override { return false; }

    QString translate(const char* /*context*/, const char* source, const char* /*comment*/,
                      int count) const override {
        return count < 0 ? QString() : QString::fromStdString(englishForm(source, count));
    }
};

}  // namespace

void speakEnglish() {
    QCoreApplication::installTranslator(new EnglishPlurals(QCoreApplication::instance()));
}

}  // namespace waypost
