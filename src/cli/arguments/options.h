#pragma once

#include "io/exports/keys.h"

#include <QCommandLineParser>

#include <optional>
#include <vector>

// Declaring options, describing them, and reading their values. A bad value is an InputError.
namespace waypost::cli {

struct OptionGroup {
    QString title;
    QList<QCommandLineOption> options;
};

void addOptions(QCommandLineParser& parser, const std::vector<OptionGroup>& groups);

/// Help text, under each group's title.
[[nodiscard]] QString describeOptions(const std::vector<OptionGroup>& groups);

[[noreturn]] void refuse(const QString& message);

/// Each of these is empty when the option is not given.
[[nodiscard]] std::optional<double> numberOption(const QCommandLineParser& parser, const QString& name);
[[nodiscard]] std::optional<QString> textOption(const QCommandLineParser& parser, const QString& name);
[[nodiscard]] std::optional<double> nonNegativeOption(const QCommandLineParser& parser, const QString& name);
[[nodiscard]] std::optional<int> wholeOption(const QCommandLineParser& parser, const QString& name,
                                             int least = 0);

/// Which of `words` the option was given as `word`.
[[nodiscard]] int indexOfWord(const QString& name, const QString& word, const QStringList& words);
[[nodiscard]] std::optional<int> wordOption(const QCommandLineParser& parser, const QString& name,
                                            const QStringList& words);

/// "a, b or c"
[[nodiscard]] QString listOfWords(const QStringList& words);

template <class Choice>
[[nodiscard]] QStringList wordsOf() {
    QStringList words;
    for (const io::Keyed<Choice>& choice : io::choices<Choice>) words << QString::fromUtf8(choice.key);
    return words;
}

template <class Choice>
[[nodiscard]] std::optional<Choice> choiceOption(const QCommandLineParser& parser, const QString& name) {
    const std::optional<int> index = wordOption(parser, name, wordsOf<Choice>());
    return index ? std::optional(io::choices<Choice>.at(*index).value) : std::nullopt;
}

}  // namespace waypost::cli
