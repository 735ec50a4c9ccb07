#include "io/tables/formats/gis_file.h"

#include "io/tables/cells/text.h"
#include "io/tables/formats/code_page.h"
#include "io/tables/formats/feature_rows.h"

#include <QFileInfo>

#include <algorithm>

namespace waypost::io {
namespace {

class GisFile : public TableFile {
public:
    template <class PathOrBytes>
    GisFile(PathOrBytes content, const std::string& encoding, std::stop_token stop)
        : file_(std::move(content), {encoding, guessCodePage}), stop_(std::move(stop)) {}

    [[nodiscard]] std::vector<std::string> sheets() const override { return file_.layers(); }

    std::unique_ptr<RowReader> open(std::size_t sheet) override {
        return rowsOfFeatures(asTableStep([&] { return file_.read(sheet); }), FeatureFormat::Gis, {}, stop_);
    }

private:
    geo::VectorFile file_;
    std::stop_token stop_;
};

}  // namespace

bool isGisFile(const ByteSource& source) {
    return geo::VectorFile::recognises(source.open()->readUpTo(geo::VectorFile::signatureBytes));
}

bool isGisArchive(const std::vector<std::string>& names, const TableRequest& request) {
    const auto isAskedFor = [&](const std::string& name) {
        return geo::VectorFile::recognisesMember(name) && name.starts_with(request.sheet + '.');
    };
    // A text file beside a shapefile is its licence or its description.
    const auto isTable = [&](const std::string& name) {
        const std::string ending = caseFolded(name.substr(name.rfind('.') + 1));
        return name == request.sheet || ending == "csv" || ending == "tsv" || ending == "geojson";
    };
    return std::ranges::any_of(names, isAskedFor) ||
           (std::ranges::any_of(names, geo::VectorFile::recognisesMember) &&
            std::ranges::none_of(names, isTable));
}

std::unique_ptr<TableFile> openGisFile(const ByteSource& source, const TableRequest& request) {
    const QFileInfo file(request.path);
    const bool isOnDisk = request.text.empty() && file.isNativePath() && file.isFile() &&
                          static_cast<std::uint64_t>(file.size()) == source.size();
    return asTableStep([&] {
        return isOnDisk ? std::make_unique<GisFile>(request.path, request.encoding, source.stop())
                        : std::make_unique<GisFile>(QByteArray::fromStdString(source.open()->readAll()),
                                                    request.encoding, source.stop());
    });
}

}  // namespace waypost::io
