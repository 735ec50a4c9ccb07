// @ts-check
// Makes resources/gazetteer/places.bin, whose format gazetteer/places.js describes.
import { writeResource } from './files.js';
import { addAirports, addCountiesAndZipCodes, addPorts } from './gazetteer/codes.js';
import { encode, meanOf, Place } from './gazetteer/places.js';
import { addRegionsAndTowns } from './gazetteer/regions.js';

addAirports(addRegionsAndTowns());
addPorts();
addCountiesAndZipCodes();

// A region without an outline stands amid its towns or, failing those, amid whatever else lies in it.
for (const region of Place.all.filter((place) => !place.position && place.towns.length > 0)) {
    region.position = meanOf(region.towns.flatMap((town) => (town.position ? [town.position] : [])));
}
for (const place of Place.all.filter(({ position }) => position)) {
    for (const region of place.ancestors) region.position ??= place.position;
}
writeResource('gazetteer/places.bin', encode(Place.all.filter(({ position }) => position)));
