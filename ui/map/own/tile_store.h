#pragma once

#include "ui/map/own/tiles.h"

#include <QCache>
#include <QDeadlineTimer>
#include <QSet>
#include <QThread>

#include <condition_variable>
#include <memory>
#include <mutex>
#include <span>

namespace waypost::ui {

/// Keeps the tiles of one source in memory, and fetches those that a map lacks on a thread of its own, so
/// that no frame waits. Any thread may use it.
class TileStore : public QObject {
    Q_OBJECT

public:
    explicit TileStore(std::unique_ptr<TileSource> source);
    ~TileStore() override;

    /// Empty until the tile has come, and a null image if the source has nothing there.
    [[nodiscard]] std::optional<QImage> find(TileId id) const;

    /// The tiles in view. Those that were wanted before and are not on their way yet are dropped.
    void want(std::span<const TileId> ids);

    /// For paper: returns when all these have come or failed, or the time is up. After that nobody waits
    /// for a while, so that a report of many maps is not held up for each.
    void await(std::span<const TileId> ids, QDeadlineTimer deadline);

    /// Rises whenever a tile comes.
    [[nodiscard]] int revision() const;

    /// Why tiles are missing, if any are.
    [[nodiscard]] QString error() const;

signals:
    /// A tile has come or failed. Emitted on the store's own thread.
    void changed();

private:
    /// These two need the lock.
    [[nodiscard]] bool isSettled(TileId id) const;
    void forgetOldFailures();

    void wake();
    void fetchMore();
    void take(TileId id, TileSource::Result result);

    std::unique_ptr<TileSource> source_;
    QThread thread_;
    QObject worker_;

    mutable std::mutex mutex_;
    std::condition_variable settled_;
    QCache<TileId, QImage> tiles_;
    QList<TileId> wanted_;
    QList<TileId> awaited_;
    QSet<TileId> onTheirWay_;
    QSet<TileId> failed_;
    int failuresInARow_ = 0;
    QDeadlineTimer retry_;
    QDeadlineTimer late_;  ///< Runs after a wait in vain.
    QString error_;
    int revision_ = 0;
};

}  // namespace waypost::ui
