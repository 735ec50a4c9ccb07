#pragma once

namespace waypost::ui {

class Document;
class MapView;

/// From now on the map shows the document's selection and changes it, by a click, a box or a lasso. Sites are
/// matched by id, so this holds while the map still shows older data.
void shareSelection(MapView& map, Document& document);

}  // namespace waypost::ui
