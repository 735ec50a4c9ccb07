// @ts-check
// How names become keys. keyOf must agree with nameKey in src/geo/places/names.cpp, and a test holds it to that.

/** @type {Record<string, string>} */
const plainLetters = { ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th', ð: 'd', đ: 'd', ħ: 'h', ı: 'i', ł: 'l', ø: 'o', ə: 'a', ς: 'σ' };

const shortWords = new Map(Object.entries({ saint: 'st', sankt: 'st', sainte: 'ste', mount: 'mt', fort: 'ft', and: '' }));

/** Words that say what kind of region it is, and those that join them to its name. */
const regionWords = new Set(
    `administrative amphoe area arrondissement autonomous autonoma bezirk borough canton cantone census changwat city
    comunidad comunitat council county departamento departement department district distrito emirate estado fylke
    governorate gun judetul kabupaten kanton ken kommun kommune kraj kreis kreisfreie lan landkreis metropolitan
    metropolitana citta municipality municipio oblast okres parish planning politischer powiat prefecture province
    provincia provincie provinsi regency region regierungsbezirk regione royal sheng shi stadt stadtkreis state
    voivodeship wahlkreis wojewodztwo`.split(/\s+/),
);
const joiningWords = new Set('of the de del di du des d la'.split(' '));

/**
 * @param {string} name
 * @returns {string[]} in lower case, without accents or punctuation
 */
function wordsOf(name) {
    const plain = name.normalize('NFKD').replace(/[\u02B0-\u036F]/g, '').toLowerCase();
    const words = [...plain].map((letter) => plainLetters[letter] ?? letter).join('').normalize('NFC');
    return words.split(/[^\p{L}\p{N}\p{M}]+/u).map((word) => shortWords.get(word) ?? word).filter(Boolean);
}

/**
 * @param {string} name
 * @returns {string}
 */
export function keyOf(name) {
    return wordsOf(name).join('');
}

/**
 * @param {string} name of a region, such as "City and Borough of Leeds"
 * @returns {string} the key of its proper name alone
 */
export function coreKeyOf(name) {
    const words = wordsOf(name);
    const isFiller = (/** @type {string} */ word) => regionWords.has(word) || joiningWords.has(word);
    if (regionWords.has(words[0])) {
        while (words.length > 1 && isFiller(words[0])) words.shift();
    }
    while (words.length > 1 && isFiller(words[words.length - 1])) words.pop();
    return words.join('');
}

/**
 * @param {string} name of a town
 * @returns {string[]} as it is also written: "Halle" for "Halle (Saale)", "Muenster" for "Münster"
 */
export function shorterAndPlainer(name) {
    return [
        name.replace(/ ?\(.*| (am|an der|im|in der|bei|ob der) .*|[ -](upon|on|sur)[ -].*/, ''),
        name.replace(/[äöü]/gi, (letter) => `${letter.normalize('NFD')[0]}e`),
        ...name.split('/'),
    ];
}

/**
 * @param {string} country its ISO code
 * @returns {RegExp} for a letter of the script, other than Latin, in which it writes its own names
 */
export function nativeLetters(country) {
    const script = new Intl.Locale(`und-${country}`).maximize().script ?? 'Latn';
    const scripts = { Latn: [], Hans: ['Hani'], Hant: ['Hani'], Jpan: ['Hani', 'Hira', 'Kana'], Kore: ['Hang'] }[script];
    return new RegExp(`[${(scripts ?? [script]).map((code) => `\\p{Script=${code}}`).join('')}]`, 'u');
}
