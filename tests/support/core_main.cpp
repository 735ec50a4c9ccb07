#include "language/translation.h"

#include <QCoreApplication>
#include <QLocale>

#include <gmock/gmock.h>

int main(int argc, char** argv) {
    testing::InitGoogleMock(&argc, argv);
    const QCoreApplication application(argc, argv);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
    waypost::speakEnglish();
    return RUN_ALL_TESTS();
}
