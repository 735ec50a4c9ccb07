#pragma once

#include "tests/support/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace waypost::test {

/// Runs the real program in a folder that has the four-site example: its best pair is B and D, and its best
/// triple A, B and C.
class Cli : public testing::Test {
protected:
    static constexpr char tables[] = " --sites sites.csv --flows flows.csv";

    Cli() {
        folder.write("sites.csv",
                     "id,name,x,y,cost\nA,Aachen,0,0,10\nB,Bonn,3,4,10\nC,Celle,6,8,30\nD,Düren,3,0,5\n");
        folder.write("flows.csv",
                     "origin,destination,volume\nA,B,2\nB,A,3\nA,C,5\nB,C,5\nB,D,7\nA,D,1\nD,C,1\nA,A,4\n");
    }

    [[nodiscard]] Finished run(const QString& line) const {
        return runProgram(WAYPOST_CLI, QProcess::splitCommand(line), folder.path());
    }

    [[nodiscard]] std::string text(const QString& line) const {
        const Finished finished = run(line);
        EXPECT_EQ(finished.exitCode, 0) << line.toStdString() << '\n' << finished.errors;
        return finished.out;
    }

    [[nodiscard]] QJsonValue json(const QString& line) const {
        QJsonValue answer =
            QJsonDocument::fromJson(QByteArray::fromStdString(text(line + " --format json"))).object();
        EXPECT_GE(answer["seconds"].toDouble(-1), 0) << line.toStdString();
        return answer;
    }

    /// The JSON of a command on the example.
    [[nodiscard]] QJsonValue ask(const QString& line) const { return json(line + tables); }

    void expectRefusal(const QString& line, const std::string& words, int exitCode = 2) const {
        const Finished finished = run(line);
        EXPECT_EQ(finished.exitCode, exitCode) << line.toStdString();
        EXPECT_EQ(finished.out, "") << line.toStdString();
        EXPECT_THAT(finished.errors, testing::HasSubstr(words)) << line.toStdString();
    }

    Folder folder;
};

/// These members of an object as compact JSON, in this order.
inline std::string pick(const QJsonValue& object, const QStringList& keys) {
    QJsonArray values;
    for (const QString& key : keys) {
        EXPECT_TRUE(object.toObject().contains(key)) << key.toStdString();
        values.append(object[key]);
    }
    return QJsonDocument(values).toJson(QJsonDocument::Compact).toStdString();
}

}  // namespace waypost::test
