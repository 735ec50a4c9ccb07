#include "ui/map/basemap.h"

#include "ui/map/framing.h"

#include <QResource>

#include <map>

namespace waypost::ui {
namespace {

constexpr int rankCount = 8;
constexpr double stepsPerDegree = 1000;
constexpr float finestFeatureKm = 1.11F;
constexpr int stepsPerSheet = 12'000;

/// A place in the file. A copy reads on from there.
class BasemapCursor {
public:
    explicit BasemapCursor(const QByteArray& bytes) : next_(bytes.begin()), end_(bytes.end()) {}

    int number() {
        int value = 0;
        for (int shift = 0; next_ < end_; shift += 7) {
            const auto byte = static_cast<std::uint8_t>(*next_++);
            value |= (byte & 127) << shift;
            if (byte < 128) break;
        }
        return value;
    }

    int signedNumber() { return signedFrom(number()); }

    QByteArrayView text() {
        const int length = number();
        next_ += length;
        return {next_ - length, length};
    }

    /// Moves to an outline's next point, and returns its rank.
    int step() {
        const int first = number();
        x += signedFrom(first / rankCount);
        y += signedNumber();
        return first % rankCount;
    }

    int x = 0;
    int y = 0;

private:
    static int signedFrom(int zigzag) { return zigzag % 2 == 0 ? zigzag / 2 : -(zigzag + 1) / 2; }

    const char* next_;
    const char* end_;
};

/// Where everything is in the file, which is the same for every projection.
struct BasemapIndex {
    struct Sheet {
        Basemap::Part part{};
        std::vector<BasemapCursor> outlines;
        QRect steps;  ///< Around all its points.
        float coarsestPixelKm = 0;
    };

    BasemapIndex() {
        using enum Basemap::Part;
        for (const Basemap::Part part : {Land, Lakes, Countries, Provinces, Rivers}) indexPart(part);
    }

    static const BasemapIndex& get() {
        static const BasemapIndex index;
        return index;
    }

    static float pixelKm(int metres) {
        return metres == 0 ? Outlines::always : static_cast<float>(metres) / 1000;
    }

    void indexPart(Basemap::Part part) {
        std::map<std::pair<int, int>, Sheet> cells;
        rest.x = rest.y = 0;
        for (int count = rest.number(); count > 0; --count) {
            const BasemapCursor start = rest;
            const float coarsest = pixelKm(rest.number());
            int left = std::numeric_limits<int>::max();
            int right = -left;
            int low = left;
            int high = right;
            for (int points = rest.number(); points > 0; --points) {
                rest.step();
                if (rest.x < left) left = rest.x;
                if (rest.x > right) right = rest.x;
                if (rest.y < low) low = rest.y;
                if (rest.y > high) high = rest.y;
            }
            const int side = coarsest == Outlines::always ? std::numeric_limits<int>::max() : stepsPerSheet;
            Sheet& sheet = cells[{left / side, low / side}];
            sheet.part = part;
            sheet.outlines.push_back(start);
            sheet.steps |= QRect(QPoint(left, low), QPoint(right, high));
            sheet.coarsestPixelKm = std::max(sheet.coarsestPixelKm, coarsest);
        }
        for (auto& [cell, sheet] : cells) sheets.push_back(std::move(sheet));
    }

    QByteArray bytes = QResource(QStringLiteral(":/basemap/world.bin")).uncompressedData();
    BasemapCursor rest{bytes};  ///< In the end, at the towns.
    std::vector<Sheet> sheets;
};

/// A little too large, since parallels bend between the points that are tried.
QRectF projectedBox(const QRect& steps, const Projection& projection) {
    constexpr int tries = 4;
    std::vector<QPointF> points;
    for (int across = 0; across <= tries; ++across) {
        for (const int y : {steps.top(), steps.bottom()}) {
            const int x = steps.left() + steps.width() * across / tries;
            points.push_back(projection.project(Position{x / stepsPerDegree, y / stepsPerDegree}));
        }
    }
    const QRectF box = boxAround(points);
    const double margin = 0.02 * (box.width() + box.height());
    return box.adjusted(-margin, -margin, margin, margin);
}

}  // namespace

Basemap::Basemap(const Projection& projection) : projection_(projection) {
    const BasemapIndex& index = BasemapIndex::get();
    for (const BasemapIndex::Sheet& sheet : index.sheets) {
        sheets_.emplace_back().box = projectedBox(sheet.steps, projection);
        if (sheet.coarsestPixelKm == Outlines::always) outlinesOf(sheets_.size() - 1);
    }
    BasemapCursor cursor = index.rest;
    towns_.resize(cursor.number());
    for (Town& town : towns_) {
        town = {projection.project(
                    Position{cursor.signedNumber() / stepsPerDegree, cursor.signedNumber() / stepsPerDegree}),
                cursor.number(), cursor.text()};
    }
}

const Outlines& Basemap::outlinesOf(std::size_t sheet) const {
    Outlines& outlines = sheets_[sheet].outlines;
    std::call_once(sheets_[sheet].projected, [&] {
        outlines = Outlines(projection_);
        std::vector<SizedPosition> points;
        for (BasemapCursor cursor : BasemapIndex::get().sheets[sheet].outlines) {
            const float coarsest = BasemapIndex::pixelKm(cursor.number());
            points.resize(cursor.number());
            for (SizedPosition& point : points) {
                // The file does not tell the sizes within a rank, so each point has the largest.
                const int rank = cursor.step();
                point = {{cursor.x / stepsPerDegree, cursor.y / stepsPerDegree},
                         rank == rankCount - 1 ? Outlines::always
                                               : finestFeatureKm * static_cast<float>(2 << rank)};
            }
            outlines.add(points, coarsest);
        }
    });
    return outlines;
}

std::vector<QPolygonF> Basemap::inView(Part part, const Viewport& viewport, double finestPixels) const {
    const QRectF shown(viewport.toScene(viewport.rect().topLeft()),
                       viewport.toScene(viewport.rect().bottomRight()));
    const double pixelKm = projection_.kmPerUnit(shown.center()) / viewport.scale();
    std::vector<QPolygonF> result;
    for (std::size_t sheet = 0; sheet < sheets_.size(); ++sheet) {
        const BasemapIndex::Sheet& entry = BasemapIndex::get().sheets[sheet];
        const bool mayShow = entry.coarsestPixelKm == Outlines::always ||
                             (pixelKm <= entry.coarsestPixelKm && sheets_[sheet].box.intersects(shown));
        if (entry.part != part || !mayShow) continue;
        std::ranges::move(outlinesOf(sheet).inView(viewport, finestPixels), std::back_inserter(result));
    }
    return result;
}

}  // namespace waypost::ui
