// @ts-check
// Natural Earth's outlines of countries and provinces, which give regions their centres.
import { execFileSync } from 'node:child_process';
import { debianFile } from '../files.js';

/** @typedef {import('./places.js').Point} Point */

/**
 * @param {Point[]} ring
 * @returns {{size: number, centre: Point}} the size in square degrees of latitude
 */
function measure(ring) {
    let [area, x, y] = [0, 0, 0];
    for (let i = 1; i < ring.length; ++i) {
        const [a, b] = [ring[i - 1], ring[i]];
        const cross = a[0] * b[1] - b[0] * a[1];
        [area, x, y] = [area + cross, x + (a[0] + b[0]) * cross, y + (a[1] + b[1]) * cross];
    }
    /** @type {Point} */
    const centre = area === 0 ? ring[0] : [x / area / 3, y / area / 3];
    return { size: Math.abs(area / 2) * Math.cos((centre[1] * Math.PI) / 180), centre };
}

export class Area {
    /** @param {any} feature a GeoJSON MultiPolygon */
    constructor({ properties, geometry }) {
        /** @type {Record<string, string | null>} */
        this.properties = properties;
        /** @type {Point[][]} */
        this.rings = geometry.coordinates.flat();
        const parts = this.rings.map(measure).sort((a, b) => b.size - a.size);
        /** Of its largest part, so that distant islands do not pull it out to sea. */
        this.centre = parts[0].centre;
        this.radius = 111 * Math.sqrt(parts[0].size / Math.PI);
        const latitudes = this.rings.flat().map((point) => point[1]).sort((a, b) => a - b);
        [this.south, this.north] = [latitudes[0], latitudes[latitudes.length - 1]];
    }

    /**
     * @param {Point} point
     * @returns {boolean}
     */
    holds([x, y]) {
        if (y < this.south || y > this.north) return false;
        let inside = false;
        for (const ring of this.rings) {
            for (let i = 1; i < ring.length; ++i) {
                const a = ring[i - 1];
                const b = ring[i];
                if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside;
            }
        }
        return inside;
    }
}

/**
 * @param {'countries' | 'states_provinces'} layer
 * @returns {Area[]}
 */
export function readAreas(layer) {
    const path = debianFile('qgis-common', 'usr/share/qgis/resources/data/world_map.gpkg');
    const words = ['-f', 'GeoJSON', '-nlt', 'MULTIPOLYGON', '-lco', 'COORDINATE_PRECISION=4', '/vsistdout/', path, layer];
    const { features } = JSON.parse(execFileSync('ogr2ogr', words, { encoding: 'utf8', maxBuffer: 2 ** 29 }));
    return features.filter((/** @type {any} */ { geometry }) => geometry?.coordinates.length).map((/** @type {any} */ feature) => new Area(feature));
}
