#include "io/study_file/study_file.h"

#include "io/exports/atomic_write.h"
#include "io/exports/study_tables.h"
#include "io/file_names.h"
#include "io/study_file/manifest.h"
#include "io/study_file/stored_tables.h"
#include "model/message.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <array>
#include <cmath>
#include <unordered_set>
#include <utility>

namespace waypost::io {
namespace {

constexpr char studySignature[] = "PK\x03\x04";

bool hasFiniteNumbers(const Study& study, int index) {
    const Site& site = study.sites[index];
    const Position at = site.position.value_or(Position{});
    const auto finite = [](double number) { return std::isfinite(number); };
    return std::ranges::all_of(
               std::array{at.x, at.y, site.cost.value_or(0), site.benefit, site.volume.value_or(0)},
               finite) &&
           std::ranges::all_of(study.flows.from(index), finite, &Flow::volume);
}

/// A file that could not be opened again must never replace one that can.
void checkStorable(const Study& study, const QByteArray& manifest) {
    std::ignore = readManifest(manifest, {});
    if (study.flows.siteCount() != std::ssize(study.sites)) {
        throw FormatFault(Message::tr("the flows do not fit the site table"));
    }
    if (study.distances && study.distances->siteCount() != std::ssize(study.sites)) {
        throw FormatFault(Message::tr("the distances do not fit the site table"));
    }
    std::unordered_set<std::string_view> ids;
    for (int index = 0; index < std::ssize(study.sites); ++index) {
        const Site& site = study.sites[index];
        const auto refuse = [index](const Message& fault) {
            throw FormatFault(fault.arg(std::to_string(index + 1)));
        };
        if (site.id.empty() || !ids.insert(site.id).second)
            refuse(Message::tr("site number %1 has an empty or repeated id"));
        if (site.id.size() + site.name.size() > mostBytesInRecord / 5)
            refuse(Message::tr("site number %1 has too long an id or name"));
        if (!hasFiniteNumbers(study, index))
            refuse(Message::tr("site number %1 has a number or a flow that is too large"));
    }
}

std::function<std::string_view()> inOnePiece(std::string_view text) {
    return [text]() mutable { return std::exchange(text, {}); };
}

/// Reports the work on one of the large tables as its part of the work on both.
struct PairProgress {
    FileProgress flows;
    FileProgress distances;

    PairProgress(const FileProgress& whole, std::size_t flowCount, std::size_t legCount) {
        if (!whole) return;
        const double split =
            legCount == 0 ? 1 : static_cast<double>(flowCount) / static_cast<double>(flowCount + legCount);
        flows = [&whole, split](double share) { whole(share * split); };
        distances = [&whole, split](double share) { whole(split + share * (1 - split)); };
    }
};

QByteArray packStudy(const Study& study, const QDir& folder, const std::stop_token& stop,
                     const FileProgress& progress) {
    const QByteArray manifest = writeManifest(study, folder);
    checkStorable(study, manifest);
    const std::string sites = storedSitesCsv(study);
    const auto inPieces = [&](PairTableCsv::Values values, const FileProgress& report) {
        return [&stop, &report, csv = PairTableCsv(study, values)]() mutable {
            if (stop.stop_requested()) throw Stopped();
            if (report) report(csv.shareDone());
            return csv.nextPiece();
        };
    };
    const PairProgress shares(progress, study.flows.count(), study.distances ? study.distances->count() : 0);
    std::vector<PartSource> parts{{manifestPart, inOnePiece({manifest.begin(), manifest.end()})},
                                  {sitesPart, inOnePiece(sites)},
                                  {flowsPart, inPieces(PairTableCsv::Values::Volumes, shares.flows)}};
    if (study.distances) {
        parts.push_back({distancesPart, inPieces(PairTableCsv::Values::Lengths, shares.distances)});
    }
    return zipParts(parts);
}

/// The file's name goes in %1, and the details after it.
template <class... Details>
[[noreturn]] void refuseStudy(const QString& name, const Message& refusal, const Details&... details) {
    throw InputError(refusal.arg(QDir::toNativeSeparators(name).toStdString(), details...));
}

[[noreturn]] void refuseOtherFile(const QString& name) {
    refuseStudy(
        name,
        Message::tr("%1 is not a Waypost study. If it holds a table of sites or flows, import it instead."));
}

}  // namespace

void saveStudy(const Study& study, const QString& path, std::stop_token stop, const FileProgress& progress) {
    try {
        writeAtomically(path, [&](QIODevice& file) {
            file.write(packStudy(study, QFileInfo(absolutePath(path)).dir(), stop, progress));
        });
    } catch (const FormatFault& fault) {
        throw WriteError(path, std::string(fault.what()));
    }
}

Study openStudy(const QString& path, std::stop_token stop, const FileProgress& progress) {
    QFile file(reachablePath(path));
    if (!file.exists()) refuseStudy(path, Message::tr("%1 does not exist."));
    if (QFileInfo(file).isDir()) refuseStudy(path, Message::tr("%1 is a folder, not a study."));
    if (!file.open(QIODevice::ReadOnly)) {
        refuseStudy(path, Message::tr("%1 cannot be opened: %2."), file.errorString().toStdString());
    }

    // The start is enough to refuse another kind of file, however large.
    QByteArray bytes = file.read(4);
    if (bytes == studySignature) bytes += file.readAll();
    if (file.error() != QFileDevice::NoError) {
        refuseStudy(path, Message::tr("%1 cannot be read: %2."), file.errorString().toStdString());
    }
    return unpackStudy(bytes, path, std::move(stop), progress);
}

Study unpackStudy(const QByteArray& bytes, const QString& name, std::stop_token stop,
                  const FileProgress& progress) {
    try {
        if (bytes.isEmpty()) throw FormatFault(Message::tr("it is empty"));
        if (!bytes.startsWith(studySignature)) refuseOtherFile(name);
        const ZipReader zip(bytes);
        if (!zip.has(manifestPart)) refuseOtherFile(name);

        const QByteArray json = zip.open(manifestPart).readAll();
        if (const int version = readFormatVersion(json); version > studyFormatVersion) {
            refuseStudy(name,
                        Message::tr("%1 was saved by a newer Waypost, in format %2. This one reads up to "
                                    "format %3, so update Waypost to open it. The file is unchanged."),
                        std::to_string(version), std::to_string(studyFormatVersion));
        }
        Manifest manifest = readManifest(json, QFileInfo(absolutePath(name)).dir());
        const PairProgress shares(progress, manifest.flowCount, manifest.legCount);
        readStoredSites(RecordReader(zip.open(sitesPart)), manifest, stop);
        readStoredFlows(RecordReader(zip.open(flowsPart)), manifest, stop, shares.flows);
        if (manifest.study.distances) {
            readStoredDistances(RecordReader(zip.open(distancesPart)), manifest, stop, shares.distances);
        }
        return std::move(manifest.study);
    } catch (const FormatFault& fault) {
        refuseStudy(name, Message::tr("%1 is damaged: %2. The file is unchanged; open another copy of it."),
                    fault.what());
    }
}

bool isStudyFile(const QString& path) {
    return QFileInfo(path).suffix().compare(studyFileSuffix, Qt::CaseInsensitive) == 0;
}

}  // namespace waypost::io
