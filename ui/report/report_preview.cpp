#include "ui/report/report_preview.h"

#include "ui/common/figure_painting.h"

#include <QPainter>
#include <QScrollBar>

namespace waypost::ui {
namespace {

constexpr int pageGap = 14;

}  // namespace

ReportPreview::ReportPreview(JobRunner& runner, QWidget* parent) : QAbstractScrollArea(parent), job_(runner) {
    setAccessibleName(tr("Preview of the report"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(40);
}

void ReportPreview::setPages(std::shared_ptr<const Pages> pages) {
    pages_ = std::move(pages);
    updateScrollBar();
    viewport()->update();
}

void ReportPreview::setEmptyText(const QString& text) {
    emptyText_ = text;
    viewport()->update();
}

QRect ReportPreview::boxOf(int page) const {
    const int pageWidth = std::clamp(viewport()->width() - 2 * pageGap, 100, 1000);
    const int pageHeight = qRound(pageWidth * pages_->size().height() / pages_->size().width());
    return {(viewport()->width() - pageWidth) / 2,
            pageGap + page * (pageHeight + pageGap) - verticalScrollBar()->value(), pageWidth, pageHeight};
}

void ReportPreview::updateScrollBar() {
    const int total = pages_ ? pageGap + pages_->count() * (boxOf(0).height() + pageGap) : 0;
    verticalScrollBar()->setRange(0, std::max(0, total - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
}

void ReportPreview::resizeEvent(QResizeEvent* /*event*/) {
    updateScrollBar();
}

void ReportPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const Theme theme = Theme::of(palette());
    if (!pages_) {
        paintEmptyState(painter, viewport()->rect(), theme, emptyText_);
        return;
    }
    painter.fillRect(viewport()->rect(), blend(theme.background, theme.text, theme.dark ? 0.05 : 0.25));
    for (int page = 0; page < pages_->count(); ++page) {
        const QRect box = boxOf(page);
        if (!box.intersects(viewport()->rect())) {
            if (std::abs(box.top()) > 3 * box.height()) pictures_.erase(page);
            continue;
        }
        const Picture& picture = pictures_[page];
        painter.fillRect(box, Qt::white);
        painter.drawImage(box, picture.image);
        const QSize pixels = box.size() * devicePixelRatio();
        if ((picture.of != pages_ || picture.image.size() != pixels) && !job_.isRunning()) draw(page, pixels);
    }
}

void ReportPreview::draw(int page, QSize pixels) {
    job_.start<Picture>({
        .work =
            [pages = pages_, page, pixels](const auto&) {
                // With an alpha channel, text gets no coloured fringes.
                QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
                image.fill(Qt::white);
                QPainter painter(&image);
                const double scale = pixels.width() / pages->size().width();
                painter.scale(scale, scale);
                pages->paint(painter, page);
                painter.end();
                return Picture{image, pages};
            },
        .done =
            [this, page](Picture picture) {
                pictures_[page] = std::move(picture);
                viewport()->update();
            },
    });
}

}  // namespace waypost::ui
