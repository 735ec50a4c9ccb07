#pragma once

#include <QScrollArea>

class QBoxLayout;

namespace waypost::ui {

class RecentFiles;
class StudyOpener;

/// What the window shows while no study is open: the ways to begin, the samples and the recent studies.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    StartPage(StudyOpener& opener, RecentFiles& recentFiles, QWidget* parent = nullptr);

private:
    [[nodiscard]] QLayout* makeBanner();
    [[nodiscard]] QLayout* makeOwnDataColumn();
    [[nodiscard]] QLayout* makeSampleColumn();
    void showRecentFiles();

    StudyOpener& opener_;
    RecentFiles& recentFiles_;
    QBoxLayout* recentCards_ = nullptr;
};

}  // namespace waypost::ui
