// @ts-check
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/**
 * @param {string} path within node_modules
 * @returns {string}
 */
export function readPackaged(path) {
    return readFileSync(new URL(`node_modules/${path}`, import.meta.url), 'utf8');
}

/**
 * Unpacks a Debian package into debian/ the first time, without installing it.
 * @param {string} name of the package
 * @param {string} path within it
 * @returns {string} the file's path
 */
export function debianFile(name, path) {
    const cwd = fileURLToPath(new URL(`debian/${name}/`, import.meta.url));
    if (!existsSync(`${cwd}usr`)) {
        mkdirSync(cwd, { recursive: true });
        execFileSync('apt-get', ['download', name], { cwd });
        execFileSync('dpkg-deb', ['--extract', readdirSync(cwd)[0], '.'], { cwd });
    }
    return cwd + path;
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
