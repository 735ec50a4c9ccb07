#include "cli/arguments/options.h"

#include <waypost/error.h>

#include <cmath>

namespace waypost::cli {
namespace {

constexpr qsizetype helpWidth = 100;
constexpr qsizetype descriptionColumn = 32;

QString describeOption(const QCommandLineOption& option) {
    QStringList names;
    for (const QString& name : option.names()) {
        names << (name == option.names().constLast() ? "--" : "-") + name;
    }
    QString text;
    QString line = "  " + (names.join(", ") + ' ' + option.valueName()).trimmed();
    bool first = true;
    for (const QString& word : option.description().split(' ')) {
        if (first ? line.size() >= descriptionColumn : line.size() + word.size() >= helpWidth) {
            text += std::exchange(line, {}) + '\n';
        }
        line = line.leftJustified(descriptionColumn) + ' ' + word;
        first = false;
    }
    return text + line + '\n';
}

}  // namespace

void addOptions(QCommandLineParser& parser, const std::vector<OptionGroup>& groups) {
    for (const OptionGroup& group : groups) parser.addOptions(group.options);
}

QString describeOptions(const std::vector<OptionGroup>& groups) {
    QString text;
    for (const OptionGroup& group : groups) {
        if (!group.options.empty()) text += '\n' + group.title + ":\n";
        for (const QCommandLineOption& option : group.options) {
            if (!option.flags().testFlag(QCommandLineOption::HiddenFromHelp)) text += describeOption(option);
        }
    }
    return text;
}

void refuse(const QString& message) {
    throw InputError(message.toStdString());
}

std::optional<double> numberOption(const QCommandLineParser& parser, const QString& name) {
    if (!parser.isSet(name)) return std::nullopt;
    bool valid = false;
    const double number = parser.value(name).toDouble(&valid);
    if (!valid || !std::isfinite(number)) {
        refuse(QString("--%1 needs a number such as 1200 or 0.5, not \"%2\".").arg(name, parser.value(name)));
    }
    return number;
}

std::optional<QString> textOption(const QCommandLineParser& parser, const QString& name) {
    return parser.isSet(name) ? std::optional(parser.value(name)) : std::nullopt;
}

std::optional<double> nonNegativeOption(const QCommandLineParser& parser, const QString& name) {
    const std::optional<double> number = numberOption(parser, name);
    if (number && *number < 0) refuse(QString("--%1 cannot be negative.").arg(name));
    return number;
}

std::optional<int> wholeOption(const QCommandLineParser& parser, const QString& name, int least) {
    if (!parser.isSet(name)) return std::nullopt;
    bool valid = false;
    const int number = parser.value(name).toInt(&valid);
    if (!valid || number < least) {
        refuse(QString("--%1 needs a whole number from %2 up, not \"%3\".")
                   .arg(name, QString::number(least), parser.value(name)));
    }
    return number;
}

int indexOfWord(const QString& name, const QString& word, const QStringList& words) {
    const qsizetype index = words.indexOf(word);
    if (index < 0) refuse(QString("--%1 can be %2, not \"%3\".").arg(name, listOfWords(words), word));
    return static_cast<int>(index);
}

std::optional<int> wordOption(const QCommandLineParser& parser, const QString& name,
                              const QStringList& words) {
    return parser.isSet(name) ? std::optional(indexOfWord(name, parser.value(name), words)) : std::nullopt;
}

QString listOfWords(const QStringList& words) {
    return words.size() < 2 ? words.value(0)
                            : words.first(words.size() - 1).join(", ") + " or " + words.last();
}

}  // namespace waypost::cli
