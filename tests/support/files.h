#pragma once

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

#include <gmock/gmock.h>

// Files and programs, for tests that use Qt.
namespace waypost::test {

inline std::string contentsOf(const QString& path) {
    QFile file(path);
    EXPECT_TRUE(file.open(QIODevice::ReadOnly)) << path.toStdString();
    return file.readAll().toStdString();
}

/// A temporary folder.
class Folder : public QTemporaryDir {
public:
    /// Returns the file's path.
    QString write(const QString& name, std::string_view bytes) const {
        QFile file(filePath(name));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(bytes.data(), std::ssize(bytes));
        return file.fileName();
    }
};

struct Finished {
    int exitCode = -1;  ///< Stays -1 for a program that crashed or did not start.
    std::string out;
    std::string errors;
};

inline Finished finish(QProcess& process) {
    constexpr int patienceMs = 240'000;
    const bool exited = process.waitForFinished(patienceMs) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

inline Finished runProgram(const QString& program, const QStringList& arguments, const QString& folder = {}) {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    return finish(process);
}

}  // namespace waypost::test
