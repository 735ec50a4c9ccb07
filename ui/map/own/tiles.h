#pragma once

#include <QHashFunctions>
#include <QImage>
#include <QString>

#include <functional>

namespace waypost::ui {

/// A square of the Web Mercator grid, which has 2^zoom of them each way, from the north-west.
struct TileId {
    static constexpr int side = 256;  ///< In pixels.

    int zoom = 0;
    int x = 0;
    int y = 0;

    [[nodiscard]] TileId parent() const { return {zoom - 1, x / 2, y / 2}; }

    bool operator==(const TileId&) const = default;
};

inline std::size_t qHash(const TileId& id, std::size_t seed = 0) {
    return qHashMulti(seed, id.zoom, id.x, id.y);
}

/// Where tiles come from. All but `stop` is called on one thread, which has an event loop.
class TileSource {
public:
    struct Result {
        QImage image{};   ///< Null where the source has nothing.
        QString error{};  ///< A sentence for the planner, if it failed.
    };

    virtual ~TileSource() = default;

    /// Calls `done` once, at once or later, unless the source is destroyed first.
    virtual void fetch(TileId id, const std::function<void(Result)>& done) = 0;

    [[nodiscard]] virtual int mostAtOnce() const { return 1; }

    /// Cuts a slow fetch short, from any thread.
    virtual void stop() {}
};

}  // namespace waypost::ui
