// @ts-check
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

/**
 * @param {string} path within node_modules
 * @returns {string}
 */
export function readPackaged(path) {
    return readFileSync(new URL(`node_modules/${path}`, import.meta.url), 'utf8');
}

/**
 * @param {string} path within resources/
 * @param {string | Uint8Array} content
 * @returns {void}
 */
export function writeResource(path, content) {
    const file = new URL(`../../resources/${path}`, import.meta.url);
    mkdirSync(new URL('.', file), { recursive: true });
    writeFileSync(file, content);
    console.log(`resources/${path}: ${Buffer.byteLength(content)} bytes`);
}
