#pragma once

#include <QLockFile>
#include <QObject>

#include <optional>

namespace waypost::ui {

class Document;

/// Tells one state of a file from another without reading it.
struct FileStamp {
    qint64 size = 0;
    qint64 modified = 0;  ///< In nanoseconds.

    /// Empty when there is no such file. Safe on any thread.
    [[nodiscard]] static std::optional<FileStamp> of(const QString& path);

    bool operator==(const FileStamp&) const = default;
};

/// The open study's hold on its file: a lock beside it that other windows see, and the state in which this
/// window last read or wrote it.
class FileClaim : public QObject {
    Q_OBJECT

public:
    FileClaim(const Document& document, QObject* parent);

    /// The computer on which another window has this file open: an empty name for this one, and nothing if no
    /// window has.
    [[nodiscard]] std::optional<QString> otherHolderOf(const QString& path) const;

    /// The study in the window is, or comes from, the file in this state.
    void setKnownStamp(std::optional<FileStamp> stamp);

    /// Whether saving to `path` would replace changes that were made to the study's file elsewhere.
    [[nodiscard]] bool hasChangedOnDisk(const QString& path) const;

    /// True only once for each such change, so that the planner is not asked again and again.
    [[nodiscard]] bool takeNewChange();

private:
    void claim(const QString& path);

    QString path_;
    std::optional<QLockFile> lock_;
    std::optional<FileStamp> known_;
    std::optional<FileStamp> noticed_;
};

}  // namespace waypost::ui
