#include "geo/places/place.h"

#include "model/measures.h"

namespace waypost::geo {

const Place* Place::region(PlaceKind level) const {
    const Place* place = this;
    while (place != nullptr && place->kind != level) place = place->parent;
    return place;
}

bool Place::liesIn(const Place& other) const {
    if (region(other.kind) == &other) return true;
    return other.radius > 0 && kind > other.kind &&
           region(PlaceKind::Country) == other.region(PlaceKind::Country) &&
           distanceBetween(position, other.position, Coordinates::Geographic) <= other.radius;
}

std::string Place::whereabouts() const {
    std::string text;
    for (const PlaceKind level : {PlaceKind::Province, PlaceKind::Country}) {
        const Place* const around = region(level);
        if (around != nullptr && around != this) text += (text.empty() ? "" : ", ") + around->name;
    }
    return text;
}

}  // namespace waypost::geo
