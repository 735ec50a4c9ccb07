#include "ui/map/own/tile_server.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QCryptographicHash>
#include <QImageReader>
#include <QNetworkAccessManager>
#include <QNetworkDiskCache>
#include <QNetworkReply>
#include <QSettings>
#include <QStandardPaths>

namespace waypost::ui {
namespace {

constexpr qint64 largestTileBytes = 4 << 20;
constexpr int largestTileSide = 1024;
constexpr qint64 diskCacheBytes = 200 << 20;
constexpr int silenceMilliseconds = 15'000;
constexpr const char* allowedServersKey = "map/allowedTileServers";

/// Addresses often hold a key, which has no place in settings or in a folder's name.
QString digestOf(const QString& address) {
    return QString::fromLatin1(
        QCryptographicHash::hash(address.toUtf8(), QCryptographicHash::Sha256).toHex());
}

QUrl urlOf(QString address, TileId id) {
    address.replace(QLatin1String("{z}"), QString::number(id.zoom))
        .replace(QLatin1String("{x}"), QString::number(id.x))
        .replace(QLatin1String("{y}"), QString::number(id.y))
        .replace(QLatin1String("{-y}"), QString::number((1 << id.zoom) - 1 - id.y))
        .replace(QLatin1String("{s}"), QLatin1String("a"))
        .remove(QLatin1String("{r}"));
    return {address, QUrl::StrictMode};
}

class TileServer : public TileSource {
    Q_DECLARE_TR_FUNCTIONS(TileServer)

public:
    explicit TileServer(QString address) : address_(std::move(address)) {}

    ~TileServer() override {
        // A reply that is destroyed on its way still says that it has finished.
        if (!network_) return;
        for (QNetworkReply* reply : network_->findChildren<QNetworkReply*>()) reply->disconnect(reply);
    }

    [[nodiscard]] int mostAtOnce() const override { return 2; }

    void fetch(TileId id, const std::function<void(Result)>& done) override {
        QNetworkRequest request(urlOf(address_, id));
        request.setHeader(QNetworkRequest::UserAgentHeader,
                          QStringLiteral("Waypost/%1 (desktop application for postal planning)")
                              .arg(QCoreApplication::applicationVersion()));
        request.setAttribute(QNetworkRequest::RedirectPolicyAttribute,
                             QNetworkRequest::SameOriginRedirectPolicy);
        request.setAttribute(QNetworkRequest::CookieLoadControlAttribute, QNetworkRequest::Manual);
        request.setAttribute(QNetworkRequest::CookieSaveControlAttribute, QNetworkRequest::Manual);
        request.setTransferTimeout(silenceMilliseconds);
        QNetworkReply* reply = network().get(request);
        QObject::connect(reply, &QNetworkReply::readyRead, reply, [reply] {
            if (reply->bytesAvailable() > largestTileBytes) reply->abort();
        });
        QObject::connect(reply, &QNetworkReply::finished, reply, [this, reply, done] {
            reply->deleteLater();
            done(resultOf(*reply));
        });
    }

private:
    /// Made on the thread that uses it.
    QNetworkAccessManager& network() {
        if (network_) return *network_;
        network_ = std::make_unique<QNetworkAccessManager>();
        auto* cache = new QNetworkDiskCache;
        cache->setCacheDirectory(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) +
                                 QLatin1String("/tiles/") + digestOf(address_).left(16));
        cache->setMaximumCacheSize(diskCacheBytes);
        network_->setCache(cache);
        return *network_;
    }

    Result resultOf(QNetworkReply& reply) {
        const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
        if (reply.error() == QNetworkReply::InsecureRedirectError) {
            return {.error = tr("The server points to another one. Give that one’s address instead.")};
        }
        // Servers leave out the open sea and close zooms, but one that has never had a tile is misaddressed.
        if (status == 204 || (status == 404 && hasAnswered_)) return {};
        if (status == 404) return {.error = tr("The server has no tiles for this view. Check the address.")};
        if (status >= 400) return {.error = tr("The server refused, with status %1.").arg(status)};
        if (reply.error() == QNetworkReply::SslHandshakeFailedError) {
            return {.error = tr("The server’s certificate could not be trusted.")};
        }
        if (reply.error() != QNetworkReply::NoError) {
            Result kept = status == 0 ? fromDisk(reply.request().url()) : Result();
            return kept.image.isNull() ? Result{.error = tr("The server could not be reached, or broke off.")}
                                       : kept;
        }
        Result result = decoded(reply.readAll());
        hasAnswered_ = hasAnswered_ || result.error.isEmpty();
        return result;
    }

    /// Without a connection, an old tile is better than none.
    Result fromDisk(const QUrl& url) {
        const std::unique_ptr<QIODevice> kept(network().cache()->data(url));
        return kept ? decoded(kept->readAll()) : Result();
    }

    static Result decoded(QByteArray bytes) {
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        const QByteArray format = QImageReader::imageFormat(&buffer);
        QImage image;
        if (format == "png" || format == "jpeg" || format == "webp") {
            QImageReader reader(&buffer, format);
            if (std::max(reader.size().width(), reader.size().height()) <= largestTileSide)
                image = reader.read();
        }
        if (image.isNull()) return {.error = tr("The server’s answer is no PNG or JPEG tile.")};
        return {image.scaled(TileId::side, TileId::side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                    .convertToFormat(QImage::Format_ARGB32_Premultiplied)};
    }

    QString address_;
    bool hasAnswered_ = false;
    std::unique_ptr<QNetworkAccessManager> network_;
};

}  // namespace

QString faultOfTileAddress(const QString& address) {
    const QUrl url = urlOf(address, {1, 0, 0});
    if (!address.startsWith(QLatin1String("https://")) && !address.startsWith(QLatin1String("http://"))) {
        return TileServer::tr("The address must begin with https:// or http://.");
    }
    const auto has = [&](const char* part) { return address.contains(QLatin1String(part)); };
    if (!has("{z}") || !has("{x}") || !(has("{y}") || has("{-y}"))) {
        return TileServer::tr("The address must hold {z}, {x} and {y}, which stand for each tile’s numbers.");
    }
    if (!url.isValid() || url.host().isEmpty() || url.authority() != urlOf(address, {2, 1, 1}).authority()) {
        return TileServer::tr("This is no valid address.");
    }
    return {};
}

QString hostOfTileAddress(const QString& address) {
    return urlOf(address, {}).host(QUrl::FullyEncoded);
}

bool isTileServerAllowed(const QString& address) {
    return QSettings().value(allowedServersKey).toStringList().contains(digestOf(address));
}

void allowTileServer(const QString& address) {
    if (isTileServerAllowed(address)) return;
    QSettings settings;
    settings.setValue(allowedServersKey, settings.value(allowedServersKey).toStringList()
                                             << digestOf(address));
}

std::unique_ptr<TileSource> makeTileServer(const QString& address) {
    return std::make_unique<TileServer>(address);
}

}  // namespace waypost::ui
