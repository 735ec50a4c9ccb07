#include "io/tables/formats/feature_rows.h"

#include "geo/coordinate_system.h"
#include "io/tables/cells/text.h"
#include "io/tables/cells/vocabulary.h"
#include "io/tables/formats/bytes.h"
#include "model/message.h"

#include <algorithm>
#include <cmath>

namespace waypost::io {
namespace {

class FeatureRows : public RowReader {
public:
    FeatureRows(std::unique_ptr<geo::FeatureReader> features, FeatureFormat format, Remarks remarks,
                const std::stop_token& stop)
        : features_(std::move(features)), format_(format), remarks_(std::move(remarks)) {
        survey(stop);
        chooseCoordinates();
        const std::vector<std::string>& fields = features_->fields();
        for (std::size_t field = 0; field < fields.size(); ++field) {
            const auto is = [&](Role role) { return fitOf(fields[field], role) == Fit::Exact; };
            const bool repeatsPosition =
                hasPlaces_ && (is(Role::Latitude) || is(Role::Longitude) || is(Role::X) || is(Role::Y));
            if (!repeatsPosition && (isFilled_[field] || fields[field] != "description"))
                shown_.push_back(field);
        }
        builder_.expectCells(30 * shown_.size() * count_);
        if (shown_.empty() && format == FeatureFormat::Gis) {
            numbersRows_ = true;
            remarks_.push_back({{},
                                Message::tr("The features have no attributes, and were numbered. A shapefile "
                                            "keeps them in its .dbf file.")});
        }
        if (const std::string encoding = features_->guessedEncoding(); !encoding.empty()) {
            remarks_.push_back({{},
                                Message::tr("The shapefile does not say how its text is encoded, and was "
                                            "read as %1. If names look wrong, choose the encoding.")
                                    .arg(encoding)});
        }
    }

    bool next(Row& row) override {
        builder_.clear();
        if (line_ == 0) {
            putHeader();
            ++line_;
        }
        for (geo::Feature feature; builder_.empty(); putFeature(feature)) {
            if (!asTableStep([&] { return features_->next(feature); })) return false;
            ++line_;
        }
        builder_.finish(row, line_);
        return true;
    }

    [[nodiscard]] double share() const override { return line_ / static_cast<double>(count_ + 1); }
    [[nodiscard]] Remarks remarks() const override { return remarks_; }

    [[nodiscard]] Dialect dialect() const override {
        return {.encoding = features_->guessedEncoding(),
                .unit = Unit::Feature,
                .crs = crs_,
                .crsIsOnlyOffered = format_ == FeatureFormat::GeoJson && !inDegrees_};
    }

private:
    void survey(const std::stop_token& stop) {
        isFilled_.resize(features_->fields().size());
        for (geo::Feature feature; features_->next(feature); ++count_) {
            throwIfStopped(stop);
            for (std::size_t field = 0; field < isFilled_.size(); ++field) {
                if (feature.values[field].index() != 0) isFilled_[field] = true;
            }
            const geo::Geometry& shape = feature.geometry;
            const std::optional<Position> centre = geo::centreOf(shape, false);
            hasPlaces_ = hasPlaces_ || centre;
            hasLines_ = hasLines_ || !shape.lines.empty();
            const Position some =
                centre.value_or(shape.lines.empty() ? Position{} : shape.lines.front().front());
            inDegrees_ = inDegrees_ && std::abs(some.x) <= 360 && std::abs(some.y) <= 90;
        }
        features_->rewind();
    }

    void chooseCoordinates() {
        const std::string declared = features_->coordinateSystem();
        if (!hasPlaces_ && !hasLines_) return;
        if (declared.empty() && format_ == FeatureFormat::Gis) {
            remarks_.push_back(
                {{},
                 inDegrees_
                     ? Message::tr("The file names no coordinate system. Its positions look like degrees, "
                                   "and were read as such.")
                     : Message::tr(
                           "The file names no coordinate system. A shapefile keeps it in its .prj file.")});
        } else if (declared.empty() || geo::namesPlainDegrees(declared)) {
            inDegrees_ = true;
        } else {
            try {
                inDegrees_ = geo::coordinateSystemOf(declared).geographic;
                crs_ = declared;
            } catch (const InputError& error) {
                inDegrees_ = false;
                remarks_.push_back({{}, error.what()});
            }
        }
    }

    void putHeader() {
        std::size_t column = 0;
        if (numbersRows_) builder_.set(column++, "id");
        for (const std::size_t field : shown_) builder_.set(column++, features_->fields()[field]);
        const auto putPair = [&](const std::string& end) {
            builder_.set(column++, end + (inDegrees_ ? "lat" : "y"));
            builder_.set(column++, end + (inDegrees_ ? "lon" : "x"));
        };
        if (hasPlaces_) {
            putPair("");
        } else if (hasLines_) {
            putPair("origin ");
            putPair("destination ");
        }
    }

    void putFeature(const geo::Feature& feature) {
        const geo::Geometry& shape = feature.geometry;
        const std::optional<Position> centre = geo::centreOf(shape, inDegrees_);
        // A network's export has both sites and links, and the sites are what it can give back.
        if (hasPlaces_ && !centre && !shape.lines.empty()) return;
        std::size_t column = 0;
        if (numbersRows_) putValue(column++, std::int64_t{line_ - 1});
        for (const std::size_t field : shown_) putValue(column++, feature.values[field]);
        if (centre) {
            putPosition(column, *centre);
        } else if (!shape.lines.empty()) {
            putPosition(column, shape.lines.front().front());
            putPosition(column + 2, shape.lines.back().back());
        }
    }

    void putValue(std::size_t column, const geo::FieldValue& value) {
        if (const auto* const text = std::get_if<std::string>(&value)) {
            builder_.set(column, *text);
        } else if (const auto* const yes = std::get_if<bool>(&value)) {
            builder_.set(column, *yes ? "TRUE" : "FALSE");
        } else if (const auto* const whole = std::get_if<std::int64_t>(&value)) {
            builder_.set(column, std::to_string(*whole), true);
        } else if (const auto* const number = std::get_if<double>(&value);
                   number != nullptr && std::isfinite(*number)) {
            builder_.set(column, exactText(*number), true);
        }
    }

    void putPosition(std::size_t column, Position position) {
        putValue(column, position.y);
        putValue(column + 1, position.x);
    }

    std::unique_ptr<geo::FeatureReader> features_;
    FeatureFormat format_;
    Remarks remarks_;
    std::size_t count_ = 0;
    std::vector<bool> isFilled_;
    std::vector<std::size_t> shown_;
    std::string crs_;
    bool inDegrees_ = true;
    bool hasPlaces_ = false;
    bool hasLines_ = false;
    bool numbersRows_ = false;
    int line_ = 0;  // The header is line 1.
    RowBuilder builder_;
};

}  // namespace

std::unique_ptr<RowReader> rowsOfFeatures(std::unique_ptr<geo::FeatureReader> features, FeatureFormat format,
                                          Remarks remarks, const std::stop_token& stop) {
    return asTableStep(
        [&] { return std::make_unique<FeatureRows>(std::move(features), format, std::move(remarks), stop); });
}

}  // namespace waypost::io
