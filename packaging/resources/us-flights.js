// @ts-check
// Makes resources/samples/us-flights: the flights of 2008 between US airports, and the airports that had any.
import { csvFormatRows, csvParse } from 'd3-dsv';
import { readPackaged, writeResource } from './files.js';

/** @type {{origin: string, destination: string, count: string}[]} */
const flights = csvParse(readPackaged('vega-datasets/data/flights-airport.csv'));

/** @type {{iata: string, name: string, city: string, state: string, latitude: string, longitude: string}[]} */
const airports = csvParse(readPackaged('vega-datasets/data/airports.csv'));

/** @type {Record<string, string>} where the source leaves the state out */
const missingStates = { CLD: 'CA', HHH: 'SC', MQT: 'MI', SCE: 'PA' };

const served = new Set(flights.flatMap(({ origin, destination }) => [origin, destination]));
const sites = airports
    .filter(({ iata }) => served.has(iata))
    .map(({ iata, name, city, state, latitude, longitude }) => [
        iata,
        `${city === 'NA' ? name : city} ${iata}`,
        Number(latitude).toFixed(4),
        Number(longitude).toFixed(4),
        state === 'NA' ? missingStates[iata] : state,
    ]);
const flows = flights.map(({ origin, destination, count }) => [origin, destination, count]);

writeResource('samples/us-flights/sites.csv', `${csvFormatRows([['id', 'name', 'lat', 'lon', 'State'], ...sites])}\n`);
writeResource('samples/us-flights/flows.csv', `${csvFormatRows([['origin', 'destination', 'volume'], ...flows])}\n`);
