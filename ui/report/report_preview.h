#pragma once

#include "ui/jobs/job.h"
#include "ui/report/pages.h"

#include <QAbstractScrollArea>
#include <QImage>

#include <map>

namespace waypost::ui {

/// The report's pages, one under the other. Those in view are drawn on a worker thread.
class ReportPreview : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit ReportPreview(JobRunner& runner, QWidget* parent = nullptr);

    /// The old pictures stay until the new ones are drawn, so typing a title does not flicker.
    void setPages(std::shared_ptr<const Pages> pages);

    /// Shown until there are pages.
    void setEmptyText(const QString& text);

    [[nodiscard]] QSize sizeHint() const override { return {620, 600}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Picture {
        QImage image;
        std::shared_ptr<const Pages> of;
    };

    [[nodiscard]] QRect boxOf(int page) const;
    void updateScrollBar();
    void draw(int page, QSize pixels);

    std::shared_ptr<const Pages> pages_;
    std::map<int, Picture> pictures_;
    QString emptyText_;
    Job job_;
};

}  // namespace waypost::ui
