// @ts-check
// The gazetteer while it is being made, and the file that src/geo/places/gazetteer.cpp reads.
//
// The file is a list of lines of tab-separated text, sorted by their first field, the key. A line is a place,
//     key, kind, name, parent, latitude, longitude, population, towns, districts, provinces, radius
// or another name or a code for one:
//     key, "=" or "~" (a less usual name), place
// Parents and places are line numbers. Numbers are in base 36, angles in thousandths of a degree, and zeros at
// the end of a line are left out, as is a name that is only its key with a capital. A code's key is
// "scheme:CODE".
//
// Every 128 lines are a block, compressed as by qCompress. The file holds the number of blocks, where each starts
// and where the last ends (all 32-bit, big-endian), the first key of each (a line each), and the blocks.
import { deflateSync } from 'node:zlib';
import { keyOf } from './names.js';

/** @typedef {[lon: number, lat: number]} Point */

/** In the order of PlaceKind. */
export const kinds = { world: 0, continent: 1, country: 2, province: 3, district: 4, town: 5, airport: 6, port: 7, postcode: 8 };

const linesPerBlock = 128;

export class Place {
    /** @type {Place[]} */
    static all = [];

    /**
     * @param {number} kind
     * @param {string} name
     * @param {Place | undefined} parent
     * @param {Point} [position]
     * @param {string} [key]
     */
    constructor(kind, name, parent, position, key = keyOf(name)) {
        this.kind = kind;
        this.name = name;
        this.parent = parent;
        this.position = position;
        this.key = key;
        this.population = 0;
        /** In km, for a region that is not the parent of the towns in it. */
        this.radius = 0;
        /** @type {Place[]} */
        this.towns = [];
        /** @type {Map<string, '=' | '~'>} */
        this.otherKeys = new Map();
        Place.all.push(this);
    }

    /** @returns {Place[]} the nearest first */
    get ancestors() {
        return this.parent ? [this.parent, ...this.parent.ancestors] : [];
    }

    /**
     * @param {string} key
     * @param {'=' | '~'} [usage]
     * @returns {void}
     */
    addKey(key, usage = '=') {
        if (key && key !== this.key && this.otherKeys.get(key) !== '=') this.otherKeys.set(key, usage);
    }

    /**
     * @param {string} key
     * @returns {boolean}
     */
    hasKey(key) {
        return key === this.key || this.otherKeys.has(key);
    }
}

/**
 * @param {Point} point
 * @returns {number[]} on the unit sphere
 */
function vectorOf([lon, lat]) {
    const [east, north] = [(lon * Math.PI) / 180, (lat * Math.PI) / 180];
    return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

/**
 * @param {Point} from
 * @param {Point} to
 * @returns {number}
 */
export function kmBetween(from, to) {
    const [a, b] = [vectorOf(from), vectorOf(to)];
    return 2 * 6371 * Math.asin(Math.min(1, Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) / 2));
}

/**
 * @param {Point[]} points
 * @returns {Point}
 */
export function meanOf(points) {
    const [x, y, z] = points.map(vectorOf).reduce((sum, vector) => sum.map((value, axis) => value + vector[axis]));
    return [(Math.atan2(y, x) * 180) / Math.PI, (Math.atan2(z, Math.hypot(x, y)) * 180) / Math.PI];
}

/**
 * @param {number[]} numbers
 * @returns {Buffer}
 */
function bigEndian(numbers) {
    return Buffer.from(Uint32Array.from(numbers).buffer).swap32();
}

/**
 * @param {Place[]} places each with a position
 * @returns {Buffer}
 */
export function encode(places) {
    const lines = places
        .flatMap((place) => [[place.key, ''], ...place.otherKeys].map(([key, usage]) => ({ key, usage, place, order: Buffer.from(key) })))
        .sort((a, b) => Buffer.compare(a.order, b.order));
    const lineOf = new Map(lines.flatMap(({ usage, place }, line) => (usage ? [] : [[place, line]])));
    const members = new Map(places.map((place) => [place, Array(kinds.town + 1).fill(0)]));
    for (const place of places.filter(({ kind }) => kind <= kinds.town)) {
        for (const ancestor of place.ancestors) ++(/** @type {number[]} */ (members.get(ancestor))[place.kind]);
    }
    const texts = lines.map(({ key, usage, place }) => {
        if (usage) return `${key}\t${usage}\t${lineOf.get(place)?.toString(36)}`;
        const [lon, lat] = /** @type {Point} */ (place.position);
        const counts = /** @type {number[]} */ (members.get(place));
        const numbers = [
            lineOf.get(place.parent ?? place) ?? 0,
            lat * 1000,
            lon * 1000,
            Number(place.population.toPrecision(2)),
            counts[kinds.town],
            counts[kinds.district],
            counts[kinds.province],
            place.radius,
        ].map((number) => Math.round(number).toString(36));
        const isPlain = /^[a-z]+$/.test(key) && place.name === key[0].toUpperCase() + key.slice(1);
        return [key, place.kind, isPlain ? '' : place.name, ...numbers].join('\t').replace(/(\t0)+$/, '');
    });
    const blocks = [];
    let firstKeys = '';
    for (let line = 0; line < lines.length; line += linesPerBlock) {
        const text = Buffer.from(texts.slice(line, line + linesPerBlock).join('\n'));
        blocks.push(Buffer.concat([bigEndian([text.length]), deflateSync(text, { level: 9 })]));
        firstKeys += `${lines[line].key}\n`;
    }
    const starts = [4 * (blocks.length + 2) + Buffer.byteLength(firstKeys)];
    for (const block of blocks) starts.push(starts[starts.length - 1] + block.length);
    return Buffer.concat([bigEndian([blocks.length, ...starts]), Buffer.from(firstKeys), ...blocks]);
}
