#include "io/tables/formats/omx.h"

#include "io/tables/formats/delimited.h"
#include "io/tables/formats/text_stream.h"
#include "model/message.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>
#include <QTemporaryFile>

#include <algorithm>

namespace waypost::io {
namespace {

/// Translates what omx::messageLine wrote.
std::string wordedByHelper(const QByteArray& line) {
    const QByteArrayList parts = line.split('\t');
    return Message::tr(parts[0].constData()).arg(parts.value(1).toStdString(), parts.value(2).toStdString());
}

/// Beside the running program in a build folder, and under libexec once installed.
QString omxProgram() {
    const QString own = QCoreApplication::instance() != nullptr
                            ? QCoreApplication::applicationFilePath()
                            : QFileInfo("/proc/self/exe").canonicalFilePath();
    for (const char* const place : {"/waypost-omx", "/../libexec/waypost/waypost-omx"}) {
        if (const QFileInfo program(QFileInfo(own).path() + place); program.isExecutable())
            return program.filePath();
    }
    throw TableError(Message::tr(
        "Open Matrix files are read by the program waypost-omx, which is missing. Install Waypost again."));
}

/// What that program writes. It is ended when no more is wanted.
class OmxOutput : public ByteStream {
public:
    OmxOutput(const QString& path, const QStringList& arguments, std::stop_token stop)
        : stop_(std::move(stop)) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("HDF5_USE_FILE_LOCKING", "FALSE");  // Network drives often have no locks.
        process_.setProcessEnvironment(environment);
        process_.setStandardInputFile(path);
        process_.start(omxProgram(), QStringList{"/dev/stdin"} + arguments, QIODevice::ReadOnly);
        if (!process_.waitForStarted(-1)) {
            throw TableError(Message::tr("The program waypost-omx cannot be started: %1.")
                                 .arg(process_.errorString().toStdString()));
        }
    }
    OmxOutput(const OmxOutput&) = delete;
    OmxOutput& operator=(const OmxOutput&) = delete;

    ~OmxOutput() override {
        process_.kill();
        process_.waitForFinished();
    }

    std::size_t read(char* buffer, std::size_t size) override {
        constexpr int millisecondsBetweenLooks = 50;
        std::size_t filled = 0;
        while (filled < size) {
            throwIfStopped(stop_);
            if (process_.bytesAvailable() > 0) {
                filled += process_.read(buffer + filled, static_cast<qint64>(size - filled));
            } else if (process_.state() == QProcess::NotRunning) {
                refuseFailure();
                break;
            } else {
                process_.waitForReadyRead(millisecondsBetweenLooks);
            }
        }
        return filled;
    }

    [[nodiscard]] double share() const override { return 0; }

private:
    void refuseFailure() {
        const bool exited = process_.exitStatus() == QProcess::NormalExit;
        if (exited && process_.exitCode() == 0) return;
        throw TableError(exited && process_.exitCode() == 2
                             ? wordedByHelper(process_.readAllStandardError())
                             : Message::tr("The Open Matrix file is damaged. Export it again."));
    }

    QProcess process_;
    std::stop_token stop_;
};

class OmxReader : public RowReader {
public:
    explicit OmxReader(std::unique_ptr<ByteStream> bytes) {
        auto stream = std::make_unique<TextStream>(std::move(bytes), "UTF-8");
        std::string head;
        stream->appendTo(head);
        const std::size_t end = std::min(head.size(), head.find('\n'));
        if (end > 0) remarks_.push_back({{}, wordedByHelper(QByteArray::fromStdString(head.substr(0, end)))});
        rows_ = readDelimited(std::move(stream), head.erase(0, end + 1), '\t');
    }

    bool next(Row& row) override {
        if (!rows_->next(row)) return false;
        for (int column = 1; column < row.width() && row.line > 1; ++column) row.cells[column].typed = true;
        share_ = std::min(1.0, static_cast<double>(row.line) / row.width());
        return true;
    }

    [[nodiscard]] double share() const override { return share_; }
    [[nodiscard]] Remarks remarks() const override { return remarks_; }

private:
    std::unique_ptr<RowReader> rows_;
    Remarks remarks_;
    double share_ = 0;
};

class OmxFile : public TableFile {
public:
    explicit OmxFile(const ByteSource& source) : path_(source.localPath()), stop_(source.stop()) {
        if (path_.isEmpty()) {
            const std::string bytes = source.open()->readAll();
            if (!copy_.open() || copy_.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes) ||
                !copy_.flush()) {
                throw TableError(Message::tr("Cannot make a temporary copy of the file: %1.")
                                     .arg(copy_.errorString().toStdString()));
            }
            path_ = copy_.fileName();
        }
        const QString list = QString::fromStdString(OmxOutput(path_, {}, stop_).readAll());
        for (const QString& name : list.split('\n', Qt::SkipEmptyParts)) names_.push_back(name.toStdString());
    }

    [[nodiscard]] std::vector<std::string> sheets() const override { return names_; }

    std::unique_ptr<RowReader> open(std::size_t sheet) override {
        return std::make_unique<OmxReader>(
            std::make_unique<OmxOutput>(path_, QStringList{QString::number(sheet)}, stop_));
    }

private:
    QString path_;
    std::stop_token stop_;
    QTemporaryFile copy_;
    std::vector<std::string> names_;
};

}  // namespace

bool isHdf5(std::string_view head) {
    return head.starts_with("\x89HDF\r\n\x1A\n");
}

std::unique_ptr<TableFile> openOmx(const ByteSource& source) {
    return std::make_unique<OmxFile>(source);
}

}  // namespace waypost::io
