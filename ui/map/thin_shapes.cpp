#include "ui/map/thin_shapes.h"

#include <QPainter>
#include <QThreadPool>

#include <future>

namespace waypost::ui {

void paintThinShapes(const QPainter& painter, const std::function<void()>& paint) {
    const auto task = std::make_shared<std::packaged_task<void()>>(paint);
    std::future<void> done = task->get_future();
    const bool onImage = painter.device()->devType() == QInternal::Image;
    if (!onImage || !QThreadPool::globalInstance()->tryStart([task] { (*task)(); })) (*task)();
    done.get();
}

}  // namespace waypost::ui
