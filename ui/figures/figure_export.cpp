#include "ui/figures/figure_export.h"

#include "io/exports/atomic_write.h"
#include "io/exports/xml_text.h"
#include "ui/common/icons.h"
#include "ui/jobs/job_runner.h"

#include <QBuffer>
#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QImageWriter>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>
#include <QSvgGenerator>

namespace waypost::ui {
namespace {

constexpr int imageScale = 2;

/// One file being written. It has a runner of its own, which waits for the file if the owner goes first.
class FigureExport : public QObject {
    Q_DECLARE_TR_FUNCTIONS(FigureExport)

public:
    FigureExport(QWidget* owner, const QString& path, std::function<void(QIODevice&)> write)
        : QObject(owner) {
        job_.start<bool>({
            .work =
                [path, write = std::move(write)](const auto&) {
                    io::writeAtomically(path, write);
                    return true;
                },
            .done = [this](bool) { deleteLater(); },
            .failed =
                [this, owner](const QString& message) {
                    auto* box = new QMessageBox(QMessageBox::Warning, tr("The picture was not saved"),
                                                message, QMessageBox::Ok, owner);
                    box->setTextFormat(Qt::PlainText);
                    box->setAttribute(Qt::WA_DeleteOnClose);
                    box->open();
                    deleteLater();
                },
        });
    }

private:
    JobRunner runner_;
    Job job_{runner_};
};

}  // namespace

QImage figureImage(Figure& figure) {
    QImage image(figure.figureSize() * imageScale, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(imageScale, imageScale);
    figure.paintFigure(painter, figure.figureSize(), Theme::print());
    painter.end();
    return image;
}

QByteArray figureSvg(Figure& figure) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(figure.figureSize());
    generator.setViewBox(QRect({}, figure.figureSize()));
    // Some versions of Qt escape the title and some do not.
    generator.setTitle(figure.figureTitle().replace('<', ' ').replace('&', '+'));
    generator.setDescription(FigureExport::tr("Made with Waypost"));
    QPainter painter(&generator);
    figure.paintFigure(painter, figure.figureSize(), Theme::print());
    painter.end();

    // Qt passes on whatever characters the sites' names have.
    return QString::fromUtf8(buffer.data()).removeIf(std::not_fn(io::isXmlCharacter)).toUtf8();
}

void copyFigure(Figure& figure) {
    QGuiApplication::clipboard()->setImage(figureImage(figure));
}

void saveFigure(Figure& figure, const QString& path, QWidget* owner) {
    if (path.endsWith(QLatin1String(".svg"), Qt::CaseInsensitive)) {
        new FigureExport(owner, path, [path, svg = figureSvg(figure)](QIODevice& file) {
            if (file.write(svg) != svg.size()) throw io::WriteError(path, file.errorString());
        });
    } else {
        new FigureExport(owner, path, [path, image = figureImage(figure)](QIODevice& file) {
            if (!QImageWriter(&file, "png").write(image)) throw io::WriteError(path, file.errorString());
        });
    }
}

void askToSaveFigure(Figure& figure, QWidget* owner) {
    const QString svgFilter = FigureExport::tr("SVG drawing (*.svg)");
    auto* dialog = new QFileDialog(owner, FigureExport::tr("Save picture"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters({FigureExport::tr("PNG picture (*.png)"), svgFilter});
    dialog->setDefaultSuffix(QStringLiteral("png"));
    dialog->selectFile(figure.figureTitle());
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog,
                     [dialog, svgFilter](const QString& filter) {
                         dialog->setDefaultSuffix(QLatin1String(filter == svgFilter ? "svg" : "png"));
                     });
    QObject::connect(dialog, &QFileDialog::fileSelected, owner,
                     [&figure, owner](const QString& path) { saveFigure(figure, path, owner); });
    dialog->open();
}

void addFigureActions(QMenu& menu, Figure& figure, QWidget* owner) {
    menu.addAction(icon(Icon::Copy), FigureExport::tr("&Copy picture"), owner,
                   [&figure] { copyFigure(figure); });
    menu.addAction(icon(Icon::Export), FigureExport::tr("&Save picture…"), owner,
                   [&figure, owner] { askToSaveFigure(figure, owner); });
}

}  // namespace waypost::ui
