#pragma once

#include <QObject>
#include <QStringList>

namespace waypost::ui {

class Document;

/// The study files that were opened or saved last, the newest first. They are kept in the user's settings.
class RecentFiles : public QObject {
    Q_OBJECT

public:
    RecentFiles(const Document& document, QObject* parent);

    [[nodiscard]] QStringList paths() const;
    void forget(const QString& path);
    void clear();

signals:
    void changed();

private:
    void store(const QStringList& paths);
};

}  // namespace waypost::ui
