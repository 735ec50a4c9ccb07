#pragma once

#include <QString>
#include <QStringList>

#include <waypost/study.h>

#include <span>

class QLabel;
class QWidget;

// Qt guesses whether text is markup. With these, a site named <b>A&B</b> appears as typed.
namespace waypost::ui {

/// A site's name, or its id, on one line.
[[nodiscard]] QString siteLabel(const Site& site);

/// "Boston, Denver and Reno", or past `most` names "Boston, Denver and 12 more".
[[nodiscard]] QString listInWords(const QStringList& names, int most = 3);
[[nodiscard]] QString listSites(const Study& study, std::span<const int> sites, int most = 3);

/// For setToolTip and Qt::ToolTipRole. Line breaks are kept, and empty text stays empty.
[[nodiscard]] QString plainToolTip(const QString& text);

/// The same, under a bold heading.
[[nodiscard]] QString plainToolTip(const QString& heading, const QString& text);

/// For menus, tabs and buttons, where & would mark a shortcut.
[[nodiscard]] QString plainMenuText(QString text);

/// A label that never reads its text as markup.
[[nodiscard]] QLabel* makePlainLabel(const QString& text = {}, QWidget* parent = nullptr);

}  // namespace waypost::ui
