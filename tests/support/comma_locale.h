#pragma once

#include "tests/support/files.h"

#include <QLocale>

#include <clocale>

namespace waypost::test {

/// While it lives, this program and those that it starts run in German, where 1200.5 is written 1200,5.
class CommaLocale {
public:
    CommaLocale() {
        const Finished made =
            runProgram("localedef", {"-i", "de_DE", "-f", "ISO-8859-1", folder_.filePath(name)});
        EXPECT_EQ(made.exitCode, 0) << made.errors;
        qputenv("LOCPATH", folder_.path().toUtf8());
        qputenv("LC_ALL", "");
        qputenv("LC_NUMERIC", name);
        std::setlocale(LC_NUMERIC, name);
        EXPECT_STREQ(std::localeconv()->decimal_point, ",");
        QLocale::setDefault(QLocale(QLocale::German));
    }

    ~CommaLocale() {
        QLocale::setDefault(usual_);
        std::setlocale(LC_NUMERIC, "C");
        qunsetenv("LC_NUMERIC");
        qunsetenv("LOCPATH");
        qputenv("LC_ALL", usualSetting_);
    }

    CommaLocale(const CommaLocale&) = delete;
    CommaLocale& operator=(const CommaLocale&) = delete;

private:
    static constexpr char name[] = "de_DE";

    Folder folder_;
    QLocale usual_;
    QByteArray usualSetting_ = qgetenv("LC_ALL");
};

}  // namespace waypost::test
