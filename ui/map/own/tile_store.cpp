#include "ui/map/own/tile_store.h"

#include <algorithm>
#include <chrono>

namespace waypost::ui {
namespace {

constexpr int mostTilesKept = 400;  // 100 MB

/// A source that keeps failing is left in peace for a while.
constexpr int mostFailuresInARow = 6;
constexpr std::chrono::seconds pauseAfterFailure{30};

}  // namespace

TileStore::TileStore(std::unique_ptr<TileSource> source) : source_(std::move(source)), tiles_(mostTilesKept) {
    // The store may be made on a worker that ends, and dropped on any thread. It takes no events itself.
    worker_.moveToThread(&thread_);
    thread_.moveToThread(nullptr);
    moveToThread(nullptr);
    connect(
        &thread_, &QThread::finished, &worker_, [this] { source_.reset(); }, Qt::DirectConnection);
    thread_.start(QThread::LowPriority);
}

TileStore::~TileStore() {
    source_->stop();
    thread_.quit();
    thread_.wait();
}

std::optional<QImage> TileStore::find(TileId id) const {
    const std::scoped_lock lock(mutex_);
    const QImage* tile = tiles_.object(id);
    return tile ? std::optional(*tile) : std::nullopt;
}

bool TileStore::isSettled(TileId id) const {
    return tiles_.contains(id) || failed_.contains(id) || failuresInARow_ >= mostFailuresInARow;
}

void TileStore::forgetOldFailures() {
    if (!retry_.hasExpired()) return;
    failed_.clear();
    failuresInARow_ = 0;
}

void TileStore::want(std::span<const TileId> ids) {
    const std::scoped_lock lock(mutex_);
    forgetOldFailures();
    wanted_ = QList<TileId>(ids.begin(), ids.end());
    wanted_.removeIf([this](TileId id) { return isSettled(id); });
    if (!wanted_.isEmpty()) wake();
}

void TileStore::await(std::span<const TileId> ids, QDeadlineTimer deadline) {
    std::unique_lock lock(mutex_);
    forgetOldFailures();
    awaited_ += QList<TileId>(ids.begin(), ids.end());
    wake();
    const auto allSettled = [&] {
        return std::ranges::all_of(ids, [this](TileId id) { return isSettled(id); });
    };
    if (late_.hasExpired() && !settled_.wait_for(lock, deadline.remainingTimeAsDuration(), allSettled)) {
        late_.setRemainingTime(pauseAfterFailure);
    }
    for (const TileId id : ids) awaited_.removeOne(id);
}

int TileStore::revision() const {
    const std::scoped_lock lock(mutex_);
    return revision_;
}

QString TileStore::error() const {
    const std::scoped_lock lock(mutex_);
    return error_.isEmpty() && !late_.hasExpired() ? tr("Some of it came too late to be printed.") : error_;
}

void TileStore::wake() {
    QMetaObject::invokeMethod(
        &worker_, [this] { fetchMore(); }, Qt::QueuedConnection);
}

void TileStore::fetchMore() {
    std::unique_lock lock(mutex_);
    if (onTheirWay_.size() >= source_->mostAtOnce()) return;
    for (QList<TileId>* queue : {&awaited_, &wanted_}) {
        while (!queue->isEmpty()) {
            const TileId id = queue->takeFirst();
            if (isSettled(id) || onTheirWay_.contains(id)) continue;
            onTheirWay_.insert(id);
            lock.unlock();
            source_->fetch(id, [this, id](TileSource::Result result) { take(id, std::move(result)); });
            return wake();
        }
    }
}

void TileStore::take(TileId id, TileSource::Result result) {
    {
        const std::scoped_lock lock(mutex_);
        onTheirWay_.remove(id);
        ++revision_;
        if (result.error.isEmpty()) {
            tiles_.insert(id, new QImage(std::move(result.image)));
            failuresInARow_ = 0;
            if (failed_.isEmpty()) error_.clear();
        } else {
            failed_.insert(id);
            ++failuresInARow_;
            retry_.setRemainingTime(pauseAfterFailure);
            error_ = result.error;
        }
    }
    settled_.notify_all();
    emit changed();
    wake();
}

}  // namespace waypost::ui
