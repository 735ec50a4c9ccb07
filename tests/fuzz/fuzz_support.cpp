#include "tests/fuzz/fuzz_support.h"

#include "io/tables/attempt.h"

#include <zlib.h>

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <set>

namespace waypost::fuzz {
namespace {

void require(bool holds, const char* promise) {
    if (holds) return;
    std::fprintf(stderr, "Broken promise: %s\n", promise);
    std::abort();
}

bool isUtf8(const std::string& text) {
    return QByteArrayView(text).isValidUtf8();
}

std::string littleEndian(std::size_t number, int bytes) {
    std::string text;
    for (int byte = 0; byte < bytes; ++byte, number >>= 8) text += static_cast<char>(number & 0xFF);
    return text;
}

}  // namespace

std::vector<std::string> partsOf(const std::uint8_t* data, std::size_t size, std::size_t count) {
    constexpr std::string_view separator = "\n@@\n";
    std::string_view rest(reinterpret_cast<const char*>(data), size);
    std::vector<std::string> parts(count);
    for (std::string& part : parts) {
        part = rest.substr(0, rest.find(separator));
        rest.remove_prefix(std::min(rest.size(), part.size() + separator.size()));
    }
    return parts;
}

std::string zipOf(const std::vector<std::string>& names, const std::vector<std::string>& parts) {
    std::string files;
    std::string contents;
    for (std::size_t i = 0; i < names.size(); ++i) {
        const std::string size = littleEndian(parts[i].size(), 4);
        const uLong checksum = crc32_z(0, reinterpret_cast<const Bytef*>(parts[i].data()), parts[i].size());
        const std::string fields =
            littleEndian(20, 10) + littleEndian(checksum, 4) + size + size + littleEndian(names[i].size(), 4);
        contents += "PK\x01\x02" + littleEndian(20, 2) + fields + littleEndian(0, 10) +
                    littleEndian(files.size(), 4) + names[i];
        files += "PK\x03\x04" + fields + names[i] + parts[i];
    }
    const std::string count = littleEndian(names.size(), 2);
    return files + contents + "PK\x05\x06" + littleEndian(0, 4) + count + count +
           littleEndian(contents.size(), 4) + littleEndian(files.size(), 6);
}

void checkStudy(const Study& study) {
    std::set<std::string> ids;
    for (const Site& site : study.sites) {
        require(!site.id.empty() && ids.insert(site.id).second, "ids are unique and not empty");
        require(isUtf8(site.id) && isUtf8(site.name), "text is UTF-8");
        for (const auto& [heading, text] : site.attributes)
            require(isUtf8(heading) && isUtf8(text), "attributes are UTF-8");
        require(std::isfinite(site.cost.value_or(0)) && std::isfinite(site.benefit), "amounts are finite");
        const Position position = site.position.value_or(Position{});
        require(std::isfinite(position.x) && std::isfinite(position.y), "positions are finite");
        require(study.coordinates != Coordinates::Geographic || std::abs(position.y) <= 90,
                "latitudes are on the globe");
    }
    require(study.flows.siteCount() == std::ssize(study.sites), "the flows have as many sites as the study");
    for (int site = 0; site < study.flows.siteCount(); ++site) {
        for (const Flow& flow : study.flows.from(site)) {
            require(std::isfinite(flow.volume), "volumes are finite");
        }
    }
    require(!study.distances || study.distances->siteCount() == std::ssize(study.sites),
            "the distances have as many sites as the study");
    require(study.currentScenario >= 0 && study.currentScenario < std::ssize(study.scenarios),
            "there is a scenario");
}

void checkImport(const io::ImportRequest& request) {
    const io::ImportAttempt attempt = io::attemptImport(request, nullptr, {});
    require(attempt.study.has_value() != attempt.error.has_value(), "there is a study or an error");
    if (attempt.study) checkStudy(*attempt.study);
    if (attempt.error) require(isUtf8(attempt.error->text), "errors are UTF-8");
    for (const io::Finding& warning : attempt.warnings) require(isUtf8(warning.text), "warnings are UTF-8");
}

}  // namespace waypost::fuzz
